using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class BidsTable() : DailyTable<BidStep, (LocalDate, int, string, Quantity)>(
    "bids", "Supplemental Energy bids, a row for each step (2.5.22.4). A resource's rows for an hour replace its earlier ones together",
    [Date, Hour, Resource, FromMw], [ToMw, Price, Submitted, RampRate, Lapses, HourAhead])
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<Quantity> FromMw = Required("from_mw", Values.Number, "Where the step begins, MW");
    private static readonly Column<Quantity> ToMw = Required("to_mw", Values.Number, "Where it ends, MW");
    private static readonly Column<BidPrice> Price = Required("price", PriceOrElection, "$/MWh, or proxy, or clearing");
    private static readonly Column<Instant?> Submitted = Optional("submitted", Values.Time, "When it was submitted");
    private static readonly Column<Quantity?> RampRate = Optional("ramp_rate", Values.Measure, "MW a minute");
    private static readonly Column<bool> Lapses = Defaulted("lapses", Values.Flag, false, "Whether what is not called before the hour lapses. Blank: no");
    private static readonly Column<bool> HourAhead = Defaulted("hour_ahead", Values.Flag, false, "Whether it was accepted in or before the hour-ahead market. Blank: no");

    public override Roles Readers => Who.AnyUser;

    /// <summary>One step sent alone would take the place of its whole curve.</summary>
    public override bool HasForm => false;

    protected override BidStep Read(Cells cells) => new(
        cells.Get(Date), cells.Get(Hour), cells.Get(Resource), cells.Get(FromMw), cells.Get(ToMw), cells.Get(Price), cells.Get(Submitted), cells.Get(RampRate), cells.Get(Lapses), cells.Get(HourAhead));

    protected override (LocalDate, int, string, Quantity) KeyOf(BidStep row) => (row.Date, row.Hour, row.Resource, row.FromMw);

    protected override (LocalDate, int?) When(BidStep row) => (row.Date, row.Hour);

    protected override bool IsHeld(BidStep row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);

    protected override void Check(BidStep row, Cells cells)
    {
        base.Check(row, cells);
        if (!(row.ToMw > row.FromMw))
        {
            cells.Require(false, ToMw, $"{row.ToMw} is not above from_mw, {row.FromMw}");
        }
    }

    protected override Func<BidStep, bool> Ousted(IReadOnlyCollection<Placed<BidStep>> rows)
    {
        var curves = rows.Select(placed => (placed.Row.Date, placed.Row.Hour, placed.Row.Resource)).ToHashSet();
        return stored => curves.Contains((stored.Date, stored.Hour, stored.Resource));
    }

    private static BidPrice PriceOrElection(string text) => text.ToLowerInvariant() switch
    {
        "proxy" => new BidPrice(null, IsProxy: true),
        "clearing" => new BidPrice(null),
        _ => new BidPrice(Values.Price(text)),
    };
}
