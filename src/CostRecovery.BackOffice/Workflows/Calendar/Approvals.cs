using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Agenda;

/// <summary>What waits for a second person.</summary>
public sealed record Approvals(IReadOnlyList<PaymentRun> Runs, int Mends, int Payees)
{
    public static Approvals Of(Office office) => office.Books.Read(Of);

    internal static Approvals Of(BooksContext db) =>
        new(
            [.. Enum.GetValues<Book>().SelectMany(book => db.WithLines(PaymentRuns.Pending(db, book)))],
            ProposedCorrections.Pending(db).Count(),
            db.PayeeAccounts.Count(account => !db.Decisions.Any(decision => decision.Proposal == account.Number))
        );
}
