namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>What one file has done to its table so far.</summary>
/// <param name="IsSuperseded">Whether it was imported before, asked with the row that it would store, if any.</param>
internal sealed record FileTally<T>(Table Table, long ImportId, string Name, Func<T?, bool> IsSuperseded)
{
    public int Added { get; set; }

    public int Changed { get; set; }

    public int Unchanged { get; set; }

    public int Superseded { get; set; }

    /// <summary>The stored rows that it takes out of use under other keys. They are among the changed.</summary>
    public int Displaced { get; set; }

    public ColumnSums SupersededSums { get; } = new(Table);

    public ColumnSums WaitingSums { get; } = new(Table);

    public int Warnings { get; set; }

    public List<T> Sample { get; } = [];

    public RowChanges Changes { get; } = new();

    /// <summary>The rows that it sets aside for a second person.</summary>
    public List<WaitingRow> Waiting { get; } = [];

    /// <summary>For each of its rows that is proposed already, the proposal.</summary>
    public List<string> WaitingIn { get; } = [];

    /// <summary>What controls would have set aside.</summary>
    public List<ApprovalNeed> Unapproved { get; } = [];

    public int WaitingCount => Waiting.Count + WaitingIn.Count;

    /// <summary>The trade dates that its rows bear on. An end that is null is without bound.</summary>
    public (LocalDate? First, LocalDate? Last)? Span { get; private set; }

    /// <summary>What became of each of the file's rows.</summary>
    public List<RowCount> Fates(Findings? findings)
    {
        RowCount[] fates =
        [
            new(Added, "new"),
            new(Changed - Displaced, "changed"),
            new(Unchanged - Superseded, "unchanged"),
            new(WaitingCount, "waiting for approval"),
            new(findings?.AddedIntoOthers ?? 0, "added into other rows"),
            new(Superseded, "left out as since replaced"),
            .. findings?.LeftOutCounts ?? [],
        ];
        return [.. fates.Where(fate => fate.Count > 0)];
    }

    public void Widen((LocalDate? First, LocalDate? Last) days)
    {
        if (Span is not var (first, last))
        {
            Span = days;
            return;
        }

        first = first is null || days.First is null ? null : LocalDate.Min(first.Value, days.First.Value);
        last = last is null || days.Last is null ? null : LocalDate.Max(last.Value, days.Last.Value);
        Span = (first, last);
    }
}
