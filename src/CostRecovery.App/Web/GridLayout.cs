using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A column as it is shown.</summary>
/// <param name="Index">Its place in the table's rows.</param>
internal sealed record GridColumn(int Index, string Name, string Label, string? Style, bool IsSummed)
{
    public bool IsStatus => Name is "status" or "stage";

    public string LinkText(Cell cell) => Name is "trust" ? Display.Label(cell.Shown) : cell.Shown;

    public string Text(Cell cell) =>
        Name switch
        {
            "trust" or "book" => Display.Label(cell.Shown),
            "read_with" or "options" => RemedyWords.Describe(cell.Shown),
            _ => cell.Shown,
        };
}

/// <summary>How a table is laid out for one request: which columns show, and how they align, sort and total.</summary>
internal sealed class GridLayout
{
    private const int RowsSampled = 1000;
    private const int MaxUnwrappedLength = 28;

    private readonly GridView grid;
    private readonly HttpRequest request;
    private readonly Actor? reader;
    private readonly PartyNames names;

    public GridLayout(GridView grid, HttpContext http)
    {
        this.grid = grid;
        request = http.Request;
        reader = http.User.Actor();
        names = http.Names();
        Rows = [.. grid.Listing?.Rows ?? grid.Table.Rows];
        Columns = [.. grid.Table.Columns.Select(ColumnOf).Where(column => !IsRedundant(column))];
    }

    public IReadOnlyList<IReadOnlyList<Cell>> Rows { get; }

    public IReadOnlyList<GridColumn> Columns { get; }

    public string EmptyText =>
        grid.Listing?.Query is { Search: not null } or { Only: not null }
            ? "Nothing matches."
            : "There is nothing here yet.";

    /// <summary>The columns before the first sum, which a total's heading spans.</summary>
    public int TotalHeadingSpan => Columns.TakeWhile(column => !column.IsSummed).Count();

    public static string? BlankStyle(Cell cell) => cell == default ? "blank" : null;

    public string? LinkOf(Cell cell) => Links.To(cell.Topic, reader);

    /// <summary>The SC or unit that the cell names. A cell that opens something else still does.</summary>
    public Party? PartyOf(GridColumn column, Cell cell) =>
        names.In(column.Name, cell.Text) is { } party
            ? party with
            {
                Topic = LinkOf(cell) is null ? party.Topic : cell.Topic,
            }
            : null;

    public string? SortDirection(GridColumn column) =>
        grid.Listing?.Query.Sort switch
        {
            var sort when sort == column.Name => "ascending",
            var sort when sort == $"-{column.Name}" => "descending",
            _ => null,
        };

    /// <summary>Null for a table that cannot be sorted.</summary>
    public string? SortUrl(GridColumn column) =>
        grid.Listing is { } listing ? request.UrlWith(("sort", listing.NextSort(column.Name)), ("page", null)) : null;

    public string TotalHeading(string book)
    {
        var name = book.Length > 0 && char.IsDigit(book[0]) ? book : Display.Label(book);
        return grid.Listing is { Pages: > 1 } ? $"{name} total, all pages" : $"{name} total";
    }

    private GridColumn ColumnOf(ReportColumn column, int index) =>
        new(index, column.Name, Display.Label(column.Name), StyleOf(index), column.IsSummed);

    private string? StyleOf(int index)
    {
        if (grid.Table.Rows.Take(RowsSampled).Any(row => row[index].Number is not null))
        {
            return "number";
        }

        // The audit log's old and new values need the room.
        if (grid.Table.Columns[index].Name is "action" or "door")
        {
            return "words";
        }

        return Rows.Any(row => row[index].Text is { Length: > MaxUnwrappedLength }) ? "prose" : null;
    }

    /// <summary>A column that the reader's SC or filter has fixed says nothing, and takes the amounts' room.</summary>
    private bool IsRedundant(GridColumn column)
    {
        var isFixed = column.Name switch
        {
            "sc" => reader is { IsStaff: false },
            "book" or "trust" => request.Text("book") is not null,
            "account" => request.Text("account") is not null,
            _ => false,
        };
        return isFixed
            && grid.Listing is not null
            && grid.Table.Rows.All(row => row[column.Index].Text == Rows[0][column.Index].Text);
    }
}
