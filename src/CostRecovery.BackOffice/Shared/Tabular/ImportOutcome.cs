namespace CostRecovery.BackOffice.Importing;

public sealed record FileOutcome(string File, string Table, int Added, int Changed, int Unchanged)
{
    /// <summary>The first new and changed rows, as they were understood.</summary>
    public ReportTable? Sample { get; init; }

    /// <summary>The first of them, as it is stored.</summary>
    public object? FirstRecord { get; init; }

    /// <summary>How the file was read.</summary>
    public IReadOnlyList<string> Understood { get; init; } = [];

    /// <summary>The span of its dates, and the sums of its amounts.</summary>
    public IReadOnlyList<string> Totals { get; init; } = [];
}

public sealed record ImportOutcome(IReadOnlyList<FileOutcome> Files, IReadOnlyList<string> Notes)
{
    private const int RowsShown = 3;

    /// <summary>The claims in the call that were still open, as they are now judged.</summary>
    public IReadOnlyList<Judgement> Claims { get; init; } = [];

    public string AsText() =>
        TextTable.Draw(
            ["table", "new", "changed", "unchanged", "file"],
            [
                .. Files.Select(file => new TextRow([
                    file.Table,
                    $"{file.Added:N0}",
                    $"{file.Changed:N0}",
                    $"{file.Unchanged:N0}",
                    file.File,
                ])),
            ],
            column => column is >= 1 and <= 3
        );

    public string Preview() =>
        string.Concat(
            Files.Select(file =>
                $"\n{file.File}\n  Read as  {string.Join("; ", file.Understood.Prepend(file.Table))}\n"
                + (file.Totals.Count > 0 ? $"  Totals   {string.Join("; ", file.Totals)}\n" : "")
                + (
                    file.Sample is { Rows.Count: > 0 } sample
                        ? string.Concat(
                            (sample with { Rows = [.. sample.Rows.Take(RowsShown)] })
                                .AsText()
                                .TrimEnd()
                                .Split('\n')
                                .Select(line => $"  {line}\n")
                        )
                        : ""
                )
            )
        );
}
