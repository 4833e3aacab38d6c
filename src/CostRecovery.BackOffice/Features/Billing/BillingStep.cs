using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Billing;

internal static class BillingStep
{
    public static IReadOnlyList<Invoice> Calculate(
        BooksContext db,
        Book book,
        YearMonth month,
        Rate rate,
        LocalDate date,
        PaymentsCalendar calendar
    )
    {
        // Once a trust is winding up, a later month only lends its name to the last corrections.
        var last = db.WindingUpAfter(book);
        var billed = db.Steps.Where(step => step.Book == book && step.Kind == StepKind.Billing).ToList();
        return new InvoiceCalculation(Trust.Of(book), new Tariff(db.TariffOrders), calendar).Bill(
            month > last
                ? new BillingMonth(month, rate, [], new Dictionary<string, BilledSoFar>())
                : Load(db, book, month, rate),
            date,
            [
                .. MaybeChanged(db, billed)
                    .Where(step => !(step.Month > last))
                    .Select(step => Load(db, book, step.Month, step.Rate!.Value)),
            ],
            [.. db.UnbilledAdjustments(book)],
            db.Position(book, date),
            db.Invoices.Count(invoice => invoice.Book == book)
        );
    }

    /// <summary>Whether a trust that is winding up has corrections or adjustments to bill on a day.</summary>
    public static bool HasLeftovers(BooksContext db, Book book, LocalDate date, PaymentsCalendar calendar) =>
        Calculate(db, book, db.WindingUpAfter(book)!.Value.PlusMonths(1), default, date, calendar).Count > 0;

    public static YearMonth? WindingUpAfter(this BooksContext db, Book book) =>
        db.Table<Mend>()
            .Where(mend => mend.Book == book && mend.Kind == MendKind.WindUp)
            .Select(mend => mend.Subject)
            .SingleOrDefault()
            is { } month
            ? Values.Month(month)
            : null;

    public static IQueryable<Demand> DemandIn(this BooksContext db, YearMonth month)
    {
        var (first, last) = (month.FirstDay(), month.LastDay());
        return db.Demand.Where(row => row.Date >= first && row.Date <= last);
    }

    /// <summary>Each billing corrects all months before it, so only what was imported since the last can call for a correction.</summary>
    private static List<DoneStep> MaybeChanged(BooksContext db, List<DoneStep> billed)
    {
        var seen = billed.Select(step => step.InputsVersion).DefaultIfEmpty().Max();
        if (billed.Count == 0 || db.TariffOrders.ImportedAfter(seen).Any())
        {
            return billed;
        }

        var changed =
            seen == db.InputsVersion()
                ? []
                : db
                    .Demand.ImportedAfter(seen)
                    .Select(row => row.Date)
                    .Distinct()
                    .AsEnumerable()
                    .Select(day => day.ToYearMonth())
                    .ToHashSet();
        return billed.FindAll(step => changed.Contains(step.Month));
    }

    private static BillingMonth Load(BooksContext db, Book book, YearMonth month, Rate rate)
    {
        var daily = db.DemandIn(month)
            .Select(row => new
            {
                row.Date,
                row.Sc,
                row.Kind,
                Millionths = (long)(object)row.Mwh,
            })
            .GroupBy(
                row => new
                {
                    row.Date,
                    row.Sc,
                    row.Kind,
                },
                (day, rows) =>
                    new
                    {
                        day.Date,
                        day.Sc,
                        day.Kind,
                        Millionths = rows.Sum(row => row.Millionths),
                    }
            )
            .AsEnumerable()
            .Select(day => new Demand(day.Sc, day.Date, null, day.Kind, new Quantity(day.Millionths)));

        var lines =
            from line in db.InvoiceLines
            join invoice in db.Invoices on line.Invoice equals invoice.Number
            where invoice.Book == book && line.ForMonth == month && line.Kind != LineKind.Adjustment
            select new
            {
                invoice.Sc,
                line.Invoice,
                line.Line,
                line.Amount,
            };
        var days = (
            from line in lines
            join day in db.InvoiceDays on new { line.Invoice, line.Line } equals new { day.Invoice, day.Line }
            select new
            {
                line.Sc,
                day.Date,
                day.Mwh,
            }
        ).ToLookup(day => day.Sc);
        var billed = lines
            .SumBy(line => line.Sc, line => line.Amount)
            .ToDictionary(
                sc => sc.Key,
                sc => new BilledSoFar(sc.Value, days[sc.Key].SumBy(day => day.Date, day => day.Mwh))
            );
        return new BillingMonth(month, rate, [.. daily], billed);
    }
}
