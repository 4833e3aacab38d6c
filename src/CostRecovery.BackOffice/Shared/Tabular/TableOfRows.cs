using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// What a table's declaration supplies: its columns and checks. <see cref="RowReader"/> reads a sheet by them, and
/// <see cref="Loader"/> stores it. Both are nested so that they can call what only a declaration may override.
/// </summary>
internal abstract partial class Table<T, TKey>(
    string name,
    string summary,
    IReadOnlyList<Column> key,
    IReadOnlyList<Column> others
) : Table(name, summary, key, others)
    where T : class
    where TKey : notnull
{
    private const int MostLookedUpById = 500;

    /// <summary>Its rows each belong to one day, so it can be stored and finished a few days at a time.</summary>
    protected virtual bool IsDaily => false;

    /// <summary>Most of what a generator files is evidence, which only the ISO may change.</summary>
    protected virtual bool SendersMayReplace => false;

    internal override IEnumerable<FileOutcome> Load(
        IReadOnlyList<IncomingSheet> sheets,
        EvidenceFinder findEvidence,
        ImportCall call
    ) => sheets.Count == 0 ? [] : new Loader(this, findEvidence, call).Load(sheets);

    internal override IQueryable<string> StoredIds(BooksContext db) =>
        db.Table<T>().Select(row => EF.Property<string>(row, "Id"));

    internal override string? NextId(BooksContext db)
    {
        if (Series is null)
        {
            return null;
        }

        var waiting = WaitingRows.PendingIn(db, Name).ConvertAll(each => each.Row.Key);
        bool IsTaken(string id) =>
            waiting.Contains(id) || db.Table<T>().Any(row => EF.Property<string>(row, "Id") == id);

        var next = db.Table<T>().Count() + 1;
        return Enumerable.InfiniteSequence(next, 1).Select(Series.Number).First(id => !IsTaken(id));
    }

    private protected override ReportTable List(BooksContext db, Holdings? holdings, Filter filter)
    {
        var listed = Listed(db.Table<T>(), filter).AsEnumerable();
        var visible = listed.Where(row => holdings is null || IsHeld(row, holdings));
        return this.Show(visible.OrderBy(KeyCells, RowCells.KeyOrder), row => TopicOf((T)row));
    }

    protected abstract T Read(Cells cells);

    protected abstract TKey KeyOf(T row);

    /// <summary>Whether the row is a generator's user's to read and, where the role may, to enter.</summary>
    protected virtual bool IsHeld(T row, Holdings holdings) => false;

    protected virtual IQueryable<T> Listed(IQueryable<T> stored, Filter filter) => stored;

    /// <summary>What a row's first column opens: its form, unless it is final.</summary>
    protected virtual Topic TopicOf(T row) =>
        new RowTopic(Name, Key.ToDictionary(column => column.Name, column => column.In(row).Plain));

    /// <summary>
    /// The trade dates that a row bears on, so that only those months are settled again. Null is without bound.
    /// </summary>
    protected virtual (LocalDate? First, LocalDate? Last) SpanOf(T row) => (null, null);

    /// <summary>Which stored rows these take out of use, beyond those with their keys.</summary>
    protected virtual Func<T, bool> Displaced(IReadOnlyCollection<Placed<T>> rows) => _ => false;

    /// <summary>A generator's row as it compares with the one stored under its key.</summary>
    protected virtual T Resent(T stored, T row) => row;

    /// <summary>Checks between the columns of a row whose values could all be read.</summary>
    protected virtual void Check(T row, Cells cells) { }

    /// <summary>For a row of money, a date of its own that is further ahead than controls allow.</summary>
    protected virtual Fault? CheckDaysAhead(T row, LocalDate today) => null;

    /// <summary>What is unlikely about a row that the rules still accept.</summary>
    protected virtual (Column Column, string Why)? WarningFor(T row, LocalDate today) => null;

    /// <summary>Narrows the stored rows to those that could share a key with the incoming ones.</summary>
    protected virtual IQueryable<T> Candidates(IQueryable<T> stored, IReadOnlyList<T> rows)
    {
        if (Key[0].Name != "id" || rows.Count > MostLookedUpById)
        {
            return stored;
        }

        var ids = rows.Select(row => Key[0].In(row).Plain).ToList();

        // A server that plans for a list while the table is small goes on scanning it as it grows.
        return ids is [var id]
            ? stored.Where(row => EF.Property<string>(row, "Id") == id)
            : stored.Where(row => ids.Contains(EF.Property<string>(row, "Id")));
    }

    /// <summary>What stands once a row meets a different stored one with its key, or null if that is refused.</summary>
    protected virtual T? Merge(T stored, T row) => IsFinal ? null : row;

    /// <summary>Checks between rows, and anything else to store, once the batch's rows are in the books.</summary>
    protected virtual void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    ) { }

    /// <summary>Why the table cannot do without a row. It is asked before any is taken out of use.</summary>
    /// <param name="leaving">All that its file withdraws, itself included.</param>
    protected virtual Fault? CheckWithdrawn(T row, IReadOnlyList<T> leaving, BooksContext db) => null;

    /// <summary>The rows that this batch has just stored, as against those that it found there.</summary>
    protected IEnumerable<Placed<T>> NewlyStored(IReadOnlyCollection<Placed<T>> rows, ImportCall call)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var stored = call.Change.Db.Table<T>().ImportedAfter(call.VersionBeforeBatch);
        var keys = stored.AsEnumerable().Select(KeyOf).ToList();
        return rows.IntersectBy(keys, placed => KeyOf(placed.Row));
    }

    /// <summary>The ISO says when and from whom a generator's file came, whatever the file says.</summary>
    private Sheet WithWhatIsoSupplies(Sheet sheet, ImportCall call)
    {
        if (call.Holdings is null || SuppliedByIso is not [var supplied, ..])
        {
            return sheet;
        }

        var text = supplied.Kind switch
        {
            ValueKind.Date => call.Change.Now.PacificDate().Iso(),
            ValueKind.Time => call.Change.Now.Iso(),
            _ => call.Options.Sender!.Sc!,
        };
        return sheet.With(supplied.Name, text);
    }

    /// <summary>The problem of a row whose key the batch has given already, with other values.</summary>
    private Problem Contradiction(Placed<T> placed, Placed<T> first)
    {
        var file = first.File == placed.File ? "" : $"{first.File}, ";
        var keyNames = string.Join(", ", Key.Select(column => column.Name));
        return placed.Problem(
            LastDifferingColumn(first.Row, placed.Row),
            $"differs from {file}row {first.Number}, which has the same key ({keyNames})"
        );
    }

    private Cell[] KeyCells(T row) => [.. Key.Select(column => column.In(row))];

    private Column LastDifferingColumn(T a, T b) =>
        Columns.LastOrDefault(column => column.In(a) != column.In(b)) ?? Key[0];
}
