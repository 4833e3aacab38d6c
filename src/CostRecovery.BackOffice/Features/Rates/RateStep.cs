using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Rates;

internal static class RateStep
{
    /// <summary>Works out a month's rate from the records dated on or before the notice date.</summary>
    public static RateNotice Calculate(
        BooksContext db,
        Book book,
        YearMonth month,
        LocalDate date,
        TrustAgenda agenda
    ) =>
        RateCalculation.Publish(
            Trust.Of(book),
            month,
            date,
            agenda.Forecast,
            ActualsOn(db, book, date, agenda),
            new Tariff(db.TariffOrders)
        );

    public static Actuals ActualsOn(BooksContext db, Book book, LocalDate date, TrustAgenda agenda)
    {
        var lines = (
            from line in db.InvoiceLines
            join invoice in db.Invoices on line.Invoice equals invoice.Number
            where invoice.Book == book && invoice.Date <= date
            group new
            {
                Millionths = (long?)(object?)line.Mwh,
                Cents = (long)(object)line.Amount,
            } by line.ForMonth into month
            select new
            {
                Month = month.Key,
                Mwh = new Quantity(month.Sum(line => line.Millionths) ?? 0),
                Amount = new Money(month.Sum(line => line.Cents)),
            }
        ).ToList();
        var mwh = lines.ToDictionary(month => month.Month, month => month.Mwh);

        var (opening, mends) = (db.Openings.SingleOrDefault(each => each.Book == book), db.Mends(book, date));

        // The opening recovery covers the claims that were verified before the cutover, for the months billed by then.
        var covered = db
            .OpeningClaims.Where(claim => claim.Book == book)
            .AsEnumerable()
            .Where(claim => claim.Month <= opening?.BilledThrough)
            .Select(claim => claim.Id)
            .ToHashSet();
        var costs = db
            .FinalJudgements.Where(claim => claim.Book == book && claim.Verified <= date)
            .Select(claim => new
            {
                claim.Claim,
                claim.CostMonth,
                claim.Rejection,
                claim.Payable,
            })
            .AsEnumerable()
            .Where(claim => claim.Rejection is null || mends.Of(Mended.Claim, claim.Claim).Any())
            .SumBy(
                claim => claim.CostMonth,
                claim =>
                    (covered.Contains(claim.Claim) ? Money.Zero : claim.Payable)
                    + mends.Sum(Mended.Claim, claim.Claim, line => line.Cost)
            );
        var interest = db
            .Interest.Where(each => each.Book == book && each.Date <= date)
            .AsEnumerable()
            .Where(each => !mends.Of(Mended.Interest, each.Id).Any());
        return new Actuals(
            agenda
                .Done.Where(step => step.Kind == StepKind.Billing && step.Date <= date)
                .ToDictionary(step => step.Month, step => mwh.GetValueOrDefault(step.Month)),
            lines.Sum(line => line.Amount) - mends.Lines.Sum(each => each.Line.WrittenOff),
            costs,
            interest.SumBy(each => each.Date.ToYearMonth(), each => each.Amount),
            agenda
                .Done.Where(step => step.Kind == StepKind.RateNotice)
                .ToDictionary(step => step.Month, step => step.Rate!.Value),
            opening
        );
    }
}
