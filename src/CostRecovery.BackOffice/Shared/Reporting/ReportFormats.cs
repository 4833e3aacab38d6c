using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using nietras.SeparatedValues;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace CostRecovery.BackOffice.Reporting;

public enum ReportFormat
{
    Table,
    Csv,
    Json,
    Xlsx,
}

public static class ReportFormats
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static async Task WriteAsync(this ReportTable table, ReportFormat format, Stream output)
    {
        switch (format)
        {
            case ReportFormat.Xlsx:
                await WriteWorkbookAsync(table, output);
                break;
            case ReportFormat.Json:
                WriteJson(table, output);
                break;
            default:
                await using (var text = new StreamWriter(output, Utf8, leaveOpen: true) { NewLine = "\n" })
                {
                    await text.WriteAsync(format == ReportFormat.Csv ? table.AsCsv() : table.AsText());
                }

                break;
        }
    }

    public static string AsText(this ReportTable table) =>
        TextTable.Draw(
            [.. table.Columns.Select(column => column.Name)],
            [.. table.WithTotals().Select(row => new TextRow([.. row.Cells.Select(cell => cell.Shown)], row.IsTotal))],
            index => table.Rows.Any(row => row[index].Number is not null)
        );

    internal static string AsCsv(this ReportTable table, bool hasHeader = true)
    {
        using var csv = Sep.New(',')
            .Writer(options => options with { Escape = true, WriteHeader = false })
            .To(new StringWriter { NewLine = "\n" });
        foreach (
            var texts in table
                .Rows.Select(row => row.Select(Inert))
                .Prepend(table.Columns.Select(column => column.Name))
                .Skip(hasHeader ? 0 : 1)
        )
        {
            using var line = csv.NewRow();
            foreach (var (index, text) in texts.Index())
            {
                line[index].Set(text);
            }
        }

        return csv.ToString();
    }

    /// <summary>A spreadsheet would run a text that begins like a formula.</summary>
    private static string Inert(Cell cell) =>
        cell.Text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + cell.Text : cell.Plain;

    private static void WriteJson(ReportTable table, Stream output)
    {
        using (
            var json = new Utf8JsonWriter(
                output,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
                }
            )
        )
        {
            json.WriteStartArray();
            foreach (var row in table.Rows)
            {
                json.WriteStartObject();
                foreach (var (column, cell) in table.Columns.Zip(row))
                {
                    if (cell.Number is { } number)
                    {
                        json.WriteNumber(column.Name, number);
                    }
                    else
                    {
                        json.WriteString(column.Name, cell == default ? null : cell.Plain);
                    }
                }

                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        output.WriteByte((byte)'\n');
    }

    private static async Task WriteWorkbookAsync(ReportTable table, Stream output)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(output);
        var sheet = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, column) in table.Columns.Index())
        {
            sheet.Column(index + 1).Width = Math.Min(
                70,
                table.Rows.Select(row => row[index].Shown.Length).Append(column.Name.Length).Max() + 3
            );
        }

        var styles = new Dictionary<string, StyleId>();
        StyleId Formatted(string code) =>
            styles.TryGetValue(code, out var style)
                ? style
                : styles[code] = workbook.AddStyle(new Style { Format = NumberFormat.Custom(code) });

        await workbook.StartWorksheetAsync(table.Name, sheet);
        await workbook.AddHeaderRowAsync(
            table.Columns.Select(column => column.Name).ToArray(),
            workbook.AddStyle(new Style { Font = { Bold = true } })
        );
        foreach (var row in table.Rows)
        {
            await workbook.AddRowAsync(
                row.Select(cell =>
                        cell switch
                        {
                            { Number: { } number } => new StyledCell(
                                number,
                                Formatted(number.Scale == 0 ? "#,##0" : "#,##0." + new string('0', number.Scale))
                            ),
                            { Date: { } date } => new StyledCell(date.ToDateTimeUnspecified(), Formatted("yyyy-mm-dd")),
                            _ => new StyledCell(cell.Text, null),
                        }
                    )
                    .ToArray()
            );
        }

        await workbook.FinishAsync();
    }
}
