using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class HeatRatesTable()
    : Table<HeatRatePoint, (string, Quantity, LocalDate?)>(
        "heat-rates",
        "Filed heat rates (2.5.23.3.3). A unit's points with one effective date are its curve",
        key: [Unit, Mw, Effective],
        others: [HeatRate, NoxRate]
    )
{
    private static readonly Column<string> Unit = UnitColumn();
    private static readonly Column<Quantity> Mw = Required("mw", Values.Measure, "The operating level, MW");
    private static readonly Column<LocalDate?> Effective = EffectiveColumn();
    private static readonly Column<Quantity> HeatRate = Required(
        "heat_rate",
        Values.Measure,
        "The average heat rate at that level, Btu/kWh"
    );
    private static readonly Column<Quantity?> NoxRate = Optional(
        "nox_rate",
        Values.Measure,
        "The NOx rate at that level, lb/MWh"
    );

    public override Roles Readers => Who.AnyUser;

    public override bool CanWithdraw => true;

    protected override bool IsHeld(HeatRatePoint row, Holdings holdings) => holdings.Holds(row.Unit);

    protected override (LocalDate? First, LocalDate? Last) SpanOf(HeatRatePoint row) => (row.Effective, null);

    protected override HeatRatePoint Read(Cells cells) =>
        new(cells.Get(Unit), cells.Get(Mw), cells.Get(Effective), cells.Get(HeatRate), cells.Get(NoxRate));

    protected override (string, Quantity, LocalDate?) KeyOf(HeatRatePoint row) => (row.Unit, row.Mw, row.Effective);

    protected override void Finish(
        IReadOnlyCollection<Placed<HeatRatePoint>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var pointsByCurve = call.Change.Db.HeatRates.AsEnumerable().CountBy(CurveOf).ToDictionary();
        foreach (var curve in rows.GroupBy(placed => CurveOf(placed.Row)))
        {
            var points = pointsByCurve.GetValueOrDefault(curve.Key);
            call.Refuse(curve.Last(), MarketValidation.CheckHeatRateCurve(curve.Key.Unit, points));
        }
    }

    private static (string Unit, LocalDate? Effective) CurveOf(HeatRatePoint point) => (point.Unit, point.Effective);
}
