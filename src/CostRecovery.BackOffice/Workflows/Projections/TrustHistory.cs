using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Rates;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Outlook;

/// <summary>One month of a trust: its position at the end, and its forecast beside what happened. What has not happened yet is null.</summary>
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
        office.Books.Read(db =>
        {
            var now = db.Position(book);
            if (db.AgendaOf(book, office.CalendarIn(db)) is not { } agenda)
            {
                return new TrustHistory(Trust.Of(book), now, []);
            }

            var actuals = RateStep.ActualsOn(db, book, LocalDate.MaxIsoValue, agenda);
            var daily = db
                .Postings.Where(posting =>
                    posting.Book == book
                    && (posting.Account == AccountKind.Cash || posting.Account == AccountKind.ClaimsPayable)
                )
                .GroupBy(
                    posting => new { posting.Account, posting.Date },
                    (key, postings) =>
                        new
                        {
                            key.Account,
                            key.Date,
                            Cents = postings.Sum(posting => posting.Cents),
                        }
                )
                .ToList();
            Money Balance(AccountKind account, YearMonth month) =>
                new(daily.Where(day => day.Account == account && day.Date <= month.LastDay()).Sum(day => day.Cents));

            var last = db.BooksDate(office.Today)?.ToYearMonth();
            var months = agenda
                .Forecast.First.Onwards()
                .TakeWhile(month => month <= last)
                .Select(month => new TrustMonth(
                    agenda.Forecast.FindOrLast(month),
                    Balance(AccountKind.Cash, month),
                    -Balance(AccountKind.ClaimsPayable, month),
                    actuals.VerifiedCost.TryGetValue(month, out var cost) ? cost : null,
                    actuals.BilledMwh.TryGetValue(month, out var mwh) ? mwh : null
                ));
            return new TrustHistory(Trust.Of(book), now, [.. months]);
        });
}
