namespace CostRecovery.Core.Trusts;

/// <summary>The rules common to both kinds of claim (2.5.23.3.6.6, 2.5.23.3.7.6).</summary>
public static class ClaimRules
{
    /// <summary>Judges one trust's open claims in order of submission, then id.</summary>
    /// <param name="accepted">
    /// Claims already verified and not rejected, by duplicate key. They keep their place even against a back-dated claim,
    /// or one cost could be paid twice.
    /// </param>
    public static IReadOnlyList<Judgement> Judge(
        IEnumerable<Claim> open,
        IReadOnlyDictionary<string, string> accepted,
        ClaimFacts facts
    )
    {
        var standing = accepted.ToDictionary(claim => claim.Key, claim => (Id: claim.Value, IsHeld: false));
        var judgements = new List<Judgement>();
        foreach (var claim in open.OrderBy(claim => claim.Submitted).ThenBy(claim => claim.Id, StringComparer.Ordinal))
        {
            var section = claim.Trust.Sections.Submission;
            var unit = facts.Units.On(claim.Unit, claim.CostDate);
            var result = unit switch
            {
                null => Assessment.Hold(
                    $"a resources row for {claim.Unit} in force on {claim.CostDate.Iso()}",
                    section
                ),
                { MustOffer: false } => Assessment.Reject(
                    Rejection.NotMustOffer,
                    $"{unit.Id} is not a Must-Offer Generator's unit",
                    section
                ),
                _ when facts.TrustsBegin is not { } begin || claim.IsBefore(begin) => Assessment.Reject(
                    Rejection.BeforeStart,
                    "the cost arose before the trust began",
                    section
                ),
                _ => claim.Assess(unit, facts),
            };

            if (
                result.Rejection is null
                && !standing.TryAdd(claim.DuplicateKey, (claim.Id, result.HeldFor is not null))
            )
            {
                // A held claim may yet be rejected, so its twin cannot be called a duplicate until then.
                var earlier = standing[claim.DuplicateKey];
                result = earlier.IsHeld
                    ? Assessment.Hold($"claim {earlier.Id}, which is for the same cost, to be judged", section)
                    : Assessment.Reject(Rejection.Duplicate, $"claim {earlier.Id} is for the same cost", section);
            }

            judgements.Add(
                new Judgement(
                    claim.Trust.Book,
                    claim.Id,
                    claim.Unit,
                    unit?.Sc ?? "",
                    unit?.Owner ?? "",
                    claim.CostMonth,
                    claim.Submitted,
                    claim.Verified,
                    claim.DuplicateKey,
                    result.Rejection,
                    result.HeldFor,
                    result.Payable,
                    new Workings(result.Steps)
                )
            );
        }

        return judgements;
    }
}
