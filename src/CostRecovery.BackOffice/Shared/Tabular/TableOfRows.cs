using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>A row that was read, and where it stands.</summary>
internal readonly record struct Placed<T>(T Row, string File, int Number)
{
    public Problem Problem(Column column, string cause) => new(File, Number, column.Name, cause);
}

/// <summary>What a table's declaration supplies: its columns and checks. <see cref="Loading"/> does the rest.</summary>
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
        IReadOnlyList<Incoming> sheets,
        EvidenceFinder findEvidence,
        ImportCall call
    ) => sheets.Count == 0 ? [] : new Loading(this, findEvidence, call).Load(sheets);

    internal override IQueryable<string> StoredIds(BooksContext db) =>
        db.Table<T>().Select(row => EF.Property<string>(row, "Id"));

    internal override string? NextId(BooksContext db) =>
        Series is null
            ? null
            : Enumerable
                .InfiniteSequence(db.Table<T>().Count() + 1, 1)
                .Select(Series.Number)
                .First(id => !db.Table<T>().Any(row => EF.Property<string>(row, "Id") == id));

    internal override IEnumerable<ReportTable> InMonth(BooksContext db, YearMonth month)
    {
        var parts =
            ListedBy == Filters.Date
                ? month.ToDateInterval().Select(day => new Filter { Date = day })
                : [new Filter { Month = month }];
        return parts
            .Select(filter => List(db, null, filter))
            .Select(rows =>
                IsFinal
                    ? rows with
                    {
                        Rows =
                        [
                            .. rows.Rows.Where(row =>
                                row.Any(cell => cell.Date?.ToYearMonth() == month || cell.Text == month.Iso())
                            ),
                        ],
                    }
                    : rows
            )
            .Where(rows => rows.Rows.Count > 0);
    }

    private protected override ReportTable List(BooksContext db, Holdings? holdings, Filter filter) =>
        this.Show(
            Listed(db.Table<T>(), filter)
                .AsEnumerable()
                .Where(row => holdings is null || IsHeld(row, holdings))
                .OrderBy(row => Key.Select(column => column.In(row)).ToArray(), RowCells.KeyOrder),
            row => TopicOf((T)row)
        );

    protected abstract T Read(Cells cells);

    protected abstract TKey KeyOf(T row);

    /// <summary>Whether the row is a generator's user's to read and, where the role may, to enter.</summary>
    protected virtual bool IsHeld(T row, Holdings holdings) => false;

    protected virtual IQueryable<T> Listed(IQueryable<T> stored, Filter filter) => stored;

    /// <summary>What a row's first column opens: its form, unless it is final.</summary>
    protected virtual Topic TopicOf(T row) =>
        new RowTopic(Name, Key.ToDictionary(column => column.Name, column => column.In(row).Plain));

    /// <summary>The trade dates that a row bears on, so that only those months are settled again. Null is without bound.</summary>
    protected virtual (LocalDate? First, LocalDate? Last) SpanOf(T row) => (null, null);

    /// <summary>Which stored rows these take out of use, beyond those with their keys.</summary>
    protected virtual Func<T, bool> Ousted(IReadOnlyCollection<Placed<T>> rows) => _ => false;

    /// <summary>A generator's row as it compares with the one stored under its key.</summary>
    protected virtual T Resent(T stored, T row) => row;

    /// <summary>Checks between the columns of a row whose values could all be read.</summary>
    protected virtual void Check(T row, Cells cells) { }

    /// <summary>What is unlikely about a row that the rules still accept.</summary>
    protected virtual (Column Column, string Why)? Doubt(T row, LocalDate today) => null;

    /// <summary>Narrows the stored rows to those that could share a key with the incoming ones.</summary>
    protected virtual IQueryable<T> Near(IQueryable<T> stored, IReadOnlyList<T> rows)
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

    /// <summary>The rows that this batch has just stored, as against those that it found there.</summary>
    protected IEnumerable<Placed<T>> Fresh(IReadOnlyCollection<Placed<T>> rows, ImportCall call) =>
        rows.Count == 0
            ? []
            : rows.IntersectBy(
                call.Change.Db.Table<T>().ImportedAfter(call.VersionBeforeBatch).AsEnumerable().Select(KeyOf).ToList(),
                placed => KeyOf(placed.Row)
            );

    private bool HasItsColumns(Sheet sheet, ImportCall call)
    {
        if (!ColumnsFor(call.Options.Sender).Any(column => sheet.Header.Contains(column.Name)))
        {
            var needed = string.Join(
                ", ",
                ColumnsFor(call.Options.Sender).Where(column => !column.IsOptional).Select(column => column.Name)
            );
            call.Problems.Add(
                new Problem(
                    sheet.Name,
                    sheet.HeaderRow,
                    null,
                    $"the file has no header of the {Name} table, which needs {needed}. For other names, give --map"
                )
            );
            return false;
        }

        var before = call.Problems.Count;
        foreach (var column in Columns)
        {
            var times = sheet.Header.Count(name => name == column.Name);
            if (times > 1 || (times == 0 && !column.IsOptional && !sheet.Constants.ContainsKey(column.Name)))
            {
                call.Problems.Add(
                    new Problem(
                        sheet.Name,
                        sheet.HeaderRow,
                        column.Name,
                        times > 1
                            ? "the header has it twice"
                            : $"the header lacks it, and the {Name} table needs it. If it has another name, give --map {column.Name}=HEADER. If it is the same in every row, give --with {column.Name}=VALUE"
                    )
                );
            }
        }

        // A misspelt optional column would otherwise be taken as blank without a word.
        call.Notes.AddRange(
            sheet
                .Header.Where(name => name.StartsWith('#'))
                .Distinct()
                .Take(ProblemList.Cap)
                .Select(name =>
                    $"{sheet.Name}: column {Spelling.Quote(name[1..])} is not one of the {Name} table's, and was not read."
                )
        );
        return call.Problems.Count == before;
    }

    /// <summary>The ISO says when and from whom a generator's file came, whatever the file says.</summary>
    private Sheet Complete(Sheet sheet, ImportCall call) =>
        call.Holdings is not null && SuppliedByIso is [var supplied, ..]
            ? sheet.With(
                supplied.Name,
                supplied.Kind switch
                {
                    ValueKind.Date => call.Change.Now.PacificDate().Iso(),
                    ValueKind.Time => call.Change.Now.Iso(),
                    _ => call.Options.Sender!.Sc!,
                }
            )
            : sheet;
}
