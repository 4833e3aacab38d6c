using System.Text;
using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class ImportTests
{
    [Theory]
    [InlineData(DemandRows + "Z,2001-07-02,,1", "demand.csv, row 2, column sc: 'Z' is an unknown SC")]
    [InlineData(DemandRows + "A,2001-07-02,,-1", "row 2, column mwh: '-1' is negative")]
    [InlineData(DemandRows + "A,2001-07-02,,1\n\nA,2001-07-02,,2", "row 4, column mwh: differs from row 2")]
    [InlineData(DemandRows + "A,2002-04-07,3,1", "row 2, column hour: 2002-04-07 has no hour 3")]
    [InlineData(DemandRows + "A,2001-07-02,25,1", "row 2, column hour: 2001-07-02 has no hour 25")]
    [InlineData(
        DemandRows + "A,2001-07-02,1,1\nA,2001-07-02,,1",
        "row 3, column hour: A would have both a daily total and hours"
    )]
    [InlineData(DemandRows + "A,2001-07-02,,1,000", "row 2, column mwh: the row has 5 values")]
    [InlineData(DemandRows + "A,2001-07-02,,99999999999999999999", "is too large")]
    [InlineData(DemandRows + "A,2001-02-30,,1", "row 2, column date")]
    [InlineData("demand:sc,date\nA,2001-07-02", "row 1, column mwh: the header lacks it")]
    [InlineData("demand:July demand\nA,2001-07-02,1", "row 1: the file has no header of the demand table")]
    [InlineData(DemandRows + "A,2001-07-02,,1.23457E+08", "column mwh: '1.23457E+08' has an exponent")]
    [InlineData("readings:date,hour,meter,sc,zone,mwh\n2001-07-02,1,1,A,NP15,5", "which table this is")]
    [InlineData("coordinators:id,name\nC,5\" pipe\nD,Delta", "row 2, column name: a quotation mark")]
    [InlineData(Receipts + "R,2001-07-02,emissions,A,1.005", "column amount: '1.005' has a fraction of a cent")]
    [InlineData(
        ForecastRows + "emissions,2002-09,1,0,1",
        "row 2, column month: the emissions forecast has no row for 2002-07"
    )]
    [InlineData(
        "tariff:effective,parameter,value\n2002-01-01,recovery_months,0",
        "column value: recovery_months must be from 1"
    )]
    [InlineData(Claims + "C,Z,2001-07,2001-08-01,,1,1,1,X", "column unit: 'Z' is an unknown unit")]
    [InlineData(Claims + "C,U,2001-07,2001-08-01,,1,2,1,X", "column dispatched_mwh: 2 is above total_mwh")]
    [InlineData(Claims + "C,U,2001-07,2001-08-02,2001-08-01,1,1,1,X", "column verified: 2001-08-01 is before")]
    [InlineData(
        "emissions-claims:id,unit,month,submitted,district_cost,rmr_cost,dispatched_mwh,total_mwh\nC,U,2001-07,2001-08-01,1,2,1,1",
        "column rmr_cost"
    )]
    [InlineData(Starts + "S,U,2001-11-01,,,2001-07-10T05:00,2001-07-10T05:00,1,", "column synchronized_at")]
    [InlineData(
        Starts + "S,U,2001-11-01,,,2001-10-28T01:30,2001-10-28T05:00,1,",
        "write 2001-10-28T01:30-07:00 for the first"
    )]
    [InlineData(Starts + "S,U,2002-05-01,,,2002-04-07T02:30,2002-04-07T05:00,1,", "never happened")]
    public void Bad_input_names_its_place_and_cause_and_nothing_of_the_call_is_stored(string table, string expected)
    {
        using var office = Plain();
        Assert.Contains(expected, office.Refused("import", office.Write(table, Interest + "I,2001-07-31,emissions,1")));
        Assert.Empty(office.Rows("balances", "book"));
        Assert.Equal(3, office.Rows("imports", "import").Length);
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
        using var office = Plain();
        var lines = office
            .Refused("import", office.Write(DemandRows + string.Join('\n', Enumerable.Repeat("A,2001-07-02,,x", rows))))
            .TrimEnd()
            .Split('\n');
        Assert.Equal(listed + 1, lines.Length);
        Assert.StartsWith(ending, lines[^1]);
    }

    [Theory]
    [InlineData(Receipts + "R,2101-07-02,emissions,A,9", "row 2, column date: 2101-07-02 is in the future")]
    [InlineData(
        Claims + "C,U,2001-12,2001-01-05,,1,1,1,X",
        "row 2, column submitted: 2001-01-05 is before the cost arose"
    )]
    [InlineData("gas-prices:date,price,nox\n2001-07-01,5,1", "column 'nox' is not one of")]
    public void A_doubtful_row_is_stored_with_a_warning_and_leaves_the_books_date_alone(string table, string warning)
    {
        using var office = Plain();
        var result = office.Try("import", office.Write(table));
        Assert.Equal(0, result.Exit);
        Assert.Contains(warning, result.Error);
        Assert.Equal("2002-06", office.Rows("calendar", "trade_month")[0]);
    }

    [Fact]
    public void A_record_of_money_is_taken_once_and_never_changed()
    {
        using var office = Plain();
        var receipt = office.Write(Receipts + "R,2001-07-02,emissions,A,9");
        office.Do("import", receipt, "--dry-run");
        Assert.Empty(office.Rows("balances", "cash"));

        Parallel.For(0, 3, _ => office.Do("import", receipt));
        Assert.Contains(
            "column amount: id R is already in the books",
            office.Refused("import", office.Write(Receipts + "R,2001-07-02,emissions,A,10"))
        );
        Assert.Equal(["9.00"], office.Rows("balances", "cash"));
    }

    [Fact]
    public void A_superseded_file_changes_nothing_without_again_and_old_versions_are_kept()
    {
        using var office = Plain();
        const string Versions =
            "SELECT concat(mwh / 1000000, CASE WHEN replaced_by IS NULL THEN '' ELSE ' old' END) FROM demand ORDER BY row_id";
        var first = office.Write(DemandRows + "A,2001-07-02,,1");
        office.Do("import", first, office.Write(DemandRows + "A,2001-07-02,,2"));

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
        using var office = Plain();
        var file = Path.Combine(office.Folder, "export.txt");
        File.WriteAllText(
            file,
            "ID,Date,Book,SC,Amount\r\n\r\nRñ, 2001-07-02 ,Emissions,A,\"9.50\"\r\n".Replace(
                ",",
                separator,
                StringComparison.Ordinal
            ),
            Encoding.GetEncoding(encoding)
        );
        office.Do("import", file);
        Assert.Equal(["Rñ,9.50"], office.Rows("receipts", "id,amount"));
    }
}
