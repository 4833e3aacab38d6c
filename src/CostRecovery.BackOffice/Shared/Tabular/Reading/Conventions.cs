namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Gives a cell's text as a clean file has it, or throws a <see cref="FormatException"/> that completes "'text' …".
/// </summary>
internal delegate string PlainText(string text, int row);

/// <summary>
/// Decides each column's decimal mark and date order once, by the first value that can be read only one way. A clean
/// file settles that as it is read. Only a value that can be read both ways calls for a survey of the sheet.
/// </summary>
internal sealed class Conventions(Grid grid, Layout layout, SheetSurvey survey, StatedUnits units, Findings findings)
{
    private static readonly HashSet<string> Blanks = new(
        ["n/a", "na", "null", "none"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<Column, PlainText> readers = [];
    private readonly Dictionary<Column, ColumnFigures> figures = [];

    /// <summary>The time that a row covers. Null if that is a day, or unknown.</summary>
    public int? MinutesOfRow { get; init; }

    /// <summary>Some figure so far was power, and was taken over the time of its row.</summary>
    public bool DependsOnTime => figures.Values.Any(column => column.DependsOnTime);

    public static bool IsBlank(string text) => text.Length == 0 || Blanks.Contains(text);

    /// <summary>For whoever adds the column up, and writes it anew as a clean file has it.</summary>
    public ColumnFigures HandOver(Column column)
    {
        readers[column] = (text, _) => text;
        return FiguresOf(column);
    }

    public DateConvention DatesOf(Column column) => new(column, grid, layout, survey, findings);

    /// <summary>A sum as the file's totals row would give it. Null if that cannot be told.</summary>
    public decimal? AsWritten(Column column, decimal sum)
    {
        var isOfAllRows = layout.Where.Count == 0 && (column.IsAdditive || !layout.CombinesRows);
        return isOfAllRows ? FiguresOf(column).AsWritten(sum) : null;
    }

    public PlainText For(Column column)
    {
        if (!readers.TryGetValue(column, out var read))
        {
            var readValue = ValueReaderFor(column);
            var isText = column.Kind is ValueKind.Text or ValueKind.Prose;
            read = (text, row) => Read(text, row, isText, readValue);
            readers[column] = read;
        }

        return read;
    }

    private PlainText ValueReaderFor(Column column) =>
        column.Kind switch
        {
            _ when column.Name == "hour" => (text, _) => DateText.Hour(text),
            ValueKind.Money or ValueKind.Number => FiguresOf(column).Plain,
            ValueKind.Date or ValueKind.Month or ValueKind.Time => DatesOf(column).Plain,
            _ => (text, _) => text,
        };

    private ColumnFigures FiguresOf(Column column)
    {
        if (!figures.TryGetValue(column, out var found))
        {
            var numbers = new NumberConvention(column, grid, layout, survey, findings);
            found = new ColumnFigures(column, units, numbers, layout, MinutesOfRow);
            figures[column] = found;
        }

        return found;
    }

    private static string Read(string text, int row, bool isText, PlainText readValue) =>
        text switch
        {
            WorkbookParts.UnsavedFormula => throw new FormatException(
                "stands for a formula that was saved without its value. "
                    + "Open the workbook in a spreadsheet, and save it again"
            ),
            ['#', >= 'A' and <= 'Z', .., '!' or '?'] or "#N/A" or ['#', '#', '#', ..] => throw new FormatException(
                "is a spreadsheet's error, not a value"
            ),
            ['n' or 'N', ..] when !isText && Blanks.Contains(text) => "",

            // Our own CSV puts an apostrophe before a text that a spreadsheet would run.
            ['\'', '=' or '+' or '-' or '@', ..] when isText => text[1..],
            _ => readValue(text, row),
        };
}
