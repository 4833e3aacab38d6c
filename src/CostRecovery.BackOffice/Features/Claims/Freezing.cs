namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>Makes judgements final.</summary>
internal static class Freezing
{
    /// <summary>Freezes and posts every claim that has a verification date and lacks no input. Gives all that were open.</summary>
    public static List<Judgement> FreezeVerified(this Change change)
    {
        var judgements = Trust.Both.SelectMany(trust => change.Db.JudgeOpen(trust.Book)).ToList();
        change.Freeze(judgements.FindAll(judgement => judgement.IsFinal));
        return judgements;
    }

    public static void Freeze(this Change change, List<Judgement> decided, bool isByHand = false)
    {
        decided.ForEach(judgement => change.Add(judgement));

        // History can hold thousands, and its import is in the log.
        if (decided.Count > 0 && (isByHand || change.Db.GoLive.Any()))
        {
            decided.ForEach(claim =>
                change.Log("decide claim", $"{claim.Book.Code()} claim {claim.Claim} {claim.Outcome}")
            );
        }

        MailQueue.Queue(
            change,
            Matter.Claim,
            [
                .. decided
                    .Where(claim => claim.Rejection != Rejection.Withdrawn)
                    .Select(claim => (claim.Book, claim.Claim, claim.Payee, (string?)claim.Owner)),
            ]
        );
    }
}
