using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>How a reader wants a list shown. <paramref name="Sort"/> is a column's name, after a minus for descending.</summary>
public sealed record ListQuery(string? Search = null, string? Only = null, string? Sort = null, int Page = 1);

/// <summary>One page of any table, searched, filtered and sorted. Its totals cover every row that matches.</summary>
public sealed class Listing
{
    public const int PageSize = 50;

    private static readonly string[] FacetColumns =
    [
        "status",
        "stage",
        "kind",
        "action",
        "table",
        "source",
        "role",
        "rule",
        "charge",
        "result",
        "method",
        "step",
    ];

    public Listing(ReportTable table, ListQuery query)
    {
        var names = table.Columns.Select(column => column.Name).ToList();
        var facet = FacetColumns.Select(name => names.IndexOf(name)).FirstOrDefault(index => index >= 0, -1);
        Facet = facet < 0 ? null : names[facet];
        FacetValues =
            facet < 0
                ? []
                :
                [
                    .. table
                        .Rows.Select(row => row[facet].Text)
                        .Append(query.Only)
                        .OfType<string>()
                        .Distinct()
                        .Order(StringComparer.Ordinal),
                ];

        var words = (query.Search ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var rows = table.Rows.Where(row =>
            (facet < 0 || query.Only is null || row[facet].Text == query.Only)
            && words.All(word => row.Any(cell => Holds(cell, word)))
        );
        if (names.IndexOf(query.Sort?.TrimStart('-') ?? "") is >= 0 and var sort)
        {
            var sorted = rows.OrderBy(row => row[sort].Number)
                .ThenBy(row => row[sort].Plain, StringComparer.OrdinalIgnoreCase);
            rows = query.Sort![0] == '-' ? sorted.Reverse() : sorted;
        }

        Query = query;
        Matches = table with { Rows = [.. rows] };
        Pages = Math.Max(1, (Matches.Rows.Count + PageSize - 1) / PageSize);
        Page = Math.Clamp(query.Page, 1, Pages);
    }

    public ListQuery Query { get; }

    public ReportTable Matches { get; }

    /// <summary>The column that <see cref="ListQuery.Only"/> filters on, if the table has one like a status.</summary>
    public string? Facet { get; }

    public IReadOnlyList<string> FacetValues { get; }

    public int Page { get; }

    public int Pages { get; }

    public IEnumerable<IReadOnlyList<Cell>> Rows => Matches.Rows.Skip((Page - 1) * PageSize).Take(PageSize);

    /// <summary>"canada" finds Cañada, and "1234.5" finds 1,234.50.</summary>
    private static bool Holds(Cell cell, string word) =>
        CultureInfo.InvariantCulture.CompareInfo.IndexOf(
            cell.Plain,
            cell.Number is null ? word : word.Replace(",", "", StringComparison.Ordinal).TrimStart('$'),
            CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace
        ) >= 0;
}
