namespace CostRecovery.Core.Controls;

/// <summary>One term's part in a rate and in the rate before it, in $/MWh.</summary>
public sealed record RateMove(string Term, Rate Before, Rate Now)
{
    public Rate Change => new(Now.HundredThousandths - Before.HundredThousandths);
}

/// <summary>What moved a rate from the one before it (2.5.23.3.6.4, 2.5.23.3.7.4).</summary>
public static class RateMovement
{
    /// <summary>
    /// The base rate and each effect over its notice's recovery demand, then whatever is left, so that the terms add
    /// up to each rate and their changes to the change.
    /// </summary>
    public static IReadOnlyList<RateMove> Between(RateNotice before, RateNotice now)
    {
        RateMove Effect(string term, Func<RateNotice, Money> amount) =>
            new(term, PerMwh(before, amount(before)), PerMwh(now, amount(now)));

        List<RateMove> terms =
        [
            new("Base rate", before.BaseRate, now.BaseRate),
            Effect("(a) Demand effect", notice => notice.DemandEffect),
            Effect("(b) Cost effect", notice => notice.CostEffect),
            Effect("(c) Interest effect", notice => notice.InterestEffect),
            Effect("(d) Already recovered", notice => -notice.AlreadyRecovered),
        ];
        var rest = new RateMove(
            "Rounding, and the floor at zero",
            new Rate(before.Rate.HundredThousandths - terms.Sum(term => term.Before.HundredThousandths)),
            new Rate(now.Rate.HundredThousandths - terms.Sum(term => term.Now.HundredThousandths))
        );
        return rest.Before == default && rest.Now == default ? terms : [.. terms, rest];
    }

    /// <summary>A rate that an earlier office published has no effects, and no recovery demand.</summary>
    private static Rate PerMwh(RateNotice notice, Money effect) =>
        effect == Money.Zero ? default : Rate.Round(effect.Exact / RateCalculation.RecoveryDemandOf(notice).Exact);
}
