using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class ClaimTests
{
    private const string Start = "2001-07-10T04:00,2001-07-10T05:00,2001-07-10T06:00,100,";

    [Fact]
    public void A_claim_is_held_for_its_gas_price_and_frozen_by_verification()
    {
        using var office = Plain();
        office.Import(Starts + $"S1,U,2001-08-01,2001-08-02,{Start}\nS2,V,2001-08-01,,{Start}");
        Assert.Contains("S1,held,a gas price on or before 2001-07-10", office.Rows("claims", "id,status,reason"));

        office.Import("gas-prices:date,price\n2001-07-01,5");
        office.Import("gas-prices:date,price\n2001-07-01,7");
        Assert.Equal(["verified,500.00", "submitted,700.00"], office.Rows("claims", "status,payable"));
    }

    [Fact]
    public void A_back_dated_twin_of_a_verified_claim_is_the_duplicate()
    {
        using var office = Plain();
        office.Import(Claims + "LATER,U,2001-07,2001-09-01,2001-09-02,80,1,1,X");
        office.Import(Claims + "EARLIER,U,2001-07,2001-08-01,2001-09-03,80,1,1,x");
        Assert.Equal(["EARLIER,duplicate,0.00", "LATER,,80.00"], office.Rows("claims", "id,reason,payable"));
    }

    [Fact]
    public void Verification_can_be_filled_in_but_never_cleared_or_moved()
    {
        using var office = Plain();
        foreach (var verified in new[] { "", "2001-08-05", "" })
        {
            office.Import(Claims + $"C,U,2001-07,2001-08-01,{verified},80,1,1,X\n{new string(',', 8)}");
        }

        Assert.Equal(["verified,2001-08-05"], office.Rows("claims", "status,verified"));
        Assert.Contains(
            "row 2, column verified",
            office.Refused("import", office.Write(Claims + "C,U,2001-07,2001-08-01,2001-08-06,80,1,1,X"))
        );
    }

    [Fact]
    public void A_dated_resources_row_leaves_earlier_costs_with_the_earlier_sc()
    {
        using var office = Plain();
        office.Import(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nU,2001-08-01,U,B,Own,NP15,generator,gas,yes,yes,0,9",
            Claims + "JUL,U,2001-07,2001-09-01,,1,1,1,X\nAUG,U,2001-08,2001-09-02,,1,1,1,Y"
        );
        Assert.Equal(["JUL,A", "AUG,B"], office.Rows("claims", "id,sc"));
    }

    [Fact]
    public void A_district_statement_beside_the_table_is_stored_with_its_claim_and_handed_only_to_its_sc()
    {
        using var office = Plain();
        var folder = office.Write(
            Claims + "C,U,2001-07,2001-08-01,,80,1,1,AQMD-1\nD,V,2001-07,2001-08-01,,80,1,1,AQMD-2"
        );
        File.WriteAllText(Path.Combine(folder, "AQMD-2"), "a rival's statement");
        File.WriteAllText(Path.Combine(folder, "AQMD-1.txt"), "statement");
        office.Do("import", folder);
        office.Do("documents", "--evidence", "--sc", "A", "--out", Path.Combine(office.Folder, "out"));

        Assert.Contains("AQMD-1.txt", office.Do("explain", "claim", "C"));
        Assert.Equal(
            "statement",
            File.ReadAllText(Assert.Single(Directory.GetFiles(Path.Combine(office.Folder, "out"))))
        );
    }
}
