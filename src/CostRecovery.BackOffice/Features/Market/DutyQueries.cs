using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Features.Market;

/// <summary>The duties to justify bids (2.5.23.3.5).</summary>
internal static class DutyQueries
{
    public static IEnumerable<DutyStanding> Duties(
        this BooksContext db,
        MarketHistory history,
        Filter filter,
        LocalDate today
    )
    {
        var monthsWithBids = MonthsWithBidsIn2001Editions(db);
        var justifications = db.Justifications.ToLookup(each => (each.Resource, each.Date));
        var duties = history
            .Months.Union(monthsWithBids)
            .Where(filter.Has)
            .SelectMany(month => DutiesIn(db, history, month, hasBids: monthsWithBids.Contains(month)))
            .Where(duty => filter.HasParty(duty.Sc, duty.Owner));
        foreach (var duty in InOrder(duties))
        {
            var (status, by) = duty.Standing(justifications[(duty.Resource, duty.Date)], today);
            yield return new DutyStanding(duty, status, by);
        }
    }

    private static HashSet<YearMonth> MonthsWithBidsIn2001Editions(BooksContext db)
    {
        var first = Edition.May2001.Start();
        var end = Edition.October2002.Start();
        var bids = db.Table<BidStep>().Where(step => step.Date >= first && step.Date < end);
        var days = bids.Select(step => step.Date).Distinct().ToList();
        return [.. days.Select(day => day.ToYearMonth())];
    }

    /// <summary>A justification is due long before billing, so a month without a current run is priced anew.</summary>
    private static IReadOnlyList<Duty> DutiesIn(BooksContext db, MarketHistory history, YearMonth month, bool hasBids)
    {
        var followsInputs = history.CurrentRun(month) is null && (hasBids || db.HasTrades(month));
        if (followsInputs && history.Price(month).Month is { } priced)
        {
            return priced.Duties;
        }

        var run = history.Runs.GetValueOrDefault(month)?.Number;
        return [.. db.Table<Duty>().Where(duty => duty.Settlement == run)];
    }

    private static IEnumerable<Duty> InOrder(IEnumerable<Duty> duties) =>
        duties
            .OrderBy(duty => (duty.Date, TradeHour.Order(duty.Hour)))
            .ThenBy(duty => duty.Resource, StringComparer.Ordinal)
            .ThenBy(duty => duty.Product, StringComparer.Ordinal);
}
