namespace CostRecovery.Tests.BackOffice;

/// <summary>The options that tell an import how a file is laid out.</summary>
public class LayoutTests
{
    [Fact]
    public void A_profile_keeps_its_options_and_the_same_file_can_be_read_again_for_another_SC()
    {
        using var office = TestOffice.Plain();
        var file = office.Write("meter:Day,Load,Note\n7/31/2001,5,x");
        string[] Import(string options) => ["import", file, .. Words(options)];

        Assert.Contains("give --map date=HEADER", office.Refused(Import("--as demand --with sc=A --map mwh=Load")));
        office.Do(Import("--as demand --map date=day --map mwh=#2 --with sc=A --save-profile Meter"));
        office.Do(Import("--profile meter --with sc=B"));

        office.Stored("demand").ShouldBe("sc: A, date: 2001-07-31, mwh: 5.000", "sc: B, date: 2001-07-31, mwh: 5.000");
        office.Report("profiles").ShouldBe("profile: Meter");
        Assert.Contains("no profile 'other'", office.Refused(Import("--profile other")));
        Assert.Equal(2, office.Try(Import("--hours weekly")).Exit);
    }

    [Theory]
    [InlineData(
        "date,HE01,HE02,HE03,HE04,HE25,Total\n2002-04-07,1,2,,4,,7",
        "--unpivot hour --with sc=A",
        "2002-04-07",
        "hour: 1, mwh: 1.000",
        "hour: 2, mwh: 2.000",
        "hour: 4, mwh: 4.000"
    )]
    [InlineData(
        "date,1,2,3,4\n2001-10-28,1,2,3,4",
        "--unpivot hour --with sc=A --hours sequence",
        "2001-10-28",
        "hour: 1, mwh: 1.000",
        "hour: 2, mwh: 2.000",
        "hour: 3, mwh: 4.000",
        "hour: 25, mwh: 3.000"
    )]
    [InlineData(
        "date,hour,a,B\n2002-04-07,3,1,2",
        "--unpivot sc --hours sequence",
        "2002-04-07",
        "hour: 4, mwh: 1.000",
        "hour: 4, mwh: 2.000"
    )]
    [InlineData(
        "sc,date,hour,mwh\nA,2001-07-01,0,1\nA,2001-07-01,11 PM,2",
        "--hours beginning",
        "2001-07-01",
        "hour: 1, mwh: 1.000",
        "hour: 24, mwh: 2.000"
    )]
    [InlineData(
        "date,A,B,Z\n2001-07-01,1,,3",
        "--unpivot sc --skip-blank mwh --ignore Z",
        "2001-07-01",
        "hour: (blank), mwh: 1.000"
    )]
    public void Wide_sheets_and_other_numberings_of_hours_are_read_by_options(
        string csv,
        string options,
        string day,
        params string[] stored
    )
    {
        using var office = TestOffice.Plain();

        office.Do(["import", office.Write($"demand:{csv}"), .. Words(options)]);

        office.Stored("demand").With($"date: {day}").ShouldBe(stored);
    }

    [Theory]
    [InlineData("sc,date,hour,mwh\nA,2001-07-01,0,1", "", "give --hours beginning")]
    [InlineData(
        "sc,date,hour,mwh\nA,2002-04-07,24,1",
        "--hours sequence",
        "2002-04-07 has no hour 24 by --hours sequence"
    )]
    [InlineData("date,A,Z\n2001-07-01,1,2", "--unpivot sc", "the header 'Z' is an unknown SC")]
    [InlineData("date,A,B\n2001-07-01,1,2", "--unpivot -", "'-' is no column's name")]
    [InlineData("date,A,B\n2001-07-01,1,", "--unpivot sc", "--skip-blank mwh leaves such rows out")]
    [InlineData("sc,date,mwh\nA,2001-07-01,1", "--with sc=B", "--with: 'sc' is a column of the file already")]
    public void A_file_that_its_options_do_not_fit_is_told_why(string csv, string options, string cause)
    {
        using var office = TestOffice.Plain();

        var result = office.Try(["import", office.Write($"demand:{csv}"), .. Words(options)]);

        Assert.Contains(cause, result.Error);
    }
}
