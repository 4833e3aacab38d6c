using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.Tests.BackOffice;

public class ReferenceLevelTests
{
    [Theory]
    [InlineData("2002-11-05", 6, LoadPeriod.OffPeak)]
    [InlineData("2002-11-05", 7, LoadPeriod.Peak)]
    [InlineData("2002-11-09", 22, LoadPeriod.Peak)]
    [InlineData("2002-11-09", 23, LoadPeriod.OffPeak)]
    [InlineData("2002-11-10", 12, LoadPeriod.OffPeak)]
    [InlineData("2002-11-11", 12, LoadPeriod.Peak)]
    [InlineData("2002-11-28", 12, LoadPeriod.OffPeak)]
    [InlineData("2002-11-29", 12, LoadPeriod.Peak)]
    [InlineData("2003-05-26", 12, LoadPeriod.OffPeak)]
    [InlineData("2003-09-01", 12, LoadPeriod.OffPeak)]
    [InlineData("2004-07-05", 12, LoadPeriod.OffPeak)]
    [InlineData("2004-12-24", 12, LoadPeriod.Peak)]
    [InlineData("2004-12-25", 12, LoadPeriod.OffPeak)]
    public void Peak_is_hours_7_to_22_except_on_Sundays_and_NERC_holidays(string day, int hour, LoadPeriod period) =>
        Assert.Equal(period, new TradeHour(Day(day), hour).Period());

    [Fact]
    public void The_first_method_that_gives_a_figure_is_used()
    {
        using var office = TestMarket.Open();
        office.Import(
            "gas-prices:date,price\n2002-11-04,4\n2002-11-05,5",
            TestMarket.Dispatched + "2002-11-04,10,1,GAS,1,40,10,\n2002-11-04,10,1,DAM,1,40,10.01,",
            TestMarket.Agreed + "DAM,peak,1,33\nDAM,peak,2,34\nGAS,peak,2,35"
        );

        // GAS's bid is scaled by 5 / 4. Its cost-based bid is 10,000 / 1,000 × the 10.00 of the month's first day + 6.
        Assert.Equal(
            [
                "DAM,1,33.00,agreed",
                "DAM,2,40.00,accepted",
                "DAM,3,,none",
                "GAS,1,50.00,accepted",
                "GAS,2,106.00,default",
                "GAS,3,106.00,default",
            ],
            Peak(office, "resource,segment,level,method").Where(row => row.Split(',')[1] is "1" or "2" or "3")
        );
        Assert.Contains("2002-11-04", office.Do("explain", "levels", "GAS", "2002-11-05"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2002-11-01,10,1,10,|2002-11-01,11,1,20,|2002-11-01,12,1,90,", "20.00")]
    [InlineData("2002-11-01,10,1,10,|2002-11-01,11,1,80,|2002-11-01,12,1,90,", "60.00")]
    [InlineData("2002-11-01,10,1,10,|2002-11-01,10,2,10,|2002-11-01,12,1,20.01,", "15.01")]
    [InlineData("2002-08-06,10,1,10,|2002-08-07,10,1,20,|2002-11-05,10,1,10,", "20.00")]
    [InlineData("2002-11-01,10,1,10,yes|2002-11-01,23,1,10,", "")]
    [InlineData("2002-11-01,10,1,250,|2002-11-01,11,1,250.01,", "250.00")]
    [InlineData("2002-10-01,10,1,300,|2002-10-02,10,1,400,", "300.00")]
    public void Accepted_bids_of_the_90_days_before_give_the_lower_of_their_mean_and_median(string bids, string level)
    {
        using var office = TestMarket.Open();
        office.Import(
            TestMarket.Dispatched
                + string.Join(
                    '\n',
                    bids.Split('|')
                        .Select(bid => bid.Split(','))
                        .Select(bid => $"{bid[0]},{bid[1]},{bid[2]},DAM,1,{bid[3]},10,{bid[4]}")
                ),
            "justifications:id,resource,date,filed,accepted\nJ-1,DAM,2002-10-01,2002-11-01,2002-11-04\nJ-2,DAM,2002-10-02,2002-11-01,2002-11-05"
        );
        Assert.Equal(level, Peak(office, "level")[0]);
    }

    [Fact]
    public void A_units_new_SC_is_not_shown_the_bids_of_the_one_before()
    {
        using var office = TestMarket.Open();
        office.Import(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nDAM,2002-11-04,D,A,Own,NP15,generator,hydro,no,yes,0,100",
            TestMarket.Dispatched + "2002-11-01,10,1,DAM,1,33.33,10,\n2002-11-04,10,1,DAM,1,50,10,"
        );
        IEnumerable<string> Days(string user) =>
            new MonitorViews(office.Open())
                .Levels(Site.Person(user), "DAM", Day("2002-11-05"))
                .Levels[0]
                .Workings.Steps[0]
                .Table!.Rows.Select(row => row[0]);
        Assert.Equal(["2002-11-04"], Days("a"));
        Assert.Equal(["2002-11-01", "2002-11-04"], Days("clerk"));
    }

    private static string[] Peak(TestOffice office, string columns) =>
        [
            .. office
                .Rows("reference-levels", "period," + columns, "--date", "2002-11-05")
                .Where(row => row.StartsWith("peak,", StringComparison.Ordinal))
                .Select(row => row["peak,".Length..]),
        ];
}
