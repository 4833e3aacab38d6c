namespace CostRecovery.Core.Trusts;

/// <summary>A line before it has an invoice and a place on it.</summary>
public sealed record DraftLine(
    string Sc,
    InvoiceLine Line,
    IReadOnlyList<(LocalDate Date, Quantity Mwh, Money? Amount)> Days
)
{
    /// <summary>One SC's lines, in their order, as its invoice.</summary>
    internal static Invoice Issue(
        IGrouping<string, DraftLine> sc,
        string number,
        Book book,
        YearMonth month,
        LocalDate date,
        PaymentsCalendar calendar,
        Position position
    )
    {
        var lines = new List<InvoiceLine>();
        var days = new List<InvoiceDay>();
        foreach (var draft in sc)
        {
            var line = draft.Line with { Invoice = number, Line = lines.Count + 1 };
            lines.Add(line);
            days.AddRange(draft.Days.Select(day => new InvoiceDay(number, line.Line, day.Date, day.Mwh, day.Amount)));
        }

        var previousBalance = position[Account.Receivable(sc.Key)];
        var total = lines.Sum(line => line.Amount);
        return new(number, book, sc.Key, month, date, calendar.DueDate(date), previousBalance, total)
        {
            Lines = lines,
            Days = days,
        };
    }
}
