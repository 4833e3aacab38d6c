using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

internal sealed class OpeningInvoicesTable()
    : CutoverTable<OpeningInvoice, string>(
        "opening-invoices",
        "the invoices that are open",
        key: [Id],
        others: [InBook, Sc, Month, Date, DueDate, Amount]
    )
{
    private static readonly Column<string> Id = Required(
        "id",
        ParseNumber,
        "The earlier office's number for it, of letters, digits, hyphens and underscores"
    );
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "Its trade month");
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "Its date");
    private static readonly Column<LocalDate> DueDate = Required("due_date", Values.Date, "Its due date");
    private static readonly Column<Money> Amount = Required(
        "amount",
        Values.Amount,
        "What is still open on it, $. In the market, an unpaid advice is negative"
    );

    internal override string WayBack => "Propose correct-opening-invoice";

    protected override string WayToAdd =>
        "Import the row with an amount of 0, and then propose correct-opening-invoice";

    protected override OpeningInvoice Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(InBook),
            cells.Get(Sc),
            cells.Get(Month),
            cells.Get(Date),
            cells.Get(DueDate),
            cells.Get(Amount),
            CutoverOf(cells.Get(InBook), InBook, cells)
        );

    protected override string KeyOf(OpeningInvoice row) => row.Id;

    protected override Book BookOf(OpeningInvoice row) => row.Book;

    protected override Topic TopicOf(OpeningInvoice row) => new InvoiceTopic(row.Id);

    protected override bool IsWithoutAmounts(OpeningInvoice row) => CutoverValidation.MayComeLate(row);

    protected override void Check(OpeningInvoice row, Cells cells) =>
        this.Refuse(cells, IsWithoutAmounts(row) ? [] : CutoverValidation.Check(row));

    /// <summary>While the position can still be loaded, a row without an amount is a mistake.</summary>
    protected override Fault? CheckAgainstBooks(OpeningInvoice row, BooksContext db) =>
        IsWithoutAmounts(row) && WhyTooLate(row.Book, db) is null ? CutoverValidation.Check(row).First() : null;

    private static string ParseNumber(string text)
    {
        var number = Values.Id(text).ToUpperInvariant();
        if (CutoverValidation.CheckInvoiceNumber(number) is { } fault)
        {
            throw new FormatException(fault.Cause);
        }

        return number;
    }
}
