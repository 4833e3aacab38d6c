using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.Tests.BackOffice;

/// <summary>The manual's lists of tables and reports come from their declarations. UPDATE_DOCS=1 rewrites them.</summary>
public class ManualTests
{
    private const string Marker = "<!-- The rest comes from the declarations: UPDATE_DOCS=1 dotnet test -->\n";

    [Fact]
    public void The_manual_lists_every_table_as_declared() =>
        Holds(
            "tables.md",
            Tables.All.SelectMany(table =>
                (string[])
                    [
                        "",
                        $"### `{table.Name}`",
                        "",
                        $"{table.Summary}.",
                        "",
                        "| Column | Holds |",
                        "|---|---|",
                        .. table.Columns.Select(column =>
                            $"| {(table.Key.Contains(column) ? $"**{column.Name}**" : column.Name)}{(column.IsOptional ? "?" : "")} | {column.Help} |"
                        ),
                    ]
            )
        );

    [Fact]
    public void The_manual_lists_every_report_as_declared() =>
        Holds(
            "reports.md",
            [
                "",
                "| Report | Shows | Columns | Options |",
                "|---|---|---|---|",
                .. Report.All.Select(report =>
                {
                    var options = Enum.GetValues<Filters>()
                        .Where(filter => filter != Filters.None && report.Filters.HasFlag(filter))
                        .Select(filter => $"`--{filter.Code()}`");
                    return $"| `{report.Name}` | {report.Summary} | {string.Join(", ", report.Columns.Select(column => column.Name))} | {string.Join(" ", options)} |";
                }),
            ]
        );

    private static void Holds(string page, IEnumerable<string> lines)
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
