using System.Globalization;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>How a reader wants a list shown.</summary>
/// <param name="Sort">A column's name, after a minus for descending.</param>
public sealed record ListQuery(string? Search = null, string? Only = null, string? Sort = null, int Page = 1)
{
    /// <summary>A search also finds the names that stand beside codes.</summary>
    public PartyNames Names { get; init; } = PartyNames.None;
}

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
        IEnumerable<IReadOnlyList<Cell>> rows = [.. Searched(table.Rows, names, query)];
        Facet = FacetColumns.FirstOrDefault(names.Contains);
        if (Facet is not null)
        {
            var facet = names.IndexOf(Facet);
            IEnumerable<string> ValuesOf(IReadOnlyList<Cell> row) =>
                new[] { row[facet].Text, row[facet].AlsoListedAs }.OfType<string>().Distinct();

            var values = table.Rows.SelectMany(ValuesOf).Append(query.Only);
            FacetValues = [.. values.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
            DeclaredValues = table.Columns[facet].Values;
            FacetCounts = rows.SelectMany(ValuesOf).CountBy(value => value).ToDictionary();
            rows = rows.Where(row => query.Only is null || ValuesOf(row).Contains(query.Only));
        }

        rows = Sorted(rows, names, query.Sort ?? "");

        Query = query;
        Matches = table with { Rows = [.. rows] };
        Pages = Math.Max(1, (Matches.Rows.Count + PageSize - 1) / PageSize);
        Page = Math.Clamp(query.Page, 1, Pages);
    }

    public ListQuery Query { get; }

    public ReportTable Matches { get; }

    /// <summary>The column that <see cref="ListQuery.Only"/> filters on, if the table has one like a status.</summary>
    public string? Facet { get; }

    public IReadOnlyList<string> FacetValues { get; } = [];

    /// <summary>All that the facet's column can hold, if it says so.</summary>
    public IReadOnlyList<string> DeclaredValues { get; } = [];

    /// <summary>How many of the rows that the search finds have each value.</summary>
    public IReadOnlyDictionary<string, int> FacetCounts { get; } = new Dictionary<string, int>();

    public int Page { get; }

    public int Pages { get; }

    public IEnumerable<IReadOnlyList<Cell>> Rows => Matches.Rows.Skip((Page - 1) * PageSize).Take(PageSize);

    private static IEnumerable<IReadOnlyList<Cell>> Searched(
        IEnumerable<IReadOnlyList<Cell>> rows,
        List<string> columns,
        ListQuery query
    )
    {
        Cell NameBeside(Cell cell, int column) => query.Names.In(columns[column], cell.Text)?.Name;
        bool IsIn(IReadOnlyList<Cell> row, string word) =>
            row.Concat(row.Select(NameBeside)).Any(cell => Holds(cell, word));

        var words = (query.Search ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return rows.Where(row => words.All(word => IsIn(row, word)));
    }

    private static IEnumerable<IReadOnlyList<Cell>> Sorted(
        IEnumerable<IReadOnlyList<Cell>> rows,
        List<string> names,
        string sort
    )
    {
        var column = names.IndexOf(sort.TrimStart('-'));
        if (column < 0)
        {
            return rows;
        }

        var ascending = rows.OrderBy(row => row[column].Number)
            .ThenBy(row => row[column].Plain, StringComparer.OrdinalIgnoreCase);
        return sort.StartsWith('-') ? ascending.Reverse() : ascending;
    }

    /// <summary>"canada" finds Cañada, "1234.5" finds 1,234.50, and "jul" a day or month in July.</summary>
    private static bool Holds(Cell cell, string word)
    {
        const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;
        var sought = cell.Number is null ? word : word.Replace(",", "", StringComparison.Ordinal).TrimStart('$');
        return CultureInfo.InvariantCulture.CompareInfo.IndexOf(cell.Plain, sought, Loosely) >= 0
            || DateInWords(cell)?.Contains(word, StringComparison.OrdinalIgnoreCase) is true;
    }

    private static string? DateInWords(Cell cell) =>
        cell.Text is { Length: 7 } text && YearMonthPattern.Iso.Parse(text) is { Success: true } month
            ? month.Value.InWords()
            : cell.Date?.InWords();
}
