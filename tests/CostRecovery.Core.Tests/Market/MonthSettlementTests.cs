using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class MonthSettlementTests
{
    [Fact]
    public void Neutrality_brings_the_month_to_zero_by_its_demand()
    {
        // The seller is paid 400, and X is charged 300. The 100 that is missing is split 1 : 2.
        var trading = new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 40).Deviation("X", mwh: -7.5m);
        var month = trading.Demand("X", mwh: 1).Demand("Y", mwh: 2).Demand("Z", mwh: 0).SettleMonth().Netted();

        Assert.Equal(Usd(33.33m), month.Totals[("X", MarketCharge.Neutrality)]);
        Assert.Equal(Usd(66.67m), month.Totals[("Y", MarketCharge.Neutrality)]);
        Assert.Equal(Money.Zero, month.Totals.Values.Sum());
    }

    [Fact]
    public void A_month_waits_for_demand_above_zero() =>
        AssertWaitsFor("demand for 2001-05", () =>
            new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 40).Demand("X", mwh: 0).SettleMonth().Netted()
        );

    [Fact]
    public void Each_day_opens_with_what_the_day_before_closed_with()
    {
        var first = new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 40).Demand("X", mwh: 1);
        var second = new Trading(FirstOfMay2001).Deviation("X", mwh: -2).Dispatch("G1", mwh: 1, bid: 55, hour: 11);
        var month = first.SettleMonth(later: second);

        Assert.Equal(Usd(2 * 40), month.Totals[("X", MarketCharge.Deviation)]);
        Assert.Equal(Usd(-10 * 40 - 55), month.Totals[("A", MarketCharge.Energy)]);
        Assert.Equal(
            [Carry.Nothing.ToString(), first.Settle().Closing.ToString()],
            month.Days.Select(day => day.Opening)
        );
        Assert.Equal(Usd(55).Cents, month.Closing.Zones["NORTH"]);
    }

    [Fact]
    public void Its_record_holds_all_that_it_found_under_its_number()
    {
        var month = new Trading(FirstOfJune2001)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Award("G1", mw: 1, bid: 5)
            .Bid("G2", price: 90)
            .Demand("X", mwh: 1)
            .SettleMonth();
        var record = month.Record("SET-2", Day("2001-08-22"), inputsVersion: 7, previous: "SET-1");

        Assert.Equal([month.Days.Single() with { Settlement = "SET-2" }], record.Days);
        Assert.Equal(["SET-2", "SET-2"], record.Prices.Select(price => price.Settlement));
        Assert.Equal("SET-2", Assert.Single(record.ServicePrices).Settlement);
        Assert.Equal("SET-2", Assert.Single(record.Duties).Settlement);
        Assert.Equal((month.Opening.ToString(), month.Closing.ToString()), (record.Opening, record.Closing));
    }

    [Fact]
    public void Its_record_leaves_out_totals_of_zero()
    {
        var month = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Deviation("X", mwh: -10)
            .Demand("X", mwh: 1)
            .SettleMonth();

        Assert.Equal(
            [
                new SettledAmount("SET-1", "A", MarketCharge.Energy, Usd(-400)),
                new SettledAmount("SET-1", "X", MarketCharge.Deviation, Usd(400)),
            ],
            month.Record("SET-1", Day("2001-07-24"), inputsVersion: 1, previous: null).Amounts
        );
    }

    [Fact]
    public void The_order_of_a_record_s_parts_does_not_change_its_result()
    {
        var record = BusyRecord();
        var reversed = record with
        {
            Amounts = [.. record.Amounts.Reverse()],
            Days = [.. record.Days.Reverse()],
            Prices = [.. record.Prices.Reverse()],
            ServicePrices = [.. record.ServicePrices.Reverse()],
            Duties = [.. record.Duties.Reverse()],
        };
        Assert.Equal(record.Result(), reversed.Result());
    }

    [Fact]
    public void Each_part_of_a_record_is_in_its_result()
    {
        var record = BusyRecord();
        Settlement[] changed =
        [
            record with
            {
                Opening = record.Closing,
            },
            record with
            {
                Closing = record.Opening,
            },
            record with
            {
                Amounts = [.. record.Amounts.Select(each => each with { Amount = -each.Amount })],
            },
            record with
            {
                Days = [.. record.Days.Select(each => each with { Opening = "" })],
            },
            record with
            {
                Prices = [.. record.Prices.Select(each => each with { NeedsReview = false })],
            },
            record with
            {
                ServicePrices = [.. record.ServicePrices.Select(each => each with { Limit = null })],
            },
            record with
            {
                Duties = [.. record.Duties.Select(each => each with { WasAccepted = true })],
            },
        ];
        Assert.All(changed, other => Assert.NotEqual(record.Result(), other.Result()));
    }

    [Fact]
    public void A_settlement_s_entry_keeps_its_stored_form() => Approved.Match([BusyRecord()]);

    /// <summary>Has two or more of everything that the digest sorts by.</summary>
    private static Settlement BusyRecord()
    {
        var first = new Trading(FirstOfJune2001)
            .Dispatch("G1", mwh: 10, bid: 200)
            .Award("G1", mw: 1, bid: 200)
            .Award("G1", mw: 1, bid: 5, service: Service.RegulationUp)
            .Bid("G2", price: 95)
            .Demand("X", mwh: 1);
        var second = first
            .Then("2001-06-22")
            .Emergency()
            .Dispatch("G1", mwh: 1, bid: 40)
            .Award("G1", mw: 1, bid: 6)
            .Bid("G2", price: 95);
        return first.SettleMonth(later: second).Record("SET-2", Day("2001-08-22"), inputsVersion: 7, previous: "SET-1");
    }
}
