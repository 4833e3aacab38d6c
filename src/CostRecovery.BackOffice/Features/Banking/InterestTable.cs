using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Banking;

internal sealed class InterestTable()
    : MoneyTable<InterestCredit>("interest", "Interest on the bank accounts", [Amount])
{
    private static readonly Column<Money> Amount = Required(
        "amount",
        Values.Amount,
        "The amount, $. A bank fee is negative"
    );

    public override Series Series { get; } = new("INT-");

    protected override InterestCredit Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(InBook), cells.Get(Amount));

    protected override string KeyOf(InterestCredit row) => row.Id;

    protected override LocalDate DateOf(InterestCredit row) => row.Date;

    protected override void Check(InterestCredit row, Cells cells) =>
        this.Refuse(cells, CutoverValidation.CheckDeposit(row.Date, cells.OpeningOf(row.Book)));
}
