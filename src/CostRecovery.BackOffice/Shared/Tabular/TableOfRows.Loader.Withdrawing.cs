namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>
    /// A withdrawn row is one that is replaced by none. So it is kept, what was worked out from it can still be
    /// explained, and the months that it bore on are settled again.
    /// </summary>
    private sealed partial class Loader
    {
        private FileOutcome Withdraw(IncomingSheet incoming, Sheet sheet)
        {
            var file = new FileTally<T>(table, db.InputsVersion() + 1, sheet.Name, IsSuperseded: _ => false);
            var rows = RowsToWithdraw(sheet);
            var stored = StoredByKey(rows);
            var asked = rows.FindAll(placed => IsAsStored(placed, stored));
            var leaving = asked.ConvertAll(placed => placed.Row);
            asked.ForEach(placed => call.Refuse(placed, table.CheckWithdrawn(placed.Row, leaving, db)));

            var withdrawn = asked.FindAll(placed => !WithdrawalMustWait(placed, file));
            foreach (var placed in withdrawn)
            {
                Replace(stored[table.KeyOf(placed.Row)], file);
                var values = RowChanges.ValuesOf(placed.Row, table.Columns.Except(table.Key));
                call.Change.Log("withdraw", $"{table.Name} {table.KeyText(placed.Row)}", before: values, after: null);
            }

            // The same file may have brought the rows in, and must not be taken for that import.
            RecordImport(file, incoming with { Reading = $"{incoming.Reading} --withdraw".Trim() });
            FinishWaiting(file, incoming);
            return new FileOutcome(file.Name, table.Name, Added: 0, file.Changed, Unchanged: 0)
            {
                Sample = table.Show(withdrawn.Take(RowsInSample).Select(placed => placed.Row)),
                Understood = sheet.Findings?.Understood ?? [],
                Waiting = file.WaitingCount,
            };
        }

        private List<Placed<T>> RowsToWithdraw(Sheet sheet)
        {
            if (call.Holdings is not null)
            {
                throw new ForbiddenException("Only the ISO can withdraw what you have filed.");
            }

            if (!table.CanWithdraw)
            {
                var instead = table.IsFinal ? "Propose a correcting entry" : "Import the row again, put right";
                call.Problems.Add(Problem.InFile(sheet.Name, $"no row of {table.Name} is withdrawn. {instead}"));
                return [];
            }

            var cells = new Cells(sheet, table, call);
            var reader = new RowReader(table, sheet, cells, call);
            var rows = reader.Parts().SelectMany(part => part);
            var distinct = rows.DistinctBy(placed => table.KeyOf(placed.Row)).ToList();
            reader.Repeats.Settle();
            sheet.Findings?.Finish();
            cells.Finish();
            return distinct;
        }

        /// <summary>Every value must agree, so that a slip in the key cannot withdraw another row.</summary>
        private bool IsAsStored(Placed<T> placed, Dictionary<TKey, Stored<T>> stored)
        {
            if (!stored.TryGetValue(table.KeyOf(placed.Row), out var known))
            {
                var key = table.KeyText(placed.Row);
                call.Problems.Add(placed.Problem(table.Key[0], $"there is no row {key} to withdraw"));
                return false;
            }

            if (!known.Row.Equals(placed.Row))
            {
                var column = table.LastDifferingColumn(known.Row, placed.Row);
                var cause = $"is '{column.In(known.Row).Plain}' in the books. Give the row as it is stored";
                call.Problems.Add(placed.Problem(column, cause));
                return false;
            }

            return true;
        }
    }
}
