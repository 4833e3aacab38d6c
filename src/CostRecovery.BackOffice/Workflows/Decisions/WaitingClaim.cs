using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Workflows.Decisions;

/// <summary>An open claim that staff had a hand in, and which under controls someone else must verify.</summary>
public sealed record WaitingClaim(Judgement Claim, ClaimRights Rights)
{
    internal static List<WaitingClaim> Among(BooksContext db, IEnumerable<Judgement> open, Actor reader)
    {
        if (!db.ControlsAreOn())
        {
            return [];
        }

        var deciders = new ClaimDeciders(db);
        var byStaff = open.Where(claim => claim.HeldFor is null && deciders.Authors.RulesFor(claim).Count > 0);
        return [.. byStaff.Select(claim => new WaitingClaim(claim, deciders.RightsOf(reader, claim)))];
    }
}
