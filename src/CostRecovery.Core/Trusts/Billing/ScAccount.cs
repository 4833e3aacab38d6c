namespace CostRecovery.Core.Trusts;

/// <param name="Unassigned">Its total, less what was assigned to it or written off.</param>
public sealed record OpenInvoice(Invoice Invoice, Money Open, Money Unassigned = default);

/// <summary>One SC's invoices in one book on one day, with what is still open on each, and its credit.</summary>
public sealed record ScAccount(Book Book, string Sc, LocalDate Day, IReadOnlyList<OpenInvoice> Invoices, Money Credit)
{
    public Money Owed => Invoices.Sum(invoice => invoice.Open);

    /// <summary>What is not assigned to an invoice settles the oldest first. So what the SC still owes lies on the newest.</summary>
    /// <param name="balance">All that the SC was billed, less all that it paid.</param>
    /// <param name="assigned">What was assigned to an invoice, or written off on it.</param>
    public static ScAccount Settle(
        Book book,
        string sc,
        LocalDate day,
        IEnumerable<Invoice> invoices,
        Money balance,
        Func<Invoice, Money> assigned
    )
    {
        var left = Money.Max(Money.Zero, balance);
        var open = new List<OpenInvoice>();
        foreach (
            var invoice in invoices
                .OrderByDescending(invoice => invoice.Date)
                .ThenByDescending(invoice => invoice.Number, StringComparer.Ordinal)
        )
        {
            var unassigned = Money.Max(Money.Zero, invoice.Total - assigned(invoice));
            open.Add(new OpenInvoice(invoice, Money.Min(left, unassigned), unassigned));
            left -= open[^1].Open;
        }

        // A refund is a debt only while it is open, as when the receipt behind it has bounced.
        open.RemoveAll(each =>
            each.Open == Money.Zero
            && each.Unassigned == each.Invoice.Total
            && each.Invoice.Number.StartsWith(Series.Refunds(book).Prefix, StringComparison.Ordinal)
        );
        open.Reverse();
        return new ScAccount(book, sc, day, open, Money.Max(Money.Zero, -balance));
    }

    /// <summary>What is open on invoices that are between so many days past their due date, both ends included.</summary>
    public Money Overdue(int leastDays, int mostDays) =>
        Invoices
            .Where(open =>
                Period.DaysBetween(open.Invoice.DueDate, Day) is var days && days >= leastDays && days <= mostDays
            )
            .Sum(open => open.Open);
}
