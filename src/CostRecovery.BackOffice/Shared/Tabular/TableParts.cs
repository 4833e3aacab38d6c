namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>Reads a sheet's rows, and hands them on in parts. A daily table so passes through in bounded memory.</summary>
    private sealed partial class Loading
    {
        private const int RowsBetweenReports = 20_000;
        private const int RowsInPart = 100_000;
        private const int RowsInLargeDay = 5000;
        private const int DaysInPart = 7;

        private IEnumerable<List<Placed<T>>> Parts(Sheet sheet, Cells cells)
        {
            var (rows, most) = (new Dictionary<TKey, Placed<T>>(), RowsInPart);
            var run = (Day: (LocalDate?)null, Rows: 0);
            foreach (var texts in sheet.Rows)
            {
                if ((texts.Number - 2) % RowsBetweenReports == 0)
                {
                    call.Progress?.Report(
                        texts.Number == 2
                            ? $"Reading {sheet.Name}"
                            : $"Reading {sheet.Name}: {texts.Number - 2:N0} rows"
                    );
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
                        foreach (
                            var part in run.Rows == rows.Count
                                ?
                                [
                                    [.. rows.Values],
                                ]
                                : ByDays(rows.Values)
                        )
                        {
                            yield return part;
                        }

                        rows.Clear();
                    }

                    run = (today, today == run.Day ? run.Rows + 1 : 1);
                }

                if (
                    !rows.TryAdd(table.KeyOf(placed.Row), placed)
                    && rows[table.KeyOf(placed.Row)] is var first
                    && !first.Row.Equals(placed.Row)
                )
                {
                    Contradicts(placed, first.Row, (first.File, first.Number));
                }

                if (rows.Count > ImportLimits.RowsHeldAtOnce)
                {
                    throw new BadInputException(
                        new Problem(
                            sheet.Name,
                            texts.Number,
                            null,
                            $"one file may hold {ImportLimits.RowsHeldAtOnce:N0} rows of {table.Name}{(table.IsDaily ? " for one day" : "")}"
                        )
                    );
                }

                if (table.IsDaily && rows.Count >= most)
                {
                    // The day being read stays, so that a file in date order never has a day split.
                    var (day, held) = (table.SpanOf(placed.Row).First, rows.Values.ToList());
                    rows = held.Where(each => table.SpanOf(each.Row).First == day)
                        .ToDictionary(each => table.KeyOf(each.Row));
                    most = rows.Count + RowsInPart;
                    foreach (var part in ByDays(held.Where(each => table.SpanOf(each.Row).First != day)))
                    {
                        yield return part;
                    }
                }
            }

            foreach (
                var part in table.IsDaily ? ByDays(rows.Values)
                : rows.Count == 0 ? []
                :
                [
                    [.. rows.Values],
                ]
            )
            {
                yield return part;
            }
        }

        private IEnumerable<List<Placed<T>>> ByDays(IEnumerable<Placed<T>> rows) =>
            rows.GroupBy(placed => table.SpanOf(placed.Row).First)
                .Chunk(DaysInPart)
                .Select(days => days.SelectMany(day => day).ToList());

        private Placed<T>? Read(Cells cells, SheetRow texts, Sheet sheet)
        {
            cells.MoveTo(texts);
            var row = table.Read(cells);
            if (!cells.IsFaulty)
            {
                table.Check(row, cells);
                if (call.Holdings is { } holdings && !table.IsHeld(row, holdings))
                {
                    cells.Require(
                        false,
                        table.Columns.First(column => column.Name is "unit" or "resource" or "owner"),
                        "is not yours on the day that this row is for"
                    );
                }
            }

            return cells.IsFaulty ? null : new Placed<T>(row, sheet.Name, texts.Number);
        }
    }
}
