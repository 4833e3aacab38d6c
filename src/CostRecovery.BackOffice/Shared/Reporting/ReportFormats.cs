using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using nietras.SeparatedValues;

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

    private static readonly JsonWriterOptions JsonOptions = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static async Task WriteAsync(this ReportTable table, ReportFormat format, Stream output)
    {
        switch (format)
        {
            case ReportFormat.Xlsx:
                await WorkbookWriter.WriteAsync(table, output);
                break;
            case ReportFormat.Json:
                WriteJson(table, output);
                break;
            case ReportFormat.Csv:
                await WriteTextAsync(table.AsCsv(), output);
                break;
            default:
                await WriteTextAsync(table.AsText(), output);
                break;
        }
    }

    public static string AsText(this ReportTable table)
    {
        static string[] Shown(IEnumerable<Cell> cells) => [.. cells.Select(cell => cell.Shown)];
        bool IsNumeric(int column) => table.Rows.Any(row => row[column].Number is not null);

        var header = table.Columns.Select(column => column.Name).ToList();
        var rows = table.WithTotals().Select(row => new TextRow(Shown(row.Cells), row.IsTotal));
        return TextTable.Draw(header, [.. rows], IsNumeric);
    }

    internal static string AsCsv(this ReportTable table, bool hasHeader = true)
    {
        var lines = table.Rows.Select(row => row.Select(Inert));
        if (hasHeader)
        {
            lines = lines.Prepend(table.Columns.Select(column => column.Name));
        }

        var options = Sep.New(',').Writer() with { Escape = true, WriteHeader = false };
        using var csv = options.To(new StringWriter { NewLine = "\n" });
        foreach (var texts in lines)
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

    private static async Task WriteTextAsync(string text, Stream output)
    {
        await using var writer = new StreamWriter(output, Utf8, leaveOpen: true);
        await writer.WriteAsync(text);
    }

    private static void WriteJson(ReportTable table, Stream output)
    {
        using (var json = new Utf8JsonWriter(output, JsonOptions))
        {
            json.WriteStartArray();
            foreach (var row in table.Rows)
            {
                WriteJsonRow(json, table.Columns, row);
            }

            json.WriteEndArray();
        }

        output.WriteByte((byte)'\n');
    }

    private static void WriteJsonRow(Utf8JsonWriter json, IEnumerable<ReportColumn> columns, IEnumerable<Cell> row)
    {
        json.WriteStartObject();
        foreach (var (column, cell) in columns.Zip(row))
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
}
