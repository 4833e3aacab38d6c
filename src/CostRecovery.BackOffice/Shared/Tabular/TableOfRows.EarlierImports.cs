namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>
    /// Knows a file that was imported before: by its bytes, or else by its rows, however they have been saved since.
    /// The rows are compared with the versions that the books keep, and only once one would undo a change.
    /// </summary>
    private sealed class EarlierImports(Table<T, TKey> table, IncomingSheet incoming, ImportCall call)
    {
        private readonly BooksContext db = call.Change.Db;
        private readonly Lazy<Import?> sameBytes = new(() => FirstWithSameBytes(incoming, call.Change.Db));
        private bool isDecided = call.Options.Again;
        private Import? original;

        public bool HasSameBytes => sameBytes.Value is not null;

        /// <summary>
        /// Whether the file is an old one, so that whatever it would change was changed on purpose. Its first change
        /// decides, before anything of it is stored.
        /// </summary>
        /// <param name="differing">The row that it would store. Null if it would only take one out of use.</param>
        public bool IsSuperseded(T? differing)
        {
            if (!isDecided)
            {
                isDecided = true;
                original = sameBytes.Value ?? FindByRows(differing);
            }

            return original is not null;
        }

        /// <summary>Completes "the file …", once it is known to be superseded.</summary>
        public string Describe()
        {
            var importedOn = original!.Recorded.PacificDate().Iso();
            var name = call.Holdings is null ? original.FileName : "a file";
            return HasSameBytes
                ? $"was imported on {importedOn}"
                : $"has the same rows as {name}, which was imported on {importedOn}";
        }

        private static Import? FirstWithSameBytes(IncomingSheet incoming, BooksContext db)
        {
            var tableName = incoming.Table.Name;
            var imports = db.Imports.Where(import =>
                import.Sha256 == incoming.Sha256 && import.TableName == tableName && import.Reading == incoming.Reading
            );
            return imports.AsEnumerable().MinBy(import => import.Id);
        }

        private static bool StoodAfter(RowVersion<T> version, Import import) =>
            version.ImportId <= import.Id && (version.ReplacedBy is null || version.ReplacedBy > import.Id);

        private Import? FindByRows(T? differing)
        {
            if (!MayBeOld(differing))
            {
                return null;
            }

            var found = FirstWithSameRows();
            if (found is null && differing is not null)
            {
                call.Notes.Add(
                    $"{incoming.Name}: {table.KeyText(differing)} goes back to values that were replaced or "
                        + "withdrawn. Check that the file is not made from an old one."
                );
            }

            return found;
        }

        /// <summary>A file with a row that the books have never held is new.</summary>
        private bool MayBeOld(T? differing)
        {
            if (differing is null)
            {
                return true;
            }

            if (table.IsFinal || !db.Imports.Any(import => import.TableName == table.Name && import.Changed > 0))
            {
                return false;
            }

            var replaced = table.Candidates(db.Table<T>().Replaced(), [differing]);
            return replaced.AsEnumerable().Any(stored => IsSame(stored, differing));
        }

        private bool IsSame(T stored, T row) => stored.Equals(call.Holdings is null ? row : table.Resent(stored, row));

        /// <summary>The file has every row that this import brought, and none that the books lacked after it.</summary>
        private Import? FirstWithSameRows()
        {
            var fitting = db
                .Imports.Where(import => import.TableName == table.Name && import.FileName != Problem.Form)
                .Where(import => import.Added + import.Changed > 0)
                .OrderBy(import => import.Id)
                .ToList();
            var rowsByImport = new Dictionary<long, int>();
            foreach (var part in ReadAgain().TakeWhile(_ => fitting.Count > 0))
            {
                foreach (var (versions, rows) in Histories(part))
                {
                    fitting.RemoveAll(import => !versions.Exists(version => StoodAfter(version, import)));
                    foreach (var version in versions)
                    {
                        rowsByImport[version.ImportId] = rowsByImport.GetValueOrDefault(version.ImportId) + rows;
                    }
                }
            }

            return fitting.Find(import => IsAllOf(import, rowsByImport.GetValueOrDefault(import.Id)));
        }

        /// <summary>An import's count of changed rows includes those that it only took out of use.</summary>
        private bool IsAllOf(Import import, int rows) =>
            rows > 0
            && rows >= import.Added
            && (
                rows >= import.Added + import.Changed
                || rows >= db.Table<T>().AtVersion(import.Id).ImportedAfter(import.Id - 1).Count()
            );

        /// <summary>The times that the books have held a row, with the number of rows that share them.</summary>
        private IEnumerable<(List<RowVersion<T>> Versions, int Rows)> Histories(List<Placed<T>> part)
        {
            var rows = part.ConvertAll(placed => placed.Row);
            var current = table.Candidates(db.Table<T>(), rows).Versions().ToList();
            var replaced = table.Candidates(db.Table<T>().Replaced(), rows).Versions().ToList();
            var byKey = current.Concat(replaced).ToLookup(version => table.KeyOf(version.Row));
            return rows.Select(row => byKey[table.KeyOf(row)].Where(version => IsSame(version.Row, row)).ToList())
                .GroupBy(versions => string.Join(' ', versions.Select(each => (each.ImportId, each.ReplacedBy))))
                .Select(alike => (alike.First(), alike.Count()));
        }

        /// <summary>The reading that is under way says all that there is to say of the file.</summary>
        private IEnumerable<List<Placed<T>>> ReadAgain()
        {
            var unheard = call with { Problems = new ProblemList(), Notes = [], Progress = null };
            if (incoming.Open(unheard) is not { } opened)
            {
                return [];
            }

            var sheet = table.WithWhatIsoSupplies(opened, unheard);
            return new RowReader(table, sheet, new Cells(sheet, table, unheard), unheard).Parts();
        }
    }
}
