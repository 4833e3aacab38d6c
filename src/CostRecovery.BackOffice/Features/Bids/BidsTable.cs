using CostRecovery.BackOffice.Features.Market;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class BidsTable()
    : DailyTable<BidStep, (LocalDate, int, string, Quantity)>(
        "bids",
        "Supplemental Energy bids, a row for each step (2.5.22.4). "
            + "A resource's rows for an hour replace its earlier ones together",
        key: [Date, Hour, Resource, FromMw],
        others: [ToMw, Price, Submitted, RampRate, Lapses, HourAhead]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<Quantity> FromMw = Required("from_mw", Values.Number, "Where the step begins, MW");
    private static readonly Column<Quantity> ToMw = Required("to_mw", Values.Number, "Where it ends, MW");
    private static readonly Column<BidPrice> Price = new(
        "price",
        PriceOrElection,
        "$/MWh. Under the editions of 2001, also proxy or clearing"
    )
    {
        Kind = ValueKind.Money,
    };
    private static readonly Column<Instant?> Submitted = Optional(
        "submitted",
        Values.Time,
        "When it was submitted. Blank: its deadline is not checked"
    );
    private static readonly Column<Quantity?> RampRate = Optional(
        "ramp_rate",
        Values.Measure,
        "MW a minute. A generator must give it"
    );
    private static readonly Column<bool> Lapses = Defaulted(
        "lapses",
        Values.Flag,
        blank: false,
        "For a system resource: whether what is not called before the hour lapses. Blank: no"
    );
    private static readonly Column<bool> HourAhead = Defaulted(
        "hour_ahead",
        Values.Flag,
        blank: false,
        "Whether it was accepted in or before the hour-ahead market. Blank: no"
    );

    public override Roles Writers => Who.Senders;

    public override Roles Readers => Who.AnyUser;

    /// <summary>One step sent alone would take the place of its whole curve.</summary>
    public override bool HasForm => false;

    protected override bool SendersMayReplace => true;

    protected override IReadOnlyList<Column> SuppliedByIso => [Submitted, HourAhead];

    protected override BidStep Read(Cells cells) =>
        new(
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Resource),
            cells.Get(FromMw),
            cells.Get(ToMw),
            cells.Get(Price),
            cells.Get(Submitted),
            cells.Get(RampRate),
            cells.Get(Lapses),
            cells.Get(HourAhead)
        );

    protected override (LocalDate, int, string, Quantity) KeyOf(BidStep row) =>
        (row.Date, row.Hour, row.Resource, row.FromMw);

    protected override (LocalDate, int?) When(BidStep row) => (row.Date, row.Hour);

    protected override bool IsHeld(BidStep row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);

    protected override Topic TopicOf(BidStep row) => new BidTopic(row.Resource, row.Date, row.Hour);

    protected override BidStep Resent(BidStep stored, BidStep row) =>
        row with { Submitted = stored.Submitted, HourAhead = stored.HourAhead } == stored ? stored : row;

    protected override void Check(BidStep row, Cells cells)
    {
        base.Check(row, cells);
        this.Refuse(cells, BidValidation.Check(row));
        if (cells.IsFromOutside)
        {
            this.Refuse(cells, BidValidation.CheckFromGenerator(row));
        }
    }

    protected override Func<BidStep, bool> Displaced(IReadOnlyCollection<Placed<BidStep>> rows)
    {
        var curves = rows.Select(placed => CurveOf(placed.Row)).ToHashSet();
        return stored => curves.Contains(CurveOf(stored));
    }

    /// <summary>Only a changed curve is judged, so that the same file is harmless after the deadline.</summary>
    protected override void Finish(
        IReadOnlyCollection<Placed<BidStep>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        if (!allWereRead)
        {
            return;
        }

        var db = call.Change.Db;
        var candidates = Candidates(db.Table<BidStep>(), [.. rows.Select(placed => placed.Row)]);
        var before = candidates.ListAtVersion(call.VersionBefore).ToLookup(CurveOf);
        var now = candidates.AsEnumerable().OrderBy(step => step.FromMw.Millionths).ToLookup(CurveOf);
        var acceptedAhead = candidates.Where(step => step.HourAhead).ListEver(call.VersionBefore).ToLookup(CurveOf);
        var facts = new MarketInputs(db, long.MaxValue).Facts;
        var rules = new BidRules(facts, call.Office.DayAheadCloses);
        var aboveCap = 0;
        foreach (var sent in rows.GroupBy(placed => CurveOf(placed.Row)))
        {
            var curve = now[sent.Key];
            if (before[sent.Key].ToHashSet().SetEquals(curve))
            {
                continue;
            }

            CheckDeadline(sent, rules, call);
            foreach (var breach in rules.Check([.. curve], acceptedAhead[sent.Key]))
            {
                var placed = sent.FirstOrDefault(each => each.Row.FromMw == breach.Step.FromMw, sent.First());
                call.Refuse(placed, new Fault(breach.Field, breach.Cause));
            }

            if (curve.Any(step => BidRules.IsAboveTheCap(step, facts.Tariff)))
            {
                aboveCap++;
            }
        }

        if (aboveCap > 0)
        {
            call.Notes.Add(AboveCapNote(aboveCap));
        }
    }

    private static void CheckDeadline(IGrouping<CurveKey, Placed<BidStep>> sent, BidRules rules, ImportCall call)
    {
        var hour = new TradeHour(sent.Key.Date, sent.Key.Hour);
        var lastSubmitted = sent.Max(placed => placed.Row.Submitted);
        if (lastSubmitted is { } at && rules.WhyUntimely(hour, at) is { } why)
        {
            call.Problems.Add(sent.First().Problem(Hour, $"{hour.Hour} {why}"));
        }
    }

    private static string AboveCapNote(int bids) =>
        $"{bids} {(bids == 1 ? "bid goes" : "bids go")} above the maximum bid level. That part cannot set the price, "
        + "and needs a cost justification if it is accepted (28.1.2).";

    private static CurveKey CurveOf(BidStep step) => new(step.Date, step.Hour, step.Resource);

    private static BidPrice PriceOrElection(string text) =>
        text.ToLowerInvariant() switch
        {
            "proxy" => new BidPrice(null, IsProxy: true),
            "clearing" => new BidPrice(null),
            _ => new BidPrice(Values.Price(text)),
        };

    private readonly record struct CurveKey(LocalDate Date, int Hour, string Resource);
}
