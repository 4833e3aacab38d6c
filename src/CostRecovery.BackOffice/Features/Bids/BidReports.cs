using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Settling;
using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>What the tariff allowed bidders, for the dispatcher and the market monitor.</summary>
internal static class BidReports
{
    private const Filters Days = Filters.Month | Filters.Date;
    private const Filters OfParty = Filters.Sc | Filters.Owner;

    public static Report BidsInForce =>
        Of(
            "bids",
            "The bids in force for a day, by default the latest, with those above the maximum bid level flagged",
            OfParty | Filters.Date,
            scope =>
            {
                var (day, tariff, isOwn) = (
                    scope.Filter.Date ?? scope.Db.Table<BidStep>().Max(step => (LocalDate?)step.Date),
                    new Tariff(scope.Db.TariffOrders),
                    Party(scope)
                );
                return scope
                    .Db.Table<BidStep>()
                    .Where(step => step.Date == day)
                    .AsEnumerable()
                    .Where(step => isOwn(step.Resource, step.Date))
                    .OrderBy(step => TradeHour.Order(step.Hour))
                    .ThenBy(step => step.Resource, StringComparer.Ordinal)
                    .ThenBy(step => step.FromMw.Millionths)
                    .Select(step => (Step: step, IsFlagged: BidRules.IsAboveTheCap(step, tariff)));
            },
            r => new BidTopic(r.Step.Resource, r.Step.Date, r.Step.Hour),
            ("date", r => r.Step.Date),
            ("hour", r => (long)r.Step.Hour),
            (Naming("resource"), r => r.Step.Resource),
            ("from_mw", r => r.Step.FromMw),
            ("to_mw", r => r.Step.ToMw),
            ("price", r => r.Step.Price.Amount is { } price ? (Money?)price : (Cell)r.Step.Price.ToString()),
            ("submitted", r => r.Step.Submitted?.Iso()),
            ("status", r => r.IsFlagged ? "above-the-cap"
                : r.Step.HourAhead ? "hour-ahead"
                : r.Step.Lapses ? "lapses"
                : "offered")
        );

    public static Report BidCoverage =>
        Of(
            "bid-coverage",
            "Resources that bid less than they must offer, or than their ancillary services, in hours that have a requirement",
            OfParty | Days,
            scope =>
                Each(scope, monitoring =>
                        monitoring
                            .TestedHours(scope.Filter)
                            .SelectMany(hour =>
                                Coverage.Gaps(
                                    monitoring.Now.Facts,
                                    monitoring.Now.Hour(hour),
                                    monitoring.Now.In<AncillaryAward>(hour)
                                )
                            )
                    )
                    .Where(gap => scope.Filter.HasParty(gap.Unit.Sc, gap.Unit.Owner)),
            r => new BidTopic(r.Unit.Id, r.Hour.Date, r.Hour.Hour),
            ("date", r => r.Hour.Date),
            ("hour", r => (long)r.Hour.Hour),
            (Naming("resource"), r => r.Unit.Id),
            ("sc", r => r.Unit.Sc),
            ("kind", r => r.Obligation.Code()),
            ("required_mw", r => r.RequiredMw),
            ("bid_mw", r => r.BidMw)
        );

    public static Report ReferenceLevels =>
        Of(
            "reference-levels",
            "Each resource's level in each period and segment, on the days that have a requirement or on one that you name",
            OfParty | Days,
            scope =>
            {
                var isOwn = Party(scope);
                return Each(scope, monitoring =>
                        (
                            scope.Filter.Date is { } day
                                ? [day]
                                : monitoring.TestedHours(scope.Filter).Select(hour => hour.Date).Distinct()
                        ).SelectMany(monitoring.Levels)
                    )
                    .Where(level => isOwn(level.Resource, level.Date));
            },
            r => new LevelsTopic(r.Resource, r.Date),
            ("date", r => r.Date),
            (Naming("resource"), r => r.Resource),
            ("period", r => Spelling.FieldName(r.Period.ToString())),
            ("segment", r => (long)r.Segment),
            ("level", r => r.Level),
            ("method", r => r.Method.Code())
        );

    public static Report Mitigation =>
        Of(
            "mitigation",
            "Each hour's price screen, conduct test and impact test, by zone",
            Days,
            scope =>
                Each(scope, monitoring =>
                    monitoring.TestedHours(scope.Filter).SelectMany(hour => monitoring.Outcome(hour).Zones)
                ),
            r => new MitigationTopic(r.Date, r.Hour),
            ("date", r => r.Date),
            ("hour", r => (long)r.Hour),
            ("zone", r => r.Zone),
            ("projected", r => r.Projected),
            ("first", r => r.First),
            ("second", r => r.Second),
            (Naming("result"), r => r.Result.Code())
        );

    public static Report MitigatedBids =>
        Of(
            "mitigated-bids",
            "Each piece of a bid, and each dispatch out of merit order, that is capped at its reference level",
            OfParty | Days,
            scope =>
            {
                var isOwn = Party(scope);
                return Each(scope, monitoring => monitoring.Capped(scope.Filter))
                    .Where(cap => isOwn(cap.Resource, cap.Date));
            },
            r =>
                r.Interval is { } interval
                    ? new IntervalTopic(r.Date, r.Hour, interval)
                    : new MitigationTopic(r.Date, r.Hour),
            ("date", r => r.Date),
            ("hour", r => (long)r.Hour),
            ("interval", r => (long?)r.Interval),
            ("resource", r => r.Resource),
            ("segment", r => (long)r.Segment),
            ("bid", r => r.Bid),
            ("reference", r => Cell.Of(r.Reference, new LevelsTopic(r.Resource, r.Date))),
            ("from_mw", r => r.FromMw),
            ("to_mw", r => r.ToMw)
        );

    public static Report DispatchForReview =>
        Of(
            "dispatch-for-review",
            "Dispatched bids above what mitigation allowed, and imports called after their bids had lapsed",
            Days,
            scope => Each(scope, monitoring => monitoring.ForReview(scope.Filter)),
            r => new IntervalTopic(r.Row.Date, r.Row.Hour, r.Row.Interval),
            ("date", r => r.Row.Date),
            ("hour", r => (long)r.Row.Hour),
            ("interval", r => (long)r.Row.Interval),
            ("resource", r => r.Row.Resource),
            ("mwh", r => r.Row.Mwh),
            ("bid", r => r.Row.BidPrice),
            ("allowed", r => Cell.Of(r.Allowed, new LevelsTopic(r.Row.Resource, r.Row.Date))),
            ("kind", r => r.Cause.Code())
        );

    public static Report EconomicPrices =>
        Of(
            "economic-prices",
            "The Economic Market Clearing Price of each resource that was scheduled or dispatched on a day, by default the latest",
            OfParty | Filters.Date,
            EconomicPriceRows,
            r => new IntervalTopic(r.At.Date, r.At.Hour, r.At.Interval),
            ("date", r => r.At.Date),
            ("hour", r => (long)r.At.Hour),
            ("interval", r => (long)r.At.Interval),
            ("resource", r => r.Unit.Id),
            ("zone", r => r.At.Zone),
            ("price", r => r.Price),
            ("kind", r => EconomicPrice.IsHourly(r.Unit) ? "hourly-mean" : "interval")
        );

    public static Report Overgeneration =>
        Of(
            "overgeneration",
            "How each hour's surplus was absorbed, by step and party",
            OfParty | Days,
            scope =>
                Each(scope, monitoring =>
                    monitoring
                        .Hours(scope.Filter)
                        .Where(each => each.Mw < Quantity.Zero)
                        .Select(each =>
                            Monitoring.Worked($"The overgeneration of {each.Hour}", () =>
                                monitoring.Now.Overgeneration(each.Hour)
                            )
                        )
                        .SelectMany(surplus =>
                            surplus
                                .Steps.Where(step => MonitorViews.IsFor(step, scope.Filter))
                                .SumBy(step => (step.Step, step.Party), step => step.Mw)
                                .Select(total => (surplus.Hour, total.Key, Mw: total.Value))
                        )
                ),
            r => new OvergenerationTopic(r.Hour.Date, r.Hour.Hour),
            ("date", r => r.Hour.Date),
            ("hour", r => (long)r.Hour.Hour),
            ("step", r => r.Key.Step.Code()),
            ("party", r => r.Key.Party),
            ("mw", r => InHundredths(r.Mw.ToDecimal()))
        );

    private static decimal InHundredths(decimal mw) => decimal.Round(mw, 2) == mw ? decimal.Round(mw, 2) : mw;

    private static IEnumerable<T> Each<T>(ReportScope scope, Func<Monitoring, IEnumerable<T>> rows) =>
        rows(new Monitoring(scope.Db, scope.Office));

    private static Func<string, LocalDate, bool> Party(ReportScope scope)
    {
        var units = scope.Filter is { Sc: null, Owner: null } ? null : new Units(scope.Db.Resources);
        return (resource, date) =>
            units is null || (units.On(resource, date) is { } unit && scope.Filter.HasParty(unit.Sc, unit.Owner));
    }

    private static IEnumerable<(IntervalPrice At, Resource Unit, Money Price)> EconomicPriceRows(ReportScope scope)
    {
        var db = scope.Db;
        if ((scope.Filter.Date ?? db.Dispatch.Max(row => (LocalDate?)row.Date)) is not { } day)
        {
            return [];
        }

        var (posted, units) = (
            MarketViews.Prices(db, new MarketHistory(db, scope.Office.Priced), day.ToYearMonth()),
            new Units(db.Resources)
        );
        var prices = posted.Missing is null
            ? posted.Prices.Where(price => price.Date == day).ToLookup(price => (price.Hour, price.Zone))
            : throw new RefusedException(
                $"The prices of {posted.Month.Iso()} wait for an input. The checklist names it."
            );
        var dispatched = db
            .Dispatch.Where(row => row.Date == day)
            .Select(row => new
            {
                row.Hour,
                row.Interval,
                row.Resource,
            })
            .AsEnumerable()
            .Select(row => (row.Hour, row.Interval, row.Resource));
        var scheduled = db.Table<Schedule>()
            .Where(row => row.Date == day)
            .AsEnumerable()
            .SelectMany(row =>
                Enumerable
                    .Range(1, TradeHour.Intervals)
                    .Select(interval => (row.Hour, Interval: interval, row.Resource))
            );
        return from each in dispatched
                .Union(scheduled)
                .OrderBy(each => (TradeHour.Order(each.Hour), each.Interval))
                .ThenBy(each => each.Resource, StringComparer.Ordinal)
            let unit = units.On(each.Resource, day)
            where unit is not null && scope.Filter.HasParty(unit.Sc, unit.Owner)
            from price in prices[(each.Hour, unit.Zone)].Where(price => price.Interval == each.Interval)
            select (price, unit, EconomicPrice.Of(unit, [.. prices[(each.Hour, unit.Zone)]], each.Interval));
    }
}
