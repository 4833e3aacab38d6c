using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Rates;

/// <summary>Loads what a rate is worked out from.</summary>
internal static class RateStep
{
    /// <summary>Works out a month's rate from the records dated on or before the notice date.</summary>
    public static RateNotice Calculate(BooksContext db, Book book, YearMonth month, LocalDate date, TrustAgenda agenda)
    {
        var actuals = ActualsOn(db, book, date, agenda);
        var tariff = new Tariff(db.TariffOrders);
        return RateCalculation.Publish(Trust.Of(book), month, date, agenda.Forecast, actuals, tariff);
    }

    public static Actuals ActualsOn(BooksContext db, Book book, LocalDate date, TrustAgenda agenda)
    {
        var opening = db.OpeningOf(book);
        var corrections = db.Mends(book, date);
        var billed = BilledByMonth(db, book, date);

        var mwh = billed.ToDictionary(month => month.Month, month => month.Mwh);
        var billings = agenda
            .Done.Where(step => step.Kind == StepKind.Billing && step.Date <= date)
            .Where(step => opening is null || step.Month > opening.BilledThrough);
        var notices = agenda.Done.Where(step => step.Kind == StepKind.RateNotice);
        var noLongerBilled = corrections.NoLongerBilled().Sum(each => each.Amount);
        var rightRates = db.RevisionsOf(book).CorrectionsOf(agenda.Done);
        Rate RightRate(DoneStep notice) => rightRates.GetValueOrDefault(notice.Month)?.Rate ?? notice.Rate!.Value;

        return new Actuals(
            BilledMwh: billings.ToDictionary(step => step.Month, step => mwh.GetValueOrDefault(step.Month)),
            BilledTotal: billed.Sum(month => month.Amount) - noLongerBilled,
            VerifiedCost: VerifiedCostByMonth(db, book, date, corrections, opening),
            Interest: InterestByMonth(db, book, date, corrections),
            Rates: notices.ToDictionary(step => step.Month, RightRate),
            opening
        )
        {
            RatesCorrectedBy = rightRates.ToDictionary(each => each.Key, each => each.Value.Number),
            OpeningCorrectedBy = opening is null
                ? []
                : [.. db.Mends(book).OfOpeningRecovery().Select(entry => entry.Number)],
            DifferencesToBill = DifferencesToBill(db, book, date, rightRates, corrections),
        };
    }

    private static Money DifferencesToBill(
        BooksContext db,
        Book book,
        LocalDate date,
        Dictionary<YearMonth, RevisedRate> rightRates,
        Mends corrections
    )
    {
        var differences = db.RateDifferences(book, rightRates, date);
        if (differences.Count == 0)
        {
            return Money.Zero;
        }

        var writeOffs = corrections.WriteOffs;
        var writtenOff = db.IssuedWithLines([.. writeOffs.Standing.Select(each => each.Invoice)]);
        return RateDifference.StillToCount(differences, db.UnusedCreditNotes(book, date), writeOffs, writtenOff);
    }

    private static List<BilledTotal> BilledByMonth(BooksContext db, Book book, LocalDate date)
    {
        // The casts let the database sum the scaled integers in which amounts are stored.
        var totals =
            from line in db.InvoiceLines
            join invoice in db.Invoices on line.Invoice equals invoice.Number
            where invoice.Book == book && invoice.Date <= date
            let amounts = new { Millionths = (long?)(object?)line.Mwh, Cents = (long)(object)line.Amount }
            group amounts by line.ForMonth into month
            select new BilledTotal(
                month.Key,
                new Quantity(month.Sum(line => line.Millionths) ?? 0),
                new Money(month.Sum(line => line.Cents))
            );
        return [.. totals];
    }

    private static Dictionary<YearMonth, Money> VerifiedCostByMonth(
        BooksContext db,
        Book book,
        LocalDate date,
        Mends corrections,
        Opening? opening
    )
    {
        // The opening recovery covers the claims that were verified before the cutover, for the months billed by then.
        var inOpeningRecovery = db
            .OpeningClaims.Where(claim => claim.Book == book)
            .AsEnumerable()
            .Where(claim => claim.Month <= opening?.BilledThrough)
            .Select(claim => claim.Id)
            .ToHashSet();

        Money Cost(string claim, Money payable)
        {
            var now = payable + corrections.Sum(Mended.Claim, claim, line => line.Cost);
            var atCutover = payable + corrections.OpeningPayableChange(claim);
            return inOpeningRecovery.Contains(claim) ? now - atCutover : now;
        }

        var decided = db
            .FinalJudgements.Where(claim => claim.Book == book && claim.Verified <= date)
            .Select(claim => new
            {
                claim.Claim,
                claim.CostMonth,
                claim.Rejection,
                claim.Payable,
            })
            .ToList();
        return decided
            .Where(claim => claim.Rejection is null || corrections.Of(Mended.Claim, claim.Claim).Any())
            .SumBy(claim => claim.CostMonth, claim => Cost(claim.Claim, claim.Payable));
    }

    private static Dictionary<YearMonth, Money> InterestByMonth(
        BooksContext db,
        Book book,
        LocalDate date,
        Mends corrections
    )
    {
        var entered = db.Interest.Where(interest => interest.Book == book && interest.Date <= date).ToList();
        var notReversed = entered.Where(interest => !corrections.Of(Mended.Interest, interest.Id).Any());
        return notReversed.SumBy(interest => interest.Date.ToYearMonth(), interest => interest.Amount);
    }

    private sealed record BilledTotal(YearMonth Month, Quantity Mwh, Money Amount);
}
