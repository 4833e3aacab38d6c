using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Billing;

/// <param name="Invoices">Its SC's invoices in the book, each with what this receipt now has on it and the most that it could.</param>
public sealed record ReceiptFile(
    Receipt Receipt,
    IReadOnlyList<(OpenInvoice Open, Money Assigned, Money Most)> Invoices
);

/// <summary>Says which invoices a receipt settles. What is not assigned settles the oldest first.</summary>
public sealed class Assignments(Office office)
{
    public ReceiptFile Open(string receipt) => office.Books.Read(db => Find(db, receipt));

    /// <summary>Takes the place of the receipt's earlier assignment. An invoice without an amount gets as much as it can take.</summary>
    public string Assign(string id, IReadOnlyList<(string Invoice, Money? Amount)> parts, Submission form) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, $"assign {id}", () =>
            {
                var (receipt, invoices) = Find(change.Db, id);
                var (assigned, left) = (new Dictionary<string, Money>(), receipt.Amount);
                foreach (var part in parts.OrderBy(part => part.Amount is null))
                {
                    var (open, _, most) = invoices.FirstOrDefault(each =>
                        each.Open.Invoice.Number.Equals(part.Invoice, StringComparison.OrdinalIgnoreCase)
                    );
                    var number = open?.Invoice.Number
                        ?? throw new RefusedException(
                            $"{receipt.Sc} has no invoice '{part.Invoice}' in the {receipt.Book.Code()} book."
                        );
                    var amount = part.Amount ?? Money.Min(left, most);
                    if (amount <= Money.Zero || amount > most || amount > left || !assigned.TryAdd(number, amount))
                    {
                        throw new RefusedException(
                            assigned.ContainsKey(number)
                                ? $"{number} is named twice."
                                : $"{number} cannot take {amount}: it has room for {most}, and {left} of the receipt is left."
                        );
                    }

                    left -= amount;
                }

                // A round needs a row, even when it only ends the one before.
                Store(change, receipt, assigned.Count == 0 ? new() { [""] = Money.Zero } : assigned);
                var outcome =
                    $"Receipt {receipt.Id}: {string.Join(", ", assigned.Select(each => $"{each.Value} to {each.Key}").Concat(left > Money.Zero ? [$"{left} to the oldest invoice first"] : []))}";
                change.Log("assign", outcome);
                return outcome + ".";
            }));

    internal static void Store(Change change, Receipt receipt, Dictionary<string, Money> assigned)
    {
        var round =
            1
            + (
                change
                    .Db.Assignments.Where(each => each.Book == receipt.Book && each.Receipt == receipt.Id)
                    .Max(each => (int?)each.Round)
                ?? 0
            );
        foreach (var (invoice, amount) in assigned)
        {
            change.Add(
                new Assignment(
                    receipt.Book,
                    receipt.Id,
                    round,
                    invoice,
                    LocalDate.Max(receipt.Date, change.Journal.FirstOpenDay(receipt.Book)),
                    amount
                )
            );
        }
    }

    /// <summary>Each receipt's latest round by a day, unless the receipt was reversed.</summary>
    internal static IEnumerable<Assignment> InForce(BooksContext db, Book book, LocalDate day, Mends mends) =>
        db
            .Assignments.Where(each => each.Book == book && each.Date <= day)
            .AsEnumerable()
            .GroupBy(each => each.Receipt)
            .Where(receipt => !mends.Of(Mended.Receipt, receipt.Key).Any())
            .SelectMany(receipt => receipt.GroupBy(each => each.Round).MaxBy(round => round.Key)!);

    private static ReceiptFile Find(BooksContext db, string id)
    {
        var receipt = db.FindReceipt(id);
        var mends = db.Mends(receipt.Book);
        if (mends.Find(MendKind.ReverseReceipt, id) is { } reversal)
        {
            throw new ConflictException($"Receipt {id} was reversed by {reversal.Number}, so it settles nothing.");
        }

        var own = InForce(db, receipt.Book, LocalDate.MaxIsoValue, mends)
            .Where(each => each.Receipt == id)
            .ToDictionary(each => each.Invoice, each => each.Amount);
        return new ReceiptFile(
            receipt,
            [
                .. from open in db.ScAccounts(receipt.Book, receipt.Sc, LocalDate.MaxIsoValue)
                    .SelectMany(account => account.Invoices)
                let assigned = own.GetValueOrDefault(open.Invoice.Number)
                select (open, assigned, open.Unassigned + assigned),
            ]
        );
    }
}
