using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Reads an xlsx workbook's sheets. A cell gives its value, not its looks, and a formula the value that was saved with it.</summary>
internal static class WorkbookGrids
{
    static WorkbookGrids() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<(Grid Grid, string Sheet, bool IsHidden)> Open(TableFile file) => Guarded(file, () =>
        {
            var parts = new WorkbookParts(file.Within(ImportLimits.WorkbookMegabytes));
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.OpenSeekable());
            var sheets = new List<(Grid, string, bool)>();
            do
            {
                var name = $"{file.Name} [{reader.Name}]";
                sheets.Add(
                    (
                        new Grid(
                            name,
                            [reader.Name, Path.GetFileNameWithoutExtension(file.Name)],
                            "a workbook's sheet",
                            Rows(file with { Name = name }, sheets.Count, parts.ErrorsIn(reader.Name))
                        )
                        {
                            DayZero = parts.DayZero,
                        },
                        reader.Name,
                        reader.VisibleState is "hidden" or "veryhidden"
                    )
                );
            } while (reader.NextResult());
            return sheets;
        });

    private static IEnumerable<SheetRow> Rows(
        TableFile file,
        int sheet,
        Dictionary<(int Row, int Column), string> errors
    )
    {
        using var reader = Guarded(file, () => ExcelReaderFactory.CreateOpenXmlReader(file.OpenSeekable()));
        for (var passed = 0; passed < sheet; passed++)
        {
            Guarded(file, reader.NextResult);
        }

        var merged = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var carried = new Dictionary<int, (int LastRow, string Text)>();
        for (var row = 0; Guarded(file, reader.Read); row++)
        {
            if (row > ImportLimits.RowsHeldAtOnce)
            {
                throw file.Refusal($"the sheet has more than {ImportLimits.RowsHeldAtOnce:N0} rows");
            }

            // Formatting alone can make a sheet as wide as a spreadsheet allows.
            var texts = Guarded(file, () =>
                Enumerable
                    .Range(0, Math.Min(reader.FieldCount, ImportLimits.Columns))
                    .Select(column => errors.GetValueOrDefault((row, column)) ?? Text(reader, column))
                    .ToArray()
            );
            if (Array.FindIndex(texts, text => text.Length > ImportLimits.FieldLength) is >= 0 and var wordy)
            {
                throw file.Refusal(
                    $"value {wordy + 1} is longer than {ImportLimits.FieldLength:N0} characters",
                    row + 1
                );
            }

            if (
                Enumerable.Range(texts.Length, reader.FieldCount - texts.Length).Any(column => !reader.IsDBNull(column))
            )
            {
                throw file.Refusal($"the row has more than {ImportLimits.Columns:N0} values", row + 1);
            }

            // A name or date that is merged over several rows holds for each. An amount is there once.
            var isFilled = texts.Any(text => text.Length > 0);
            foreach (var (column, (_, text)) in carried.Where(cell => cell.Value.LastRow >= row))
            {
                texts[column] = text;
            }

            foreach (
                var range in merged[row]
                    .Where(range =>
                        range.FromColumn < texts.Length
                        && reader.GetValue(range.FromColumn) is string or DateTime or bool
                    )
            )
            {
                carried[range.FromColumn] = (range.ToRow, texts[range.FromColumn]);
            }

            if (isFilled)
            {
                yield return new SheetRow(row + 1, texts);
            }
        }
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => Grid.Clean(text),
            bool flag => flag ? "yes" : "no",
            TimeSpan span => $"{(int)span.TotalHours}:{span.Minutes:00}",
            DateTime time when time.AddMilliseconds(500) is var near => near.ToString(
                near.Year < 1905 ? "H:mm"
                    : near.TimeOfDay.TotalSeconds < 1 ? "yyyy-MM-dd"
                    : "yyyy-MM-dd'T'HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>A spreadsheet's number is binary, and good for 15 digits. It goes no further than here, as those digits.</summary>
    private static string Number(double number, string format)
    {
        if (!(Math.Abs(number) < 1e15))
        {
            return number.ToString("F0", CultureInfo.InvariantCulture);
        }

        var digits = ((decimal)number).ToString(CultureInfo.InvariantCulture);
        return format.Contains('%', StringComparison.Ordinal) && !format.Contains("\"%", StringComparison.Ordinal)
                ? FormattableString.Invariant($"{(decimal)number * 100:0.####}%")
            : format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && number >= 0
                ? digits.PadLeft(format.Length, '0')
            : NumberText.MarkOf(digits) == Mark.PointOrThousands ? digits + "0"
            : digits;
    }

    private static T Guarded<T>(TableFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is not (RefusedException or IOException or UnauthorizedAccessException or OutOfMemoryException))
        {
            // The library names no exceptions of its own for a broken part.
            throw file.Refusal($"the workbook is damaged: {Spelling.Quote(error.Message)}");
        }
    }
}
