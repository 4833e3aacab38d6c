using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A list that keeps growing shows its latest year, unless its reader asks for a part or for all.</summary>
internal static class LatestYearView
{
    private static readonly string[] TurnedOffBy = ["all", "q", "only", "sc", "month", "from", "as-of"];

    /// <param name="filters">The filters that the list takes.</param>
    /// <param name="given">The names of the query values that its address has.</param>
    public static bool Applies(Filters filters, IEnumerable<string> given) =>
        filters.HasFlag(Filters.From) && !given.Intersect(TurnedOffBy).Any();

    /// <summary>The day from which this request's list is shown, or null for no such limit.</summary>
    public static LocalDate? FirstDay(HttpRequest request, Filters filters, Office office)
    {
        var given = TurnedOffBy.Where(name => request.Text(name) is not null);
        return Applies(filters, given) ? office.LatestYear : null;
    }
}
