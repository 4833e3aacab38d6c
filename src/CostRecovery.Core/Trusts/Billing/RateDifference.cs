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
    /// How far billing these will move what counts as billed. A credit that meets a credit note or goes to a write-off
    /// moves nothing, since those have left that total already.
    /// </summary>
    /// <param name="differences">One or more, of one trust.</param>
    /// <param name="writtenOff">The invoices on which a write-off stands, with their lines.</param>
    public static Money StillToCount(
        IReadOnlyList<RateDifference> differences,
        IReadOnlyList<UnusedCreditNote> creditNotes,
        WriteOffs writeOffs,
        IReadOnlyList<Invoice> writtenOff
    )
    {
        var right = differences[0].Right;
        var drafts = differences.Select(difference => difference.ToLine()).ToList();
        drafts.AddRange(UnusedCreditNote.Against(drafts, creditNotes));

        var calculation = new RecoveryCalculation(right.Book, writeOffs);
        foreach (var sc in drafts.GroupBy(draft => draft.Sc, draft => draft.Line))
        {
            calculation.ApplyCorrections(TrialInvoice(right, sc), writtenOff);
        }

        var recovered = calculation.Recoveries.Sum(recovery => recovery.Amount);
        return drafts.Sum(draft => draft.Line.Amount) + recovered;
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

    private static Invoice TrialInvoice(RevisedRate right, IGrouping<string, InvoiceLine> sc)
    {
        var total = sc.Sum(line => line.Amount);
        return new(
            Number: "",
            right.Book,
            sc.Key,
            right.Month,
            right.Date,
            DueDate: right.Date,
            PreviousBalance: Money.Zero,
            total
        )
        {
            Lines = [.. sc],
        };
    }
}
