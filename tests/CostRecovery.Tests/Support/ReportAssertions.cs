namespace CostRecovery.Tests.Support;

/// <summary>Holds a report against rows that are described as <see cref="ReportRow"/> explains.</summary>
internal static class ReportAssertions
{
    /// <summary>These rows and no others, in this order.</summary>
    public static void ShouldBe(this IEnumerable<ReportRow> report, params IEnumerable<string> descriptions)
    {
        var rows = report.ToList();
        var expected = descriptions.ToList();
        if (rows.Count != expected.Count)
        {
            Fail($"Expected {expected.Count} rows, but found {rows.Count}.", rows);
        }

        foreach (var (index, row) in rows.Index())
        {
            if (row.Difference(expected[index]) is { } difference)
            {
                Fail($"In row {index + 1}, {difference}.", rows);
            }
        }
    }

    public static void ShouldBe(this ReportRow row, string description) => ShouldBe([row], description);

    public static void ShouldContain(this IReadOnlyList<ReportRow> report, string description)
    {
        if (!report.Any(row => row.Matches(description)))
        {
            Fail($"No row has {description}.", report);
        }
    }

    public static IEnumerable<ReportRow> With(this IEnumerable<ReportRow> report, string description) =>
        report.Where(row => row.Matches(description));

    public static string[] Column(this IEnumerable<ReportRow> report, string column) =>
        [.. report.Select(row => row[column])];

    /// <summary>Each row by some of its columns, to hold another report against.</summary>
    public static string[] Describe(this IEnumerable<ReportRow> report, params string[] columns) =>
        [.. report.Select(row => row.Describe(columns))];

    private static void Fail(string fault, IEnumerable<ReportRow> rows) =>
        Assert.Fail($"{fault} The rows were:\n{string.Join('\n', rows)}");
}
