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
    ) =>
        new(
            number,
            book,
            sc.Key,
            month,
            date,
            calendar.DueDate(date),
            position[Account.Receivable(sc.Key)],
            sc.Sum(draft => draft.Line.Amount)
        )
        {
            Lines = [.. sc.Select((draft, index) => draft.Line with { Invoice = number, Line = index + 1 })],
            Days =
            [
                .. sc.SelectMany(
                    (draft, index) =>
                        draft.Days.Select(day => new InvoiceDay(number, index + 1, day.Date, day.Mwh, day.Amount))
                ),
            ],
        };
}
