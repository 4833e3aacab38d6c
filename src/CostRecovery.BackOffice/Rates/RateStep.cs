namespace CostRecovery.BackOffice.Rates;

internal static class RateStep
{
    /// <summary>Works out a month's rate from the records dated on or before the notice date.</summary>
    public static RateNotice Calculate(BooksContext db, Book book, YearMonth month, LocalDate date, TrustAgenda agenda) =>
        RateCalculation.Publish(Trust.Of(book), month, date, agenda.Forecast, ActualsOn(db, book, date, agenda), new Tariff(db.TariffOrders));

    public static Actuals ActualsOn(BooksContext db, Book book, LocalDate date, TrustAgenda agenda)
    {
        var lines = (
            from line in db.InvoiceLines
            join invoice in db.Invoices on line.Invoice equals invoice.Number
            where invoice.Book == book && invoice.Date <= date
            select new { line.ForMonth, line.Mwh, line.Amount }).ToList();
        var mwh = lines.SumBy(line => line.ForMonth, line => line.Mwh ?? Quantity.Zero);

        return new Actuals(
            agenda.Done.Where(step => step.Kind == StepKind.Billing && step.Date <= date).ToDictionary(step => step.Month, step => mwh.GetValueOrDefault(step.Month)),
            lines.Sum(line => line.Amount),
            db.FinalJudgements.Where(claim => claim.Book == book && claim.Rejection == null && claim.Verified <= date)
                .Select(claim => new { claim.CostMonth, claim.Payable }).SumBy(claim => claim.CostMonth, claim => claim.Payable),
            db.Interest.Where(interest => interest.Book == book && interest.Date <= date).SumBy(interest => interest.Date.ToYearMonth(), interest => interest.Amount),
            agenda.Done.Where(step => step.Kind == StepKind.RateNotice).ToDictionary(step => step.Month, step => step.Rate!.Value));
    }
}
