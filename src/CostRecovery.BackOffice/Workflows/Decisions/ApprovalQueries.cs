using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Workflows.Decisions;

/// <summary>What waits for a second person, of every kind.</summary>
public sealed class ApprovalQueries(Office office)
{
    public int CountWaiting() => office.Books.Read(db => new ApprovalList(db).CountWaiting());

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<WaitingItem> Waiting() =>
        office.Books.Read(db => new ApprovalList(db).Waiting().ConvertAll(each => WithApprovers(db, each)));

    /// <summary>Under controls, the open claims that staff had a hand in, and so someone else must verify.</summary>
    public int CountStaffClaims() => office.Books.Read(db => db.ControlsAreOn() ? CountStaffClaims(db) : 0);

    private static int CountStaffClaims(BooksContext db)
    {
        var authors = new ClaimAuthors(db);
        var open = Trust.Both.SelectMany(trust => db.JudgeOpen(trust.Book));
        return open.Count(claim => authors.RulesFor(claim).Count > 0);
    }

    private WaitingItem WithApprovers(BooksContext db, RuledItem waiting) =>
        new ApprovalList(db).WithApprovers(waiting, office.Clock.GetCurrentInstant());
}
