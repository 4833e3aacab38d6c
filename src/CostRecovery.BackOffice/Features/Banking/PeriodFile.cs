using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.BackOffice.Banking;

/// <summary>A month's reconciliation, and whether the month is closed.</summary>
/// <param name="Close">The entry that closed this month, or a later one and so this too.</param>
public sealed record PeriodFile(Reconciliation Reconciliation, EntryRow? Close, bool HasEnded)
{
    /// <summary>Only that month can be reopened.</summary>
    public bool IsLatestClosed { get; init; }

    /// <summary>The month's earlier closes.</summary>
    public IReadOnlyList<ReopenedClose> Reopened { get; init; } = [];

    /// <summary>Controls are on, so closing it is a proposal.</summary>
    public bool TakesTwoPeople { get; init; }

    /// <summary>The proposals to close it that wait for a second person.</summary>
    public IReadOnlyList<string> PendingCloses { get; init; } = [];

    /// <summary>Changes with any figure that a close would freeze.</summary>
    public string Fingerprint => Closing.Fingerprint(Reconciliation);

    public string Status =>
        this switch
        {
            { Close: not null } => "closed",
            { Reconciliation.Obstacles.Count: 0 } => "reconciled",
            _ => "open",
        };

    public DocumentName? Document =>
        Reconciliation.Bank is null
            ? null
            : new(DocumentKind.Reconciliation, Reconciliation.Book, Reconciliation.Month);

    public string AsText() =>
        Proofs().TrimStart()
        + Items("In the ledger, not yet at the bank", Reconciliation.OnlyInLedger)
        + Items("At the bank, not in the ledger", Reconciliation.OnlyInBank)
        + Items("Held apart", Reconciliation.Held)
        + Participants()
        + EarlierCloses();

    private string EarlierCloses()
    {
        var rows = Reopened.Select(each => new TextRow([
            $"{each.Number}",
            each.Close.Date.Iso(),
            $"{each.Close.Cash}",
            each.ReopenedBy,
        ]));
        string[] columns = ["close", "date", "cash", "reopened by"];
        return Section("Earlier closes", columns, [.. rows], isNumeric: column => column == 2);
    }

    private string Proofs()
    {
        static IEnumerable<TextRow> Indented(IEnumerable<(string Name, Money? Amount)> lines) =>
            lines.Select(line => new TextRow([$"   {line.Name}", $"{line.Amount}"]));

        List<TextRow> rows =
        [
            .. Indented(Reconciliation.ByBank),
            new(["1. Bank balance, adjusted", $"{Reconciliation.AdjustedBank}"]),
            new(["2. Cash in the ledger", $"{Reconciliation.Cash}"]),
            .. Indented(Reconciliation.ByParticipants),
            new(["3. Participants' balances", $"{Reconciliation.ParticipantsTotal}"]),
        ];
        var title = $"{BookTerms.Of(Reconciliation.Book).AccountName}, {Reconciliation.Month.InWords()}: {Status}";
        return Section(title, ["proof", "amount"], rows, isNumeric: column => column == 1);
    }

    private static string Items(string title, IEnumerable<OpenItem> items)
    {
        var rows = items.Select(item => new TextRow([item.Name, item.Date.Iso(), $"{item.Amount}", item.Detail]));
        return Section(title, ["item", "date", "amount", "detail"], [.. rows], isNumeric: column => column == 2);
    }

    private string Participants()
    {
        string[] columns = ["sc", "paid in", "paid out", "owes", "credit", "is owed"];
        var rows = Reconciliation.Participants.Select(sc => new TextRow([
            sc.Sc,
            $"{sc.PaidIn}",
            $"{sc.PaidOut}",
            $"{sc.Owes}",
            $"{sc.Credit}",
            $"{sc.IsOwed}",
        ]));
        return Section("Participants", columns, [.. rows], isNumeric: column => column > 0);
    }

    private static string Section(string title, string[] columns, List<TextRow> rows, Func<int, bool> isNumeric) =>
        rows.Count == 0 ? "" : $"\n{title}\n{TextTable.Draw(columns, rows, isNumeric, indent: "  ")}";
}
