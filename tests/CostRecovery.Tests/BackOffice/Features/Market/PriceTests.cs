namespace CostRecovery.Tests.BackOffice;

public class PriceTests
{
    [Fact]
    public void Each_edition_prices_the_same_bids_its_own_way_from_its_first_day()
    {
        string[] days = ["2001-05-28", "2001-05-29", "2001-06-20", "2001-06-21", "2002-10-29", "2002-10-30"];
        using var office = TestMarket.Open(days);
        static string[] Dispatches(string day, int hour) =>
            [
                Input.Dispatch(day, hour, "GAS", mwh: 1, bid: 200),
                Input.Dispatch(day, hour, "DAM", mwh: 1, bid: 300),
                Input.Dispatch(day, hour, "TIE", mwh: 1, bid: 400),
            ];

        // Hour 1 is ordinary, and hour 2 is touched by a Stage 2 emergency.
        static string[] Trades(string day) =>
            [
                .. Dispatches(day, hour: 1),
                .. Dispatches(day, hour: 2),
                Input.Emergency(stage: 2, $"{day}T01:59", $"{day}T02:00"),
            ];
        office.Import(days.SelectMany(Trades));
        office.Replay("2003-01-31");
        office
            .Report("prices")
            .ShouldBe(
                "date: 2001-05-28, hour: 1, price: 150.00, rule: limit",
                "date: 2001-05-28, hour: 2, price: 150.00, rule: limit",
                "date: 2001-05-29, hour: 1, price: 400.00, rule: marginal",
                "date: 2001-05-29, hour: 2, price: 106.00, rule: proxy",
                "date: 2001-06-20, hour: 1, price: 400.00, rule: marginal",
                "date: 2001-06-20, hour: 2, price: 106.00, rule: proxy",
                "date: 2001-06-21, hour: 1, price: 91.87, rule: limit",
                "date: 2001-06-21, hour: 2, price: 106.00, rule: proxy",
                "date: 2002-10-29, hour: 1, price: 91.87, rule: limit",
                "date: 2002-10-29, hour: 2, price: 106.00, rule: proxy",
                "date: 2002-10-30, hour: 1, price: 200.00, rule: marginal",
                "date: 2002-10-30, hour: 2, price: 200.00, rule: marginal"
            );

        // The same 106.00 is 100 + 2 + 0.5 lb of NOx at 8.00 in May, and 100 + 6 from 21 June.
        Assert.Contains(
            "10,000 / 1,000 × 10 + 2.00 + 0.5 × 8\n",
            office.Do("explain", "price", "2001-06-20", "2", "1")
        );
        Assert.Contains("10,000 / 1,000 × 10 + 6.00\n", office.Do("explain", "price", "2001-06-21", "2", "1"));

        // The intertie gets the price, and the 400 - 106 above it. From 21 June it gets only the 10% surcharge on top.
        Assert.Equal(["-106.00", "-294.00"], ChargesOfTheIntertie(office, "2001-06-20"));
        Assert.Equal(["-106.00", "-10.60"], ChargesOfTheIntertie(office, "2001-06-21"));
    }

    [Fact]
    public void The_published_limit_of_91_87_comes_out_of_108_08_and_holds_until_an_order()
    {
        using var office = TestMarket.Open("2001-05-31", "2001-07-02", "2001-12-20");

        // Hours 10 and 11 were wholly Stage 1. The dearer hours 9 and 12 were only partly so, or touched by Stage 2.
        office.Import(
            Input.GasPrice("2001-05-31", price: 20, noxPrice: 8),
            Input.Emergency(stage: 1, "2001-05-31T08:40", "2001-05-31T23:00"),
            Input.Emergency(stage: 2, "2001-05-31T11:32", "2001-05-31T22:15"),
            Input.Order("2001-05-01", "non_emergency_limit", 50),
            Input.Order("2001-12-20", "non_emergency_limit", 108),
            Input.Dispatch("2001-05-31", hour: 9, "GAS", mwh: 1, bid: 190, interval: 6),
            Input.Dispatch("2001-05-31", hour: 10, "GAS", mwh: 1, bid: 100),
            Input.Dispatch("2001-05-31", hour: 11, "GAS", mwh: 1, bid: 108.07m),
            Input.Dispatch("2001-05-31", hour: 11, "GAS", mwh: 1, bid: 108.08m, interval: 2),
            Input.Dispatch("2001-05-31", hour: 12, "GAS", mwh: 1, bid: 180),
            Input.Dispatch("2001-07-02", hour: 1, "GAS", mwh: 1, bid: 150),
            Input.Dispatch("2001-12-20", hour: 1, "GAS", mwh: 1, bid: 150)
        );
        office.Replay("2002-03-01");

        office.Report("prices").TakeLast(2).ShouldBe("price: 91.87, rule: limit", "price: 108.00, rule: limit");
        Assert.Contains("0.85 × 108.08 = 91.868", office.Do("explain", "price", "2001-07-02", "1", "1"));
    }

    public static TheoryData<string[], string> Margins =>
        new()
        {
            { [January("GAS", mwh: 1, bid: 40), January("DAM", mwh: -2, bid: 60)], "price: 60.00, rule: marginal" },
            { [January("GAS", mwh: 2, bid: 40), January("DAM", mwh: -2, bid: 60)], "price: 40.00, rule: marginal" },
            { [January("GAS", mwh: -1, bid: -5), January("DAM", mwh: -2, bid: 60)], "price: -5.00, rule: marginal" },
            {
                [January("GAS", mwh: 1, bid: 250), January("DAM", mwh: 1, bid: 250.01m)],
                "price: 250.00, rule: marginal"
            },
            {
                [January("GAS", mwh: 1, bid: 90, local: true), January("TIE", mwh: 1, bid: 80)],
                "price: 33.00, rule: carried"
            },
        };

    [Theory]
    [MemberData(nameof(Margins))]
    public void The_margin_is_found_among_eligible_rows_and_otherwise_carried_from_an_earlier_month(
        string[] dispatches,
        string price
    )
    {
        using var office = TestMarket.Open("2002-11-01", "2003-01-02");
        office.Import([Input.Dispatch("2002-11-01", hour: 1, "GAS", mwh: 1, bid: 33), .. dispatches]);
        office.Replay("2003-04-01");
        office.Report("prices", "--month", "2003-01").ShouldBe(price);
    }

    [Fact]
    public void An_emergency_without_a_proxy_unit_has_no_cap_and_is_listed_for_review_before_it_is_billed()
    {
        using var office = TestMarket.Open("2001-07-02");
        office.Import(
            Input.Emergency(stage: 1, "2001-07-02T00:00", "2001-07-02T01:00"),
            Input.Dispatch("2001-07-02", hour: 1, "DAM", mwh: 1, bid: 999),
            Input.Dispatch("2001-07-02", hour: 2, "DAM", mwh: 1, bid: 999)
        );
        office.Report("intervals-for-review").ShouldBe("hour: 1, price: 999.00");
        Assert.Empty(office.Report("prices"));
    }

    [Fact]
    public void The_autumn_days_hour_25_follows_hour_2()
    {
        using var office = TestMarket.Open("2001-10-28");
        office.Import(
            Input.Dispatch("2001-10-28", hour: 2, "DAM", mwh: 1, bid: 20),
            Input.Dispatch("2001-10-28", hour: 25, "DAM", mwh: 1, bid: 25),
            Input.Deviation("2001-10-28", hour: 3, "C", mwh: -1),
            Input.Emergency(stage: 2, "2001-10-28T01:10-08:00", "2001-10-28T01:20-08:00")
        );
        office.Replay("2002-01-31");
        office
            .Report("prices")
            .ShouldBe(
                "hour: 2, price: 20.00, emergency: no",
                "hour: 25, price: 25.00, emergency: yes",
                "hour: 3, price: 25.00, emergency: no"
            );
    }

    public static TheoryData<string, string, string> MissingInputs =>
        new()
        {
            {
                Input.Deviation("2003-01-02", hour: 1, "C", mwh: -1),
                "a first price in NP15: 2003-01-02 hour 1, interval 1",
                January("GAS", mwh: 1, bid: 30)
            },
            {
                Input.SpinningAward("2003-01-02", hour: 1, "GAS", mw: 1, bid: 251),
                "a first price for spinning: 2003-01-02 hour 1",
                Input.SpinningAward("2003-01-02", hour: 1, "DAM", mw: 1, bid: 9)
            },
            {
                Input.Dispatch("2002-12-02", hour: 1, "GAS", mwh: 1, bid: 30),
                "demand for 2002-12",
                Input.Demand("C", "2002-12-02", mwh: 1)
            },
        };

    [Theory]
    [MemberData(nameof(MissingInputs))]
    public void A_missing_input_holds_the_month_until_the_first_invoice_date_after_it_comes(
        string trade,
        string missing,
        string remedy
    )
    {
        using var office = TestMarket.Open("2003-01-02");
        office.Import(trade);
        Assert.Contains($"waits for {missing}", office.Replay("2003-04-01"));
        Assert.Contains($"needs {missing}", office.Do("report", "agenda"));
        Assert.Empty(office.Report("market-charges"));

        office.Import(remedy);
        office.Replay("2003-05-01");
        Assert.Equal(["2003-04-23"], office.Report("invoices").Column("invoice_date").Distinct());
    }

    [Fact]
    public void An_emergency_that_cannot_be_priced_also_holds_the_months_whose_limit_it_sets()
    {
        using var office = TestMarket.Open("2001-05-31", "2001-07-02");
        office.Import(
            Input.GasPrice("2001-01-01", price: 10, noxPrice: null),
            Input.Emergency(stage: 1, "2001-05-31T09:00", "2001-05-31T10:00"),
            Input.Dispatch("2001-05-31", hour: 10, "GAS", mwh: 1, bid: 50),
            Input.Dispatch("2001-07-02", hour: 1, "GAS", mwh: 1, bid: 150)
        );

        var waiting = office.Replay("2001-10-01");

        Assert.Contains("waits for a NOx price on or before 2001-05-31", waiting);
        Assert.Contains("waits for the prices of 2001-05", waiting);
    }

    private static string January(string resource, decimal mwh, decimal bid, bool local = false) =>
        Input.Dispatch("2003-01-02", hour: 1, resource, mwh, bid, local: local);

    /// <summary>The amounts in the workings of hour 2's first interval.</summary>
    private static IEnumerable<string> ChargesOfTheIntertie(TestOffice office, string day)
    {
        var workings = office.Do("explain", "price", day, "2", "1", "--sc", "B").Split('\n');
        var charges = workings.Where(line => line.Contains(", TIE:", StringComparison.Ordinal));
        return charges.Select(line => line.Split(':', '[')[1].Trim());
    }
}
