using CostRecovery.BackOffice.Bidding;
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
            BidRows,
            r => new BidTopic(r.Step.Resource, r.Step.Date, r.Step.Hour),
            ("date", r => r.Step.Date),
            ("hour", r => (long)r.Step.Hour),
            (Naming("resource"), r => r.Step.Resource),
            ("from_mw", r => r.Step.FromMw),
            ("to_mw", r => r.Step.ToMw),
            ("price", r => PriceOrElection(r.Step.Price)),
            ("submitted", r => r.Step.Submitted?.Iso()),
            ("status", r => r.Status)
        );

    public static Report BidCoverage =>
        Of(
            "bid-coverage",
            "Resources that bid less than they must offer, or than their ancillary services, "
                + "in hours that have a requirement",
            OfParty | Days,
            CoverageGaps,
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
            "Each resource's level in each period and segment, "
                + "on the days that have a requirement or on one that you name",
            OfParty | Days,
            Levels,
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
            ZoneTests,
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
            CappedBids,
            TopicOf,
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
            scope => MonitorOf(scope).ForReview(scope.Filter),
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
            "The Economic Market Clearing Price of each resource that was scheduled or dispatched on a day, "
                + "by default the latest",
            OfParty | Filters.Date,
            EconomicPriceQueries.Rows,
            r => new IntervalTopic(r.Posted.Date, r.Posted.Hour, r.Posted.Interval),
            ("date", r => r.Posted.Date),
            ("hour", r => (long)r.Posted.Hour),
            ("interval", r => (long)r.Posted.Interval),
            ("resource", r => r.Unit.Id),
            ("zone", r => r.Posted.Zone),
            ("price", r => r.Price),
            ("kind", r => EconomicPrice.IsHourly(r.Unit) ? "hourly-mean" : "interval")
        );

    public static Report Overgeneration =>
        Of(
            "overgeneration",
            "How each hour's surplus was absorbed, by step and party",
            OfParty | Days,
            ReliefRows,
            r => new OvergenerationTopic(r.Hour.Date, r.Hour.Hour),
            ("date", r => r.Hour.Date),
            ("hour", r => (long)r.Hour.Hour),
            ("step", r => r.Step.Code()),
            ("party", r => r.Party),
            ("mw", r => InHundredths(r.Mw.ToDecimal()))
        );

    private static IEnumerable<BidRow> BidRows(ReportScope scope)
    {
        var bids = scope.Db.Table<BidStep>();
        var day = scope.Filter.Date ?? bids.Max(step => (LocalDate?)step.Date);
        var tariff = new Tariff(scope.Db.TariffOrders);
        var isOwn = PartyFilter(scope);
        return bids.Where(step => step.Date == day)
            .AsEnumerable()
            .Where(step => isOwn(step.Resource, step.Date))
            .OrderBy(step => TradeHour.Order(step.Hour))
            .ThenBy(step => step.Resource, StringComparer.Ordinal)
            .ThenBy(step => step.FromMw.Millionths)
            .Select(step => new BidRow(step, StatusOf(step, tariff)));
    }

    private static string StatusOf(BidStep step, Tariff tariff) =>
        step switch
        {
            _ when BidRules.IsAboveTheCap(step, tariff) => "above-the-cap",
            { HourAhead: true } => "hour-ahead",
            { Lapses: true } => "lapses",
            _ => "offered",
        };

    private static Cell PriceOrElection(BidPrice price) => price.Amount is null ? (Cell)price.ToString() : price.Amount;

    private static IEnumerable<Coverage> CoverageGaps(ReportScope scope)
    {
        var monitor = MonitorOf(scope);
        var inputs = monitor.Inputs;
        return monitor
            .TestedHours(scope.Filter)
            .SelectMany(hour => Coverage.Gaps(inputs.Facts, inputs.Hour(hour), inputs.In<AncillaryAward>(hour)))
            .Where(gap => scope.Filter.HasParty(gap.Unit.Sc, gap.Unit.Owner));
    }

    private static IEnumerable<ReferenceLevel> Levels(ReportScope scope)
    {
        var isOwn = PartyFilter(scope);
        var monitor = MonitorOf(scope);
        var days = scope.Filter.Date is { } day
            ? [day]
            : monitor.TestedHours(scope.Filter).Select(hour => hour.Date).Distinct();
        return days.SelectMany(monitor.Levels).Where(level => isOwn(level.Resource, level.Date));
    }

    private static IEnumerable<ZoneMitigation> ZoneTests(ReportScope scope)
    {
        var monitor = MonitorOf(scope);
        return monitor.TestedHours(scope.Filter).SelectMany(hour => monitor.Outcome(hour).Zones);
    }

    private static IEnumerable<CappedBid> CappedBids(ReportScope scope)
    {
        var isOwn = PartyFilter(scope);
        return MonitorOf(scope).Capped(scope.Filter).Where(cap => isOwn(cap.Resource, cap.Date));
    }

    private static Topic TopicOf(CappedBid cap) =>
        cap.Interval is { } interval
            ? new IntervalTopic(cap.Date, cap.Hour, interval)
            : new MitigationTopic(cap.Date, cap.Hour);

    private static IEnumerable<ReliefRow> ReliefRows(ReportScope scope)
    {
        var monitor = MonitorOf(scope);
        foreach (var (hour, _) in monitor.Hours(scope.Filter).Where(each => each.Mw < Quantity.Zero))
        {
            var steps = monitor.Inputs.Overgeneration(hour).Steps.Where(step => MonitorViews.IsFor(step, scope.Filter));
            foreach (var ((step, party), mw) in steps.SumBy(each => (each.Step, each.Party), each => each.Mw))
            {
                yield return new ReliefRow(hour, step, party, mw);
            }
        }
    }

    /// <summary>With two decimals, unless more of them matter.</summary>
    private static decimal InHundredths(decimal mw) => decimal.Round(mw, 2) == mw ? decimal.Round(mw, 2) : mw;

    private static MarketMonitor MonitorOf(ReportScope scope) => new(scope.Db, scope.Office);

    /// <summary>Whether a resource belongs, on a day, to the SC and owner that were asked for.</summary>
    private static Func<string, LocalDate, bool> PartyFilter(ReportScope scope)
    {
        if (scope.Filter is { Sc: null, Owner: null })
        {
            return (_, _) => true;
        }

        var units = new Units(scope.Db.Resources);
        return (resource, date) => units.On(resource, date) is { } unit && scope.Filter.HasParty(unit.Sc, unit.Owner);
    }

    private sealed record BidRow(BidStep Step, string Status);

    private sealed record ReliefRow(TradeHour Hour, OvergenerationStep Step, string Party, Quantity Mw);
}
