namespace CostRecovery.Core.Bids;

/// <summary>An hour's mitigation, as live operation fixed it once its bids had closed.</summary>
public sealed record FixedMitigation(LocalDate Date, int Hour, LocalDate FixedOn, long InputsVersion) : IJournalled
{
    public IReadOnlyList<ZoneMitigation> Zones { get; init; } = [];

    public IReadOnlyList<CappedBid> Capped { get; init; } = [];

    public JournalEntry ToEntry()
    {
        var source = new Source(SourceKind.Mitigation, $"{Date.Iso()}/{Hour}");
        var description = $"Mitigation fixed for {new TradeHour(Date, Hour)}";
        var zones = Zones.OrderBy(each => each.Zone, StringComparer.Ordinal);
        var capped = Capped.OrderBy(each => each.Serial);
        var digest = new Digest().Add(InputsVersion).AddEach([.. zones], AddZone).AddEach([.. capped], AddCap).Finish();
        return new JournalEntry(Book.Market, FixedOn, source, description, digest, Postings: []);
    }

    private static void AddZone(Digest digest, ZoneMitigation zone) =>
        digest
            .Add(zone.Zone)
            .Add(zone.Projected?.Cents)
            .Add(zone.First?.Cents)
            .Add(zone.Second?.Cents)
            .Add(zone.Result.Code());

    private static void AddCap(Digest digest, CappedBid cap) =>
        digest
            .Add(cap.Resource)
            .Add(cap.Segment)
            .Add(cap.FromMw.Millionths)
            .Add(cap.ToMw.Millionths)
            .Add(cap.Bid)
            .Add(cap.Reference);
}
