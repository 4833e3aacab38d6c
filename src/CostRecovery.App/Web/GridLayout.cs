using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>How a table is laid out for one request: which columns show, and how they align, sort and total.</summary>
internal sealed class GridLayout
{
    private const int RowsSampled = 1000;
    private const int MaxUnwrappedLength = 28;

    /// <summary>What people know a row by. Files keep their released order, in which newer columns come last.</summary>
    private static readonly Dictionary<string, string[]> LeadingColumns = new()
    {
        ["invoices"] = ["invoice", "sc", "status", "trust", "invoice_month", "invoice_date", "due_date"],
        ["receipts"] = ["id", "sc", "date"],
        ["credit-notes"] = ["credit_note", "sc", "invoice"],
        ["claims"] = ["id", "status", "unit", "sc", "payable", "paid", "cost_month", "submitted"],
        ["queue"] = ["id", "sc", "status"],
        ["payment-runs"] = ["run", "status", "stage", "trade_month", "amount"],
        ["bank-payments"] = ["payment", "sc", "stage"],
        ["bank-entries"] = ["entry", "date", "status", "amount"],
        ["disputes"] = ["dispute", "sc", "stage"],
        ["justifications-due"] = ["resource", "date", "hour", "status", "due_by", "open_to_refund"],
        ["mends"] = ["mend", "status"],
    };

    /// <summary>What would push a list past the screen's edge. Each record's page and the downloads have it.</summary>
    private static readonly Dictionary<string, string[]> OmittedColumns = new()
    {
        ["claims"] = ["trust", "verified"],
        ["payment-runs"] = ["funds", "owed", "decided"],
    };

    private static readonly string[] Narrowings = ["q", "only", "book", "sc", "month", "date", "account", "from"];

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
        var columns = grid.Table.Columns.Select(ColumnOf).Where(column => !IsRedundant(column) && !IsEmpty(column));
        Columns = [.. columns.Where(column => !IsOmitted(column)).OrderBy(PlaceOf)];
    }

    public IReadOnlyList<IReadOnlyList<Cell>> Rows { get; }

    public IReadOnlyList<GridColumn> Columns { get; }

    /// <summary>Whether the reader has searched or filtered, and so may have left rows out.</summary>
    public bool IsNarrowed => grid.Listing is not null && Narrowings.Any(name => request.Text(name) is not null);

    public string WholeListUrl => request.UrlWith([.. Narrowings.Select(name => (name, (string?)null))]);

    public string EmptyText =>
        grid.Table.Name switch
        {
            "invoices" => "No invoice has been issued yet. A month is billed once its demand is uploaded.",
            "receipts" => "No receipt has been entered yet.",
            "claims" => "No claim has been sent yet.",
            "queue" => "No claim is waiting to be paid.",
            "payment-runs" => "No payment run has been prepared yet.",
            "disputes" => "There are no disputes. One is opened from its invoice or claim.",
            "reconciliations" => "There is nothing to reconcile until a bank statement is imported.",
            _ => "There is nothing here yet.",
        };

    /// <summary>The columns before the first sum, which a total's heading spans.</summary>
    public int TotalHeadingSpan => Columns.TakeWhile(column => !column.IsSummed).Count();

    public static string? BlankStyle(Cell cell) => cell == default ? "blank" : null;

    public static string Text(GridColumn column, IReadOnlyList<Cell> row) =>
        column.Name switch
        {
            // A run that was loaded as history bears the importer's name, though nobody decided it.
            "decided_by" when row.Any(cell => cell.Text == RunDecision.Replayed) => "Nobody",
            "subject" when row.Any(cell => cell.Text == "save profile") => RemedyWords.Describe(
                row[column.Index].Plain
            ),
            _ => column.Text(row[column.Index]),
        };

    public string? LinkOf(Cell cell) => Links.To(cell.Topic, reader);

    /// <summary>The SC or unit that the cell names. A cell that opens something else still does.</summary>
    public Party? PartyOf(GridColumn column, Cell cell) =>
        names.In(column.Name, cell.Text) is { } party
            ? party with
            {
                Topic = LinkOf(cell) is null ? party.Topic : cell.Topic,
            }
            : null;

    /// <summary>The SC whose ledger account the cell names, as in "assets:receivable:ALDR".</summary>
    public Party? HolderOf(GridColumn column, Cell cell) =>
        column.Name == "account" && cell.Text?.Split(':', 3) is [_, _, var sc] ? names.In("sc", sc) : null;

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
        var name = book.Length > 0 && char.IsDigit(book[0]) ? Times.InShort(book) : NameOf(book);
        return grid.Listing is { Pages: > 1 } ? $"{name} total, all pages" : $"{name} total";
    }

    private GridColumn ColumnOf(ReportColumn column, int index) =>
        new(index, column.Name, LabelOf(column, index), StyleOf(index), column.IsSummed);

    /// <summary>A released column that is named for the trusts may hold the market too.</summary>
    private string LabelOf(ReportColumn column, int index)
    {
        var holdsMarket = column.Name == "trust" && Rows.Any(row => row[index].Text == Book.Market.Code());
        return Display.Label(holdsMarket ? "book" : column.Name);
    }

    private string NameOf(string code) => names.In("sc", code)?.ToString() ?? Display.Label(code);

    private int PlaceOf(GridColumn column)
    {
        var leading = LeadingColumns.GetValueOrDefault(grid.Table.Name, []);
        return leading.Contains(column.Name) ? Array.IndexOf(leading, column.Name) : leading.Length;
    }

    private bool IsOmitted(GridColumn column) =>
        grid.Listing is not null && OmittedColumns.GetValueOrDefault(grid.Table.Name, []).Contains(column.Name);

    private bool IsEmpty(GridColumn column) =>
        grid.Listing is not null && grid.Table.Rows.All(row => row[column.Index] == default);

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

        if (Rows.Any(row => row[index].Text is { Length: > MaxUnwrappedLength }))
        {
            return "prose";
        }

        return grid.Table.Columns[index].Name is "reason" or "decision_reason" or "subject" ? "words" : null;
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
