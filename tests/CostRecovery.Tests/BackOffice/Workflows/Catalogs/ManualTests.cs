using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.Tests.BackOffice;

/// <summary>
/// The manual's lists of tables and reports come from their declarations. UPDATE_DOCS=1 rewrites them.
/// </summary>
public class ManualTests
{
    private const string Marker = "<!-- The rest comes from the declarations: UPDATE_DOCS=1 dotnet test -->\n";

    [Fact]
    public void The_manual_lists_every_table_as_declared() => Holds("tables.md", Tables.All.SelectMany(Section));

    [Fact]
    public void The_manual_lists_every_report_as_declared() =>
        Holds(
            "reports.md",
            ["", "| Report | Shows | Columns | Options |", "|---|---|---|---|", .. Report.All.Select(Line)]
        );

    private static string[] Section(Table table) =>
        [
            "",
            $"### `{table.Name}`",
            "",
            $"{table.Summary}.",
            "",
            "| Column | Holds |",
            "|---|---|",
            .. table.Columns.Select(column => Line(table, column)),
        ];

    private static string Line(Table table, Column column)
    {
        var name = table.Key.Contains(column) ? $"**{column.Name}**" : column.Name;
        var optional = column.IsOptional ? "?" : "";
        return $"| {name}{optional} | {column.Help} |";
    }

    private static string Line(Report report)
    {
        var columns = string.Join(", ", report.Columns.Select(column => column.Name));
        var filters = Enum.GetValues<Filters>()
            .Where(filter => filter != Filters.None && report.Filters.HasFlag(filter));
        var options = string.Join(' ', filters.Select(filter => $"`--{filter.Code()}`"));
        return $"| `{report.Name}` | {report.Summary} | {columns} | {options} |";
    }

    internal static void Holds(string page, IEnumerable<string> lines)
    {
        var path = Path.Combine(Repository, "docs", page);
        var expected = File.ReadAllText(path).Split(Marker)[0] + Marker + string.Join('\n', lines) + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.Equal(expected, File.ReadAllText(path));
    }
}
