using System.Text.Json;
using Microsoft.VisualBasic.FileIO;

namespace CostRecovery.Tests.Released;

/// <summary>Compares output with a release's. A table may have gained columns, and a text nothing.</summary>
internal static class Outputs
{
    /// <summary>The first line or row that differs. Null if none does.</summary>
    public static string? Difference(Printed released, string today)
    {
        return released.Args[^1] switch
        {
            "csv" => RowDifference(CsvRows(released.Output), CsvRows(today)),
            "json" => RowDifference(JsonRows(released.Output), JsonRows(today)),
            _ => LineDifference(released.Output.Split('\n'), today.Split('\n')),
        };
    }

    private static string? LineDifference(string[] released, string[] today)
    {
        var same = released.AsSpan().CommonPrefixLength(today);
        if (same == released.Length && same == today.Length)
        {
            return null;
        }

        return $"line {same + 1}\n  was: {released.ElementAtOrDefault(same)}\n  now: {today.ElementAtOrDefault(same)}";
    }

    private static string? RowDifference(
        List<Dictionary<string, string>> released,
        List<Dictionary<string, string>> today
    )
    {
        var columns = released.FirstOrDefault()?.Keys.ToList() ?? [];

        string ReleasedColumnsOf(Dictionary<string, string> row) =>
            string.Join(
                ", ",
                columns.Select(column => $"{column}={row.GetValueOrDefault(column, "(no such column)")}")
            );

        return LineDifference([.. released.Select(ReleasedColumnsOf)], [.. today.Select(ReleasedColumnsOf)]);
    }

    private static List<Dictionary<string, string>> CsvRows(string csv)
    {
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        var header = parser.ReadFields() ?? [];
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } values)
        {
            rows.Add(header.Zip(values).ToDictionary());
        }

        return rows;
    }

    /// <summary>Values keep their JSON text, so that a number that became a string is a difference.</summary>
    private static List<Dictionary<string, string>> JsonRows(string json) =>
        [
            .. JsonElement
                .Parse(json)
                .EnumerateArray()
                .Select(row => row.EnumerateObject().ToDictionary(cell => cell.Name, cell => cell.Value.GetRawText())),
        ];
}
