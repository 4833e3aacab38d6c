namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>
    /// Reads and checks a sheet's rows, and hands them on in parts. A daily table so passes through in bounded memory.
    /// </summary>
    private sealed class RowReader(Table<T, TKey> table, Sheet sheet, Cells cells, ImportCall call)
    {
        private const int FirstDataRow = 2;
        private const int RowsBetweenReports = 20_000;
        private const int RowsInPart = 100_000;
        private const int RowsInLargeDay = 5000;
        private const int DaysInPart = 7;

        private Dictionary<TKey, Placed<T>> held = [];

        /// <summary>To be settled once every part is read.</summary>
        public Repeats Repeats { get; } = new(sheet, table, call);

        public IEnumerable<List<Placed<T>>> Parts() => table.IsDaily ? DailyParts() : WholeSheet();

        public void AddRepeat(Placed<T> placed, Placed<T> first)
        {
            var contradiction = first.Row.Equals(placed.Row) ? null : table.Contradiction(placed, first);
            Repeats.Add(placed.Row, placed.Number, first.Number, contradiction);
        }

        private List<List<Placed<T>>> WholeSheet()
        {
            foreach (var texts in sheet.Rows)
            {
                if (Read(texts) is { } placed)
                {
                    Hold(placed);
                }
            }

            return held.Count == 0 ? [] : HeldAsOnePart();
        }

        private IEnumerable<List<Placed<T>>> DailyParts()
        {
            var mostHeld = RowsInPart;

            // A run is the rows of one day that follow each other.
            LocalDate? runDay = null;
            var runLength = 0;
            foreach (var texts in sheet.Rows)
            {
                if (Read(texts) is not { } placed)
                {
                    continue;
                }

                // A large day that came in one run is stored at once, while the next is read.
                var day = DayOf(placed);
                if (day != runDay && runLength >= RowsInLargeDay)
                {
                    foreach (var part in runLength == held.Count ? HeldAsOnePart() : ByDays(held.Values))
                    {
                        yield return part;
                    }

                    held.Clear();
                }

                runLength = day == runDay ? runLength + 1 : 1;
                runDay = day;
                Hold(placed);
                if (held.Count >= mostHeld)
                {
                    // The day being read stays, so that a file in date order never has a day split.
                    foreach (var part in ByDays(ReleaseAllBut(day)))
                    {
                        yield return part;
                    }

                    mostHeld = held.Count + RowsInPart;
                }
            }

            foreach (var part in ByDays(held.Values))
            {
                yield return part;
            }
        }

        /// <summary>Null, with problems noted, for a faulty row.</summary>
        private Placed<T>? Read(SheetRow texts)
        {
            if ((texts.Number - FirstDataRow) % RowsBetweenReports == 0)
            {
                ReportProgress(texts.Number - FirstDataRow);
            }

            cells.MoveTo(texts);
            var row = table.Read(cells);
            if (cells.IsFaulty)
            {
                return null;
            }

            table.Check(row, cells);
            if (call.Holdings is { } holdings && !table.IsHeld(row, holdings))
            {
                var whose = table.Columns.First(column => column.Name is "unit" or "resource" or "owner");
                cells.Refuse(whose, "is not yours on the day that this row is for");
            }

            return cells.IsFaulty ? null : new Placed<T>(row, sheet.Name, texts.Number);
        }

        private void ReportProgress(int rowsRead) =>
            call.Progress?.Report(
                rowsRead == 0 ? $"Reading {sheet.Name}" : $"Reading {sheet.Name}: {rowsRead:N0} rows"
            );

        /// <summary>Of the rows with one key, the first is held.</summary>
        private void Hold(Placed<T> placed)
        {
            var key = table.KeyOf(placed.Row);
            if (!held.TryAdd(key, placed))
            {
                AddRepeat(placed, held[key]);
            }

            if (held.Count > ImportLimits.RowsHeldAtOnce)
            {
                var period = table.IsDaily ? " for one day" : "";
                var cause = $"one file may hold {ImportLimits.RowsHeldAtOnce:N0} rows of {table.Name}{period}";
                throw new BadInputException(Problem.InFile(sheet.Name, cause, placed.Number));
            }
        }

        private List<List<Placed<T>>> HeldAsOnePart() => [held.Values.ToList()];

        private IEnumerable<Placed<T>> ReleaseAllBut(LocalDate? day)
        {
            var rows = held.Values;
            held = rows.Where(placed => DayOf(placed) == day).ToDictionary(placed => table.KeyOf(placed.Row));
            return rows.Where(placed => DayOf(placed) != day);
        }

        private IEnumerable<List<Placed<T>>> ByDays(IEnumerable<Placed<T>> rows) =>
            rows.GroupBy(DayOf).Chunk(DaysInPart).Select(days => days.SelectMany(day => day).ToList());

        private LocalDate? DayOf(Placed<T> placed) => table.SpanOf(placed.Row).First;
    }
}
