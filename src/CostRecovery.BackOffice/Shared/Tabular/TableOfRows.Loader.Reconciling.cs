namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>A row whose key is in the books confirms the stored one, replaces it, or is refused.</summary>
    private sealed partial class Loader
    {
        // These two say which stored rows the batch has given already, so that it cannot give their keys other values.
        private readonly Dictionary<long, string> fileOfImport = [];
        private readonly Dictionary<long, (FileTally<T> File, int Row)> confirmed = [];

        /// <summary>What should stand under a key that has a stored row. Null, with a problem, if refused.</summary>
        private T? Reconcile(Placed<T> placed, Stored<T> known, FileTally<T> file)
        {
            if (call.Holdings is { } holdings && !table.IsHeld(known.Row, holdings))
            {
                // Naming the column that differs would let a rival's figures be guessed one by one.
                call.Problems.Add(placed.Problem(table.Key[0], "is taken: choose another"));
                return null;
            }

            var isFromIso = call.Holdings is null;
            var row = isFromIso ? placed.Row : table.Resent(known.Row, placed.Row);
            if (EarlierRowIn(file, known) is { } earlier)
            {
                reader!.AddRepeat(placed with { Row = row }, new Placed<T>(known.Row, file.Name, earlier));
                return null;
            }

            if (row.Equals(known.Row))
            {
                Confirm(placed, known, file);
                return row;
            }

            if (AsGivenInBatch(known) is { } first)
            {
                call.Problems.Add(overlaps!.Advised(table.Contradiction(placed, first)));
                return null;
            }

            var mayReplace = isFromIso || table.SendersMayReplace;
            if (mayReplace && table.Merge(known.Row, row) is { } merged)
            {
                return merged;
            }

            call.Problems.Add(AlreadyInBooks(placed with { Row = row }, known));
            return null;
        }

        private void Confirm(Placed<T> placed, Stored<T> known, FileTally<T> file)
        {
            if (AsGivenInBatch(known) is { } first)
            {
                overlaps!.Add(placed.Number, first.File, first.Number);
            }

            confirmed.TryAdd(known.RowId, (file, placed.Number));
        }

        private Problem AlreadyInBooks(Placed<T> placed, Stored<T> known)
        {
            var file = db.Imports.Single(import => import.Id == known.ImportId).FileName;
            var origin = Origins.Describe(file, known.SourceRow);
            var rule = table.IsFinal
                ? "A record of money is never changed"
                : "Only the ISO can correct what you have filed";
            rule += table.WayBack is null ? "" : $". {table.WayBack}";
            return placed.Problem(
                table.LastDifferingColumn(known.Row, placed.Row),
                $"id {table.KeyOf(placed.Row)} is already in the books with another value here, from {origin}. {rule}"
            );
        }

        /// <summary>A large file is stored in parts, so a key may come again once its first row is stored.</summary>
        private int? EarlierRowIn(FileTally<T> file, Stored<T> known)
        {
            if (known.ImportId == file.ImportId)
            {
                return known.SourceRow;
            }

            return confirmed.TryGetValue(known.RowId, out var place) && ReferenceEquals(place.File, file)
                ? place.Row
                : null;
        }

        /// <summary>The stored row with its place in this batch, or null if the batch has not given it.</summary>
        private Placed<T>? AsGivenInBatch(Stored<T> known)
        {
            if (fileOfImport.TryGetValue(known.ImportId, out var file))
            {
                return new Placed<T>(known.Row, file, known.SourceRow);
            }

            return confirmed.TryGetValue(known.RowId, out var place)
                ? new Placed<T>(known.Row, place.File.Name, place.Row)
                : null;
        }
    }
}
