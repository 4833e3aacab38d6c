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

    /// <summary>
    /// How far these will move what counts as billed. A credit that goes to a write-off moves nothing, since what is
    /// written off has left that total already.
    /// </summary>
    /// <param name="writtenOff">The invoices on which a write-off stands, with their lines.</param>
    public static Money NetOfWriteOffs(
        Book book,
        IReadOnlyList<RateDifference> differences,
        WriteOffs writeOffs,
        IReadOnlyList<Invoice> writtenOff
    )
    {
        var calculation = new RecoveryCalculation(book, writeOffs);
        foreach (var difference in differences)
        {
            calculation.ApplyCorrections(difference.AsInvoice(), writtenOff);
        }

        var recovered = calculation.Recoveries.Sum(recovery => recovery.Amount);
        return differences.Sum(difference => difference.Amount) + recovered;
    }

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

    private Invoice AsInvoice() =>
        new(Number: "", Right.Book, Sc, Month, Right.Date, DueDate: Right.Date, PreviousBalance: Money.Zero, Amount)
        {
            Lines = [ToLine().Line],
        };
}
