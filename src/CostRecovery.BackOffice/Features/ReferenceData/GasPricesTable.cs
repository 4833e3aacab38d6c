using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.ReferenceData;

internal sealed class GasPricesTable()
    : Table<GasPrice, LocalDate>(
        "gas-prices",
        "The daily proxy figures (2.5.23.3.4)",
        key: [Date],
        others: [Price, NoxPrice]
    )
{
    private static readonly Column<LocalDate> Date = Required(
        "date",
        Values.Date,
        "The day from which the figures hold"
    );
    private static readonly Column<Quantity?> Price = Optional(
        "price",
        Values.GasPrice,
        "Gas, $/MMBtu. Blank only beside a NOx price"
    );
    private static readonly Column<Quantity?> NoxPrice = Optional("nox_price", Values.GasPrice, "NOx, $/lb");

    public override bool CanWithdraw => true;

    protected override (LocalDate? First, LocalDate? Last) SpanOf(GasPrice row) => (row.Date, null);

    protected override GasPrice Read(Cells cells) => new(cells.Get(Date), cells.Get(Price), cells.Get(NoxPrice));

    protected override LocalDate KeyOf(GasPrice row) => row.Date;

    protected override void Check(GasPrice row, Cells cells) => this.Refuse(cells, ParticipantValidation.Check(row));
}
