using System.Text;

namespace CostRecovery.Tests.BackOffice;

public class ImportTests
{
    private const string DemandHeader = "demand:sc,date,hour,mwh\n";

    public static TheoryData<string, string> BadFiles =>
        new()
        {
            { DemandHeader + "Z,2001-07-02,,1", "demand.csv, row 2, column sc: 'Z' is an unknown SC" },
            { DemandHeader + "A,2001-07-02,,-1", "row 2, column mwh: '-1' is negative" },
            { DemandHeader + "A,2001-07-02,,1\n\nA,2001-07-02,,2", "row 4, column mwh: differs from row 2" },
            { DemandHeader + "A,2002-04-07,3,1", "row 2, column hour: 2002-04-07 has no hour 3" },
            { DemandHeader + "A,2001-07-02,25,1", "row 2, column hour: 2001-07-02 has no hour 25" },
            {
                DemandHeader + "A,2001-07-02,1,1\nA,2001-07-02,,1",
                "row 3, column hour: A would have both a daily total and hours"
            },
            { DemandHeader + "A,2001-07-02,,1,000", "row 2, column mwh: the row has 5 values" },
            { DemandHeader + "A,2001-07-02,,99999999999999999999", "is too large" },
            { DemandHeader + "A,2001-02-30,,1", "row 2, column date" },
            { DemandHeader + "A,2001-07-02,,1.23457E+08", "column mwh: '1.23457E+08' has an exponent" },
            { "demand:sc,date\nA,2001-07-02", "row 1, column mwh: the header lacks it" },
            { "demand:July demand\nA,2001-07-02,1", "row 1: the file has no header of the demand table" },
            { "readings:date,hour,meter,sc,zone,mwh\n2001-07-02,1,1,A,NP15,5", "which table this is" },
            { "coordinators:id,name\nC,5\" pipe\nD,Delta", "row 2, column name: a quotation mark" },
        };

    public static TheoryData<string, string> BadRecords =>
        new()
        {
            {
                Input.Receipt("R", "2001-07-02", "A", amount: 1.005m),
                "column amount: '1.005' has a fraction of a cent"
            },
            {
                Input.Forecast("2002-09", cost: 1, mwh: 1),
                "row 2, column month: the emissions forecast has no row for 2002-07"
            },
            { Input.Order("2002-01-01", "recovery_months", 0), "column value: recovery_months must be from 1" },
            {
                Input.Claim("C", unit: "Z", "2001-07", cost: 1, submitted: "2001-08-01"),
                "column unit: 'Z' is an unknown unit"
            },
            {
                Input.Claim("C", "U", "2001-07", cost: 1, submitted: "2001-08-01", dispatchedMwh: 2, totalMwh: 1),
                "column dispatched_mwh: 2 is above total_mwh"
            },
            {
                Input.Claim("C", "U", "2001-07", cost: 1, submitted: "2001-08-02", verified: "2001-08-01"),
                "column verified: 2001-08-01 is before"
            },
            {
                """
                    emissions-claims:id,unit,month,submitted,district_cost,rmr_cost,dispatched_mwh,total_mwh
                    C,U,2001-07,2001-08-01,1,2,1,1
                    """,
                "column rmr_cost"
            },
            {
                Start(firstFire: "2001-07-10T05:00", synchronized: "2001-07-10T05:00", submitted: "2001-11-01"),
                "column synchronized_at"
            },
            {
                Start(firstFire: "2001-10-28T01:30", synchronized: "2001-10-28T05:00", submitted: "2001-11-01"),
                "write 2001-10-28T01:30-07:00 for the first"
            },
            {
                Start(firstFire: "2002-04-07T02:30", synchronized: "2002-04-07T05:00", submitted: "2002-05-01"),
                "never happened"
            },
        };

    [Theory]
    [MemberData(nameof(BadFiles))]
    [MemberData(nameof(BadRecords))]
    public void Bad_input_names_its_place_and_cause_and_nothing_of_the_call_is_stored(string table, string expected)
    {
        using var office = TestOffice.Plain();

        Assert.Contains(expected, office.RefusedImport(table, Input.Interest("I", "2001-07-31", amount: 1)));

        // Only the SCs, the units and the forecast have been imported.
        Assert.Empty(office.Report("balances"));
        Assert.Equal(3, office.Report("imports").Count);
    }

    [Theory]
    [InlineData("id,name\nC,", 2)]
    [InlineData("\r\n\r\nid,name\r\nC,\r\n", 4)]
    [InlineData("id,name,address\nC,Name,\"Two\nlines\"\nD,,", 4)]
    public void Rows_are_numbered_as_the_lines_of_the_file(string content, int row)
    {
        using var office = new TestOffice();
        var file = Path.Combine(office.Folder, "coordinators.csv");
        File.WriteAllText(file, content);
        Assert.Contains($"row {row}, column name: is blank", office.Refused("import", file));
    }

    [Theory]
    [InlineData(3, 3, "3 problems")]
    [InlineData(500, 100, "Only the first 100")]
    public void Every_bad_row_is_listed_up_to_a_cap(int rows, int listed, string ending)
    {
        using var office = TestOffice.Plain();
        var file = DemandHeader + string.Join('\n', Enumerable.Repeat("A,2001-07-02,,x", rows));
        var lines = office.RefusedImport(file).TrimEnd().Split('\n');
        Assert.Equal(listed + 1, lines.Length);
        Assert.StartsWith(ending, lines[^1]);
    }

    public static TheoryData<string, string> DoubtfulRows =>
        new()
        {
            { Input.Receipt("R", "2101-07-02", "A", amount: 9), "row 2, column date: 2101-07-02 is in the future" },
            {
                Input.Claim("C", "U", "2001-12", cost: 1, submitted: "2001-01-05"),
                "row 2, column submitted: 2001-01-05 is before the cost arose"
            },
            { "gas-prices:date,price,hub\n2001-07-01,5,1", "column 'hub' is not one of" },
        };

    [Theory]
    [MemberData(nameof(DoubtfulRows))]
    public void A_doubtful_row_is_stored_with_a_warning_and_leaves_the_books_date_alone(string table, string warning)
    {
        using var office = TestOffice.Plain();
        var result = office.TryImport(table);
        Assert.Equal(0, result.Exit);
        Assert.Contains(warning, result.Error);
        office.Report("calendar")[0].ShouldBe("trade_month: 2002-06");
    }

    [Fact]
    public void A_record_of_money_is_taken_once_and_never_changed()
    {
        using var office = TestOffice.Plain();
        var receipt = office.Write(Input.Receipt("R", "2001-07-02", "A", amount: 9));
        office.Do("import", receipt, "--dry-run");
        Assert.Empty(office.Report("balances"));

        Parallel.For(0, 3, _ => office.Do("import", receipt));
        Assert.Contains(
            "column amount: id R is already in the books",
            office.RefusedImport(Input.Receipt("R", "2001-07-02", "A", amount: 10))
        );
        office.Report("balances").ShouldBe("cash: 9.00");
    }

    [Fact]
    public void A_superseded_file_changes_nothing_without_again_and_old_versions_are_kept()
    {
        using var office = TestOffice.Plain();
        const string Versions =
            "SELECT concat(mwh / 1000000, CASE WHEN replaced_by IS NULL THEN '' ELSE ' old' END) "
            + "FROM demand ORDER BY row_id";
        var first = office.Write(Input.Demand("A", "2001-07-02", mwh: 1));
        office.Do("import", first, office.Write(Input.Demand("A", "2001-07-02", mwh: 2)));

        Assert.Contains("--again", office.Try("import", first).Error);
        Assert.Equal("1 old,2", office.Sql(Versions));
        office.Do("import", first, "--again");
        Assert.Equal("1 old,2 old,1", office.Sql(Versions));
    }

    [Theory]
    [InlineData("utf-8", ",")]
    [InlineData("utf-16", "\t")]
    [InlineData("utf-8", ";")]
    public void A_table_is_known_by_its_header_in_any_marked_encoding_and_usual_separator(
        string encoding,
        string separator
    )
    {
        using var office = TestOffice.Plain();
        var file = Path.Combine(office.Folder, "export.txt");
        string[] lines = ["ID,Date,Book,SC,Amount", "", "Rñ, 2001-07-02 ,Emissions,A,\"9.50\"", ""];
        var text = string.Join("\r\n", lines).Replace(",", separator, StringComparison.Ordinal);
        File.WriteAllText(file, text, Encoding.GetEncoding(encoding));
        office.Do("import", file);
        office.Report("receipts").ShouldBe("id: Rñ, amount: 9.50");
    }

    private static string Start(string firstFire, string synchronized, string submitted) =>
        Input.StartupClaim("S", "U", new StartTimes(Instructed: null, firstFire, synchronized), mmbtu: 1, submitted);
}
