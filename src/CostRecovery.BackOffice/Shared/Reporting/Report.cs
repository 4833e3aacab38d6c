using CostRecovery.BackOffice.Workflows.Catalogs;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The parts of a <see cref="Filter"/> that a report heeds.</summary>
[Flags]
public enum Filters
{
    None = 0,
    Book = 1,
    Sc = 2,
    Month = 4,
    Account = 8,
    From = 16,
    AsOf = 32,
    Owner = 64,
    Date = 128,
}

/// <summary>A report, declared once for every format.</summary>
public sealed class Report
{
    private readonly Func<ReportScope, IEnumerable<IReadOnlyList<Cell>>> rows;

    private Report(
        string name,
        string summary,
        Filters filters,
        IReadOnlyList<ReportColumn> columns,
        Func<ReportScope, IEnumerable<IReadOnlyList<Cell>>> rows
    )
    {
        Name = name;
        Summary = summary;
        Filters = filters;
        Columns = columns;
        Readers = filters.HasFlag(Filters.Sc) ? Who.AnyUser : Who.Staff;
        this.rows = rows;
    }

    public static IReadOnlyList<Report> All => ReportCatalog.All;

    public string Name { get; }

    public string Summary { get; }

    public Filters Filters { get; }

    public IReadOnlyList<ReportColumn> Columns { get; }

    /// <summary>
    /// Unless it says otherwise, a report is open to a generator's user only if it can be held to one SC.
    /// </summary>
    public Roles Readers { get; private set; }

    public static Report Named(string name) =>
        All.FirstOrDefault(report => report.Name == name)
        ?? throw new NotFoundException($"There is no report '{name}'.");

    public ReportTable Run(Office office, Filter filter) =>
        office.Books.Read(db =>
        {
            filter.Check(db);
            return Run(db, office, filter);
        });

    public bool IsFor(Actor actor)
    {
        var showsWholeScs = Filters.HasFlag(Filters.Sc) && !Filters.HasFlag(Filters.Owner);
        return actor.Is(Readers) && (actor.SeesWholeScs || !showsWholeScs);
    }

    public ReportTable Run(Office office, Actor actor, Filter filter)
    {
        if (!IsFor(actor))
        {
            throw new ForbiddenException($"The {Name} report is not open to you.");
        }

        return Run(office, actor.Narrow(filter));
    }

    internal ReportTable Run(BooksContext db, Office office, Filter filter) =>
        new(Name, Columns, [.. rows(new ReportScope(db, office, filter))]);

    internal static Report Of<T>(
        string name,
        string summary,
        Filters filters,
        Func<ReportScope, IEnumerable<T>> query,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) => Of(name, summary, filters, query, _ => null, columns);

    /// <param name="topic">What a row's name and amounts open, where a cell does not say itself.</param>
    internal static Report Of<T>(
        string name,
        string summary,
        Filters filters,
        Func<ReportScope, IEnumerable<T>> query,
        Func<T, Topic?> topic,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    )
    {
        Cell[] Cells(T row)
        {
            var opens = topic(row);
            return Array.ConvertAll(columns, column => Linked(column.Value(row), column.Column, opens));
        }

        var declared = Array.ConvertAll(columns, column => column.Column);
        return new Report(name, summary, filters, declared, scope => query(scope).Select(Cells));
    }

    internal static ReportColumn Naming(string name) => new(name) { Names = true };

    internal static ReportColumn Summed(string name) => new(name, IsSummed: true);

    internal Report For(Roles readers)
    {
        Readers = readers;
        return this;
    }

    private static Cell Linked(Cell cell, ReportColumn column, Topic? topic)
    {
        var isAmount = cell.Number is { Scale: > 0 };
        return cell.Topic is null && (column.Names || isAmount) ? Cell.Of(cell, topic) : cell;
    }
}
