using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>The inputs of reference levels, mitigation and overgeneration, as they stood after an import.</summary>
internal sealed class BidInputs(BooksContext db, long version)
{
    private readonly MarketInputs market = new(db, version);
    private readonly Dictionary<LocalDate, ILookup<string, AcceptedBid>> acceptedByDay = [];

    public long Version => version;

    public MarketFacts Facts => market.Facts;

    /// <summary>For every resource. Days asked for in order share the history that they have in common.</summary>
    public ReferenceLevels LevelsOn(LocalDate day)
    {
        var days = HistoryOf(day);
        foreach (var date in acceptedByDay.Keys.Except(days).ToList())
        {
            acceptedByDay.Remove(date);
        }

        foreach (var date in days.Where(date => !acceptedByDay.ContainsKey(date)))
        {
            acceptedByDay[date] = Accepted(db.Dispatch, date);
        }

        return Levels(day, [.. days.Select(date => acceptedByDay[date])]);
    }

    /// <summary>For one resource, which spares reading the others.</summary>
    public ReferenceLevels LevelsOn(LocalDate day, string resource)
    {
        var dispatch = db.Dispatch.Where(row => row.Resource == resource);
        return Levels(day, [.. HistoryOf(day).Select(date => Accepted(dispatch, date))]);
    }

    public BidHour Hour(TradeHour hour) =>
        new(
            hour,
            market.In<BidStep>(hour),
            market.In<Schedule>(hour),
            market.In<Requirement>(hour),
            market.In<Congestion>(hour)
        );

    public Overgeneration Overgeneration(TradeHour hour) =>
        MissingInput.AsRefusal($"The overgeneration of {hour}", () => AbsorbSurplus(hour));

    public List<T> In<T>(TradeHour hour)
        where T : class => market.In<T>(hour);

    private static DateInterval HistoryOf(LocalDate day) =>
        new(day.PlusDays(-ReferenceLevels.DaysOfHistory), day.PlusDays(-1));

    private Overgeneration AbsorbSurplus(TradeHour hour) =>
        new(
            Facts,
            Hour(hour),
            market.In<AdjacentSale>(hour),
            market.On<Demand>(hour.Date),
            market.In<Instruction>(hour)
        );

    private ReferenceLevels Levels(LocalDate day, List<ILookup<string, AcceptedBid>> history) =>
        new(
            Facts,
            day,
            resource => history.SelectMany(bids => bids[resource]),
            db.Justifications.AtVersion(version).Where(justification => justification.Accepted != null),
            db.Table<AgreedReference>().AtVersion(version)
        );

    /// <summary>
    /// Offered increments that were taken in merit order (Appendix A 3.1.1.1). They are picked out in the database,
    /// since 90 days hold millions of rows.
    /// </summary>
    private ILookup<string, AcceptedBid> Accepted(IQueryable<Dispatch> dispatch, LocalDate date)
    {
        // The cast has EF compare the stored integer.
        var increments = dispatch.Where(row =>
            row.Date == date && !row.Local && row.BidKind == BidKind.Offered && (long)(object)row.Mwh > 0
        );
        var rows = increments.ListAtVersion(version, row => new
        {
            row.Resource,
            row.Hour,
            row.Mw,
            row.BidPrice,
        });
        return rows.ToLookup(
            row => row.Resource,
            row => new AcceptedBid(row.Resource, date, row.Hour, row.Mw, row.BidPrice)
        );
    }
}
