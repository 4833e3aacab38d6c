namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>Compares one batch's files for this table with what is stored, and stores them.</summary>
    private sealed partial class Loader(Table<T, TKey> table, EvidenceFinder findEvidence, ImportCall call)
    {
        private const int RowsInSample = 10;

        private readonly BooksContext db = call.Change.Db;
        private readonly LocalDate today = call.Change.Now.PacificDate();
        private readonly int problemsBefore = call.Problems.Count;
        private readonly List<Placed<T>> unfinished = [];
        private readonly Dictionary<string, Sheet> loaded = [];

        // Of the file that is being loaded.
        private RowReader? reader;
        private Overlaps? overlaps;

        private bool AllWereRead => call.Problems.Count == problemsBefore && reader?.Repeats.HasContradictions != true;

        public List<FileOutcome> Load(IEnumerable<IncomingSheet> sheets)
        {
            call.VersionBeforeBatch = db.InputsVersion();
            var outcomes = new List<FileOutcome>();
            foreach (var incoming in sheets)
            {
                if (incoming.Open(call) is not { } opened)
                {
                    continue;
                }

                var sheet = table.WithWhatIsoSupplies(opened, call);
                if (HeaderCheck.Passes(sheet, table, call))
                {
                    using var original = FileKeeper.Begin(call, incoming);
                    outcomes.Add(call.Options.Withdraws ? Withdraw(incoming, sheet) : Load(incoming, sheet));
                    original?.Store();
                }
            }

            if (unfinished.Count > 0)
            {
                table.Finish(unfinished, AllWereRead, findEvidence, call);
            }

            return outcomes;
        }

        private FileOutcome Load(IncomingSheet incoming, Sheet sheet)
        {
            var earlier = new EarlierImports(table, incoming, call);
            var importId = db.InputsVersion() + 1;
            var file = new FileTally<T>(table, importId, sheet.Name, earlier.IsSuperseded);

            var cells = new Cells(sheet, table, call);
            reader = new RowReader(table, sheet, cells, call);
            overlaps = new Overlaps(sheet, table, call.Options.Layout, loaded);
            foreach (var part in reader.Parts())
            {
                Store(part, file);
            }

            reader.Repeats.Settle();
            overlaps.Settle();
            loaded[sheet.Name] = sheet;
            sheet.Findings?.Finish();
            var totals = cells.Finish(reader.Repeats.Sums, file.SupersededSums, file.WaitingSums);
            FinishWaiting(file, incoming);
            if (file.Superseded > 0)
            {
                var fate = needOf is not null && call.ControlsAreOn ? "replaced or declined" : "replaced";
                call.Notes.Add(
                    $"{file.Name} {earlier.Describe()}, and {file.Superseded} of its rows have since been "
                        + $"{fate}. They stay {fate}, unless you ask to take the file again (--again)."
                );
            }

            if (file.Added + file.Changed > 0 || !earlier.HasSameBytes)
            {
                RecordImport(file, incoming);
                var subject = $"{DescribeForLog(file)}, from {Path.GetFileName(file.Name)}";
                call.Change.Log("enter", subject, file.Changes.Before, file.Changes.After);
            }

            return new FileOutcome(file.Name, table.Name, file.Added, file.Changed, file.Unchanged)
            {
                FirstRecord = file.Sample.FirstOrDefault(),
                Sample = table.Show(file.Sample),
                Understood = sheet.Findings?.Understood ?? [],
                Totals = [.. totals, .. file.WaitingSums.Describe("more, once approved")],
                Fates = file.Fates(sheet.Findings),
                UsedTwice = sheet.Findings?.UsedTwice ?? 0,
                Waiting = file.WaitingCount,
            };
        }

        private void Store(List<Placed<T>> rows, FileTally<T> file)
        {
            var unmatched = StoredByKey(rows);
            foreach (var placed in rows)
            {
                Stored<T>? known = null;
                if (unmatched.Count > 0)
                {
                    unmatched.Remove(table.KeyOf(placed.Row), out known);
                }

                Store(placed, known, file);
            }

            var isDisplaced = table.Displaced(rows);
            foreach (var known in unmatched.Values)
            {
                if (isDisplaced(known.Row) && AsGivenInBatch(known) is null && !file.IsSuperseded(null))
                {
                    Replace(known, file);
                    file.Displaced++;
                    file.Changes.Remove(table, known.Row);
                }
            }

            if (table.IsDaily)
            {
                table.Finish(rows, AllWereRead, findEvidence, call);
            }
            else
            {
                unfinished.AddRange(rows);
            }
        }

        /// <summary>The stored rows that could share a key with these.</summary>
        private Dictionary<TKey, Stored<T>> StoredByKey(List<Placed<T>> rows)
        {
            var query = table.Candidates(db.Table<T>(), rows.ConvertAll(placed => placed.Row)).WithOrigin();
            var stored = query.AsEnumerable();
            if (table.IsFinal && rows is [var only])
            {
                // Unlike a query, a look-up does not first send the rows that the transaction has gathered.
                var key = table.KeyOf(only.Row);
                stored = call.Change.LookUp(query, (T row) => table.KeyOf(row).Equals(key));
            }

            return stored.ToDictionary(known => table.KeyOf(known.Row));
        }

        private void Store(Placed<T> placed, Stored<T>? known, FileTally<T> file)
        {
            var row = known is null ? placed.Row : Reconcile(placed, known, file);
            if (row is null)
            {
                return;
            }

            if (known is not null && row.Equals(known.Row))
            {
                file.Unchanged++;
            }
            else
            {
                StoreDiffering(placed with { Row = row }, known, file);
            }
        }

        private void StoreDiffering(Placed<T> placed, Stored<T>? known, FileTally<T> file)
        {
            if (needOf is not null && WaitsAlready(placed, file))
            {
                return;
            }

            if (file.IsSuperseded(placed.Row))
            {
                file.Unchanged++;
                file.Superseded++;
                file.SupersededSums.Add(placed.Row);
            }
            else if (table.CheckDaysAhead(placed.Row, today) is { } fault && call.ControlsAreOn)
            {
                call.Refuse(placed, fault);
            }
            else if (!MustWait(placed, file))
            {
                Write(placed, known, file);
            }
        }

        private void Write(Placed<T> placed, Stored<T>? replaces, FileTally<T> file)
        {
            if (table.WarningFor(placed.Row, today) is var (column, why) && file.Warnings < ProblemList.Cap)
            {
                file.Warnings++;
                call.Notes.Add($"{placed.Problem(column, why)}.");
            }

            if (replaces is null)
            {
                file.Added++;
            }
            else
            {
                Replace(replaces, file);
                file.Changes.Replace(table, replaces.Row, placed.Row);
            }

            // An id belongs to a file only once that has stored a row under it.
            if (file.Sample.Count == 0)
            {
                fileOfImport[file.ImportId] = file.Name;
            }

            if (file.Sample.Count < RowsInSample)
            {
                file.Sample.Add(placed.Row);
            }

            file.Widen(table.SpanOf(placed.Row));
            call.Change.Add(placed.Row, new Origin(file.ImportId, placed.Number), isNew: replaces is null);
        }

        private void Replace(Stored<T> known, FileTally<T> file)
        {
            file.Changed++;
            file.Widen(table.SpanOf(known.Row));
            call.Change.MarkReplaced<T>(known.RowId, file.ImportId);
        }

        private void RecordImport(FileTally<T> file, IncomingSheet incoming)
        {
            var change = call.Change;
            var name = Path.GetFileName(file.Name);
            var import = new Import(
                file.ImportId,
                table.Name,
                name,
                incoming.Sha256,
                file.Added,
                file.Changed,
                call.EnteredBy,
                change.Now
            )
            {
                Reading = incoming.Reading,
                FirstDay = file.Span?.First,
                LastDay = file.Span?.Last,
            };
            change.Add(import);
        }

        private string DescribeForLog(FileTally<T> file)
        {
            if (file.Sample is not [var only])
            {
                return $"{table.Name}: {file.Added} new and {file.Changed} changed";
            }

            return $"{table.Name} {table.KeyText(only)}, {(file.Added > 0 ? "new" : "changed")}";
        }
    }
}
