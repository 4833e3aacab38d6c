using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Settling;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>Levels and mitigation as they stand: what live operation has fixed, and the rest from today's inputs.</summary>
internal sealed class Monitoring(BooksContext db, Office office)
{
    private (LocalDate Day, List<ReferenceLevel> Rows, Dictionary<(string, LoadPeriod, int), Money?> ByKey)? levels;

    public BidInputs Now => field ??= new BidInputs(db, db.InputsVersion());

    /// <summary>The hours that have a requirement, as they pass, with its sum over all zones.</summary>
    public List<(TradeHour Hour, Quantity Mw)> Hours(Filter filter) =>
        [
            .. db.Table<Requirement>()
                .Where(row => filter.Date == null || row.Date == filter.Date)
                .Select(row => new
                {
                    row.Date,
                    row.Hour,
                    row.Mw,
                })
                .AsEnumerable()
                .Where(row => filter.Has(row.Date.ToYearMonth()))
                .SumBy(row => new TradeHour(row.Date, row.Hour), row => row.Mw)
                .OrderBy(hour => (hour.Key.Date, TradeHour.Order(hour.Key.Hour)))
                .Select(hour => (hour.Key, hour.Value)),
        ];

    public IEnumerable<TradeHour> TestedHours(Filter filter) =>
        Hours(filter).Select(each => each.Hour).Where(hour => hour.Date >= HourMitigation.Begins);

    public List<ReferenceLevel> Levels(LocalDate day) => Load(day).Rows;

    /// <summary>The whole test. A fixed hour is worked again from the inputs that it was fixed on.</summary>
    public HourMitigation Test(TradeHour hour)
    {
        var (inputs, byKey) = (
            db.FixingOf(hour) is { } fixing ? new BidInputs(db, fixing.InputsVersion) : Now,
            Load(hour.Date).ByKey
        );
        return Worked($"The mitigation of {hour}", () =>
            new HourMitigation(inputs.Facts, inputs.Hour(hour), (resource, period, segment) =>
                byKey.GetValueOrDefault((resource, period, segment))
            )
        );
    }

    public FixedMitigation Outcome(TradeHour hour)
    {
        if (db.FixingOf(hour) is { } fixing)
        {
            return db.WithParts(fixing);
        }

        var test = Test(hour);
        return new FixedMitigation(hour.Date, hour.Hour, office.Today, Now.Version)
        {
            Zones = [.. test.Zones],
            Capped = [.. test.Capped],
        };
    }

    /// <summary>Every capped piece and every capped dispatch out of merit order, a day at a time.</summary>
    public IEnumerable<CappedBid> Capped(Filter filter, int? onlyHour = null)
    {
        var (start, history) = (HourMitigation.Begins, new MarketHistory(db, office.Priced));
        var tested = TestedHours(filter)
            .Where(hour => (onlyHour ?? hour.Hour) == hour.Hour)
            .ToLookup(hour => hour.Date);
        var (first, last) = (
            LocalDate.Max(start, filter.Date ?? filter.Month?.FirstDay() ?? start),
            filter.Date ?? filter.Month?.LastDay() ?? LocalDate.MaxIsoValue
        );
        var local = db
            .Dispatch.Where(row => row.Date >= first && row.Date <= last && row.Local && row.BidKind == BidKind.Offered)
            .AsEnumerable()
            .Where(row => row.IsIncrement && (onlyHour ?? row.Hour) == row.Hour)
            .ToLookup(row => row.Date);
        foreach (
            var month in tested
                .Select(day => day.Key)
                .Union(local.Select(day => day.Key))
                .Order()
                .GroupBy(day => day.ToYearMonth())
        )
        {
            var posted = month.Any(local.Contains) ? MarketViews.Prices(db, history, month.Key) : null;
            var prices = posted?.Missing is { } missing
                ? throw new RefusedException(
                    $"The test of bids out of merit order in {month.Key.Iso()} waits for {missing}."
                )
                : posted?.Prices.ToDictionary(
                    price => (price.Date, price.Hour, price.Interval, price.Zone),
                    price => price.Price
                );
            foreach (
                var cap in month.SelectMany(day =>
                    tested[day]
                        .SelectMany(hour => Outcome(hour).Capped)
                        .Concat(local[day].Select(row => OutOfMeritOrder(row, prices!)).OfType<CappedBid>())
                        .OrderBy(cap => (TradeHour.Order(cap.Hour), cap.Interval))
                        .ThenBy(cap => cap.Resource, StringComparer.Ordinal)
                        .ThenBy(cap => cap.FromMw.Millionths)
                )
            )
            {
                yield return cap;
            }
        }
    }

    public IEnumerable<DispatchReview> ForReview(Filter filter, int? onlyHour = null)
    {
        var capped = Capped(filter, onlyHour).ToLookup(cap => new TradeHour(cap.Date, cap.Hour));
        var lapsing = db.Table<BidStep>()
            .Where(step => step.Lapses && (filter.Date == null || step.Date == filter.Date))
            .AsEnumerable()
            .Where(step => filter.Has(step.Date.ToYearMonth()) && (onlyHour ?? step.Hour) == step.Hour)
            .ToLookup(step => new TradeHour(step.Date, step.Hour));
        return capped
            .Select(hour => hour.Key)
            .Union(lapsing.Select(hour => hour.Key))
            .OrderBy(hour => (hour.Date, TradeHour.Order(hour.Hour)))
            .SelectMany(hour =>
                DispatchReview.Of(
                    [
                        .. Now.In<Dispatch>(hour)
                            .OrderBy(row => row.Interval)
                            .ThenBy(row => row.Resource, StringComparer.Ordinal),
                    ],
                    lapsing[hour],
                    capped[hour]
                )
            );
    }

    public static T Worked<T>(string what, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (MissingInputException missing)
        {
            throw new RefusedException($"{what} waits for {missing.Message}.");
        }
    }

    /// <summary>A row that came after its month was last settled has no posted price yet, and is tested once it has.</summary>
    private CappedBid? OutOfMeritOrder(Dispatch row, Dictionary<(LocalDate, int, int, string), Money> prices) =>
        Now.Facts.Units.On(row.Resource, row.Date) is { } unit
        && prices.TryGetValue((row.Date, row.Hour, row.Interval, unit.Zone), out var price)
            ? HourMitigation.OutOfMeritOrder(
                row,
                unit,
                Load(row.Date)
                    .ByKey.GetValueOrDefault(
                        (unit.Id, new TradeHour(row.Date, row.Hour).Period(), unit.SegmentOf(row.Mw))
                    ),
                price
            )
            : null;

    private (LocalDate Day, List<ReferenceLevel> Rows, Dictionary<(string, LoadPeriod, int), Money?> ByKey) Load(
        LocalDate day
    )
    {
        if (levels?.Day != day)
        {
            List<ReferenceLevel> rows = db.FixingOf(day) is not null
                ?
                [
                    .. db.Table<ReferenceLevel>()
                        .Where(level => level.Date == day)
                        .AsEnumerable()
                        .OrderBy(level => level.Resource, StringComparer.Ordinal)
                        .ThenBy(level => (level.Period, level.Segment)),
                ]
                : Worked($"The work on {day.Iso()}'s reference levels", () =>
                    ReferenceLevels
                        .UnitsOn(Now.Facts, day)
                        .SelectMany(Now.LevelsOn(day).Of)
                        .Select(found => found.Level)
                        .ToList()
                );
            levels = (
                day,
                rows,
                rows.ToDictionary(level => (level.Resource, level.Period, level.Segment), level => level.Level)
            );
        }

        return levels.Value;
    }
}
