namespace CostRecovery.Core.Tests;

public class ForecastValidationTests
{
    private static readonly YearMonth June = Month("2001-06");
    private static readonly YearMonth July = Month("2001-07");
    private static readonly YearMonth August = Month("2001-08");
    private static readonly YearMonth September = Month("2001-09");

    [Fact]
    public void A_gap_is_faulted_at_the_entered_month_beside_it()
    {
        var gap = new Fault("Month", "the startup forecast has no row for 2001-08: its months must be consecutive");

        Assert.Empty(Gaps([June, July, August], entered: [August]));
        Assert.Equal([(September, gap)], Gaps([June, July, September], entered: [July, September]));
        Assert.Equal([(July, gap)], Gaps([June, July, September], entered: [June, July]));
    }

    [Fact]
    public void A_month_is_withdrawn_from_either_end_until_it_is_worked()
    {
        var july = Expect("2001-07", cost: 100, interest: 0, mwh: 1000);

        Assert.Null(ForecastValidation.CheckWithdrawn(july, left: [], isWorked: false));
        Assert.Null(ForecastValidation.CheckWithdrawn(july, left: [June, July], isWorked: false));
        Assert.Null(ForecastValidation.CheckWithdrawn(july, left: [July, August], isWorked: false));
        Assert.Equal(
            new Fault("Month", "would leave a gap: the months must be consecutive"),
            ForecastValidation.CheckWithdrawn(july, left: [June, August], isWorked: false)
        );
        Assert.Equal(
            new Fault("Month", "a step is done for 2001-07: enter its right figures instead"),
            ForecastValidation.CheckWithdrawn(july, left: [June], isWorked: true)
        );
    }

    [Fact]
    public void A_trust_that_has_begun_cannot_begin_earlier()
    {
        var first = Expect("2001-06", cost: 100, interest: 0, mwh: 1000);

        Assert.Null(ForecastValidation.CheckFirstMonth(first, firstWorked: June, [July], hasCutover: false));
        Assert.Null(ForecastValidation.CheckFirstMonth(first, firstWorked: July, [June, July], hasCutover: false));
        Assert.Null(ForecastValidation.CheckFirstMonth(first, firstWorked: July, [July], hasCutover: true));
        Assert.Equal(
            new Fault("Month", "the emissions trust has begun with a later month, and cannot now begin in 2001-06"),
            ForecastValidation.CheckFirstMonth(first, firstWorked: July, [July], hasCutover: false)
        );
    }

    private static IEnumerable<(YearMonth, Fault)> Gaps(YearMonth[] months, HashSet<YearMonth> entered) =>
        ForecastValidation.CheckConsecutive(Book.Startup, months, entered);
}
