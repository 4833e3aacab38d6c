using Microsoft.EntityFrameworkCore;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Importing;

/// <summary>An input table, declared once for files, forms, the API and the manual.</summary>
public abstract class Table(string name, string summary, IReadOnlyList<Column> key, IReadOnlyList<Column> others)
{
    public string Name => name;

    public string Summary => summary;

    public IReadOnlyList<Column> Key => key;

    public IReadOnlyList<Column> Columns { get; } = [.. key, .. others];

    /// <summary>Who may enter rows through pages and the API. The command line is not limited.</summary>
    public virtual Roles Writers => Roles.Clerk;

    /// <summary>A generator's user reads only its own rows.</summary>
    public virtual Roles Readers => Who.Staff | Writers;

    /// <summary>Its rows are records of money, which a later row never replaces.</summary>
    public virtual bool IsFinal => false;

    /// <summary>A table too long to list whole is listed a month or a day at a time, or from a day on.</summary>
    public virtual Filters ListedBy => Filters.None;

    /// <summary>One row can be entered alone, by the form that is drawn from the columns.</summary>
    public virtual bool HasForm => ClaimsOf is null;

    public virtual Trust? ClaimsOf => null;

    /// <summary>The series that numbers a row whose form leaves the id blank.</summary>
    public virtual Series? Series => null;

    /// <summary>What a generator may not fill in: first its SC or the day of receipt, which the ISO supplies, then any day of decision.</summary>
    protected virtual IReadOnlyList<Column> SuppliedByIso => [];

    /// <summary>The columns that this sender fills in.</summary>
    public IEnumerable<Column> ColumnsFor(Actor? sender) =>
        sender is { IsStaff: false } ? Columns.Except(SuppliedByIso) : Columns;

    /// <summary>The rows in force that the user may see, in the table's own columns.</summary>
    public ReportTable List(Office office, Actor actor, Filter? filter = null) =>
        actor.Is(Readers)
            ? office.Books.Read(db =>
                List(db, actor.IsStaff ? null : new Holdings(actor, db, office.Today), filter ?? new Filter())
            )
            : throw new ForbiddenException($"Your role may not read {Name}.");

    /// <summary>A row's texts as a form would take them again, or null if no row has the key.</summary>
    public Dictionary<string, string>? Find(Office office, Actor actor, IReadOnlyDictionary<string, string> keyTexts)
    {
        var day = LocalDatePattern.Iso.Parse(keyTexts.GetValueOrDefault("date", ""))
            is { Success: true, Value: { Year: > 0 } date }
            ? date
            : (LocalDate?)null;
        return List(office, actor, new Filter { Date = day })
            .Rows.FirstOrDefault(row =>
                Key.Index().All(column => row[column.Index].Plain == keyTexts.GetValueOrDefault(column.Item.Name, ""))
            )
            ?.Zip(Columns)
            .ToDictionary(pair => pair.Second.Name, pair => pair.First.Plain);
    }

    internal abstract IEnumerable<FileOutcome> Load(
        IReadOnlyList<Incoming> sheets,
        EvidenceFinder findEvidence,
        ImportCall call
    );

    /// <summary>In parts, none empty: a daily or money table's rows for the month, and all of any other.</summary>
    internal abstract IEnumerable<ReportTable> InMonth(BooksContext db, YearMonth month);

    internal abstract IQueryable<string> StoredIds(BooksContext db);

    internal abstract string? NextId(BooksContext db);

    private protected abstract ReportTable List(BooksContext db, Holdings? holdings, Filter filter);
}
