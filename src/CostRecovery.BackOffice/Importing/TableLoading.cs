using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.BackOffice.Importing;

internal abstract partial class Table<T, TKey>
{
    /// <summary>Reads one batch's files for this table, compares them with what is stored, and stores them. A daily table passes through in parts, in bounded memory.</summary>
    private sealed class Loading(Table<T, TKey> table, InputBatch batch, ImportCall call)
    {
        private const int RowsBetweenReports = 20_000;
        private const int RowsInPart = 100_000;
        private const int RowsInLargeDay = 5000;
        private const int DaysInPart = 7;
        private const int RowsInSample = 10;

        private readonly BooksContext db = call.Change.Db;
        private readonly int problemsBefore = call.Problems.Count;
        private readonly List<Placed<T>> all = [];

        // These two say which stored rows the batch has given already, so that it cannot give their keys other values.
        private readonly Dictionary<long, string> fileOfImport = [];
        private readonly Dictionary<long, (string File, int Row)> confirmed = [];

        private bool AllWereRead => call.Problems.Count == problemsBefore;

        public List<FileOutcome> Load(IEnumerable<Incoming> sheets)
        {
            call.VersionBeforeBatch = db.InputsVersion();
            var outcomes = (
                from incoming in sheets
                let sheet = incoming.Open(call) is { } opened ? table.Complete(opened, call) : null
                where sheet is not null && table.HasItsColumns(sheet, call)
                select Load(incoming, sheet)).ToList();
            if (all.Count > 0)
            {
                table.Finish(all, AllWereRead, batch, call);
            }

            return outcomes;
        }

        private FileOutcome Load(Incoming incoming, Sheet sheet)
        {
            var earlier = new Lazy<Import?>(() =>
                db.Imports.Where(import => import.Sha256 == incoming.Sha256 && import.TableName == table.Name && import.Reading == incoming.Reading).AsEnumerable().MinBy(import => import.Id));
            var file = new FileTally(db.InputsVersion() + 1, sheet.Name, IsSuperseded: !call.Options.Again && earlier.Value is not null);
            var cells = new Cells(sheet, table, call);
            foreach (var part in Parts(sheet, cells))
            {
                Store(part, file);
            }

            sheet.Findings?.Finish();
            var totals = cells.Finish();
            if (file.Superseded > 0)
            {
                call.Notes.Add($"{file.Name} was imported on {earlier.Value!.Recorded.PacificDate().Iso()}, and {file.Superseded} of its rows have since been replaced. They stay replaced, unless you ask to take the file again (--again).");
            }

            if (file.Added + file.Changed > 0 || earlier.Value is null)
            {
                Record(file, incoming);
            }

            return new FileOutcome(file.Name, table.Name, file.Added, file.Changed, file.Unchanged) { FirstRecord = file.Sample.FirstOrDefault(), Sample = table.Show(file.Sample), Understood = sheet.Findings?.Understood ?? [], Totals = totals };
        }

        private IEnumerable<List<Placed<T>>> Parts(Sheet sheet, Cells cells)
        {
            var (rows, most) = (new Dictionary<TKey, Placed<T>>(), RowsInPart);
            var run = (Day: (LocalDate?)null, Rows: 0);
            foreach (var texts in sheet.Rows)
            {
                if ((texts.Number - 2) % RowsBetweenReports == 0)
                {
                    call.Progress?.Report(texts.Number == 2 ? $"Reading {sheet.Name}" : $"Reading {sheet.Name}: {texts.Number - 2:N0} rows");
                }

                if (Read(cells, texts, sheet) is not { } placed)
                {
                    continue;
                }

                if (table.IsDaily && table.SpanOf(placed.Row).First is var today)
                {
                    // A large day that came in one run is stored at once, while the next is read.
                    if (today != run.Day && run.Rows >= RowsInLargeDay)
                    {
                        foreach (var part in run.Rows == rows.Count ? [[.. rows.Values]] : ByDays(rows.Values))
                        {
                            yield return part;
                        }

                        rows.Clear();
                    }

                    run = (today, today == run.Day ? run.Rows + 1 : 1);
                }

                if (!rows.TryAdd(table.KeyOf(placed.Row), placed) && rows[table.KeyOf(placed.Row)] is var first && !first.Row.Equals(placed.Row))
                {
                    Contradicts(placed, first.Row, (first.File, first.Number));
                }

                if (rows.Count > ImportLimits.RowsHeldAtOnce)
                {
                    throw new BadInputException(new Problem(sheet.Name, texts.Number, null, $"one file may hold {ImportLimits.RowsHeldAtOnce:N0} rows of {table.Name}{(table.IsDaily ? " for one day" : "")}"));
                }

                if (table.IsDaily && rows.Count >= most)
                {
                    // The day being read stays, so that a file in date order never has a day split.
                    var (day, held) = (table.SpanOf(placed.Row).First, rows.Values.ToList());
                    rows = held.Where(each => table.SpanOf(each.Row).First == day).ToDictionary(each => table.KeyOf(each.Row));
                    most = rows.Count + RowsInPart;
                    foreach (var part in ByDays(held.Where(each => table.SpanOf(each.Row).First != day)))
                    {
                        yield return part;
                    }
                }
            }

            foreach (var part in table.IsDaily ? ByDays(rows.Values) : rows.Count == 0 ? [] : [[.. rows.Values]])
            {
                yield return part;
            }
        }

        private IEnumerable<List<Placed<T>>> ByDays(IEnumerable<Placed<T>> rows) =>
            rows.GroupBy(placed => table.SpanOf(placed.Row).First).Chunk(DaysInPart).Select(days => days.SelectMany(day => day).ToList());

        private Placed<T>? Read(Cells cells, SheetRow texts, Sheet sheet)
        {
            cells.MoveTo(texts);
            var row = table.Read(cells);
            if (!cells.IsFaulty)
            {
                table.Check(row, cells);
                if (call.Holdings is { } holdings && !table.IsHeld(row, holdings))
                {
                    cells.Require(false, table.Columns.First(column => column.Name is "unit" or "resource" or "owner"), "is not yours on the day that this row is for");
                }
            }

            return cells.IsFaulty ? null : new Placed<T>(row, sheet.Name, texts.Number);
        }

        private void Store(List<Placed<T>> rows, FileTally file)
        {
            var stored = table.Near(db.Table<T>(), rows.ConvertAll(placed => placed.Row)).WithOrigin().ToDictionary(known => table.KeyOf(known.Row));
            foreach (var placed in rows)
            {
                var known = stored.Count > 0 && stored.Remove(table.KeyOf(placed.Row), out var found) ? found : null;
                if ((known is null ? placed.Row : Meet(placed, known)) is not { } row)
                {
                    continue;
                }

                if (row.Equals(known?.Row) || file.IsSuperseded)
                {
                    file.Unchanged++;
                    file.Superseded += row.Equals(known?.Row) ? 0 : 1;
                }
                else
                {
                    Write(placed with { Row = row }, known, file);
                }
            }

            var ousts = table.Ousted(rows);
            foreach (var known in stored.Values.Where(known => !file.IsSuperseded && ousts(known.Row) && GivenAt(known) is null))
            {
                Replace(known, file);
            }

            if (table.IsDaily)
            {
                table.Finish(rows, AllWereRead, batch, call);
            }
            else
            {
                all.AddRange(rows);
            }
        }

        /// <summary>What should stand under a key that has a stored row. Null, with a problem noted, if the row is refused.</summary>
        private T? Meet(Placed<T> placed, Stored<T> known)
        {
            if (call.Holdings is { } holdings && !table.IsHeld(known.Row, holdings))
            {
                // Naming the column that differs would let a rival's figures be guessed one by one.
                call.Problems.Add(placed.Problem(table.Key[0], "is taken: choose another"));
                return null;
            }

            var row = call.Holdings is null ? placed.Row : table.Resent(known.Row, placed.Row);
            if (row.Equals(known.Row))
            {
                confirmed.TryAdd(known.RowId, (placed.File, placed.Number));
                return row;
            }

            if (GivenAt(known) is { } place)
            {
                Contradicts(placed, known.Row, place);
                return null;
            }

            if ((call.Holdings is null || table.SendersMayReplace) && table.Merge(known.Row, row) is { } merged)
            {
                return merged;
            }

            var file = db.Imports.Single(import => import.Id == known.ImportId).FileName;
            call.Problems.Add(placed.Problem(
                Differing(known.Row, row),
                $"id {table.KeyOf(row)} is already in the books with another value here, from {Explaining.Sources.Place(file, known.SourceRow)}. "
                + (table.IsFinal ? "A record of money is never changed" : "Only the ISO can correct what you have filed")));
            return null;
        }

        private (string File, int Row)? GivenAt(Stored<T> known) =>
            fileOfImport.TryGetValue(known.ImportId, out var file) ? (file, known.SourceRow) : confirmed.TryGetValue(known.RowId, out var place) ? place : null;

        private void Contradicts(Placed<T> placed, T first, (string File, int Row) place) => call.Problems.Add(placed.Problem(
            Differing(first, placed.Row),
            $"differs from {(place.File == placed.File ? "" : $"{place.File}, ")}row {place.Row}, which has the same key ({string.Join(", ", table.Key.Select(column => column.Name))})"));

        private void Write(Placed<T> placed, Stored<T>? replaces, FileTally file)
        {
            if (table.Doubt(placed.Row, file.Today ??= call.Change.Now.PacificDate()) is var (column, why) && file.Doubts++ < ProblemList.Cap)
            {
                call.Notes.Add($"{placed.Problem(column, why)}.");
            }

            if (replaces is null)
            {
                file.Added++;
            }
            else
            {
                Replace(replaces, file);
            }

            if (file.Sample.Count < RowsInSample)
            {
                file.Sample.Add(placed.Row);
                fileOfImport[file.ImportId] = file.Name;
            }

            file.Touch(table.SpanOf(placed.Row));
            call.Change.Add(placed.Row, new Origin(file.ImportId, placed.Number));
        }

        private void Replace(Stored<T> known, FileTally file)
        {
            file.Changed++;
            file.Touch(table.SpanOf(known.Row));
            call.Change.MarkReplaced<T>(known.RowId, file.ImportId);
        }

        private void Record(FileTally file, Incoming incoming)
        {
            var (change, name) = (call.Change, Path.GetFileName(file.Name));
            change.Add(new Import(file.ImportId, table.Name, name, incoming.Sha256, file.Added, file.Changed, change.Author, change.Now) { Reading = incoming.Reading, FirstDay = file.Span?.First, LastDay = file.Span?.Last });
            change.Log("enter", file is { Sample: [var only] }
                ? $"{table.Name} {string.Join(' ', table.Key.Select(column => column.In(only).Plain)).Trim()}, {(file.Added > 0 ? "new" : "changed")}, from {name}"
                : $"{table.Name}: {file.Added} new and {file.Changed} changed, from {name}");
        }

        /// <summary>The last column in which two rows differ.</summary>
        private Column Differing(T a, T b) => table.Columns.LastOrDefault(column => column.In(a) != column.In(b)) ?? table.Key[0];
    }

    /// <param name="IsSuperseded">It was imported before, so anything that it would change has been replaced on purpose.</param>
    private sealed record FileTally(long ImportId, string Name, bool IsSuperseded)
    {
        public int Added { get; set; }

        public int Changed { get; set; }

        public int Unchanged { get; set; }

        public int Superseded { get; set; }

        public int Doubts { get; set; }

        public LocalDate? Today { get; set; }

        public List<T> Sample { get; } = [];

        public (LocalDate? First, LocalDate? Last)? Span { get; private set; }

        public void Touch((LocalDate? First, LocalDate? Last) days) => Span = Span is not var (first, last)
            ? days
            : (first is null || days.First is null ? null : LocalDate.Min(first.Value, days.First.Value), last is null || days.Last is null ? null : LocalDate.Max(last.Value, days.Last.Value));
    }
}
