using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Shared.Tabular;
using CostRecovery.BackOffice.Shared.Tabular.Reading;
using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>A column that is not read stops the import if it could change money.</summary>
public class UnreadColumnTests
{
    // 26,000.00 - 4,000.00 of capital - 2,000.00 under RMR.
    [Fact]
    public void Exclusions_under_near_headers_are_mapped_or_ignored_by_name()
    {
        using var office = SmallRegisters();
        var file = Untidy("emissions-claims-near-headers.csv");

        Expect.AllIn(
            office.Refused("import", file),
            "--map \"capital_cost=Capital costs\"",
            "--map rmr_cost=RMR",
            "--ignore \"RMR\""
        );
        office.Do("import", file, "--ignore", "Capital costs", "--ignore", "RMR", "--dry-run");
        office.Do("import", file, "--map", "capital_cost=Capital costs", "--map", "rmr_cost=RMR");

        office.Report("claims").ShouldBe("id: M-1, payable: 20000.00");
    }

    [Theory]
    [InlineData("emissions-claims", "Captial cost", "4000", "capital_cost")]
    [InlineData("emissions-claims", "Cap. Cost ($000)", "4", "capital_cost")]
    [InlineData("emissions-claims", "CapEx", "4000", "capital_cost")]
    [InlineData("emissions-claims", "RMRContractAmount", "2,000.00", "rmr_cost")]
    [InlineData("emissions-claims", "Date of verification", "8/20/2001", "verified")]
    [InlineData("emissions-claims", "Verified by", "A clerk", null)]
    [InlineData("emissions-claims", "Total cost", "26000", null)]
    [InlineData("startup-claims", "Price", "5.12", "gas_price")]
    [InlineData("startup-claims", "Gas supplier", "A pipeline", null)]
    [InlineData("gas-prices", "NOx", "12", "nox_price")]
    [InlineData("gas-prices", "Price source", "An index", null)]
    [InlineData("receipts", "Inv #", "7", "invoice")]
    [InlineData("receipts", "Paid invoice", "EM-INV-000007", "invoice")]
    [InlineData("receipts", "Invoice date", "31-Jul-2001", null)]
    [InlineData("receipts", "Invoice amount", "125.50", null)]
    [InlineData("demand", "Hr", "1", "hour")]
    [InlineData("demand", "OPR_HR", "1", "hour")]
    [InlineData("demand", "Type", "Export out of state", "kind")]
    [InlineData("demand", "Type", "Export", "kind")]
    [InlineData("demand", "Type", "Residential", null)]
    [InlineData("demand", "Wind", "118", null)]
    [InlineData("congestion", "Canceled", "x", "cancelled")]
    [InlineData("congestion", "Void", "Y", "cancelled")]
    [InlineData("dispatch", "Location", "North", null)]
    public void A_column_is_known_by_its_header_or_by_its_values(
        string table,
        string title,
        string value,
        string? column
    )
    {
        var required = Tables.Parse(table).Columns.Where(each => !each.IsOptional).Select(each => each.Name);

        var problems = ProblemsOf(
            Tables.Parse(table),
            [.. required, title],
            [
                [.. required.Select(_ => ""), value],
            ]
        );

        string[] expected = column is null ? [] : [$"{column}={title}"];
        var remedies = problems.SelectMany(problem => Remedy.In(problem.Cause));
        Assert.Equal(expected, remedies.Where(remedy => remedy.Option == "map").Select(remedy => remedy.Value));
    }

    [Fact]
    public void Other_unread_columns_get_one_line_in_all()
    {
        using var office = TestOffice.Plain();

        var notes = office.NotesOf(office.Write("demand:sc,date,mwh,Remarks,Wind,Checked by\nA,2001-07-01,5,x,1,y z"));

        Assert.Contains("columns 'Remarks', 'Wind', 'Checked by' are not the demand table's", notes);
        Assert.Single(notes.Split('\n'), line => line.Contains("not read", StringComparison.Ordinal));
    }

    [Fact]
    public void A_report_that_is_named_as_a_table_raises_no_alarm()
    {
        using var office = TestOffice.Small();
        var opened = office.Open();
        var reports = Report.All.Where(report => Tables.Named(report.Name) is not null).ToList();

        Assert.NotEmpty(reports);
        foreach (var report in reports)
        {
            var shown = report.Run(opened, new());
            var titles = shown.Columns.Select(column => column.Name).ToList();
            var rows = shown.Rows.Select(row => row.Select(cell => cell.Plain).ToArray());
            Assert.Empty(ProblemsOf(Tables.Parse(report.Name), titles, rows));
        }
    }

    private static IReadOnlyList<Problem> ProblemsOf(Table table, List<string> titles, IEnumerable<string[]> rows)
    {
        var header = titles.ConvertAll(title => table.ColumnNamed(title) is null ? $"#{title}" : title);
        var sheet = new Sheet("file", HeaderRow: 1, header, Rows: [])
        {
            Unread = new UnreadCells(header, titles, rows.Select(texts => new SheetRow(2, texts))),
        };
        var call = new SheetCall(new ImportOptions());
        new UnreadColumns(sheet, table, call).Check();
        return (Record.Exception(call.Problems.ThrowIfAny) as BadInputException)?.Problems ?? [];
    }
}
