using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Payments;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Outlook;

public sealed record Comparison(Projection AsForecast, Projection Changed);

/// <summary>Projects a trust under a changed forecast. It only reads.</summary>
public static class WhatIf
{
    private static readonly Column<Book> TrustBook = Columns.TrustColumn();
    private static readonly Column<YearMonth> From = Columns.Required(
        "from",
        Values.Month,
        "The first month that changes"
    );
    private static readonly Column<Quantity> Cost = Columns.Defaulted(
        "cost_change",
        Percent(-100, 1000),
        default,
        "In percent, such as 20 or -15"
    );
    private static readonly Column<Quantity> Demand = Columns.Defaulted(
        "demand_change",
        Percent(-99, 1000),
        default,
        "In percent"
    );
    private static readonly Column<Quantity> Unpaid = Columns.Defaulted(
        "bills_unpaid",
        Percent(0, 100),
        default,
        "The percent that is never paid"
    );

    public static IReadOnlyList<Column> Fields { get; } = [TrustBook, From, Cost, Demand, Unpaid];

    public static Comparison Compare(Office office, IReadOnlyDictionary<string, string> texts)
    {
        var typed = new TypedValues(texts);
        var (book, scenario) = (
            typed.Get(TrustBook),
            new Scenario(typed.Get(From), typed.Get(Cost), typed.Get(Demand), typed.Get(Unpaid))
        );
        typed.ThrowIfWrong();
        return office.Books.Read(db =>
            db.Project(office, book, [Scenario.Unchanged, scenario]) is [var asForecast, var changed]
                ? new Comparison(asForecast, changed)
                : throw new RefusedException(
                    $"The {book.Code()} trust is winding up, or has no forecast, or one too large to project."
                )
        );
    }

    /// <summary>Null where there is nothing to project.</summary>
    internal static Projection? Project(this BooksContext db, Office office, Book book) =>
        db.Project(office, book, [Scenario.Unchanged]).SingleOrDefault();

    private static List<Projection> Project(this BooksContext db, Office office, Book book, List<Scenario> scenarios)
    {
        try
        {
            return ProjectUnguarded(db, office, book, scenarios);
        }
        catch (OverflowException)
        {
            // A mistyped forecast must not take a claim's page down with it.
            return [];
        }
    }

    private static List<Projection> ProjectUnguarded(
        BooksContext db,
        Office office,
        Book book,
        List<Scenario> scenarios
    )
    {
        var calendar = office.CalendarIn(db);
        if (db.AgendaOf(book, calendar) is not { LastMonth: null } agenda)
        {
            return [];
        }

        var open = db.JudgeOpen(book).Where(claim => claim.Payable > Money.Zero).ToList();
        var actuals = RateStep.ActualsOn(db, book, LocalDate.MaxIsoValue, agenda);
        var state = new TrustState(
            Trust.Of(book),
            LocalDate.Max(db.WorkingDay(office), db.LastWorkedDay() ?? LocalDate.MinIsoValue),
            agenda.Forecast,
            actuals with
            {
                VerifiedCost = actuals
                    .VerifiedCost.Concat(open.SumBy(claim => claim.CostMonth, claim => claim.Payable))
                    .SumBy(month => month.Key, month => month.Value),
            },
            [.. agenda.Done],
            db.Position(book).Funds,
            [
                .. db.OwedClaims(book, LocalDate.MaxIsoValue),
                .. open.Select(claim => new OwedClaim(
                    claim.Claim,
                    claim.Payee,
                    claim.Submitted.ToYearMonth(),
                    claim.Payable
                )),
            ],
            [.. db.UnpaidInvoices(book)],
            PaymentRuns.Pending(db, book).SingleOrDefault()?.Month
        );
        var tariff = new Tariff(db.TariffOrders);
        return scenarios.ConvertAll(scenario => new Projection(state, scenario, calendar, tariff));
    }

    private static Func<string, Quantity> Percent(int least, int most) =>
        text =>
            Values.Number(text.TrimEnd('%', ' ')) is var percent
            && !(percent < Quantity.Whole(least) || percent > Quantity.Whole(most))
                ? percent
                : throw new FormatException($"is not from {least} to {most}");
}
