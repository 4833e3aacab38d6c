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
            Input.GasPrice("2002-11-04", price: 4),
            Input.GasPrice("2002-11-05", price: 5),
            Input.Dispatch("2002-11-04", hour: 10, "GAS", mwh: 1, bid: 40, mw: 10),
            Input.Dispatch("2002-11-04", hour: 10, "DAM", mwh: 1, bid: 40, mw: 10.01m),
            Input.AgreedPeakLevel("DAM", segment: 1, price: 33),
            Input.AgreedPeakLevel("DAM", segment: 2, price: 34),
            Input.AgreedPeakLevel("GAS", segment: 2, price: 35)
        );

        // GAS's bid is scaled by 5 / 4. Its cost-based bid is 10,000 / 1,000 × the 10.00 of the month's first day + 6.
        PeakLevels(office)
            .Where(row => row["segment"] is "1" or "2" or "3")
            .ShouldBe(
                "resource: DAM, segment: 1, level: 33.00, method: agreed",
                "resource: DAM, segment: 2, level: 40.00, method: accepted",
                "resource: DAM, segment: 3, level: (blank), method: none",
                "resource: GAS, segment: 1, level: 50.00, method: accepted",
                "resource: GAS, segment: 2, level: 106.00, method: default",
                "resource: GAS, segment: 3, level: 106.00, method: default"
            );
        Assert.Contains("2002-11-04", office.Do("explain", "levels", "GAS", "2002-11-05"));
    }

    public static TheoryData<string, string[]> LevelsFromBids =>
        new()
        {
            // The median is below the mean of 40, and then the mean below the median of 80.
            { "20.00", [Accepted(bid: 10), Accepted(bid: 20, hour: 11), Accepted(bid: 90, hour: 12)] },
            { "60.00", [Accepted(bid: 10), Accepted(bid: 80, hour: 11), Accepted(bid: 90, hour: 12)] },
            // An hour counts once: (10 + 20.01) / 2.
            { "15.01", [Accepted(bid: 10), Accepted(bid: 10, interval: 2), Accepted(bid: 20.01m, hour: 12)] },
            // Neither the 91st day before nor the day itself counts.
            {
                "20.00",
                [Accepted(bid: 10, "2002-08-06"), Accepted(bid: 20, "2002-08-07"), Accepted(bid: 10, "2002-11-05")]
            },
            // Nor does a bid that was taken out of merit order, or off peak.
            { "(blank)", [Accepted(bid: 10, local: true), Accepted(bid: 10, hour: 23)] },
            // A bid above the cap counts only if its justification was accepted before the day.
            { "250.00", [Accepted(bid: 250), Accepted(bid: 250.01m, hour: 11)] },
            { "300.00", [Accepted(bid: 300, "2002-10-01"), Accepted(bid: 400, "2002-10-02")] },
        };

    [Theory]
    [MemberData(nameof(LevelsFromBids))]
    public void Accepted_bids_of_the_90_days_before_give_the_lower_of_their_mean_and_median(string level, string[] bids)
    {
        using var office = TestMarket.Open();
        office.Import([
            .. bids,
            Input.Justification("J-1", "DAM", "2002-10-01", filed: "2002-11-01", accepted: "2002-11-04"),
            Input.Justification("J-2", "DAM", "2002-10-02", filed: "2002-11-01", accepted: "2002-11-05"),
        ]);
        PeakLevels(office).First().ShouldBe($"level: {level}");
    }

    [Fact]
    public void A_units_new_SC_is_not_shown_the_bids_of_the_one_before()
    {
        using var office = TestMarket.Open();
        office.Import(
            Input.HydroUnit("DAM", sc: "A", owner: "Own", effective: "2002-11-04"),
            Accepted(bid: 33.33m, "2002-11-01"),
            Accepted(bid: 50, "2002-11-04")
        );
        IEnumerable<string> DaysShownTo(string user)
        {
            var view = new MonitorViews(office.Open()).Levels(Site.Person(user), "DAM", Day("2002-11-05"));
            var bids = view.Levels[0].Workings.Steps[0].Table!;
            return bids.Rows.Select(row => row[0]);
        }

        Assert.Equal(["2002-11-04"], DaysShownTo("a"));
        Assert.Equal(["2002-11-01", "2002-11-04"], DaysShownTo("clerk"));
    }

    /// <summary>A dispatch in DAM's first segment.</summary>
    private static string Accepted(
        decimal bid,
        string date = "2002-11-01",
        int hour = 10,
        int interval = 1,
        bool local = false
    ) => Input.Dispatch(date, hour, "DAM", mwh: 1, bid, interval, mw: 10, local);

    private static IEnumerable<ReportRow> PeakLevels(TestOffice office) =>
        office.Report("reference-levels", "--date", "2002-11-05").With("period: peak");
}
