namespace CostRecovery.Core.Bids;

/// <summary>Checks one step of a bid, or one schedule. <see cref="BidRules"/> judges a whole curve.</summary>
public static class BidValidation
{
    public static Fault? Check(BidStep step) =>
        step.ToMw > step.FromMw
            ? null
            : new(nameof(step.ToMw), "must be above the MW at which its step begins (2.5.22.4.2)");

    /// <summary>What a generator's own bid must meet as well.</summary>
    public static IEnumerable<Fault> CheckFromGenerator(BidStep step)
    {
        if (step.RampRate is null)
        {
            yield return new(nameof(step.RampRate), "is blank, and a bid must give it (2.5.22.4.2)", IsBlank: true);
        }

        if (step.HourAhead)
        {
            yield return Fault.ForStaffOnly(nameof(step.HourAhead));
        }
    }

    /// <summary>
    /// Whether a Must-Offer Generator's schedule leaves MW available above pmax or below pmin. Mitigation takes a
    /// schedule as filed, so such a slip can add supply that is not there.
    /// </summary>
    public static bool IsOutsideOperatingLimits(Schedule schedule, Resource unit)
    {
        var available = schedule.AvailableMw ?? unit.Pmax;
        var offersBelowPmin = schedule.Mw < unit.Pmin && available > schedule.Mw;
        return unit.MustOffer && (available > unit.Pmax || offersBelowPmin);
    }
}
