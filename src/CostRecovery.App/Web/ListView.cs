using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A list with its search box, filters and pages.</summary>
public sealed record ListView(string Caption, Listing Listing)
{
    public Filters Filters { get; init; }

    /// <summary>The path that gives it as a file, if any.</summary>
    public string? DownloadPath { get; init; }

    /// <summary>The day from which it is shown, where the reader did not choose that.</summary>
    public LocalDate? ShownFrom { get; init; }

    internal GridView Grid => new(Caption, Listing.Matches, Listing);

    /// <summary>A status is chosen from tabs above the list, and any other facet in its search form.</summary>
    internal bool HasStatusTabs => Listing is { Facet: "status" or "stage", FacetValues.Count: > 0 };

    /// <summary>A tab covers every year, so while only the latest is read, all show and none has a count.</summary>
    internal IEnumerable<(string Status, int? Count)> Statuses
    {
        get
        {
            var inOrder = Listing.DeclaredValues.Union(Listing.FacetValues);
            return ShownFrom is null
                ? inOrder
                    .Intersect(Listing.FacetValues)
                    .Select(each => (each, (int?)Listing.FacetCounts.GetValueOrDefault(each)))
                : inOrder.Select(each => (each, (int?)null));
        }
    }

    internal string Extent
    {
        get
        {
            var rows = Sentence.Count(Listing.Matches.Rows.Count, "row");
            return Listing.Pages > 1 ? $"{rows}, page {Listing.Page} of {Listing.Pages}" : rows;
        }
    }
}

internal static class Sorting
{
    /// <summary>What a click on a heading asks for: ascending, or descending if the list is ascending now.</summary>
    public static string NextSort(this Listing listing, string column) =>
        listing.Query.Sort == column ? $"-{column}" : column;
}
