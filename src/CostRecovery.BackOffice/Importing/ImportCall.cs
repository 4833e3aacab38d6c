using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.BackOffice.Importing;

/// <param name="Again">Takes a file imported before, even though later rows have replaced its own.</param>
public sealed record ImportOptions(bool DryRun = false, bool Again = false)
{
    public Layout Layout { get; init; } = Layout.Plain;

    /// <summary>The name to keep the layout under.</summary>
    public string? SaveAs { get; init; }

    /// <summary>The signed-in user, whose role and SC limit what may be entered. Null on the command line.</summary>
    public Actor? Sender { get; init; }

    /// <inheritdoc cref="Forms.Submission.IsAttended"/>
    public bool IsAttended { get; init; } = true;
}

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

/// <summary>The state of one call, which is stored whole or not at all.</summary>
internal sealed record ImportCall(Office Office, Change Change, ImportOptions Options, IProgress<string>? Progress)
{
    public ProblemList Problems { get; init; } = new();

    public List<string> Notes { get; init; } = [];

    /// <summary>Rows imported after this version came in this call.</summary>
    public long VersionBefore { get; } = Change.Db.InputsVersion();

    public long VersionBeforeBatch { get; set; }

    public HashSet<(Book Book, string Id)> Claims { get; } = [];

    /// <summary>Null unless the sender is a generator's user. No such call changes the units, so they are read once.</summary>
    public Holdings? Holdings { get; } =
        Options.Sender is { IsStaff: false } sender ? new Holdings(sender, Change.Db, Change.Now.PacificDate()) : null;

    /// <summary>Read once, by the first table that asks. Resources load before any such.</summary>
    public List<string> Zones => field ??= [.. Change.Db.Resources.Select(unit => unit.Zone).Distinct()];

    public KnownIds Known => new(Change.Db, Holdings);
}

/// <summary>A sheet to load. It is opened in its table's turn, when the ids that it refers to are in the books.</summary>
/// <param name="Reading">Which sheet, and with what options. With the hash, it is how a file is known again.</param>
/// <param name="Open">Gives null, with problems noted, if it cannot be read as its table.</param>
internal sealed record Incoming(string Name, string Sha256, string Reading, Func<ImportCall, Sheet?> Open)
{
    public Incoming(Sheet form, string fingerprint)
        : this(form.Name, fingerprint, "", _ => form) { }
}
