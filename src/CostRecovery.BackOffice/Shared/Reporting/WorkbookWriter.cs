using NodaTime.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = CostRecovery.BackOffice.Reporting.Cell;

namespace CostRecovery.BackOffice.Shared.Reporting;

/// <summary>Writes a table as xlsx, with a filter on its header, and numbers, dates and times as such.</summary>
internal sealed class WorkbookWriter
{
    private const int WidestColumn = 70;
    private const int RowsBelowHeader = 1_048_575;

    // Spreadsheets have no earlier dates, and disagree about the first two months of 1900.
    private const int FirstYear = 1901;

    private static readonly OffsetDateTimePattern[] TimePatterns =
    [
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mmo<m>"),
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm:sso<m>"),
    ];

    private readonly Spreadsheet workbook;
    private readonly ReportTable table;
    private readonly Dictionary<string, StyleId> styles = [];
    private readonly bool[] holdsTimes;

    private WorkbookWriter(Spreadsheet workbook, ReportTable table)
    {
        this.workbook = workbook;
        this.table = table;
        holdsTimes = [.. table.Columns.Select((_, index) => HoldsOnlyTimes(index))];
    }

    /// <summary>A table that is too long for one sheet goes on in the next.</summary>
    public static async Task WriteAsync(ReportTable table, Stream output)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(output);
        var writer = new WorkbookWriter(workbook, table);
        foreach (var (index, rows) in table.Rows.Chunk(RowsBelowHeader).DefaultIfEmpty([]).Index())
        {
            var name = WorkbookText.ForSheetName(table.Name, suffix: index == 0 ? "" : $" {index + 1}");
            await writer.AddSheetAsync(name, rows);
        }

        await workbook.FinishAsync();
    }

    public static AutoFilterOptions FilterOver(int columns, int lastRow) =>
        new($"A1:{SpreadsheetUtility.GetColumnName(columns)}{lastRow}");

    private async Task AddSheetAsync(string name, IReadOnlyList<Cell>[] rows)
    {
        await workbook.StartWorksheetAsync(name, OptionsFor(rows));
        var header = table.Columns.Select(column => WorkbookText.ForCell(column.Name)).ToArray();
        await workbook.AddHeaderRowAsync(header, workbook.AddStyle(new Style { Font = { Bold = true } }));
        foreach (var row in rows)
        {
            await workbook.AddRowAsync(row.Select(Styled).ToArray());
        }
    }

    private WorksheetOptions OptionsFor(IReadOnlyList<Cell>[] rows)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = FilterOver(table.Columns.Count, lastRow: rows.Length + 1),
        };
        foreach (var (index, column) in table.Columns.Index())
        {
            // The filter's button takes the room of two letters.
            var longest = rows.Select(row => row[index].Shown.Length).Append(column.Name.Length + 2).Max();
            options.Column(index + 1).Width = Math.Min(WidestColumn, longest + 3);
        }

        return options;
    }

    private StyledCell Styled(Cell cell, int column) =>
        cell switch
        {
            { Number: { } number } => new StyledCell(number, StyleOf(FormatOf(number))),
            { Date: { Year: >= FirstYear } date } => new StyledCell(
                date.ToDateTimeUnspecified(),
                StyleOf("yyyy-mm-dd")
            ),
            { Text: null, Date: null } => new StyledCell((string?)null, styleId: null),
            _ when holdsTimes[column] && OnPacificClock(cell.Plain) is { } time => new StyledCell(
                time.ToDateTimeUnspecified(),
                StyleOf(time.Second == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
            ),
            _ => new StyledCell(WorkbookText.ForCell(cell.Plain), styleId: null),
        };

    /// <summary>A text that looks like a time, among other texts, is what somebody typed.</summary>
    private bool HoldsOnlyTimes(int column) =>
        table.Rows.All(row => row[column].Text is not { } text || TimeIn(text) is not null);

    /// <summary>Null in the repeated autumn hour, which stays a text: only its offset says which it is.</summary>
    private static LocalDateTime? OnPacificClock(string text)
    {
        if (TimeIn(text)?.InZone(PacificTime.Zone).LocalDateTime is not { Year: >= FirstYear } time)
        {
            return null;
        }

        return PacificTime.Zone.MapLocal(time).Count == 1 ? time : null;
    }

    private static Instant? TimeIn(string text)
    {
        var parsed = TimePatterns.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success);
        return parsed is { Value.Year: > 1 and < 9999 } ? parsed.Value.ToInstant() : null;
    }

    private StyleId StyleOf(string format)
    {
        if (!styles.TryGetValue(format, out var style))
        {
            style = workbook.AddStyle(new Style { Format = NumberFormat.Custom(format) });
            styles[format] = style;
        }

        return style;
    }

    private static string FormatOf(decimal number) =>
        number.Scale == 0 ? "#,##0" : "#,##0." + new string('0', number.Scale);
}
