using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.BackOffice.Importing;

/// <param name="As">The table that every file holds, where names and headers do not say.</param>
/// <param name="Again">Takes a file imported before, even though later rows have replaced its own.</param>
public sealed record ImportOptions(Table? As = null, bool DryRun = false, bool Again = false);

public sealed record FileOutcome(string File, string Table, int Added, int Changed, int Unchanged);

public sealed record ImportOutcome(IReadOnlyList<FileOutcome> Files, IReadOnlyList<string> Notes)
{
    public string AsText() => TextTable.Draw(
        ["table", "new", "changed", "unchanged", "file"],
        [.. Files.Select(file => new TextRow([file.Table, $"{file.Added:N0}", $"{file.Changed:N0}", $"{file.Unchanged:N0}", file.File]))],
        column => column is >= 1 and <= 3);
}

/// <summary>The state of one call, which is stored whole or not at all.</summary>
internal sealed record ImportCall(Change Change, ImportOptions Options, IProgress<string>? Progress)
{
    public ProblemList Problems { get; } = new();

    public List<string> Notes { get; } = [];
}

/// <summary>A sheet to load, with the hash by which its file is known again.</summary>
internal sealed record Incoming(Sheet Sheet, string Sha256);
