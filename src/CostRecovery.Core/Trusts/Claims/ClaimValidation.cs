namespace CostRecovery.Core.Trusts;

/// <summary>
/// What keeps a claim out of the books (2.5.23.3.6.6, 2.5.23.3.7.6). One that passes may still be rejected by
/// <see cref="ClaimRules"/>.
/// </summary>
public static class ClaimValidation
{
    private static readonly Quantity FuelLimit = Quantity.Whole(10_000_000);

    /// <param name="today">Null when history is loaded, which has no today.</param>
    public static IEnumerable<Fault> CheckFromStaff(Claim claim, LocalDate? today)
    {
        if (claim.Verified is { } verified && verified < claim.Submitted)
        {
            yield return new(
                nameof(claim.Verified),
                $"{verified.Iso()} is before the claim was submitted, on {claim.Submitted.Iso()}"
            );
        }

        foreach (var fault in CheckFromAnyone(claim, today))
        {
            yield return fault;
        }
    }

    public static IEnumerable<Fault> CheckFromGenerator(Claim claim, LocalDate today)
    {
        if (claim.Verified is not null)
        {
            yield return Fault.ForStaffOnly(nameof(claim.Verified));
        }

        // Otherwise a generator could take a place in the queue for a cost that it has not had yet.
        if (claim.Submitted < claim.CostDate)
        {
            yield return new(
                claim is EmissionsClaim ? nameof(EmissionsClaim.Month) : nameof(StartupClaim.SynchronizedAt),
                "is still to come, or not over: a cost is claimed after it arises"
            );
        }

        if (claim.Id is "." or ".." || claim.Id.Contains("%2F", StringComparison.OrdinalIgnoreCase))
        {
            yield return new(nameof(claim.Id), "cannot stand in an address: choose another");
        }

        foreach (var fault in CheckFromAnyone(claim, today))
        {
            yield return fault;
        }
    }

    /// <summary>For a claim that the books do not hold yet.</summary>
    /// <param name="openingClaims">The ids of the trust's claims from before the cutover.</param>
    public static Fault? CheckNew(Claim claim, bool isWoundUp, IReadOnlySet<string> openingClaims)
    {
        if (isWoundUp)
        {
            return new(nameof(claim.Id), $"the {claim.Trust.Book.Code()} trust is wound up, and takes no more claims");
        }

        return openingClaims.Contains(claim.Id)
            ? new(nameof(claim.Id), "is taken by a claim from before the cutover")
            : null;
    }

    public static Fault? WarnOfEarlySubmission(Claim claim) =>
        claim.IsSubmittedBeforeItsCost
            ? new(
                nameof(claim.Submitted),
                $"{claim.Submitted.Iso()} is before the cost arose, and sets the claim's place in the queue"
            )
            : null;

    public static Fault? WarnOfFutureDate(Claim claim, LocalDate today)
    {
        if (claim.Submitted > today)
        {
            return new(nameof(claim.Submitted), $"{claim.Submitted.Iso()} is in the future");
        }

        return claim.Verified is { } verified && verified > today
            ? new(nameof(claim.Verified), $"{verified.Iso()} is in the future, and nothing is paid on it until then")
            : null;
    }

    /// <summary>A verification date changes nothing once the claim is decided.</summary>
    public static Fault? WarnOfEarlierDecision(Claim claim, LocalDate? decided, Rejection? rejection) =>
        claim.Verified != decided || rejection is Rejection.ByClerk or Rejection.Withdrawn
            ? new(nameof(claim.Verified), $"claim {claim.Id} was decided on {decided?.Iso()}, and that decision stands")
            : null;

    /// <summary>
    /// What stands when a stored claim comes again, or null if the later one is refused. Only a blank verification
    /// date may be filled in, and a blank never clears one.
    /// </summary>
    public static T? Merge<T>(T stored, T later)
        where T : Claim
    {
        var differsElsewhere = (stored with { Verified = later.Verified }) != later;
        if (differsElsewhere)
        {
            return null;
        }

        if (later.Verified is null)
        {
            return stored;
        }

        return stored.Verified is null ? later : null;
    }

    private static IEnumerable<Fault> CheckFromAnyone(Claim claim, LocalDate? today)
    {
        if (claim.Verified is { } verified && verified > today)
        {
            yield return new(
                nameof(claim.Verified),
                $"{verified.Iso()} is still to come, and a verification cannot be undone"
            );
        }

        var ofItsKind = claim is EmissionsClaim emissions ? CheckCosts(emissions) : CheckStart((StartupClaim)claim);
        foreach (var fault in ofItsKind)
        {
            yield return fault;
        }
    }

    /// <summary>The dispatched share and the exclusions are parts of a whole (2.5.23.3.6.6).</summary>
    private static IEnumerable<Fault> CheckCosts(EmissionsClaim claim)
    {
        if (claim.DispatchedMwh > claim.TotalMwh)
        {
            yield return new(
                nameof(claim.DispatchedMwh),
                $"{claim.DispatchedMwh} is above total_mwh, {claim.TotalMwh}"
            );
        }

        var exclusions = claim.CapitalCost + claim.RmrCost;
        if (exclusions > claim.DistrictCost)
        {
            yield return new(
                claim.CapitalCost > Money.Zero ? nameof(claim.CapitalCost) : nameof(claim.RmrCost),
                $"brings the exclusions to {exclusions}, which is above district_cost, {claim.DistrictCost}"
            );
        }
    }

    /// <summary>A start ends with its synchronization (2.5.23.3.7.6).</summary>
    private static IEnumerable<Fault> CheckStart(StartupClaim claim)
    {
        if (claim.FuelMmbtu.Millionths >= FuelLimit.Millionths)
        {
            yield return new(
                nameof(claim.FuelMmbtu),
                $"{claim.FuelMmbtu} is too large for one start: it must be below {FuelLimit}"
            );
        }

        if (claim.SynchronizedAt <= claim.FirstFireAt)
        {
            yield return new(
                nameof(claim.SynchronizedAt),
                $"{claim.SynchronizedAt.Iso()} is not after first fire, at {claim.FirstFireAt.Iso()}"
            );
        }

        if (claim.LastSynchronizedAt is { } last && claim.SynchronizedAt <= last)
        {
            yield return new(
                nameof(claim.SynchronizedAt),
                $"{claim.SynchronizedAt.Iso()} is not after the last synchronization, at {last.Iso()}"
            );
        }
    }
}
