namespace CostRecovery.Core.Trusts;

/// <summary>An Emissions Cost Invoice or Start-Up Fuel Cost Invoice, as sent to the ISO.</summary>
public abstract record Claim(string Id, string Unit, LocalDate Submitted, LocalDate? Verified)
{
    public abstract Trust Trust { get; }

    public abstract YearMonth CostMonth { get; }

    public abstract bool IsSubmittedBeforeItsCost { get; }

    /// <summary>The day whose resources row says who the unit's SC is, and whether it must offer.</summary>
    public abstract LocalDate CostDate { get; }

    /// <summary>Two claims with the same key are for the same cost.</summary>
    internal abstract string DuplicateKey { get; }

    internal abstract bool IsBefore(LocalDate trustsBegin);

    /// <summary>Applies the rules that belong to this kind of claim.</summary>
    internal abstract Assessment Assess(Resource unit, ClaimFacts facts);
}

/// <summary>
/// Why nothing is payable: the rules' reasons in the order in which they are tried, then the two that people give.
/// </summary>
public enum Rejection
{
    NotMustOffer,
    BeforeStart,
    NoDispatch,
    NoEvidence,
    NoPortfolio,
    Duplicate,
    ByClerk,
    Withdrawn,
}

public enum ClaimStatus
{
    Rejected,
    Held,
    Submitted,
    Verified,
    PartPaid,
    Paid,
    Withdrawn,
}
