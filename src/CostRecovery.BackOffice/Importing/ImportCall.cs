using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.BackOffice.Importing;

/// <param name="As">The table that every file holds, where names and headers do not say.</param>
/// <param name="Again">Takes a file imported before, even though later rows have replaced its own.</param>
public sealed record ImportOptions(Table? As = null, bool DryRun = false, bool Again = false)
{
    /// <summary>The signed-in user, whose role and SC limit what may be entered. Null on the command line.</summary>
    public Actor? Sender { get; init; }
}

public sealed record FileOutcome(string File, string Table, int Added, int Changed, int Unchanged)
{
    /// <summary>The first new and changed rows, as they were understood.</summary>
    public ReportTable? Sample { get; init; }
}

public sealed record ImportOutcome(IReadOnlyList<FileOutcome> Files, IReadOnlyList<string> Notes)
{
    /// <summary>The claims in the call that were still open, as they are now judged.</summary>
    public IReadOnlyList<Judgement> Claims { get; init; } = [];

    public string AsText() => TextTable.Draw(
        ["table", "new", "changed", "unchanged", "file"],
        [.. Files.Select(file => new TextRow([file.Table, $"{file.Added:N0}", $"{file.Changed:N0}", $"{file.Unchanged:N0}", file.File]))],
        column => column is >= 1 and <= 3);
}

/// <summary>The state of one call, which is stored whole or not at all.</summary>
internal sealed record ImportCall(Office Office, Change Change, ImportOptions Options, IProgress<string>? Progress)
{
    public ProblemList Problems { get; } = new();

    public List<string> Notes { get; } = [];

    /// <summary>Rows imported after this version came in this call.</summary>
    public long VersionBefore { get; } = Change.Db.InputsVersion();

    public long VersionBeforeBatch { get; set; }

    public HashSet<(Book Book, string Id)> Claims { get; } = [];

    /// <summary>Null unless the sender is a generator's user. No such call changes the units, so they are read once.</summary>
    public Holdings? Holdings { get; } = Options.Sender is { IsStaff: false } sender ? new Holdings(sender, Change.Db, Change.Now.PacificDate()) : null;
}

/// <summary>A sheet to load, with the hash by which its file is known again.</summary>
internal sealed record Incoming(Sheet Sheet, string Sha256);
