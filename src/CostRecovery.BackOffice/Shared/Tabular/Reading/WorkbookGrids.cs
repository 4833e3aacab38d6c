using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Reads the sheets of an xlsx or an .xls. A cell gives its value, not its looks, and a formula the value that was
/// saved with it.
/// </summary>
internal static class WorkbookGrids
{
    static WorkbookGrids() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Grid> Open(TableFile file) => Guarded(file, () => Sheets(file));

    private static List<Grid> Sheets(TableFile file)
    {
        if (file.Within(ImportLimits.WorkbookMegabytes).IsOldWorkbook)
        {
            return Sheets(file, new OldWorkbookParts(file));
        }

        var parts = new WorkbookParts(file);
        return Sheets(parts.IsStrict ? StrictWorkbook.AsUsual(file) : file, parts);
    }

    private static IExcelDataReader ReaderOf(TableFile file) =>
        file.IsOldWorkbook
            ? ExcelReaderFactory.CreateBinaryReader(file.OpenSeekable())
            : ExcelReaderFactory.CreateOpenXmlReader(file.OpenSeekable());

    private static List<Grid> Sheets(TableFile file, IWorkbookParts parts)
    {
        using var reader = ReaderOf(file);
        var sheets = new List<Grid>();
        do
        {
            var name = $"{file.Name} [{reader.Name}]";
            string[] titles = [reader.Name, Path.GetFileNameWithoutExtension(file.Name)];
            var facts = parts.Of(sheets.Count, reader.Name);
            var rows = Rows(file with { Name = name }, sheets.Count, facts);
            sheets.Add(
                new Grid(name, titles, "a workbook's sheet", rows)
                {
                    SheetName = reader.Name,
                    IsHidden = reader.VisibleState is "hidden" or "veryhidden",
                    HiddenColumns = facts.HiddenColumns,
                    DayZero = parts.DayZero,
                }
            );
        } while (reader.NextResult());
        return sheets;
    }

    private static IEnumerable<SheetRow> Rows(TableFile file, int sheet, SheetFacts facts)
    {
        using var reader = Guarded(file, () => ReaderOf(file));
        for (var passed = 0; passed < sheet; passed++)
        {
            Guarded(file, reader.NextResult);
        }

        var merged = new MergedCells(reader);
        for (var row = 0; Guarded(file, reader.Read); row++)
        {
            if (row > ImportLimits.RowsHeldAtOnce)
            {
                throw file.Refusal($"the sheet has more than {ImportLimits.RowsHeldAtOnce:N0} rows");
            }

            var texts = Guarded(file, () => Texts(reader, row, facts.Errors));
            CheckLimits(file, reader, texts, row + 1);

            var isFilled = texts.Any(text => text.Length > 0);
            merged.CarryDown(row, texts);
            if (isFilled)
            {
                yield return new SheetRow(row + 1, texts) { IsHidden = facts.HiddenRows.Contains(row) };
            }
        }
    }

    private static string[] Texts(IExcelDataReader reader, int row, Dictionary<CellAddress, string> errors)
    {
        // Formatting alone can make a sheet as wide as a spreadsheet allows.
        var texts = new string[Math.Min(reader.FieldCount, ImportLimits.Columns)];
        for (var column = 0; column < texts.Length; column++)
        {
            texts[column] = errors.GetValueOrDefault(new CellAddress(row, column)) ?? Text(reader, column);
        }

        return texts;
    }

    private static void CheckLimits(TableFile file, IExcelDataReader reader, string[] texts, int number)
    {
        var tooLong = Array.FindIndex(texts, text => text.Length > ImportLimits.FieldLength);
        if (tooLong >= 0)
        {
            throw file.ValueTooLong(tooLong, number);
        }

        for (var column = texts.Length; column < reader.FieldCount; column++)
        {
            if (!reader.IsDBNull(column))
            {
                throw file.TooManyValues(number);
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
            DateTime time => Time(time),
            double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            int whole => Number(whole, reader.GetNumberFormatString(column) ?? ""),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>To the nearest second. A time alone is stored on the first day of the workbook's calendar.</summary>
    public static string Time(DateTime time)
    {
        var nearest = time.AddMilliseconds(500);
        var format = nearest switch
        {
            { Year: < 1905 } => "H:mm",
            { TimeOfDay.TotalSeconds: < 1 } => "yyyy-MM-dd",
            _ => "yyyy-MM-dd'T'HH:mm:ss",
        };
        return nearest.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// A spreadsheet's number is binary, and good for 15 digits. It goes no further than here, as those digits.
    /// </summary>
    private static string Number(double number, string format)
    {
        if (double.IsNaN(number) || Math.Abs(number) >= 1e15)
        {
            return number.ToString("F0", CultureInfo.InvariantCulture);
        }

        if (format.Contains('%', StringComparison.Ordinal) && !format.Contains("\"%", StringComparison.Ordinal))
        {
            return FormattableString.Invariant($"{(decimal)number * 100:0.####}%");
        }

        if (NumberFormats.Labelled((decimal)number, format) is { } labelled)
        {
            return labelled;
        }

        var digits = ((decimal)number).ToString(CultureInfo.InvariantCulture);
        var hasLeadingZeros = format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0');
        if (hasLeadingZeros && number >= 0)
        {
            return digits.PadLeft(format.Length, '0');
        }

        // With a fourth decimal, 1.234 cannot be taken for thousands.
        return NumberText.MarkOf(digits) == Mark.PointOrThousands ? digits + "0" : digits;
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

    /// <summary>A name or date that is merged over several rows holds for each. An amount is there once.</summary>
    private sealed class MergedCells(IExcelDataReader reader)
    {
        private readonly ILookup<int, CellRange> byFirstRow = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        private readonly Dictionary<int, (int LastRow, string Text)> carriedByColumn = [];

        public void CarryDown(int row, string[] texts)
        {
            foreach (var (column, carried) in carriedByColumn)
            {
                if (carried.LastRow >= row)
                {
                    texts[column] = carried.Text;
                }
            }

            foreach (var range in byFirstRow[row])
            {
                var column = range.FromColumn;
                if (column < texts.Length && reader.GetValue(column) is string or DateTime or bool)
                {
                    carriedByColumn[column] = (range.ToRow, texts[column]);
                }
            }
        }
    }
}
