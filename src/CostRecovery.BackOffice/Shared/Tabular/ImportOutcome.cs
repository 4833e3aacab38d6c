namespace CostRecovery.BackOffice.Importing;

/// <summary>How many of a file's rows met one fate, such as "new" or "left out as a total".</summary>
public sealed record RowCount(int Count, string Fate);

public sealed record FileOutcome(string File, string Table, int Added, int Changed, int Unchanged)
{
    /// <summary>The first new and changed rows, as they were understood.</summary>
    public ReportTable? Sample { get; init; }

    /// <summary>The first of them, as it is stored.</summary>
    public object? FirstRecord { get; init; }

    /// <summary>How the file was read.</summary>
    public IReadOnlyList<string> Understood { get; init; } = [];

    /// <summary>The span of its dates, and the sums of what is stored or unchanged.</summary>
    public IReadOnlyList<string> Totals { get; init; } = [];

    /// <summary>How many of its rows wait for a second person. They are in none of the other counts.</summary>
    public int Waiting { get; init; }

    /// <summary>What became of each row below the header. In a wide sheet, each figure counts as a row.</summary>
    public IReadOnlyList<RowCount> Fates { get; init; } = [];

    /// <summary>The rows that were read for two hours, and so have two fates.</summary>
    public int UsedTwice { get; init; }

    public int RowsInFile => Fates.Sum(fate => fate.Count) - UsedTwice;

    /// <summary>As in "26 in the file: 24 new; 2 left out as a total". Blank where no fates are known.</summary>
    public string DescribeRows()
    {
        var twice = UsedTwice > 0 ? $", of which {UsedTwice:N0} read for two hours" : "";
        var fates = string.Join("; ", Fates.Select(fate => $"{fate.Count:N0} {fate.Fate}"));
        return Fates.Count == 0 ? "" : $"{RowsInFile:N0} in the file{twice}: {fates}";
    }
}

public sealed record ImportOutcome(IReadOnlyList<FileOutcome> Files, IReadOnlyList<string> Notes)
{
    private const int RowsShown = 3;

    /// <summary>The claims in the call that were still open, as they are now judged.</summary>
    public IReadOnlyList<Judgement> Claims { get; init; } = [];

    /// <summary>For staff, in a preview: the figures that it leads to, beside those before them.</summary>
    public IReadOnlyList<ReportTable> Comparisons { get; init; } = [];

    /// <summary>For staff: the steps whose figures are questioned.</summary>
    public IReadOnlyList<QuestionedStep> Exceptions { get; init; } = [];

    /// <summary>The numbers of the proposals that it made for the rows that wait. A preview has none.</summary>
    public IReadOnlyList<string> Proposals { get; init; } = [];

    public bool HasWaiting => Files.Any(file => file.Waiting > 0);

    public string AsText()
    {
        string[] columns = ["table", "new", "changed", "unchanged", "file", "waiting"];
        var shown = HasWaiting ? columns.Length : columns.Length - 1;
        var rows = Files.Select(file => new TextRow(CountsOf(file)[..shown])).ToList();
        return TextTable.Draw(columns[..shown], rows, column => columns[column] is not ("table" or "file"));
    }

    public string Preview()
    {
        var lines = Files.SelectMany(PreviewLines).Concat(Comparisons.SelectMany(ComparisonLines));
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    private static IEnumerable<string> ComparisonLines(ReportTable table) =>
        ["", table.Name, .. table.AsText().TrimEnd().Split('\n').Select(line => $"  {line}")];

    private static string[] CountsOf(FileOutcome file) =>
        [file.Table, $"{file.Added:N0}", $"{file.Changed:N0}", $"{file.Unchanged:N0}", file.File, $"{file.Waiting:N0}"];

    private static List<string> PreviewLines(FileOutcome file)
    {
        List<string> lines = ["", file.File, $"  Read as  {string.Join("; ", file.Understood.Prepend(file.Table))}"];
        if (file.Totals.Count > 0)
        {
            lines.Add($"  Totals   {string.Join("; ", file.Totals)}");
        }

        if (file.Fates.Count > 0)
        {
            lines.Add($"  Rows     {file.DescribeRows()}");
        }

        if (file.Sample is { Rows.Count: > 0 } sample)
        {
            var shown = sample with { Rows = [.. sample.Rows.Take(RowsShown)] };
            var drawn = shown.AsText().TrimEnd().Split('\n');
            lines.AddRange(drawn.Select(line => $"  {line}"));
        }

        return lines;
    }
}
