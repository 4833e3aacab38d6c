namespace CostRecovery.Core.Trusts;

public sealed record OpenInvoice(Invoice Invoice, Money Open);

/// <summary>One SC's invoices in one book on one day, with what is still open on each, and its credit.</summary>
public sealed record ScAccount(Book Book, string Sc, LocalDate Day, IReadOnlyList<OpenInvoice> Invoices, Money Credit)
{
    public Money Owed => Invoices.Sum(invoice => invoice.Open);

    /// <summary>Receipts, and invoices in the SC's favour, settle the oldest invoice first. So what it still owes lies on the newest.</summary>
    /// <param name="balance">All that the SC was billed, less all that it paid.</param>
    public static ScAccount Settle(Book book, string sc, LocalDate day, IEnumerable<Invoice> invoices, Money balance)
    {
        var left = Money.Max(Money.Zero, balance);
        var open = new List<OpenInvoice>();
        foreach (var invoice in invoices.OrderByDescending(invoice => invoice.Date).ThenByDescending(invoice => invoice.Number, StringComparer.Ordinal))
        {
            open.Add(new OpenInvoice(invoice, Money.Min(left, Money.Max(Money.Zero, invoice.Total))));
            left -= open[^1].Open;
        }

        open.Reverse();
        return new ScAccount(book, sc, day, open, Money.Max(Money.Zero, -balance));
    }

    /// <summary>What is open on invoices that are between so many days past their due date, both ends included.</summary>
    public Money Overdue(int leastDays, int mostDays) =>
        Invoices.Where(open => Period.DaysBetween(open.Invoice.DueDate, Day) is var days && days >= leastDays && days <= mostDays).Sum(open => open.Open);
}
