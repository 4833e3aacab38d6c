namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>What one file has done to its table so far.</summary>
/// <param name="IsSuperseded">It was imported before, so anything that it would change has been replaced on purpose.</param>
internal sealed record FileTally<T>(long ImportId, string Name, bool IsSuperseded)
{
    public int Added { get; set; }

    public int Changed { get; set; }

    public int Unchanged { get; set; }

    public int Superseded { get; set; }

    public int Doubts { get; set; }

    public LocalDate? Today { get; set; }

    public List<T> Sample { get; } = [];

    public (LocalDate? First, LocalDate? Last)? Span { get; private set; }

    public void Touch((LocalDate? First, LocalDate? Last) days) =>
        Span = Span is not var (first, last)
            ? days
            : (
                first is null || days.First is null ? null : LocalDate.Min(first.Value, days.First.Value),
                last is null || days.Last is null ? null : LocalDate.Max(last.Value, days.Last.Value)
            );
}
