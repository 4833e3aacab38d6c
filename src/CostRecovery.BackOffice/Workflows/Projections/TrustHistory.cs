using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Outlook;

/// <summary>
/// One month of a trust: its position at the end, and its forecast beside what happened.
/// What has not happened yet is null.
/// </summary>
public sealed record TrustMonth(
    ForecastMonth Forecast,
    Money Cash,
    Money ClaimsOwed,
    Money? VerifiedCost,
    Quantity? BilledMwh
)
{
    public YearMonth Month => Forecast.Month;
}

/// <summary>A trust today, and month by month since it began.</summary>
public sealed record TrustHistory(Trust Trust, Position Position, IReadOnlyList<TrustMonth> Months)
{
    public static Position PositionOf(Office office, Book book) => office.Books.Read(db => db.Position(book));

    public static TrustHistory Of(Office office, Book book) =>
        office.Books.Read(db => new TrustHistory(Trust.Of(book), db.Position(book), MonthsOf(db, office, book)));

    private static List<TrustMonth> MonthsOf(BooksContext db, Office office, Book book)
    {
        if (db.AgendaOf(book, office.CalendarIn(db)) is not { } agenda)
        {
            return [];
        }

        var actuals = RateStep.ActualsOn(db, book, LocalDate.MaxIsoValue, agenda);
        var movements = DailyMovements(db, book);
        Money BalanceAfter(AccountKind account, YearMonth month) =>
            movements.Where(day => day.Account == account && day.Date <= month.LastDay()).Sum(day => day.Amount);

        TrustMonth Summarise(YearMonth month) =>
            new(
                agenda.Forecast.FindOrLast(month),
                Cash: BalanceAfter(AccountKind.Cash, month),
                ClaimsOwed: -BalanceAfter(AccountKind.ClaimsPayable, month),
                VerifiedCost: actuals.VerifiedCost.TryGetValue(month, out var cost) ? cost : null,
                BilledMwh: actuals.BilledMwh.TryGetValue(month, out var mwh) ? mwh : null
            );

        var last = db.BooksDate(office.Today)?.ToYearMonth();
        return [.. agenda.Forecast.First.Onwards().TakeWhile(month => month <= last).Select(Summarise)];
    }

    private static List<DailyMovement> DailyMovements(BooksContext db, Book book)
    {
        var movements =
            from posting in db.Postings
            where posting.Book == book
            where posting.Account == AccountKind.Cash || posting.Account == AccountKind.ClaimsPayable
            group posting.Cents by new { posting.Account, posting.Date } into day
            select new DailyMovement(day.Key.Account, day.Key.Date, new Money(day.Sum()));
        return [.. movements];
    }

    private sealed record DailyMovement(AccountKind Account, LocalDate Date, Money Amount);
}
