namespace CostRecovery.Core.Trusts;

/// <summary>A receipt that names no invoice, and the invoice whose amount it is to the cent.</summary>
/// <param name="Amount">All of the receipt, unless the invoice has less room.</param>
public sealed record ExactPayment(Receipt Receipt, string Invoice, Money Amount);

/// <summary>
/// Finds the invoice that a receipt with no reference paid to the cent. The account is gone through by date, and each
/// such receipt is held against what was open on its day, so that nothing which happens later moves it.
/// </summary>
internal sealed class ExactPayments
{
    private readonly Queue<Invoice> toIssue;
    private readonly Queue<(string Invoice, LocalDate Date, Money Amount)> toReduce;
    private readonly List<Invoice> issued = [];
    private readonly Dictionary<string, Money> settledOn = [];
    private Money owed;

    private ExactPayments(AccountHistory history)
    {
        toIssue = new(history.OldestFirst.Where(invoice => invoice.NetTotal > Money.Zero));
        toReduce = new(history.Reductions().OrderBy(reduction => reduction.Date));
    }

    public static List<ExactPayment> In(AccountHistory history, IEnumerable<AccountCredit> credits)
    {
        var account = new ExactPayments(history);
        var assignments = history.Assignments.ToLookup(part => new Source(SourceKind.Receipt, part.Receipt));
        var receipts = history.Receipts.ToDictionary(receipt => receipt.Id);
        var found = new List<ExactPayment>();
        foreach (var credit in credits)
        {
            account.MoveTo(credit.Date);
            foreach (var part in assignments[credit.Source])
            {
                account.Settle(part.Invoice, part.Amount);
            }

            var hasNoReference = credit.Source.Kind == SourceKind.Receipt && !assignments.Contains(credit.Source);
            if (hasNoReference && account.PaidExactlyBy(credit.Amount) is { } invoice)
            {
                found.Add(new ExactPayment(receipts[credit.Source.Id], invoice.Number, credit.Amount));
                account.Settle(invoice.Number, credit.Amount);
            }

            account.owed -= credit.Amount;
        }

        return found;
    }

    private void MoveTo(LocalDate day)
    {
        while (toIssue.TryPeek(out var invoice) && invoice.Date <= day)
        {
            issued.Add(toIssue.Dequeue());
            owed += invoice.NetTotal;
        }

        while (toReduce.TryPeek(out var reduction) && reduction.Date <= day)
        {
            toReduce.Dequeue();
            Settle(reduction.Invoice, reduction.Amount);
            owed -= reduction.Amount;
        }
    }

    private void Settle(string invoice, Money amount) =>
        settledOn[invoice] = settledOn.GetValueOrDefault(invoice) + amount;

    /// <summary>
    /// Of several alike, the oldest. An SC may also pay what the invoice asked for, unaware of a later credit note.
    /// </summary>
    private Invoice? PaidExactlyBy(Money amount)
    {
        var newestFirst = OpenNewestFirst().Where(each => each.Open > Money.Zero).ToList();
        var exact = newestFirst.FindLast(each => each.Open == amount)
            ?? newestFirst.FindLast(each => each.Invoice.AmountDue == amount);
        return exact?.Invoice;
    }

    /// <summary>Other money has gone to the oldest, so what is still owed lies on the newest.</summary>
    private IEnumerable<OpenInvoice> OpenNewestFirst()
    {
        var left = owed;
        for (var index = issued.Count - 1; index >= 0 && left > Money.Zero; index--)
        {
            var invoice = issued[index];
            var unsettled = Money.Max(Money.Zero, invoice.NetTotal - settledOn.GetValueOrDefault(invoice.Number));
            var open = Money.Min(left, unsettled);
            left -= open;
            yield return new OpenInvoice(invoice, open);
        }
    }
}
