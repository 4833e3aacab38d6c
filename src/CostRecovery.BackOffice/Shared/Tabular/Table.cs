using NodaTime.Text;

namespace CostRecovery.BackOffice.Importing;

/// <summary>An input table, declared once for files, forms, the API and the manual.</summary>
public abstract class Table(string name, string summary, IReadOnlyList<Column> key, IReadOnlyList<Column> others)
    : ISheetColumns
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

    /// <summary>A sentence on how a wrong row is put right, where a later row cannot replace it.</summary>
    internal virtual string? WayBack => null;

    /// <summary>A row under a wrong key can be taken out of use, since no value would make it harmless.</summary>
    public virtual bool CanWithdraw => false;

    /// <summary>A table too long to list whole is listed a month or a day at a time, or from a day on.</summary>
    public virtual Filters ListedBy => Filters.None;

    /// <summary>One row can be entered alone, by the form that is drawn from the columns.</summary>
    public virtual bool HasForm => ClaimsOf is null;

    public virtual Trust? ClaimsOf => null;

    /// <summary>The series that numbers a row whose form leaves the id blank.</summary>
    public virtual Series? Series => null;

    /// <summary>
    /// What a generator may not fill in: first its SC or the day of receipt, which the ISO supplies, then any day of
    /// decision.
    /// </summary>
    protected virtual IReadOnlyList<Column> SuppliedByIso => [];

    public bool IsEnteredBy(Actor actor) => actor.Is(Writers) || actor.IsSettingUp;

    /// <summary>The columns that this sender fills in.</summary>
    public IEnumerable<Column> ColumnsFor(Actor? sender) =>
        sender is { IsStaff: false } ? Columns.Except(SuppliedByIso) : Columns;

    /// <summary>Whether a form that holds these texts shows the column.</summary>
    public virtual bool IsAskedFor(Column column, IReadOnlyDictionary<string, string> texts) => true;

    /// <summary>The rows in force that the user may see, in the table's own columns.</summary>
    public ReportTable List(Office office, Actor actor, Filter? filter = null)
    {
        if (!actor.Is(Readers))
        {
            throw new ForbiddenException($"Your role may not read {Name}.");
        }

        return office.Books.Read(db =>
        {
            var holdings = actor.IsStaff ? null : new Holdings(actor, db, office.Today);
            return List(db, holdings, filter ?? new Filter());
        });
    }

    /// <summary>A row's texts as a form would send them, or null if no row has the key.</summary>
    public Dictionary<string, string>? Find(Office office, Actor actor, IReadOnlyDictionary<string, string> keyTexts)
    {
        var date = LocalDatePattern.Iso.Parse(keyTexts.GetValueOrDefault("date", ""));
        var filter = new Filter { Date = date.Success && date.Value.Year > 0 ? date.Value : null };
        var sought = Key.Select(column => keyTexts.GetValueOrDefault(column.Name, "")).ToList();
        bool HasKey(IReadOnlyList<Cell> row) => row.Take(Key.Count).Select(cell => cell.Plain).SequenceEqual(sought);

        var found = List(office, actor, filter).Rows.FirstOrDefault(HasKey);
        return found?.Zip(Columns).ToDictionary(pair => pair.Second.Name, pair => pair.First.Plain);
    }

    internal Column? ColumnNamed(string name) => Columns.FirstOrDefault(column => column.Name == name);

    Column? ISheetColumns.ColumnNamed(string name) => ColumnNamed(name);

    internal abstract IEnumerable<FileOutcome> Load(
        IReadOnlyList<IncomingSheet> sheets,
        EvidenceFinder findEvidence,
        ImportCall call
    );

    /// <summary>In parts, none empty: a daily or money table's rows for the month, and all of any other.</summary>
    internal abstract IEnumerable<ReportTable> InMonth(BooksContext db, YearMonth month);

    /// <summary>The same, as they stood once an import was stored.</summary>
    internal abstract IEnumerable<ReportTable> InMonth(BooksContext db, YearMonth month, long version);

    /// <summary>
    /// Of the same rows, those that were replaced, those that replaced them, and those added after an import.
    /// </summary>
    internal abstract List<ChangedRow> ChangesIn(BooksContext db, YearMonth month, long since);

    /// <summary>The first thing that waiting rows are about and that has changed since they were proposed.</summary>
    internal abstract string? ChangedSince(BooksContext db, WaitingRows waiting);

    /// <summary>The imports that brought, replaced or withdrew any of the month's rows.</summary>
    internal abstract IEnumerable<Import> ImportsOf(BooksContext db, YearMonth month);

    internal abstract IQueryable<string> StoredIds(BooksContext db);

    internal abstract string? NextId(BooksContext db);

    private protected abstract ReportTable List(BooksContext db, Holdings? holdings, Filter filter);
}
