using System.Text;
using Microsoft.EntityFrameworkCore;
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
        string Need(Column column) =>
            (table.Key.Contains(column) ? "key, " : "") + (column.IsOptional ? "optional" : "needed");
        if (!isWorkbook)
        {
            // Each note is one value, so that a spreadsheet keeps it in one cell.
            var notes = columns
                .Select(column => $"{column.Name} ({Need(column)}): {column.Help}")
                .Prepend($"{table.Name}: {table.Summary}. These notes may stay")
                .Select(note => $"\"# {note.Replace('"', '\'')}\"\n");
            return new InputFile(
                $"{table.Name}.csv",
                Encoding.UTF8.GetBytes(
                    $"{string.Concat(notes)}{string.Join(',', columns.Select(column => column.Name))}\n"
                )
            );
        }

        using var bytes = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(bytes))
        {
            var (bold, options) = (
                workbook.AddStyle(new Style { Font = { Bold = true } }),
                new WorksheetOptions { FrozenRows = 1 }
            );
            foreach (var (index, column) in columns.Index())
            {
                // As text, an id like 007 or 3-4 is not turned into a number or a date.
                var format = column.Kind switch
                {
                    ValueKind.Date => "yyyy-mm-dd",
                    ValueKind.Month => "yyyy-mm",
                    ValueKind.Time => "yyyy-mm-dd hh:mm",
                    ValueKind.Money => "#,##0.00",
                    ValueKind.Number => "General",
                    _ => "@",
                };
                (options.Column(index + 1).Width, options.Column(index + 1).DefaultStyle) = (
                    Math.Max(18, column.Name.Length + 3),
                    new Style { Format = NumberFormat.Custom(format) }
                );
            }

            await workbook.StartWorksheetAsync(table.Name, options);
            await workbook.AddHeaderRowAsync(columns.ConvertAll(column => column.Name), bold);
            foreach (var (index, column) in columns.Index())
            {
                var letter = SpreadsheetUtility.GetColumnName(index + 1);
                workbook.AddNote($"{letter}1", $"{column.Help} ({Need(column)})");
                if (
                    column.Choices.Count > 0
                    && DataValidation.TryCreateListValues(column.Choices, showDropdown: true, out var choices)
                )
                {
                    workbook.AddDataValidation($"{letter}2:{letter}5000", choices);
                }
            }

            var about = new WorksheetOptions();
            (about.Column(1).Width, about.Column(2).Width, about.Column(3).Width) = (24, 16, 110);
            await workbook.StartWorksheetAsync(AboutSheet, about);
            await workbook.AddHeaderRowAsync([table.Name, "", table.Summary], bold);
            foreach (var column in columns)
            {
                await workbook.AddRowAsync([
                    new DataCell(column.Name),
                    new DataCell(Need(column)),
                    new DataCell(column.Help),
                ]);
            }

            await workbook.FinishAsync();
        }

        return new InputFile($"{table.Name}.xlsx", bytes.ToArray());
    }
}
