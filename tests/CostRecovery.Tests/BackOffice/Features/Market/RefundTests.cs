namespace CostRecovery.Tests.BackOffice;

/// <summary>Refunds that are ordered on bids that were not justified.</summary>
public class RefundTests
{
    private const string Date = "2001-07-02";

    private static readonly string[] LimitOf100WithoutSurcharge =
    [
        Input.Order("2001-07-01", "non_emergency_limit", 100),
        Input.Order("2001-07-01", "surcharge_percent", 0),
    ];

    [Fact]
    public void An_ordered_refund_goes_back_to_those_who_paid_as_they_paid()
    {
        using var office = TestMarket.Open(Date);

        // DAM is paid 100.00 a MWh above the limit. A bore hour 1's 600.00. Nobody was short in hour 2, so demand
        // bore its 400.00 by neutrality.
        office.Import([
            .. LimitOf100WithoutSurcharge,
            Input.Dispatch(Date, hour: 1, "DAM", mwh: 6, bid: 200),
            Input.Dispatch(Date, hour: 2, "DAM", mwh: 4, bid: 200),
            Input.Deviation(Date, hour: 1, "A", mwh: -6),
        ]);
        Assert.Contains("not billed yet", office.RefusedImport(Refund("F", "DAM", amount: 1)));
        office.Replay("2001-10-01");
        Assert.Contains(
            "only 1,000.00 is open",
            office.RefusedImport(Refund("F", "DAM", amount: 500), Refund("G", "DAM", amount: 500.01m))
        );

        office.Import(Refund("F", "DAM", amount: 500));
        office.Replay("2002-01-31");
        Refunded(office)
            .ShouldBe(
                "sc: A, charge: refund-return, amount: -300.00",
                "sc: B, charge: refund, amount: 500.00",
                "sc: C, charge: refund-return, amount: -150.00",
                "sc: D, charge: refund-return, amount: -50.00"
            );
        office.Do("verify");
    }

    [Fact]
    public void A_refund_returns_to_buyers_only_the_part_of_the_cost_that_they_paid()
    {
        using var office = TestMarket.Open(Date);

        // GAS bids 1.00 above its proxy of 106.00 and is paid the surcharged price. A buys a tenth, and neutrality
        // bears the rest.
        office.Import(
            Input.Emergency(stage: 2, $"{Date}T00:00", $"{Date}T01:00"),
            Input.Dispatch(Date, hour: 1, "GAS", mwh: 10, bid: 107),
            Input.Deviation(Date, hour: 1, "A", mwh: -1)
        );
        office.Replay("2001-10-01");
        office.Import(Refund("F", "GAS", amount: 100));
        office.Replay("2002-01-31");
        Refunded(office)
            .ShouldBe(
                "sc: A, charge: refund, amount: 100.00",
                "sc: A, charge: refund-return, amount: -10.00",
                "sc: C, charge: refund-return, amount: -67.50",
                "sc: D, charge: refund-return, amount: -22.50"
            );
    }

    [Theory]
    [InlineData("2001-10-01", 2, "200.00")]
    [InlineData("2002-01-31", 2, "200.00")]
    [InlineData("2001-10-01", 0, null)]
    [InlineData("2002-01-31", 0, null)]
    public void A_refund_is_cut_to_what_a_correction_leaves_open_whether_or_not_it_was_billed(
        string correctedOn,
        int mwh,
        string? refunded
    )
    {
        using var office = TestMarket.Open(Date);
        office.Import([
            .. LimitOf100WithoutSurcharge,
            Input.Dispatch(Date, hour: 1, "GAS", mwh: 1, bid: 100),
            Input.Dispatch(Date, hour: 1, "DAM", mwh: 6, bid: 200),
            Input.Deviation(Date, hour: 1, "A", mwh: -6),
        ]);
        office.Replay("2001-10-01");
        office.Import(Refund("F", "DAM", amount: 500));
        office.Replay(correctedOn);

        office.Import(Input.Dispatch(Date, hour: 1, "DAM", mwh, bid: 200));
        office.ReplayOneBilling("2002-05-31");

        string[] charges =
        [
            $"sc: A, charge: refund-return, amount: -{refunded}",
            $"sc: B, charge: refund, amount: {refunded}",
        ];
        Refunded(office).ShouldBe(refunded is null ? [] : charges);
        office.Do("verify");
    }

    private static string Refund(string id, string resource, decimal amount) =>
        Input.Refund(id, "2001-10-01", resource, month: "2001-07", amount);

    private static IEnumerable<ReportRow> Refunded(TestOffice office) =>
        office
            .Report("market-charges")
            .Where(row => row["charge"].Contains("refund", StringComparison.Ordinal) && row["amount"] != "0.00");
}
