namespace CostRecovery.Core.Bids;

/// <summary>
/// A day's reference levels, as live operation fixed them. Later data does not rewrite them (Appendix A 4.2.2).
/// </summary>
public sealed record FixedLevels(LocalDate Date, LocalDate FixedOn, long InputsVersion) : IJournalled
{
    public IReadOnlyList<ReferenceLevel> Levels { get; init; } = [];

    public JournalEntry ToEntry()
    {
        var source = new Source(SourceKind.ReferenceLevels, Date.Iso());
        var description = $"Reference levels fixed for {Date.Iso()}";
        var levels = Levels
            .OrderBy(each => each.Resource, StringComparer.Ordinal)
            .ThenBy(each => (each.Period, each.Segment));
        var digest = new Digest().Add(InputsVersion).AddEach([.. levels], AddLevel).Finish();
        return new JournalEntry(Book.Market, FixedOn, source, description, digest, Postings: []);
    }

    private static void AddLevel(Digest digest, ReferenceLevel level) =>
        digest
            .Add(level.Resource)
            .Add(level.Period.Code())
            .Add(level.Segment)
            .Add(level.Level?.Cents)
            .Add(level.Method.Code());
}
