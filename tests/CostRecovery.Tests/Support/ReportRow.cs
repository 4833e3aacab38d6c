using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace CostRecovery.Tests.Support;

/// <summary>
/// One row of a report, read by column name. A test describes the row that it expects by the columns that matter to
/// it, as "sc: A, total: 100.00, reason: (blank)". Values are compared as the report prints them.
/// </summary>
internal sealed class ReportRow(IReadOnlyList<string> columns, IReadOnlyList<string> values)
{
    private const string Blank = "(blank)";

    private static readonly Regex BetweenColumns = new(@", (?=\w+: )");

    private readonly Dictionary<string, string> cells = columns.Zip(values).ToDictionary();

    public string this[string column]
    {
        get
        {
            if (!cells.TryGetValue(column, out var value))
            {
                Assert.Fail($"There is no column '{column}' in: {this}");
            }

            return value;
        }
    }

    /// <summary>The rows of a CSV text with a header.</summary>
    public static List<ReportRow> Parse(string csv)
    {
        var lines = ParseLines(csv);
        return [.. lines.Skip(1).Select(line => new ReportRow(lines[0], line))];
    }

    /// <summary>The values of each line of a CSV text, the header included.</summary>
    public static List<string[]> ParseLines(string csv)
    {
        using var reader = Sep.New(',')
            .Reader(options => options with { HasHeader = false, Unescape = true })
            .FromText(csv);
        return [.. reader.Enumerate(row => row[..].ToStringsArray())];
    }

    /// <summary>A blank counts as zero.</summary>
    public decimal Amount(string column) => this[column] == "" ? 0 : Number(this[column]);

    public LocalDate Date(string column) => Day(this[column]);

    public bool Matches(string description) => Difference(description) is null;

    /// <summary>Names the first column that is not as described. Null if there is none.</summary>
    public string? Difference(string description)
    {
        foreach (var pair in BetweenColumns.Split(description).Select(text => text.Split(": ", 2)))
        {
            Assert.True(pair.Length == 2, $"'{description}' is not of the form 'column: value, column: value'");
            var expected = Shown(pair[1]);
            var actual = Shown(this[pair[0]]);
            if (actual != expected)
            {
                return $"{pair[0]} is {actual}, not {expected}";
            }
        }

        return null;
    }

    public string Describe(IEnumerable<string> chosen) =>
        string.Join(", ", chosen.Select(column => $"{column}: {Shown(this[column])}"));

    public override string ToString() => Describe(columns);

    private static string Shown(string value) => value == "" ? Blank : value;
}
