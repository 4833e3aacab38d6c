namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Gives a cell's text as a clean file has it, or throws a <see cref="FormatException"/> that completes "'text' …".
/// </summary>
internal delegate string PlainText(string text, int row);

/// <summary>
/// Decides each column's decimal mark and date order once, by the first value that can be read only one way. A clean
/// file settles that as it is read. Only a value that can be read both ways calls for a survey of the sheet.
/// </summary>
internal sealed class Conventions(Grid grid, Layout layout, SheetSurvey survey, Findings findings)
{
    private static readonly HashSet<string> Blanks = new(
        ["n/a", "na", "null", "none"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<Column, PlainText> readers = [];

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
            ValueKind.Money or ValueKind.Number => new NumberConvention(column, grid, layout, survey, findings).Plain,
            ValueKind.Date or ValueKind.Month or ValueKind.Time => new DateConvention(
                column,
                grid,
                layout,
                survey,
                findings
            ).Plain,
            _ => (text, _) => text,
        };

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
