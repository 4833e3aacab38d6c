using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class ObligationsTable()
    : DailyTable<AncillaryObligation, (LocalDate, int, Service, string)>(
        "ancillary-obligations",
        "Each SC's share of the ancillary services that the ISO bought",
        key: [Date, Hour, Service, Sc],
        others: [Mw]
    )
{
    private static readonly Column<Service> Service = Required("service", Values.Choice<Service>, OneOf<Service>());
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<Quantity> Mw = Required("mw", Values.Measure, "Its obligation, MW");

    public override Roles Readers => Who.AnyUser;

    protected override AncillaryObligation Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Service), cells.Get(Sc), cells.Get(Mw));

    protected override (LocalDate, int, Service, string) KeyOf(AncillaryObligation row) =>
        (row.Date, row.Hour, row.Service, row.Sc);

    protected override (LocalDate, int?) When(AncillaryObligation row) => (row.Date, row.Hour);

    protected override bool IsHeld(AncillaryObligation row, Holdings holdings) => holdings.HoldsSc(row.Sc);
}
