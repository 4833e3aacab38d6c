using System.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace CostRecovery.BackOffice.Importing;

/// <summary>A table to fill in, with its columns explained. It is imported as it is.</summary>
public static class Templates
{
    internal const string AboutSheet = "About the columns";

    public static async Task<InputFile> OfAsync(Table table, Actor? sender, bool isWorkbook)
    {
        var columns = table.ColumnsFor(sender).ToList();
        return isWorkbook
            ? new InputFile($"{table.Name}.xlsx", await WorkbookAsync(table, columns))
            : new InputFile($"{table.Name}.csv", Csv(table, columns));
    }

    private static byte[] Csv(Table table, List<Column> columns)
    {
        // Each note is one value, so that a spreadsheet keeps it in one cell.
        var notes = columns
            .Select(column => $"{column.Name} ({Need(table, column)}): {column.Help}")
            .Prepend($"{table.Name}: {table.Summary}. These notes may stay")
            .Select(note => $"\"# {note.Replace('"', '\'')}\"\n");
        var header = string.Join(',', columns.Select(column => column.Name));
        return Encoding.UTF8.GetBytes($"{string.Concat(notes)}{header}\n");
    }

    private static async Task<byte[]> WorkbookAsync(Table table, List<Column> columns)
    {
        using var bytes = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(bytes))
        {
            var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
            await AddEntrySheetAsync(workbook, table, columns, bold);
            await AddAboutSheetAsync(workbook, table, columns, bold);
            await workbook.FinishAsync();
        }

        return bytes.ToArray();
    }

    private static async Task AddEntrySheetAsync(Spreadsheet workbook, Table table, List<Column> columns, StyleId bold)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = WorkbookWriter.FilterOver(columns.Count, lastRow: 1),
        };
        foreach (var (index, column) in columns.Index())
        {
            var look = options.Column(index + 1);
            look.Width = Math.Max(18, column.Name.Length + 3);
            look.DefaultStyle = new Style { Format = NumberFormat.Custom(FormatOf(column.Kind)) };
        }

        await workbook.StartWorksheetAsync(table.Name, options);
        await workbook.AddHeaderRowAsync(columns.ConvertAll(column => column.Name), bold);
        foreach (var (index, column) in columns.Index())
        {
            var letter = SpreadsheetUtility.GetColumnName(index + 1);
            workbook.AddNote($"{letter}1", $"{column.Help} ({Need(table, column)})");
            if (
                column.Choices.Count > 0
                && DataValidation.TryCreateListValues(column.Choices, showDropdown: true, out var choices)
            )
            {
                workbook.AddDataValidation($"{letter}2:{letter}5000", choices);
            }
        }
    }

    private static async Task AddAboutSheetAsync(Spreadsheet workbook, Table table, List<Column> columns, StyleId bold)
    {
        var options = new WorksheetOptions();
        options.Column(1).Width = 24;
        options.Column(2).Width = 16;
        options.Column(3).Width = 110;
        await workbook.StartWorksheetAsync(AboutSheet, options);
        await workbook.AddHeaderRowAsync([table.Name, "", table.Summary], bold);
        foreach (var column in columns)
        {
            DataCell[] row = [new(column.Name), new(Need(table, column)), new(column.Help)];
            await workbook.AddRowAsync(row);
        }
    }

    private static string Need(Table table, Column column)
    {
        var need = column.IsOptional ? "optional" : "needed";
        return table.Key.Contains(column) ? $"key, {need}" : need;
    }

    private static string FormatOf(ValueKind kind) =>
        kind switch
        {
            ValueKind.Date => "yyyy-mm-dd",
            ValueKind.Month => "yyyy-mm",
            ValueKind.Time => "yyyy-mm-dd hh:mm",
            ValueKind.Money => "#,##0.00",
            ValueKind.Number => "General",

            // As text, an id like 007 or 3-4 is not turned into a number or a date.
            _ => "@",
        };
}
