using CostRecovery.BackOffice.Features.Market;
using PostedPrices = System.Collections.Generic.Dictionary<
    (NodaTime.LocalDate Date, int Hour, int Interval, string Zone),
    CostRecovery.Core.Amounts.Money
>;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>Reference levels and mitigation: what live operation has fixed, and the rest from today's inputs.</summary>
internal sealed class MarketMonitor(BooksContext db, Office office)
{
    /// <summary>Days are asked for in order, so only the latest is kept.</summary>
    private DayLevels? latestLevels;

    public BidInputs Inputs => field ??= new BidInputs(db, db.InputsVersion());

    /// <summary>The hours that have a requirement, as they pass, with its sum over all zones.</summary>
    public List<(TradeHour Hour, Quantity Mw)> Hours(Filter filter)
    {
        var requirements = db.Table<Requirement>()
            .Where(row => filter.Date == null || row.Date == filter.Date)
            .Select(row => new
            {
                row.Date,
                row.Hour,
                row.Mw,
            })
            .AsEnumerable()
            .Where(row => filter.Has(row.Date.ToYearMonth()));
        var totals = requirements.SumBy(row => new TradeHour(row.Date, row.Hour), row => row.Mw);
        return [.. AsTheyPass(totals.Keys).Select(hour => (hour, totals[hour]))];
    }

    public IEnumerable<TradeHour> TestedHours(Filter filter) =>
        Hours(filter).Select(each => each.Hour).Where(hour => hour.Date >= HourMitigation.Begins);

    public List<ReferenceLevel> Levels(LocalDate day) => LevelsOn(day).Rows;

    /// <summary>The whole test. A fixed hour is worked again from the inputs that it was fixed on.</summary>
    public HourMitigation Test(TradeHour hour)
    {
        var inputs = db.FindFixedMitigation(hour) is { } stored ? new BidInputs(db, stored.InputsVersion) : Inputs;
        var levels = LevelsOn(hour.Date);
        return MissingInput.AsRefusal($"The mitigation of {hour}", () =>
            new HourMitigation(inputs.Facts, inputs.Hour(hour), levels.Find)
        );
    }

    public FixedMitigation Outcome(TradeHour hour)
    {
        if (db.FindFixedMitigation(hour) is { } stored)
        {
            return db.WithParts(stored);
        }

        var test = Test(hour);
        return new FixedMitigation(hour.Date, hour.Hour, office.Today, Inputs.Version)
        {
            Zones = [.. test.Zones],
            Capped = [.. test.Capped],
        };
    }

    /// <summary>Every capped piece and every capped dispatch out of merit order, a day at a time.</summary>
    public IEnumerable<CappedBid> Capped(Filter filter, int? onlyHour = null)
    {
        var history = new MarketHistory(db, office.Priced);
        var tested = TestedHours(filter).Where(hour => IsAskedFor(hour.Hour, onlyHour)).ToLookup(hour => hour.Date);
        var local = LocalIncrements(filter).Where(row => IsAskedFor(row.Hour, onlyHour)).ToLookup(row => row.Date);
        var days = KeysOf(tested, local).Order();
        foreach (var month in days.GroupBy(day => day.ToYearMonth()))
        {
            var prices = month.Any(local.Contains) ? PricesIn(month.Key, history) : [];
            foreach (var cap in month.SelectMany(day => CappedOn(tested[day], local[day], prices)))
            {
                yield return cap;
            }
        }
    }

    public IEnumerable<DispatchReview> ForReview(Filter filter, int? onlyHour = null)
    {
        var capped = Capped(filter, onlyHour).ToLookup(cap => new TradeHour(cap.Date, cap.Hour));
        var lapsing = LapsingBids(filter)
            .Where(step => IsAskedFor(step.Hour, onlyHour))
            .ToLookup(step => new TradeHour(step.Date, step.Hour));
        var hours = AsTheyPass(KeysOf(capped, lapsing));
        return hours.SelectMany(hour => DispatchReview.Of(DispatchIn(hour), lapsing[hour], capped[hour]));
    }

    private static bool IsAskedFor(int hour, int? onlyHour) => onlyHour is null || hour == onlyHour;

    private static IEnumerable<TradeHour> AsTheyPass(IEnumerable<TradeHour> hours) =>
        hours.OrderBy(hour => (hour.Date, TradeHour.Order(hour.Hour)));

    private static IEnumerable<TKey> KeysOf<TKey, T1, T2>(ILookup<TKey, T1> first, ILookup<TKey, T2> second) =>
        first.Select(group => group.Key).Union(second.Select(group => group.Key));

    /// <summary>Offered increments that were taken out of merit order, since mitigation began.</summary>
    private IEnumerable<Dispatch> LocalIncrements(Filter filter)
    {
        var start = HourMitigation.Begins;
        var first = LocalDate.Max(start, filter.Date ?? filter.Month?.FirstDay() ?? start);
        var last = filter.Date ?? filter.Month?.LastDay() ?? LocalDate.MaxIsoValue;
        return db
            .Dispatch.Where(row => row.Date >= first && row.Date <= last && row.Local && row.BidKind == BidKind.Offered)
            .AsEnumerable()
            .Where(row => row.IsIncrement);
    }

    private IEnumerable<BidStep> LapsingBids(Filter filter) =>
        db.Table<BidStep>()
            .Where(step => step.Lapses && (filter.Date == null || step.Date == filter.Date))
            .AsEnumerable()
            .Where(step => filter.Has(step.Date.ToYearMonth()));

    private List<Dispatch> DispatchIn(TradeHour hour) =>
        [.. Inputs.In<Dispatch>(hour).OrderBy(row => row.Interval).ThenBy(row => row.Resource, StringComparer.Ordinal)];

    private PostedPrices PricesIn(YearMonth month, MarketHistory history)
    {
        var posted = db.PricesOf(month, history);
        if (posted.Missing is { } missing)
        {
            throw new RefusedException($"The test of bids out of merit order in {month.Iso()} waits for {missing}.");
        }

        return posted.Prices.ToDictionary(
            price => (price.Date, price.Hour, price.Interval, price.Zone),
            price => price.Price
        );
    }

    private IEnumerable<CappedBid> CappedOn(
        IEnumerable<TradeHour> tested,
        IEnumerable<Dispatch> local,
        PostedPrices prices
    )
    {
        var pieces = tested.SelectMany(hour => Outcome(hour).Capped);
        var dispatched = local.Select(row => OutOfMeritOrder(row, prices)).OfType<CappedBid>();
        return pieces
            .Concat(dispatched)
            .OrderBy(cap => (TradeHour.Order(cap.Hour), cap.Interval))
            .ThenBy(cap => cap.Resource, StringComparer.Ordinal)
            .ThenBy(cap => cap.FromMw.Millionths);
    }

    /// <summary>A row that came after its month's last run has no posted price, and is tested once it has.</summary>
    private CappedBid? OutOfMeritOrder(Dispatch row, PostedPrices prices)
    {
        var unit = Inputs.Facts.Units.On(row.Resource, row.Date);
        if (unit is null || !prices.TryGetValue((row.Date, row.Hour, row.Interval, unit.Zone), out var price))
        {
            return null;
        }

        var period = new TradeHour(row.Date, row.Hour).Period();
        var reference = LevelsOn(row.Date).Find(unit.Id, period, unit.SegmentOf(row.Mw));
        return HourMitigation.OutOfMeritOrder(row, unit, reference, price);
    }

    private DayLevels LevelsOn(LocalDate day)
    {
        if (latestLevels is null || latestLevels.Day != day)
        {
            var rows = db.FindFixedLevels(day) is null
                ? MissingInput.AsRefusal($"The work on {day.Iso()}'s reference levels", () => CalculateLevels(day))
                : StoredLevels(day);
            latestLevels = new DayLevels(day, rows);
        }

        return latestLevels;
    }

    private List<ReferenceLevel> CalculateLevels(LocalDate day)
    {
        var units = ReferenceLevels.UnitsOn(Inputs.Facts, day);
        var levels = Inputs.LevelsOn(day);
        return [.. units.SelectMany(levels.Of).Select(found => found.Level)];
    }

    private List<ReferenceLevel> StoredLevels(LocalDate day) =>
        db.Table<ReferenceLevel>()
            .Where(level => level.Date == day)
            .AsEnumerable()
            .OrderBy(level => level.Resource, StringComparer.Ordinal)
            .ThenBy(level => (level.Period, level.Segment))
            .ToList();

    private sealed class DayLevels(LocalDate day, List<ReferenceLevel> rows)
    {
        private readonly Dictionary<(string Resource, LoadPeriod Period, int Segment), Money?> byKey =
            rows.ToDictionary(level => (level.Resource, level.Period, level.Segment), level => level.Level);

        public LocalDate Day => day;

        public List<ReferenceLevel> Rows { get; } = rows;

        public Money? Find(string resource, LoadPeriod period, int segment) =>
            byKey.GetValueOrDefault((resource, period, segment));
    }
}
