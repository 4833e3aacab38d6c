namespace CostRecovery.Tests.BackOffice;

public class MarketImportTests
{
    public static TheoryData<string, string> ImpossibleRows =>
        new()
        {
            { Input.Dispatch("2001-04-01", hour: 3, "GAS", mwh: 1, bid: 1), "column hour: 2001-04-01 has no hour 3" },
            {
                Input.Dispatch("2001-04-02", hour: 3, "GAS", mwh: 1, bid: 1, interval: 7),
                "column interval: '7' is not a whole number from 1 to 6"
            },
            {
                Input.Dispatch("2001-04-02", hour: 3, "GAS", mwh: 1, bid: 1.005m),
                "column bid_price: '1.005' has a fraction of a cent"
            },
            {
                Input.SpinningAward("2001-04-02", hour: 3, "NONE", mw: 1, bid: 1),
                "column resource: 'NONE' is an unknown unit"
            },
            { Input.Emergency(stage: 1, "2001-04-02T10:00", "2001-04-02T10:00"), "column end" },
            { Input.Bid("2001-04-02", hour: 3, "GAS", fromMw: 5, toMw: 5, price: 1), "column to_mw" },
        };

    [Theory]
    [MemberData(nameof(ImpossibleRows))]
    public void A_row_that_cannot_be_true_is_refused(string row, string cause)
    {
        using var office = TestMarket.Open();
        Assert.Contains(cause, office.RefusedImport(row));
    }

    [Fact]
    public void A_resources_bid_for_an_hour_is_replaced_whole_and_an_old_file_does_not_bring_it_back()
    {
        using var office = TestMarket.Open();
        string[] firstFile =
        [
            Input.Bid("2001-07-02", hour: 1, "GAS", fromMw: 0, toMw: 10, price: 5),
            Input.Bid("2001-07-02", hour: 1, "GAS", fromMw: 10, toMw: 20, price: "proxy"),
            Input.Bid("2001-07-02", hour: 2, "GAS", fromMw: 0, toMw: 10, price: 5),
        ];

        office.Import(firstFile);
        office.Import(firstFile[0]);
        office.Import(firstFile);

        const string InForce = "FROM bids WHERE replaced_by IS NULL ORDER BY hour";
        Assert.Equal("1,2", office.Sql($"SELECT hour {InForce}"));
        Assert.Equal("0,0", office.Sql($"SELECT from_mw {InForce}"));
    }

    [Fact]
    public void A_file_too_long_to_hold_is_still_checked_from_end_to_end_and_stored_whole_or_not_at_all()
    {
        const string Refusal = "row 108002, column mwh: differs from row 2";
        using var office = TestMarket.Open();
        var rows =
            from day in Enumerable.Range(10, 3)
            from hour in Enumerable.Range(1, 24)
            from interval in Enumerable.Range(1, 6)
            from zone in Enumerable.Range(1, 250)
            select $"2003-01-{day},{hour},{interval},C,Z{zone},1";
        var sound = "deviations:date,hour,interval,sc,zone,mwh\n" + string.Join('\n', rows);
        var contradicted = sound + "\n2003-01-10,1,1,C,Z1,2";

        Assert.Contains(Refusal, office.RefusedImport(contradicted));
        Assert.Equal(0, office.CountRows("deviations"));

        office.Import(sound);
        Assert.Contains(Refusal, office.RefusedImport(contradicted));
        Assert.Equal(108_000, office.CountRows("deviations"));
    }
}
