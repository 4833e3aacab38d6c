namespace CostRecovery.Tests.BackOffice;

public class OvergenerationTests
{
    [Theory]
    [InlineData("0", "")]
    [InlineData("-30", "decrement,DAM,20.00|decrement,GAS,10.00")]
    [InlineData("-70", "decrement,DAM,20.00|decrement,GAS,40.00|decrement,TIE,10.00")]
    [InlineData("-80", "decrement,DAM,20.00|decrement,GAS,40.00|decrement,TIE,10.00|notice,,10.00|sale,North,10.00")]
    [InlineData(
        "-95.01",
        "decrement,DAM,20.00|decrement,GAS,40.00|decrement,TIE,10.00|notice,,25.01|sale,North,15.00|reduction,C,7.51|reduction,D,2.50"
    )]
    public void Each_step_works_on_what_the_one_before_left(string requirement, string steps)
    {
        using var office = TestMarket.Open("2001-08-15");
        office.Import(
            TestMarket.Requirements + $"2001-08-15,4,NP15,{requirement}",
            TestMarket.Schedules + "2001-08-15,4,GAS,40,\n2001-08-15,4,DAM,20,\n2001-08-15,4,TIE,10,",
            TestMarket.Bids + "2001-08-15,4,GAS,0,100,5\n2001-08-15,4,DAM,0,100,5\n2001-08-15,4,TIE,0,100,-9",
            "adjacent-sales:id,date,hour,area,mw\nS-1,2001-08-15,4,North,15"
        );
        Assert.Equal(steps, string.Join('|', office.Rows("overgeneration", "step,party,mw")));
    }
}
