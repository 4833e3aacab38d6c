namespace CostRecovery.Core.Trusts;

/// <summary>The rules common to both kinds of claim (2.5.23.3.6.6, 2.5.23.3.7.6).</summary>
public static class ClaimRules
{
    /// <summary>Judges one trust's open claims in order of submission, then id.</summary>
    /// <param name="accepted">
    /// Claims already verified and not rejected, by duplicate key. They keep their place even against a back-dated
    /// claim, or one cost could be paid twice.
    /// </param>
    public static IReadOnlyList<Judgement> Judge(
        IEnumerable<Claim> open,
        IReadOnlyDictionary<string, string> accepted,
        ClaimFacts facts
    ) => Judge(open, accepted, facts, DuplicateKeys.SameCost);

    /// <summary>The same, by one of the rules in <see cref="DuplicateKeys"/>.</summary>
    public static IReadOnlyList<Judgement> Judge(
        IEnumerable<Claim> open,
        IReadOnlyDictionary<string, string> accepted,
        ClaimFacts facts,
        IEqualityComparer<string> sameCost
    )
    {
        var firstByCost = accepted
            .DistinctBy(claim => claim.Key, sameCost)
            .ToDictionary(claim => claim.Key, claim => new FirstClaim(claim.Value, IsHeld: false), sameCost);
        var judgements = new List<Judgement>();
        foreach (var claim in open.OrderBy(claim => claim.Submitted).ThenBy(claim => claim.Id, StringComparer.Ordinal))
        {
            var unit = facts.Units.On(claim.Unit, claim.CostDate);
            var assessment = Assess(claim, unit, facts);
            if (assessment.Rejection is null)
            {
                var key = claim.DuplicateKey;
                if (firstByCost.TryGetValue(key, out var first))
                {
                    assessment = AssessDuplicate(claim, first);
                }
                else
                {
                    firstByCost[key] = new FirstClaim(claim.Id, IsHeld: assessment.HeldFor is not null);
                }
            }

            judgements.Add(ToJudgement(claim, unit, assessment));
        }

        return judgements;
    }

    private static Assessment Assess(Claim claim, Resource? unit, ClaimFacts facts)
    {
        var section = claim.Trust.Sections.Submission;
        if (unit is null)
        {
            return Assessment.Hold($"a resources row for {claim.Unit} in force on {claim.CostDate.Iso()}", section);
        }

        if (!unit.MustOffer)
        {
            var why = $"{unit.Id} is not a Must-Offer Generator's unit";
            return Assessment.Reject(Rejection.NotMustOffer, why, section);
        }

        if (facts.TrustsBegin is not { } trustsBegin || claim.IsBefore(trustsBegin))
        {
            return Assessment.Reject(Rejection.BeforeStart, "the cost arose before the trust began", section);
        }

        return claim.Assess(unit, facts);
    }

    /// <summary>A held claim may yet be rejected, so a second one cannot be called a duplicate until then.</summary>
    private static Assessment AssessDuplicate(Claim claim, FirstClaim first)
    {
        var section = claim.Trust.Sections.Submission;
        return first.IsHeld
            ? Assessment.Hold($"claim {first.Id}, which is for the same cost, to be judged", section)
            : Assessment.Reject(Rejection.Duplicate, $"claim {first.Id} is for the same cost", section);
    }

    private static Judgement ToJudgement(Claim claim, Resource? unit, Assessment assessment) =>
        new(
            claim.Trust.Book,
            claim.Id,
            claim.Unit,
            Payee: unit?.Sc ?? "",
            Owner: unit?.Owner ?? "",
            claim.CostMonth,
            claim.Submitted,
            claim.Verified,
            claim.DuplicateKey,
            assessment.Rejection,
            assessment.HeldFor,
            assessment.Payable,
            new Workings(assessment.Steps)
        );

    /// <summary>The earliest claim for a cost that is not rejected.</summary>
    private readonly record struct FirstClaim(string Id, bool IsHeld);
}
