using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

public class PriceTests
{
    [Fact]
    public void Each_edition_prices_the_same_bids_its_own_way_from_its_first_day()
    {
        string[] days = ["2001-05-28", "2001-05-29", "2001-06-20", "2001-06-21", "2002-10-29", "2002-10-30"];
        using var office = Open(days);

        // Hour 1 is ordinary, and hour 2 is touched by a Stage 2 emergency.
        office.Import(
            Dispatched
                + string.Join(
                    '\n',
                    days.SelectMany(day =>
                        "12".Select(hour =>
                            $"{day},{hour},1,GAS,1,200,80,\n{day},{hour},1,DAM,1,300,80,\n{day},{hour},1,TIE,1,400,80,"
                        )
                    )
                ),
            Emergencies + string.Join('\n', days.Select(day => $"2,{day}T01:59,{day}T02:00"))
        );
        office.Replay("2003-01-31");
        Assert.Equal(
            [
                "150.00,limit",
                "150.00,limit",
                "400.00,marginal",
                "106.00,proxy",
                "400.00,marginal",
                "106.00,proxy",
                "91.87,limit",
                "106.00,proxy",
                "91.87,limit",
                "106.00,proxy",
                "200.00,marginal",
                "200.00,marginal",
            ],
            office.Rows("prices", "price,rule")
        );

        // The same 106.00 is 100 + 2 + 0.5 lb of NOx at 8.00 in May, and 100 + 6 from 21 June.
        Assert.Contains(
            "10,000 / 1,000 × 10 + 2.00 + 0.5 × 8\n",
            office.Do("explain", "price", "2001-06-20", "2", "1")
        );
        Assert.Contains("10,000 / 1,000 × 10 + 6.00\n", office.Do("explain", "price", "2001-06-21", "2", "1"));

        // The surcharge begins on 21 June, when the intertie also stops being paid as bid.
        string[] Paid(string day) =>
            [
                .. office
                    .Do("explain", "price", day, "2", "1", "--sc", "B")
                    .Split('\n')
                    .Where(line => line.Contains(", TIE:", StringComparison.Ordinal))
                    .Select(line => line.Split(':', '[')[1].Trim()),
            ];
        Assert.Equal(["-106.00", "-294.00"], Paid("2001-06-20"));
        Assert.Equal(["-106.00", "-10.60"], Paid("2001-06-21"));
    }

    [Fact]
    public void The_published_limit_of_91_87_comes_out_of_108_08_and_holds_until_an_order()
    {
        using var office = Open("2001-05-31", "2001-07-02", "2001-12-20");

        // Hours 10 and 11 were wholly Stage 1. The dearer hours 9 and 12 were only partly so, or touched by Stage 2.
        office.Import(
            "gas-prices:date,price,nox_price\n2001-05-31,20,8",
            Emergencies + "1,2001-05-31T08:40,2001-05-31T23:00\n2,2001-05-31T11:32,2001-05-31T22:15",
            Orders + "2001-05-01,non_emergency_limit,50\n2001-12-20,non_emergency_limit,108",
            Dispatched
                + "2001-05-31,9,6,GAS,1,190,80,\n2001-05-31,10,1,GAS,1,100,80,\n2001-05-31,11,1,GAS,1,108.07,80,\n2001-05-31,11,2,GAS,1,108.08,80,\n2001-05-31,12,1,GAS,1,180,80,\n"
                + "2001-07-02,1,1,GAS,1,150,80,\n2001-12-20,1,1,GAS,1,150,80,"
        );
        office.Replay("2002-03-01");
        Assert.Equal(["91.87,limit", "108.00,limit"], office.Rows("prices", "price,rule")[^2..]);
        Assert.Contains("0.85 × 108.08 = 91.868", office.Do("explain", "price", "2001-07-02", "1", "1"));
    }

    [Theory]
    [InlineData("GAS,1,40,80,|DAM,-2,60,80,", "60.00,marginal")]
    [InlineData("GAS,2,40,80,|DAM,-2,60,80,", "40.00,marginal")]
    [InlineData("GAS,-1,-5,80,|DAM,-2,60,80,", "-5.00,marginal")]
    [InlineData("GAS,1,250,80,|DAM,1,250.01,80,", "250.00,marginal")]
    [InlineData("GAS,1,90,80,yes|TIE,1,80,80,", "33.00,carried")]
    public void The_margin_is_found_among_eligible_rows_and_otherwise_carried_from_an_earlier_month(
        string rows,
        string price
    )
    {
        using var office = Open("2002-11-01", "2003-01-02");
        office.Import(
            Dispatched
                + "2002-11-01,1,1,GAS,1,33,80,\n"
                + string.Join('\n', rows.Split('|').Select(row => $"2003-01-02,1,1,{row}"))
        );
        office.Replay("2003-04-01");
        Assert.Equal([price], office.Rows("prices", "price,rule", "--month", "2003-01"));
    }

    [Fact]
    public void An_emergency_without_a_proxy_unit_has_no_cap_and_is_listed_for_review_before_it_is_billed()
    {
        using var office = Open("2001-07-02");
        office.Import(
            Emergencies + "1,2001-07-02T00:00,2001-07-02T01:00",
            Dispatched + "2001-07-02,1,1,DAM,1,999,80,\n2001-07-02,2,1,DAM,1,999,80,"
        );
        Assert.Equal(["1,999.00"], office.Rows("intervals-for-review", "hour,price"));
        Assert.Empty(office.Rows("prices", "price"));
    }

    [Fact]
    public void The_autumn_days_hour_25_follows_hour_2()
    {
        using var office = Open("2001-10-28");
        office.Import(
            Dispatched + "2001-10-28,2,1,DAM,1,20,80,\n2001-10-28,25,1,DAM,1,25,80,",
            Deviations + "2001-10-28,3,1,C,NP15,-1,",
            Emergencies + "2,2001-10-28T01:10-08:00,2001-10-28T01:20-08:00"
        );
        office.Replay("2002-01-31");
        Assert.Equal(["2,20.00,no", "25,25.00,yes", "3,25.00,no"], office.Rows("prices", "hour,price,emergency"));
    }

    [Theory]
    [InlineData(
        Deviations + "2003-01-02,1,1,C,NP15,-1,",
        "a first price in NP15: 2003-01-02 hour 1, interval 1",
        Dispatched + "2003-01-02,1,1,GAS,1,30,80,"
    )]
    [InlineData(
        Awards + "2003-01-02,1,spinning,GAS,1,251",
        "a first price for spinning: 2003-01-02 hour 1",
        Awards + "2003-01-02,1,spinning,DAM,1,9"
    )]
    [InlineData(
        Dispatched + "2002-12-02,1,1,GAS,1,30,80,",
        "demand for 2002-12",
        TestOffice.DemandRows + "C,2002-12-02,,1"
    )]
    public void A_missing_input_holds_the_month_until_the_first_invoice_date_after_it_comes(
        string trades,
        string missing,
        string remedy
    )
    {
        using var office = Open("2003-01-02");
        office.Import(trades);
        Assert.Contains($"waits for {missing}", office.Do("replay", "--through", "2003-04-01"));
        Assert.Contains($"needs {missing}", office.Do("report", "agenda"));
        Assert.Empty(office.Charges());

        office.Import(remedy);
        office.Replay("2003-05-01");
        Assert.Equal(["2003-04-23"], office.Rows("invoices", "invoice_date").Distinct());
    }

    [Fact]
    public void An_emergency_that_cannot_be_priced_also_holds_the_months_whose_limit_it_sets()
    {
        using var office = Open("2001-05-31", "2001-07-02");
        office.Import(
            "gas-prices:date,price,nox_price\n2001-01-01,10,",
            Emergencies + "1,2001-05-31T09:00,2001-05-31T10:00",
            Dispatched + "2001-05-31,10,1,GAS,1,50,80,\n2001-07-02,1,1,GAS,1,150,80,"
        );
        var waiting = office.Do("replay", "--through", "2001-10-01");
        Assert.Contains("waits for a NOx price on or before 2001-05-31", waiting);
        Assert.Contains("waits for the prices of 2001-05", waiting);
    }
}
