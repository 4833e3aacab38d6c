using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Reporting;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Importing;

/// <summary>A row that was read, and where it stands.</summary>
internal readonly record struct Placed<T>(T Row, string File, int Number)
{
    public Problem Problem(Column column, string cause) => new(File, Number, column.Name, cause);
}

/// <summary>How any table is read, compared with what is stored, and stored. A declaration supplies only its columns and checks.</summary>
internal abstract class Table<T, TKey>(string name, string summary, IReadOnlyList<Column> key, IReadOnlyList<Column> others) : Table(name, summary, key, others)
    where T : class
    where TKey : notnull
{
    private const int RowsBetweenReports = 20_000;
    private const int MostLookedUpById = 500;
    private const int RowsInSample = 10;

    internal override IEnumerable<FileOutcome> Load(IReadOnlyList<Incoming> sheets, InputBatch batch, ImportCall call)
    {
        var problemsBefore = call.Problems.Count;
        var rows = new Dictionary<TKey, Placed<T>>();
        var outcomes = sheets.Select(incoming => incoming with { Sheet = Complete(incoming.Sheet, call) })
            .Where(incoming => HasItsColumns(incoming.Sheet, call))
            .Select(incoming => Store(incoming, Read(incoming.Sheet, rows, call), call))
            .ToList();
        if (rows.Count > 0)
        {
            Finish(rows.Values, allWereRead: call.Problems.Count == problemsBefore, batch, call);
        }

        return outcomes;
    }

    internal override string? NextId(BooksContext db) => Series is null
        ? null
        : Enumerable.InfiniteSequence(db.Table<T>().Count() + 1, 1).Select(Series.Number).First(id => !db.Table<T>().Any(row => EF.Property<string>(row, "Id") == id));

    private protected override ReportTable List(BooksContext db, Holdings? holdings, YearMonth? month) =>
        this.Show(Listed(db.Table<T>(), month).AsEnumerable().Where(row => holdings is null || IsHeld(row, holdings)).OrderBy(KeyOf), row => TopicOf((T)row));

    protected abstract T Read(Cells cells);

    protected abstract TKey KeyOf(T row);

    /// <summary>Whether the row is a generator's user's to read and, where the role may, to enter.</summary>
    protected virtual bool IsHeld(T row, Holdings holdings) => false;

    protected virtual IQueryable<T> Listed(IQueryable<T> stored, YearMonth? month) => stored;

    /// <summary>What a row's first column opens: its form, unless it is final.</summary>
    protected virtual Topic TopicOf(T row) => new RowTopic(Name, Key.ToDictionary(column => column.Name, column => column.In(row).Plain));

    /// <summary>Adds what the ISO supplies rather than the sender.</summary>
    protected virtual Sheet Complete(Sheet sheet, ImportCall call) => sheet;

    /// <summary>A generator's row as it compares with the one stored under its key.</summary>
    protected virtual T Resent(T stored, T row) => row;

    /// <summary>Checks between the columns of a row whose values could all be read.</summary>
    protected virtual void Check(T row, Cells cells)
    {
    }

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
        return stored.Where(row => ids.Contains(EF.Property<string>(row, "Id")));
    }

    /// <summary>What stands once a row meets a different stored one with its key, or null if that is refused.</summary>
    protected virtual T? Merge(T stored, T row) => IsFinal ? null : row;

    /// <summary>Checks between rows, and anything else to store, once the batch's rows are in the books.</summary>
    protected virtual void Finish(IReadOnlyCollection<Placed<T>> rows, bool allWereRead, InputBatch batch, ImportCall call)
    {
    }

    private bool HasItsColumns(Sheet sheet, ImportCall call)
    {
        if (!ColumnsFor(call.Options.Sender).Any(column => sheet.Header.Contains(column.Name)))
        {
            var needed = string.Join(", ", ColumnsFor(call.Options.Sender).Where(column => !column.IsOptional).Select(column => column.Name));
            call.Problems.Add(new Problem(sheet.Name, sheet.HeaderRow, null, $"this is not a header of the {Name} table. The file must begin with one, with no title above it: {needed}"));
            return false;
        }

        var before = call.Problems.Count;
        foreach (var column in Columns)
        {
            var times = sheet.Header.Count(name => name == column.Name);
            if (times > 1 || (times == 0 && !column.IsOptional))
            {
                call.Problems.Add(new Problem(sheet.Name, sheet.HeaderRow, column.Name, times > 1 ? "the header has it twice" : $"the header lacks it, and the {Name} table needs it"));
            }
        }

        // A misspelt optional column would otherwise be taken as blank without a word.
        call.Notes.AddRange(sheet.Header.Where(name => name.Length > 0).Except(Columns.Select(column => column.Name))
            .Select(name => $"{sheet.Name}: column {Cells.Quote(name)} is not one of the {Name} table's, and was not read."));
        return call.Problems.Count == before;
    }

    private List<Placed<T>> Read(Sheet sheet, Dictionary<TKey, Placed<T>> batchRows, ImportCall call)
    {
        var cells = new Cells(sheet, call);
        var rows = new List<Placed<T>>();
        foreach (var texts in sheet.Rows)
        {
            Report(call, "Reading", sheet, texts.Number - 2);
            cells.MoveTo(texts);
            var placed = new Placed<T>(Read(cells), sheet.Name, texts.Number);
            if (!cells.IsFaulty)
            {
                Check(placed.Row, cells);
                if (call.Holdings is { } holdings && !IsHeld(placed.Row, holdings))
                {
                    cells.Require(false, Columns.First(column => column.Name is "unit" or "owner"), "is not yours on the day that this row is for");
                }
            }

            if (cells.IsFaulty)
            {
                continue;
            }

            if (batchRows.TryAdd(KeyOf(placed.Row), placed))
            {
                rows.Add(placed);
            }
            else if (batchRows[KeyOf(placed.Row)] is var first && !first.Row.Equals(placed.Row))
            {
                var where = first.File == sheet.Name ? $"row {first.Number}" : $"{first.File}, row {first.Number}";
                call.Problems.Add(placed.Problem(Differing(first.Row, placed.Row), $"differs from {where}, which has the same key ({string.Join(", ", Key.Select(column => column.Name))})"));
            }
        }

        return rows;
    }

    private FileOutcome Store(Incoming incoming, List<Placed<T>> rows, ImportCall call)
    {
        var db = call.Change.Db;
        var stored = rows.Count == 0 ? [] : Near(db.Table<T>(), rows.ConvertAll(placed => placed.Row)).WithOrigin().ToDictionary(known => KeyOf(known.Row));
        var writes = new List<(Placed<T> Placed, Stored<T>? Replaces)>();
        foreach (var placed in rows)
        {
            var known = stored.GetValueOrDefault(KeyOf(placed.Row));
            if (known is not null && call.Holdings is { } holdings && !IsHeld(known.Row, holdings))
            {
                // Naming the column that differs would let a rival's figures be guessed one by one.
                call.Problems.Add(placed.Problem(Key[0], "is taken: choose another"));
                continue;
            }

            var row = known is not null && call.Holdings is not null ? Resent(known.Row, placed.Row) : placed.Row;
            var merged = known is null || known.Row.Equals(row) ? row : Merge(known.Row, row);
            if (merged is null)
            {
                var file = db.Imports.Single(import => import.Id == known!.ImportId).FileName;
                var origin = file == Forms.TypedValues.Place ? "a form" : $"{file}, row {known!.SourceRow}";
                call.Problems.Add(placed.Problem(Differing(known!.Row, row), $"id {KeyOf(row)} is already in the books with another value here, from {origin}. A record of money is never changed"));
            }
            else if (!merged.Equals(known?.Row))
            {
                writes.Add((placed with { Row = merged }, known));
            }
        }

        var earlier = db.Imports.Where(import => import.Sha256 == incoming.Sha256 && import.TableName == Name).OrderBy(import => import.Id).FirstOrDefault();
        if (earlier is not null && !call.Options.Again && writes.RemoveAll(write => write.Replaces is not null) is > 0 and var superseded)
        {
            call.Notes.Add($"{incoming.Sheet.Name} was imported on {earlier.Recorded.PacificDate().Iso()}, and {superseded} of its rows have since been replaced. They stay replaced, unless you ask to take the file again (--again).");
        }

        var changed = writes.Count(write => write.Replaces is not null);
        if (earlier is null || writes.Count > 0)
        {
            Write(new Import(db.InputsVersion() + 1, Name, Path.GetFileName(incoming.Sheet.Name), incoming.Sha256, writes.Count - changed, changed, call.Change.Author, call.Change.Now), writes, incoming.Sheet, call);
        }

        return new FileOutcome(incoming.Sheet.Name, Name, writes.Count - changed, changed, rows.Count - writes.Count) { Sample = this.Show(writes.Take(RowsInSample).Select(write => write.Placed.Row)) };
    }

    private void Write(Import import, List<(Placed<T> Placed, Stored<T>? Replaces)> writes, Sheet sheet, ImportCall call)
    {
        var today = call.Change.Now.PacificDate();
        call.Notes.AddRange(writes.Select(write => Doubt(write.Placed.Row, today) is var (column, why) ? $"{write.Placed.Problem(column, why)}." : null).OfType<string>().Take(ProblemList.Cap));
        call.Change.Add(import);
        call.Change.Log("enter", writes is [var only]
            ? $"{Name} {string.Join(' ', Key.Select(column => column.In(only.Placed.Row).Plain)).Trim()}, {(only.Replaces is null ? "new" : "changed")}, from {import.FileName}"
            : $"{Name}: {import.Added} new and {import.Changed} changed, from {import.FileName}");
        foreach (var (index, (placed, replaces)) in writes.Index())
        {
            Report(call, "Storing", sheet, index);
            if (replaces is not null)
            {
                call.Change.MarkReplaced<T>(replaces.RowId, import.Id);
            }

            call.Change.Add(placed.Row, new Origin(import.Id, placed.Number));
        }
    }

    private static void Report(ImportCall call, string doing, Sheet sheet, int rows)
    {
        if (rows % RowsBetweenReports == 0)
        {
            call.Progress?.Report(rows == 0 ? $"{doing} {sheet.Name}" : $"{doing} {sheet.Name}: {rows:N0} rows");
        }
    }

    /// <summary>The last column in which two rows differ.</summary>
    private Column Differing(T a, T b) => Columns.LastOrDefault(column => column.In(a) != column.In(b)) ?? Key[0];
}
