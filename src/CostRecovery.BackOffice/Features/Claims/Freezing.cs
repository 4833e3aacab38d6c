namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>Makes judgements final.</summary>
internal static class Freezing
{
    /// <summary>Posts every claim that has a verification date and lacks no input. Gives all that were open.</summary>
    public static List<Judgement> FreezeVerified(this Change change)
    {
        var open = change.Db.JudgeOpen();
        var verified = open.FindAll(judgement => judgement.IsFinal);
        Post(change, verified);

        // History can hold thousands, and its import is in the audit log.
        if (verified.Count > 0 && change.Db.IsLive())
        {
            Log(change, verified);
        }

        Mail(change, verified);
        return open;
    }

    /// <summary>Posts what a person has decided.</summary>
    public static void Freeze(this Change change, List<Judgement> decided)
    {
        Post(change, decided);
        Log(change, decided);
        Mail(change, decided);
    }

    private static void Post(Change change, List<Judgement> decided) => decided.ForEach(claim => change.Add(claim));

    private static void Log(Change change, List<Judgement> decided) =>
        decided.ForEach(claim =>
            change.Log("decide claim", $"{claim.Book.Code()} claim {claim.Claim} {claim.Outcome}")
        );

    private static void Mail(Change change, List<Judgement> decided) =>
        MailQueue.Queue(change, decided.Where(claim => claim.Rejection != Rejection.Withdrawn));
}
