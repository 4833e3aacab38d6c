namespace CostRecovery.Core.Bids;

/// <summary>A day's reference levels, as live operation fixed them. Later data does not rewrite them (Appendix A 4.2.2).</summary>
public sealed record FixedLevels(LocalDate Date, LocalDate FixedOn, long InputsVersion) : IJournalled
{
    public IReadOnlyList<ReferenceLevel> Levels { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            FixedOn,
            new Source(SourceKind.ReferenceLevels, Date.Iso()),
            $"Reference levels fixed for {Date.Iso()}",
            new Digest()
                .Add(InputsVersion)
                .AddEach(
                    [
                        .. Levels
                            .OrderBy(each => each.Resource, StringComparer.Ordinal)
                            .ThenBy(each => (each.Period, each.Segment)),
                    ],
                    (digest, each) =>
                        digest
                            .Add(each.Resource)
                            .Add(each.Period.Code())
                            .Add(each.Segment)
                            .Add(each.Level?.Cents)
                            .Add(each.Method.Code())
                )
                .Finish(),
            []
        );
}

/// <summary>An hour's mitigation, as live operation fixed it once its bids had closed.</summary>
public sealed record FixedMitigation(LocalDate Date, int Hour, LocalDate FixedOn, long InputsVersion) : IJournalled
{
    public IReadOnlyList<ZoneMitigation> Zones { get; init; } = [];

    public IReadOnlyList<CappedBid> Capped { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            FixedOn,
            new Source(SourceKind.Mitigation, $"{Date.Iso()}/{Hour}"),
            $"Mitigation fixed for {new TradeHour(Date, Hour)}",
            new Digest()
                .Add(InputsVersion)
                .AddEach([.. Zones.OrderBy(each => each.Zone, StringComparer.Ordinal)], (digest, each) =>
                    digest
                        .Add(each.Zone)
                        .Add(each.Projected?.Cents)
                        .Add(each.First?.Cents)
                        .Add(each.Second?.Cents)
                        .Add(each.Result.Code())
                )
                .AddEach([.. Capped.OrderBy(each => each.Serial)], (digest, each) =>
                    digest
                        .Add(each.Resource)
                        .Add(each.Segment)
                        .Add(each.FromMw.Millionths)
                        .Add(each.ToMw.Millionths)
                        .Add(each.Bid)
                        .Add(each.Reference)
                )
                .Finish(),
            []
        );
}
