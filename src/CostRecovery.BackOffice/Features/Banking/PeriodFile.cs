using CostRecovery.BackOffice.Documents;

namespace CostRecovery.BackOffice.Banking;

/// <param name="Close">The entry that closed this month, or a later one and so this too.</param>
public sealed record PeriodFile(Reconciliation Reconciliation, EntryRow? Close, bool HasEnded)
{
    public string Status =>
        Close is not null ? "closed"
        : Reconciliation.Obstacles.Count == 0 ? "reconciled"
        : "open";

    public DocumentName? Document =>
        Reconciliation.Bank is null
            ? null
            : new(DocumentKind.Reconciliation, Reconciliation.Book, Reconciliation.Month);

    public string AsText()
    {
        static string Part(
            string title,
            IReadOnlyList<string> columns,
            IEnumerable<string[]> rows,
            Func<int, bool> isNumber
        ) =>
            rows.Select(row => new TextRow(row)).ToList() is { Count: > 0 } found
                ? $"\n{title}\n{TextTable.Draw(columns, found, isNumber, "  ")}"
                : "";
        static string Items(string title, IEnumerable<OpenItem> items) =>
            Part(
                title,
                ["item", "date", "amount", "detail"],
                items.Select(item => new[] { item.Name, item.Date.Iso(), $"{item.Amount}", item.Detail }),
                column => column == 2
            );

        var of = Reconciliation;
        IEnumerable<string[]> Proof(IEnumerable<(string Name, Money? Amount)> lines, string result, Money? total) =>
            [.. lines.Select(line => new[] { $"   {line.Name}", $"{line.Amount}" }), [result, $"{total}"]];
        string[][] proofs =
        [
            .. Proof(of.ByBank, "1. Bank balance, adjusted", of.AdjustedBank),
            .. Proof([], "2. Cash in the ledger", of.Cash),
            .. Proof(of.ByParticipants, "3. Participants' balances", of.ParticipantsTotal),
        ];
        return Part(
                    $"{BookTerms.Of(of.Book).AccountName}, {of.Month.InWords()}: {Status}",
                    ["proof", "amount"],
                    proofs,
                    column => column == 1
                )
                .TrimStart()
            + Items("In the ledger, not yet at the bank", of.OnlyInLedger)
            + Items("At the bank, not in the ledger", of.OnlyInBank)
            + Items("Held apart", of.Held)
            + Part(
                "Participants",
                ["sc", "paid in", "paid out", "owes", "credit", "is owed"],
                of.Participants.Select(sc =>
                    new[] { sc.Sc, $"{sc.PaidIn}", $"{sc.PaidOut}", $"{sc.Owes}", $"{sc.Credit}", $"{sc.IsOwed}" }
                ),
                column => column > 0
            );
    }
}
