using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Agenda;

/// <summary>What waits for a second person.</summary>
public sealed record Approvals(IReadOnlyList<PaymentRun> Runs, int Mends, int Payees)
{
    public int Proposals { get; init; }

    public static Approvals Of(Office office) => office.Books.Read(Of);

    internal static Approvals Of(BooksContext db) =>
        new(
            Runs: [.. Enum.GetValues<Book>().SelectMany(book => db.WithLines(db.PendingRuns(book)))],
            Mends: ProposedCorrections.Pending(db).Count(),
            Payees: db.PayeeAccounts.Count(account => !db.Decisions.Any(each => each.Proposal == account.Number))
        )
        {
            Proposals = db.PendingProposals().Count,
        };
}
