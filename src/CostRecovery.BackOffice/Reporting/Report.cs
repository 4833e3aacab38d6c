using CostRecovery.BackOffice.Access;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The parts of a <see cref="Filter"/> that a report heeds.</summary>
[Flags]
public enum Filters { None = 0, Book = 1, Sc = 2, Month = 4, Account = 8, From = 16, AsOf = 32, Owner = 64, Date = 128 }

/// <param name="IsSummed">Whether people want its total for each book under it.</param>
public sealed record ReportColumn(string Name, bool IsSummed = false);

public sealed record ReportTable(string Name, IReadOnlyList<ReportColumn> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    /// <summary>The rows with a line of totals after each book's. Books are never added together, and files for programs carry no totals.</summary>
    public IEnumerable<(IReadOnlyList<Cell> Cells, bool IsTotal)> WithTotals() => !Columns.Any(column => column.IsSummed)
        ? Rows.Select(row => (row, false))
        : Rows.GroupBy(row => row[0].Text).SelectMany(book => book.Select(row => (row, false)).Append((Totals(book), true)));

    public IEnumerable<(string Book, IReadOnlyList<Cell> Cells)> TotalsByBook() =>
        Columns.Any(column => column.IsSummed) ? Rows.GroupBy(row => row[0].Plain).Select(book => (book.Key, Totals(book))) : [];

    public ReportTable Without(params string[] names) =>
        new(Name, [.. Columns.Where(column => !names.Contains(column.Name))], [.. Rows.Select(row => row.Where((_, index) => !names.Contains(Columns[index].Name)).ToList())]);

    internal static ReportTable Of<T>(string name, IEnumerable<T> rows, params (Report.Heading Heading, Func<T, Cell> Value)[] columns) =>
        new(name, [.. columns.Select(column => column.Heading.Column)], [.. rows.Select(row => Array.ConvertAll(columns, column => column.Value(row)))]);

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
        Readers = filters.HasFlag(Filters.Sc) ? Who.AnyUser : Who.Staff;
        this.rows = rows;
    }

    public static IReadOnlyList<Report> All { get; } = [.. ChargeReports.All, .. ClaimReports.All, .. MarketReports.All, .. BidReports.All, .. BankReports.All, .. LedgerReports.All, .. OfficeReports.All, .. AuditReports.All];

    public string Name { get; }

    public string Summary { get; }

    public Filters Filters { get; }

    public IReadOnlyList<ReportColumn> Columns { get; }

    /// <summary>Unless it says otherwise, a report is open to a generator's user only if it can be held to one SC.</summary>
    public Roles Readers { get; private set; }

    public static Report Named(string name) => All.FirstOrDefault(report => report.Name == name) ?? throw new NotFoundException($"There is no report '{name}'.");

    public ReportTable Run(Office office, Filter filter) => office.Books.Read(db =>
    {
        filter.Check(db);
        return Run(db, office, filter);
    });

    public bool IsFor(Actor actor) => actor.Is(Readers) && (actor.SeesWholeScs || Filters.HasFlag(Filters.Owner) || !Filters.HasFlag(Filters.Sc));

    public ReportTable Run(Office office, Actor actor, Filter filter) =>
        IsFor(actor) ? Run(office, actor.Narrow(filter)) : throw new ForbiddenException($"The {Name} report is not open to you.");

    internal ReportTable Run(BooksContext db, Office office, Filter filter) => new(Name, Columns, [.. rows(new ReportScope(db, office, filter))]);

    internal static Report Of<T>(string name, string summary, Filters filters, Func<ReportScope, IEnumerable<T>> query, params (Heading Heading, Func<T, Cell> Value)[] columns) =>
        Of(name, summary, filters, query, _ => null, columns);

    /// <param name="topic">What a row's name and amounts open, where a cell does not say itself.</param>
    internal static Report Of<T>(string name, string summary, Filters filters, Func<ReportScope, IEnumerable<T>> query, Func<T, Topic?> topic, params (Heading Heading, Func<T, Cell> Value)[] columns)
    {
        Cell[] Cells(T row)
        {
            var opens = topic(row);
            return Array.ConvertAll(columns, column => column.Value(row) is var cell && cell.Topic is null && (column.Heading.Names || cell.Number?.Scale > 0) ? Cell.Of(cell, opens) : cell);
        }

        return new(name, summary, filters, [.. columns.Select(column => column.Heading.Column)], scope => query(scope).Select(Cells));
    }

    internal static Heading Naming(string name) => new(new ReportColumn(name), Names: true);

    internal static Heading Summed(string name) => new(new ReportColumn(name, IsSummed: true));

    internal Report For(Roles readers)
    {
        Readers = readers;
        return this;
    }

    internal readonly record struct Heading(ReportColumn Column, bool Names = false)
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

    /// <summary>The mend that took a receipt or payment back, if one did.</summary>
    public Cell MendOf(MendKind kind, string subject) => Mends[(kind, subject)].FirstOrDefault() is { } number ? Cell.Of(number, new MendTopic(number)) : default;

    private ILookup<(MendKind, string), string> Mends => field ??= Db.Table<Mend>().Select(mend => new { mend.Kind, mend.Subject, mend.Number }).ToLookup(mend => (mend.Kind, mend.Subject), mend => mend.Number);
}
