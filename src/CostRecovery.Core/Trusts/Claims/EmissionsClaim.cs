namespace CostRecovery.Core.Trusts;

/// <summary>
/// An Emissions Cost Invoice (2.5.23.3.6.6). <paramref name="Evidence"/> is the air district statement's reference.
/// </summary>
public sealed record EmissionsClaim(
    string Id,
    string Unit,
    YearMonth Month,
    LocalDate Submitted,
    LocalDate? Verified,
    Money DistrictCost,
    Money CapitalCost,
    Money RmrCost,
    Quantity DispatchedMwh,
    Quantity TotalMwh,
    string? Evidence
) : Claim(Id, Unit, Submitted, Verified)
{
    public override Trust Trust => Trust.Emissions;

    public override YearMonth CostMonth => Month;

    public override bool IsSubmittedBeforeItsCost => Submitted < Month.FirstDay();

    public override LocalDate CostDate => Month.LastDay();

    internal override string DuplicateKey => KeyOf(Unit, Month, Evidence);

    internal static string KeyOf(string unit, YearMonth month, string? evidence) =>
        $"{unit}\n{month.Iso()}\n{evidence?.ToUpperInvariant()}";

    internal override bool IsBefore(LocalDate trustsBegin) => Month < trustsBegin.ToYearMonth();

    /// <summary>The ISO pays the part of the district's fees that its own dispatch caused (2.5.23.3.6.7).</summary>
    internal override Assessment Assess(Resource unit, ClaimFacts facts)
    {
        if (DispatchedMwh == Quantity.Zero)
        {
            return Assessment.Reject(
                Rejection.NoDispatch,
                "none of the month's MWh came from an ISO Dispatch instruction",
                Trust.Sections.Submission
            );
        }

        if (Evidence is null)
        {
            return Assessment.Reject(
                Rejection.NoEvidence,
                "no air quality district statement is cited",
                Trust.Sections.Submission
            );
        }

        var cost = DistrictCost - CapitalCost - RmrCost;
        var exact = cost.Exact * DispatchedMwh.Exact / TotalMwh.Exact;
        var costStep = new Working(
            "Emissions Costs",
            $"fees on district statement {Evidence} - capital costs - costs in an RMR Contract",
            $"{DistrictCost} - {CapitalCost} - {RmrCost}",
            $"{cost}",
            Trust.Sections.Submission
        );
        var payableStep = Working.Rounding(
            "Payable",
            "Emissions Costs × dispatched MWh / total MWh",
            $"{cost} × {DispatchedMwh} / {TotalMwh}",
            exact,
            Trust.Sections.Payment
        );
        return Assessment.Pay(Money.Round(exact), [costStep, payableStep]);
    }
}
