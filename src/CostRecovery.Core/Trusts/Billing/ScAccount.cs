namespace CostRecovery.Core.Trusts;

/// <param name="Unassigned">Its total, less what was assigned to it or written off.</param>
public sealed record OpenInvoice(Invoice Invoice, Money Open, Money Unassigned = default)
{
    /// <summary>What stands written off on it.</summary>
    public Money WrittenOff { get; init; }

    /// <summary>What credit notes have taken back of it.</summary>
    public Money Credited { get; init; }

    /// <summary>What money that quotes it would pay or recover.</summary>
    public Money Unpaid => Open + WrittenOff;

    /// <summary>The most that can still be assigned to it.</summary>
    public Money Room => Unassigned + WrittenOff;

    /// <summary>As money for it leaves it: that pays what is open, and then recovers what is written off.</summary>
    public OpenInvoice After(Money paid)
    {
        var paidOfOpen = Money.Min(paid, Open);
        var recovered = Money.Min(paid - paidOfOpen, WrittenOff);
        return this with
        {
            Open = Open - paidOfOpen,
            Unassigned = Unassigned - (paid - recovered),
            WrittenOff = WrittenOff - recovered,
        };
    }
}

/// <summary>One SC's invoices in one book on one day, with what is still open on each, and its credit.</summary>
public sealed record ScAccount(Book Book, string Sc, LocalDate Day, IReadOnlyList<OpenInvoice> Invoices, Money Credit)
{
    public Money Owed => Invoices.Sum(invoice => invoice.Open);

    /// <summary>
    /// What is not assigned to an invoice settles the oldest first. So what the SC still owes lies on the newest.
    /// </summary>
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
        var newestFirst = invoices
            .OrderByDescending(invoice => invoice.Date)
            .ThenByDescending(invoice => invoice.Number, StringComparer.Ordinal);
        var owedLeft = Money.Max(Money.Zero, balance);
        var settled = new List<OpenInvoice>();
        foreach (var invoice in newestFirst)
        {
            var unassigned = Money.Max(Money.Zero, invoice.NetTotal - assigned(invoice));
            var open = Money.Min(owedLeft, unassigned);
            settled.Add(new OpenInvoice(invoice, open, unassigned));
            owedLeft -= open;
        }

        settled.RemoveAll(invoice => IsCoveredRefund(book, invoice));
        settled.Reverse();
        var credit = Money.Max(Money.Zero, -balance);
        return new ScAccount(book, sc, day, settled, credit);
    }

    /// <summary>
    /// What is open on invoices that are between so many days past their due date, both ends included.
    /// </summary>
    public Money Overdue(int leastDays, int mostDays)
    {
        bool IsInRange(OpenInvoice open)
        {
            var daysOverdue = Period.DaysBetween(open.Invoice.DueDate, Day);
            return daysOverdue >= leastDays && daysOverdue <= mostDays;
        }

        return Invoices.Where(IsInRange).Sum(open => open.Open);
    }

    /// <summary>A refund is a debt only while it is open, as when the receipt behind it has bounced.</summary>
    private static bool IsCoveredRefund(Book book, OpenInvoice open) =>
        open.Open == Money.Zero
        && open.Unassigned == open.Invoice.Total
        && open.Invoice.Number.StartsWith(Series.Refunds(book).Prefix, StringComparison.Ordinal);
}
