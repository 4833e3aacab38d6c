using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

public static class ReconciliationDocument
{
    /// <param name="closed">When and by whom, if the month is closed.</param>
    public static Document Of(Reconciliation month, string? closed, ChainHead head, Letterhead letterhead)
    {
        var terms = BookTerms.Of(month.Book);
        return new Document(
            letterhead,
            "Reconciliation",
            terms.AccountName,
            $"Reconciliation of the {terms.AccountName}, {month.Month.InWords()}",
            [terms.AccountName, "The bank, the ledger and the participants compared"],
            [
                new("As of", month.Month.LastDay().InWords()),
                new("Result", month.Obstacles.Count == 0 ? "Reconciles" : "Does not reconcile"),
                new("Closed", closed ?? "Not yet"),
            ],
            [
                new KeyFigures([
                    new("Bank balance, adjusted", month.AdjustedBank is { } bank ? Dollars(bank) : "No statement"),
                    new("Participants' balances", Dollars(month.ParticipantsTotal)),
                    new("Cash in the ledger", Dollars(month.Cash)),
                ]),
                .. month.Obstacles.Concat(month.Notes).Select(text => new Paragraph(text)),
                Proof("By the bank", month.ByBank, "Bank balance, adjusted", month.AdjustedBank),
                Proof("By whose money it is", month.ByParticipants, "Participants' balances", month.ParticipantsTotal),
                .. SummedItems("In the ledger, not yet at the bank", month.OnlyInLedger),
                .. SummedItems("At the bank, not in the ledger", month.OnlyInBank),
                .. Section("Held apart", ItemsTable(month.Held)),
                new Heading("Participants"),
                ParticipantsTable(month),
            ]
        )
        {
            Footnote = $"Journal seal {head.SealOf(month.Book)}",
        };
    }

    private static Grid Proof(
        string title,
        IEnumerable<(string Name, Money? Amount)> lines,
        string result,
        Money? total
    ) =>
        Grid.Of(lines, (Wide(title), line => line.Name), (Number("Amount, $"), line => $"{line.Amount}"))
            .WithTotal(result, $"{total}");

    private static Grid ParticipantsTable(Reconciliation month)
    {
        var participants = month.Participants;
        var table = Grid.Of(
            participants,
            (Wide("SC"), sc => sc.Sc),
            (Number("Paid in, $"), sc => $"{sc.PaidIn}"),
            (Number("Paid out, $"), sc => $"{sc.PaidOut}"),
            (Number("Owes, $"), sc => $"{sc.Owes}"),
            (Number("Credit, $"), sc => $"{sc.Credit}"),
            (Number("Is owed, $"), sc => $"{sc.IsOwed}")
        );
        return table.WithTotal(
            "Total",
            $"{participants.Sum(sc => sc.PaidIn)}",
            $"{participants.Sum(sc => sc.PaidOut)}",
            $"{participants.Sum(sc => sc.Owes)}",
            $"{participants.Sum(sc => sc.Credit)}",
            $"{participants.Sum(sc => sc.IsOwed)}"
        );
    }

    private static Block[] SummedItems(string title, IReadOnlyList<OpenItem> items)
    {
        var total = items.Sum(item => item.Amount);
        return Section(title, ItemsTable(items).WithTotal("Total", $"{total}"));
    }

    private static Grid ItemsTable(IReadOnlyList<OpenItem> items) =>
        Grid.Of(
            items,
            (Text("Date"), item => item.Date.Iso()),
            (Text("Item"), item => item.Name),
            (Wide("Detail"), item => item.Detail),
            (Number("Amount, $"), item => $"{item.Amount}")
        );
}
