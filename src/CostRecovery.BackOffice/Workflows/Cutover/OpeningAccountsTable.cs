using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

internal sealed class OpeningAccountsTable()
    : CutoverTable<OpeningAccount, (Book, string)>(
        "opening-accounts",
        "each SC's credit, and all that it has been charged",
        key: [InBook, Sc],
        others: [Credit, Charged]
    )
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<Money> Credit = Required(
        "credit",
        Values.Cost,
        "What it has paid beyond its invoices, $"
    );
    private static readonly Column<Money> Charged = Defaulted(
        "charged",
        Values.Cost,
        blank: Money.Zero,
        "All that the earlier office billed it, $. A surplus is shared by this and later charges"
    );

    internal override string WayBack => "Propose correct-opening-credit or correct-opening-charged";

    protected override string WayToAdd => $"{WayBack}, which need no row";

    protected override OpeningAccount Read(Cells cells) =>
        new(
            cells.Get(InBook),
            cells.Get(Sc),
            cells.Get(Credit),
            cells.Get(Charged),
            CutoverOf(cells.Get(InBook), InBook, cells)
        );

    protected override (Book, string) KeyOf(OpeningAccount row) => (row.Book, row.Sc);

    protected override Book BookOf(OpeningAccount row) => row.Book;
}
