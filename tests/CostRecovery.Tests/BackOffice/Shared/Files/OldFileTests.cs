using System.Text;
using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>An old file that is saved again must not undo a correction.</summary>
public class OldFileTests
{
    private const string TwoDays = "demand:sc,date,mwh\nA,2001-07-01,10\nA,2001-07-02,20";

    [Fact]
    public void Other_line_ends_do_not_make_a_new_file_and_again_settles_it()
    {
        using var office = SmallRegisters();
        office.Do("import", Untidy("demand-v1.csv"));
        office.Do("import", Untidy("demand-v2.csv"));

        Expect.AllIn(office.NotesOf(Untidy("demand-v1-crlf.csv")), "has the same rows as demand-v1.csv", "--again");
        office.Stored("demand").ShouldBe("mwh: 120.000");

        office.Do("import", Untidy("demand-v1-crlf.csv"), "--again");
        office.Stored("demand").ShouldBe("mwh: 100.000");
    }

    [Fact]
    public void The_same_rows_are_known_in_any_order_encoding_or_format()
    {
        using var office = TestOffice.Plain();
        office.Import(TwoDays);
        office.Import("demand:sc,date,mwh\nA,2001-07-02,25");
        var reordered = "MWh\tDate\tSC\r\n\"20.00\"\t7/2/2001\ta\r\n10\t7/1/2001\tA\r\n";
        string[][] cells =
        [
            ["sc", "date", "mwh"],
            ["A", "2001-07-01", " ><v>10</v>"],
            ["A", "2001-07-02", "20"],
        ];
        string[] copies =
        [
            office.Save("July.txt", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(reordered)]),
            office.Save("Book1.xlsx", Workbooks.Of([new TestSheet("Sheet1", cells)])),
        ];

        Assert.All(copies, copy => Assert.Contains("1 of its rows have since been replaced", office.NotesOf(copy)));
        office.Stored("demand").ShouldBe("mwh: 10.000", "mwh: 25.000");
    }

    [Theory]
    [InlineData("A,2001-07-02,20")]
    [InlineData("A,2001-07-01,10\nA,2001-07-02,20\nA,2001-07-03,30")]
    public void Another_file_may_go_back_to_an_old_value_and_is_told_so(string rows)
    {
        using var office = TestOffice.Plain();
        office.Import(TwoDays);
        office.Import("demand:sc,date,mwh\nA,2001-07-02,25");

        Assert.Contains("goes back to values", office.NotesOf(office.Write($"demand:sc,date,mwh\n{rows}")));
        office.Stored("demand").ShouldContain("date: 2001-07-02, mwh: 20.000");
    }

    [Fact]
    public void A_withdrawn_row_does_not_come_back()
    {
        using var office = TestOffice.Plain();
        var file = office.Write("gas-prices:date,price\n2001-07-01,5");
        office.Do("import", file);
        office.Do("import", file, "--withdraw");

        office.Import("gas-prices:price,date\n5.00,2001-07-01");

        Assert.Empty(office.Stored("gas-prices"));
    }

    [Fact]
    public void An_old_curve_does_not_take_away_a_step_that_was_added()
    {
        using var office = TestOffice.Plain();
        const string Curve = "bids:date,hour,resource,from_mw,to_mw,price\n2001-08-15,7,U,0,5,30";
        office.Import(Curve);
        office.Import($"{Curve}\n2001-08-15,7,U,5,9,40");

        office.Import($"{Curve}.00");

        office.Stored("bids").ShouldBe("to_mw: 5.000", "to_mw: 9.000");
    }
}
