namespace CostRecovery.BackOffice.Shared.Approvals;

/// <summary>Finds correcting entries by their proposals.</summary>
internal static class ProposedCorrections
{
    public static bool IsNumber(string number) =>
        Enum.GetValues<Book>()
            .Any(book => number.StartsWith(Series.Mends(book).Prefix, StringComparison.OrdinalIgnoreCase));

    public static IQueryable<ProposedMend> Pending(BooksContext db) =>
        db.ProposedMends.Where(proposal => !db.Decisions.Any(decision => decision.Proposal == proposal.Number));

    public static IQueryable<ProposedMend> NotDeclined(BooksContext db) =>
        db.ProposedMends.Where(proposal =>
            !db.Decisions.Any(decision => decision.Proposal == proposal.Number && !decision.IsApproved)
        );

    public static ProposedMend Find(BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.ProposedMends.SingleOrDefault(proposal => proposal.Number == wanted)
            ?? throw new NotFoundException($"There is no mend '{number}'. The mends report lists them.");
    }

    public static Mend FindApproved(BooksContext db, string number)
    {
        var proposal = Find(db, number);
        return db.Mends(proposal.Book).All.FirstOrDefault(correction => correction.Number == proposal.Number)
            ?? throw new RefusedException($"{proposal.Number} is not approved.");
    }
}
