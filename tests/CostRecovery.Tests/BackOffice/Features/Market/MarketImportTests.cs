using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

public class MarketImportTests
{
    [Theory]
    [InlineData(Dispatched + "2001-04-01,3,1,GAS,1,1,1,", "column hour: 2001-04-01 has no hour 3")]
    [InlineData(Dispatched + "2001-04-02,3,7,GAS,1,1,1,", "column interval: '7' is not a whole number from 1 to 6")]
    [InlineData(Dispatched + "2001-04-02,3,1,GAS,1,1.005,1,", "column bid_price: '1.005' has a fraction of a cent")]
    [InlineData(Awards + "2001-04-02,3,spinning,NONE,1,1", "column resource: 'NONE' is an unknown unit")]
    [InlineData(Emergencies + "1,2001-04-02T10:00,2001-04-02T10:00", "column end")]
    [InlineData(Bids + "2001-04-02,3,GAS,5,5,1", "column to_mw")]
    public void A_row_that_cannot_be_true_is_refused(string table, string cause)
    {
        using var office = Open();
        Assert.Contains(cause, office.Refused("import", office.Write(table)));
    }

    [Fact]
    public void A_resources_bid_for_an_hour_is_replaced_whole_and_an_old_file_does_not_bring_it_back()
    {
        using var office = Open();
        const string First = Bids + "2001-07-02,1,GAS,0,10,5\n2001-07-02,1,GAS,10,20,proxy\n2001-07-02,2,GAS,0,10,5";
        foreach (var file in new[] { First, Bids + "2001-07-02,1,GAS,0,10,5\n", First })
        {
            office.Import(file);
        }

        Assert.Equal("1:0,2:0", office.Sql("SELECT hour, from_mw FROM bids WHERE replaced_by IS NULL ORDER BY hour"));
    }

    [Fact]
    public void A_file_too_long_to_hold_is_still_checked_from_end_to_end_and_stored_whole_or_not_at_all()
    {
        using var office = Open();
        var rows =
            Deviations
            + string.Join(
                '\n',
                from day in Enumerable.Range(10, 3)
                from hour in Enumerable.Range(1, 24)
                from interval in Enumerable.Range(1, 6)
                from zone in Enumerable.Range(1, 250)
                select $"2003-01-{day},{hour},{interval},C,Z{zone},1,"
            );
        const string Contradiction = "\n2003-01-10,1,1,C,Z1,2,";
        Assert.Contains(
            "row 108002, column mwh: differs from row 2",
            office.Refused("import", office.Write(rows + Contradiction))
        );
        Assert.Equal("0", office.Sql("SELECT count(*) FROM deviations"));

        office.Import(rows);
        Assert.Contains(
            "row 108002, column mwh: differs from row 2",
            office.Refused("import", office.Write(rows + Contradiction))
        );
        Assert.Equal("108000", office.Sql("SELECT count(*) FROM deviations"));
    }
}
