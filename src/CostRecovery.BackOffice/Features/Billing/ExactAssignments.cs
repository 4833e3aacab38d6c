namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>
/// Assigns receipts that name no invoice to the one that each paid to the cent, where oldest first would leave that
/// one open. It is stored like a clerk's own assignment, so another takes its place, and it moves no money.
/// </summary>
internal static class ExactAssignments
{
    /// <summary>Among receipts that were just stored. Gives a sentence for each that it assigned.</summary>
    public static List<string> AssignExact(this Change change, Book book, IReadOnlyCollection<Receipt> receipts)
    {
        var ids = receipts.Select(receipt => receipt.Id).ToHashSet();
        var found = Find(change.Db, book, receipts.Select(receipt => receipt.Sc).Distinct());
        return change.Assign([.. found.Where(payment => ids.Contains(payment.Receipt.Id))]);
    }

    public static List<string> Assign(this Change change, IReadOnlyList<ExactPayment> payments)
    {
        foreach (var (receipt, invoice, amount) in payments)
        {
            change.Assign(receipt, new() { [invoice] = amount });
            change.Log("assign", $"Receipt {receipt.Id}: {amount} to {invoice}, which it pays to the cent");
        }

        return [.. payments.Select(Describe)];
    }

    /// <summary>The history of an SC that owes nothing is not read.</summary>
    public static List<ExactPayment> Find(BooksContext db, Book book, IEnumerable<string> scs)
    {
        var ledger = new ReceivablesLedger(db, book, LocalDate.MaxIsoValue);
        var owing = scs.Where(sc => ledger.BalanceOf(sc) > Money.Zero).ToList();
        return [.. ledger.Allocations(owing).SelectMany(allocation => allocation.ToAssign())];
    }

    private static string Describe(ExactPayment payment) =>
        $"Receipt {payment.Receipt.Id} names no invoice and is the amount of {payment.Invoice} to the cent, "
        + "so it is assigned to that one and not to the oldest.";
}
