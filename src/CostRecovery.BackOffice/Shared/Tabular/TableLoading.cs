namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>Compares one batch's files for this table with what is stored, and stores them.</summary>
    private sealed partial class Loading(Table<T, TKey> table, EvidenceFinder findEvidence, ImportCall call)
    {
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
                select Load(incoming, sheet)
            ).ToList();
            if (all.Count > 0)
            {
                table.Finish(all, AllWereRead, findEvidence, call);
            }

            return outcomes;
        }

        private FileOutcome Load(Incoming incoming, Sheet sheet)
        {
            var earlier = new Lazy<Import?>(() =>
                db
                    .Imports.Where(import =>
                        import.Sha256 == incoming.Sha256
                        && import.TableName == table.Name
                        && import.Reading == incoming.Reading
                    )
                    .AsEnumerable()
                    .MinBy(import => import.Id)
            );
            var file = new FileTally<T>(
                db.InputsVersion() + 1,
                sheet.Name,
                IsSuperseded: !call.Options.Again && earlier.Value is not null
            );
            var cells = new Cells(sheet, table, call);
            foreach (var part in Parts(sheet, cells))
            {
                Store(part, file);
            }

            sheet.Findings?.Finish();
            var totals = cells.Finish();
            if (file.Superseded > 0)
            {
                call.Notes.Add(
                    $"{file.Name} was imported on {earlier.Value!.Recorded.PacificDate().Iso()}, and {file.Superseded} of its rows have since been replaced. They stay replaced, unless you ask to take the file again (--again)."
                );
            }

            if (file.Added + file.Changed > 0 || earlier.Value is null)
            {
                Record(file, incoming);
            }

            return new FileOutcome(file.Name, table.Name, file.Added, file.Changed, file.Unchanged)
            {
                FirstRecord = file.Sample.FirstOrDefault(),
                Sample = table.Show(file.Sample),
                Understood = sheet.Findings?.Understood ?? [],
                Totals = totals,
            };
        }

        private void Store(List<Placed<T>> rows, FileTally<T> file)
        {
            var near = table.Near(db.Table<T>(), rows.ConvertAll(placed => placed.Row)).WithOrigin();
            var stored = (
                table.IsFinal && rows is [var only]
                    ? call.Change.LookUp(near, (T row) => table.KeyOf(row).Equals(table.KeyOf(only.Row)))
                    : near.AsEnumerable()
            ).ToDictionary(known => table.KeyOf(known.Row));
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
            foreach (
                var known in stored.Values.Where(known =>
                    !file.IsSuperseded && ousts(known.Row) && GivenAt(known) is null
                )
            )
            {
                Replace(known, file);
            }

            if (table.IsDaily)
            {
                table.Finish(rows, AllWereRead, findEvidence, call);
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
            call.Problems.Add(
                placed.Problem(
                    Differing(known.Row, row),
                    $"id {table.KeyOf(row)} is already in the books with another value here, from {Origins.Describe(file, known.SourceRow)}. "
                        + (
                            table.IsFinal
                                ? "A record of money is never changed"
                                : "Only the ISO can correct what you have filed"
                        )
                )
            );
            return null;
        }

        private (string File, int Row)? GivenAt(Stored<T> known) =>
            fileOfImport.TryGetValue(known.ImportId, out var file) ? (file, known.SourceRow)
            : confirmed.TryGetValue(known.RowId, out var place) ? place
            : null;

        private void Contradicts(Placed<T> placed, T first, (string File, int Row) place) =>
            call.Problems.Add(
                placed.Problem(
                    Differing(first, placed.Row),
                    $"differs from {(place.File == placed.File ? "" : $"{place.File}, ")}row {place.Row}, which has the same key ({string.Join(", ", table.Key.Select(column => column.Name))})"
                )
            );

        private void Write(Placed<T> placed, Stored<T>? replaces, FileTally<T> file)
        {
            if (
                table.Doubt(placed.Row, file.Today ??= call.Change.Now.PacificDate()) is var (column, why)
                && file.Doubts++ < ProblemList.Cap
            )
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
            call.Change.Add(placed.Row, new Origin(file.ImportId, placed.Number), isNew: replaces is null);
        }

        private void Replace(Stored<T> known, FileTally<T> file)
        {
            file.Changed++;
            file.Touch(table.SpanOf(known.Row));
            call.Change.MarkReplaced<T>(known.RowId, file.ImportId);
        }

        private void Record(FileTally<T> file, Incoming incoming)
        {
            var (change, name) = (call.Change, Path.GetFileName(file.Name));
            change.Add(
                new Import(
                    file.ImportId,
                    table.Name,
                    name,
                    incoming.Sha256,
                    file.Added,
                    file.Changed,
                    change.Author,
                    change.Now
                )
                {
                    Reading = incoming.Reading,
                    FirstDay = file.Span?.First,
                    LastDay = file.Span?.Last,
                }
            );
            change.Log(
                "enter",
                file is { Sample: [var only] }
                    ? $"{table.Name} {string.Join(' ', table.Key.Select(column => column.In(only).Plain)).Trim()}, {(file.Added > 0 ? "new" : "changed")}, from {name}"
                    : $"{table.Name}: {file.Added} new and {file.Changed} changed, from {name}"
            );
        }

        /// <summary>The last column in which two rows differ.</summary>
        private Column Differing(T a, T b) =>
            table.Columns.LastOrDefault(column => column.In(a) != column.In(b)) ?? table.Key[0];
    }
}
