namespace CostRecovery.Core.Trusts;

/// <summary>
/// What one SC is credited or debited for one month that was billed at a wrong rate (2.5.23.3.6.5, 2.5.23.3.7.5).
/// The month is priced again as a whole, so nothing is left to bill once this is, however often the rate is corrected.
/// </summary>
/// <param name="Mwh">Billed for the month so far.</param>
/// <param name="Billed">The month's charge, corrections and earlier differences.</param>
public sealed record RateDifference(RevisedRate Right, YearMonth Month, string Sc, Quantity Mwh, Money Billed)
{
    public Money Amount => AtRightRate - Billed;

    internal Money AtRightRate => Money.Round(Exact);

    private Fraction Exact => Right.Rate.Exact * Mwh.Exact;

    /// <summary>It has no MWh of its own, since it bills no demand.</summary>
    internal DraftLine ToLine()
    {
        var section = Trust.Of(Right.Book).Sections.CreditsAndDebits;
        var rateStep = new Working(
            $"Right rate for {Month.Iso()}, $/MWh",
            $"as {Right.Number} corrected the rate for {Right.Month.Iso()}, on {Right.Date.Iso()}",
            "",
            $"{Right.Rate}",
            section
        );
        var chargeStep = Working.Rounding(
            "Charge at the right rate",
            "the right rate × MWh billed so far",
            $"{Right.Rate} × {Mwh}",
            Exact,
            section
        );
        var amountStep = new Working(
            "Difference",
            "charge at the right rate - all that was billed for the month so far",
            $"{AtRightRate} - {Billed}",
            $"{Amount}",
            section
        );
        var workings = new Workings([rateStep, chargeStep, amountStep]);
        const string Description = "Difference to the right rate";
        var line = InvoiceLine.Unnumbered(LineKind.RateDifference, Month, Amount, Description, workings);
        return new DraftLine(Sc, line with { Rate = Right.Rate }, []);
    }
}
