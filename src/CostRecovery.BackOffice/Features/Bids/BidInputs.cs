using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>What reference levels, mitigation and overgeneration are worked from, as it stood once an import was stored.</summary>
internal sealed class BidInputs(BooksContext db, long version)
{
    private readonly MarketInputs market = new(db, version);
    private readonly Dictionary<LocalDate, ILookup<string, AcceptedBid>> accepted = [];

    public long Version => version;

    public MarketFacts Facts => market.Facts;

    /// <summary>Days asked for in order share the history that they have in common.</summary>
    /// <param name="only">The one resource that will be asked about, to spare reading the others.</param>
    public ReferenceLevels LevelsOn(LocalDate day, string? only = null)
    {
        var days = new DateInterval(day.PlusDays(-ReferenceLevels.DaysOfHistory), day.PlusDays(-1));
        accepted.Keys.Where(date => !days.Contains(date)).ToList().ForEach(date => accepted.Remove(date));
        var history = days.Select(date =>
                only is not null ? Accepted(date, only)
                : accepted.TryGetValue(date, out var known) ? known
                : accepted[date] = Accepted(date, null)
            )
            .ToList();
        return new ReferenceLevels(
            Facts,
            day,
            resource => history.SelectMany(bids => bids[resource]),
            db.Justifications.AtVersion(version).Where(filing => filing.Accepted != null),
            db.Table<AgreedReference>().AtVersion(version)
        );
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
        new(
            Facts,
            Hour(hour),
            market.In<AdjacentSale>(hour),
            market.On<Demand>(hour.Date),
            market.In<Instruction>(hour)
        );

    public List<T> In<T>(TradeHour hour)
        where T : class => market.In<T>(hour);

    /// <summary>Offered increments that were taken in merit order (Appendix A 3.1.1.1). They are picked out in the database, since 90 days hold millions of rows.</summary>
    private ILookup<string, AcceptedBid> Accepted(LocalDate date, string? only) =>
        db
            .Dispatch.Where(row =>
                row.Date == date
                && (only == null || row.Resource == only)
                && !row.Local
                && row.BidKind == BidKind.Offered
                && (long)(object)row.Mwh > 0
            )
            .ListAtVersion(version, row => new
            {
                row.Resource,
                row.Hour,
                row.Mw,
                row.BidPrice,
            })
            .ToLookup(row => row.Resource, row => new AcceptedBid(row.Resource, date, row.Hour, row.Mw, row.BidPrice));
}
