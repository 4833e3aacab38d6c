namespace CostRecovery.BackOffice.Reporting;

/// <summary>The parts of a <see cref="Filter"/> that a report heeds.</summary>
[Flags]
public enum Filters { None = 0, Book = 1, Sc = 2, Month = 4, Account = 8, From = 16, AsOf = 32 }

/// <param name="IsSummed">Whether people want its total for each book under it.</param>
public sealed record ReportColumn(string Name, bool IsSummed = false);

public sealed record ReportTable(string Name, IReadOnlyList<ReportColumn> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    /// <summary>The rows with a line of totals after each book's. Books are never added together, and files for programs carry no totals.</summary>
    public IEnumerable<(IReadOnlyList<Cell> Cells, bool IsTotal)> WithTotals() => !Columns.Any(column => column.IsSummed)
        ? Rows.Select(row => (row, false))
        : Rows.GroupBy(row => row[0].Text).SelectMany(book => book.Select(row => (row, false)).Append((Totals(book), true)));

    private IReadOnlyList<Cell> Totals(IEnumerable<IReadOnlyList<Cell>> rows) =>
        [.. Columns.Select((column, index) => index == 0 ? "total" : column.IsSummed ? (Cell)rows.Sum(row => row[index].Number) : default)];
}

/// <summary>A report, declared once for every format.</summary>
public sealed class Report
{
    private readonly Func<ReportScope, IEnumerable<IReadOnlyList<Cell>>> rows;

    private Report(string name, string summary, Filters filters, IReadOnlyList<ReportColumn> columns, Func<ReportScope, IEnumerable<IReadOnlyList<Cell>>> rows)
    {
        Name = name;
        Summary = summary;
        Filters = filters;
        Columns = columns;
        this.rows = rows;
    }

    public static IReadOnlyList<Report> All { get; } = [.. ChargeReports.All, .. ClaimReports.All, .. LedgerReports.All, .. OfficeReports.All];

    public string Name { get; }

    public string Summary { get; }

    public Filters Filters { get; }

    public IReadOnlyList<ReportColumn> Columns { get; }

    public static Report Named(string name) => All.FirstOrDefault(report => report.Name == name) ?? throw new RefusedException($"There is no report '{name}'.");

    public ReportTable Run(Office office, Filter filter) => office.Books.Read(db =>
    {
        filter.Check(db);
        return new ReportTable(Name, Columns, [.. rows(new ReportScope(db, office, filter))]);
    });

    internal static Report Of<T>(string name, string summary, Filters filters, Func<ReportScope, IEnumerable<T>> query, params (Heading Heading, Func<T, Cell> Value)[] columns) => new(
        name, summary, filters, [.. columns.Select(column => column.Heading.Column)], scope => query(scope).Select(row => Array.ConvertAll(columns, column => column.Value(row))));

    internal static Heading Summed(string name) => new(new ReportColumn(name, IsSummed: true));

    internal readonly record struct Heading(ReportColumn Column)
    {
        public static implicit operator Heading(string name) => new(new ReportColumn(name));
    }
}

internal sealed record ReportScope(BooksContext Db, Office Office, Filter Filter)
{
    /// <summary>For reports that need a day: the one asked for, else the one on which the books stand.</summary>
    public LocalDate Day => Filter.AsOf ?? Agenda.AgendaQueries.BooksDate(Db, Office.Today) ?? Office.Today;

    public IEnumerable<Book> Books => Db.BooksInUse().Where(Filter.Has);

    public IEnumerable<T> EachTrust<T>(Func<Book, IEnumerable<T>> rows) => Filter.Trusts.SelectMany(trust => rows(trust.Book));
}
