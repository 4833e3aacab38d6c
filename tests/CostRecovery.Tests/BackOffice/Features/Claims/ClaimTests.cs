namespace CostRecovery.Tests.BackOffice;

public class ClaimTests
{
    [Fact]
    public void A_claim_is_held_for_its_gas_price_and_frozen_by_verification()
    {
        using var office = TestOffice.Plain();
        var start = StartTimes.On("2001-07-10");
        office.Import(
            Input.StartupClaim("S1", "U", start, mmbtu: 100, submitted: "2001-08-01", verified: "2001-08-02"),
            Input.StartupClaim("S2", "V", start, mmbtu: 100, submitted: "2001-08-01")
        );
        office.Report("claims").ShouldContain("id: S1, status: held, reason: a gas price on or before 2001-07-10");

        office.Import(Input.GasPrice("2001-07-01", price: 5));
        office.Import(Input.GasPrice("2001-07-01", price: 7));
        office.Report("claims").ShouldBe("status: verified, payable: 500.00", "status: submitted, payable: 700.00");
    }

    [Fact]
    public void Another_scs_gas_deal_neither_moves_a_claim_nor_shows_in_it()
    {
        using var office = TestOffice.Plain();

        // One owner has U under A and V under B. The start burns 100 MMBtu, at a claimed 8.00 against a proxy of 5.00.
        office.Import(
            Input.GasPrice("2001-07-01", price: 5),
            "gas-portfolio:id,owner,date,mmbtu,price,sc\nOWN,Own,2001-07-02,10,7,A\nRIVAL,Own,2001-07-03,98765,1,B",
            "startup-claims:id,unit,submitted,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu,gas_price\n"
                + "S,U,2001-08-01,2001-07-10T04:00,2001-07-10T05:00,2001-07-10T06:00,100,8"
        );

        office.Report("claims").ShouldBe("id: S, payable: 700.00");
        Assert.Contains("70.00 / 10\n", office.Do("explain", "claim", "S"));
    }

    [Fact]
    public void A_back_dated_twin_of_a_verified_claim_is_the_duplicate()
    {
        using var office = TestOffice.Plain();
        static string Twin(string id, string submitted, string verified, string evidence) =>
            Input.Claim(id, "U", "2001-07", cost: 80, submitted, verified, evidence);

        office.Import(Twin("LATER", submitted: "2001-09-01", verified: "2001-09-02", evidence: "X"));
        office.Import(Twin("EARLIER", submitted: "2001-08-01", verified: "2001-09-03", evidence: "x"));

        office
            .Report("claims")
            .ShouldBe("id: EARLIER, reason: duplicate, payable: 0.00", "id: LATER, reason: (blank), payable: 80.00");
    }

    [Fact]
    public void Verification_can_be_filled_in_but_never_cleared_or_moved()
    {
        const string EmptyRow = "\n,,,,,,,,";
        using var office = TestOffice.Plain();
        static string Claim(string verified) =>
            Input.Claim("C", "U", "2001-07", cost: 80, submitted: "2001-08-01", verified);

        office.Import(Claim(verified: "") + EmptyRow);
        office.Import(Claim(verified: "2001-08-05") + EmptyRow);
        office.Import(Claim(verified: "") + EmptyRow);

        office.Report("claims").ShouldBe("status: verified, verified: 2001-08-05");
        Assert.Contains("row 2, column verified", office.RefusedImport(Claim(verified: "2001-08-06")));
    }

    [Fact]
    public void A_dated_resources_row_leaves_earlier_costs_with_the_earlier_sc()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.GasUnit("U", sc: "B", effective: "2001-08-01"),
            Input.Claim("JUL", "U", "2001-07", cost: 1, submitted: "2001-09-01"),
            Input.Claim("AUG", "U", "2001-08", cost: 1, submitted: "2001-09-02")
        );
        office.Report("claims").ShouldBe("id: JUL, sc: A", "id: AUG, sc: B");
    }

    [Fact]
    public void A_district_statement_beside_the_table_is_stored_with_its_claim_and_handed_only_to_its_sc()
    {
        using var office = TestOffice.Plain();
        var folder = office.Write(
            Input.Claim("C", "U", "2001-07", cost: 80, submitted: "2001-08-01", evidence: "AQMD-1"),
            Input.Claim("D", "V", "2001-07", cost: 80, submitted: "2001-08-01", evidence: "AQMD-2")
        );
        File.WriteAllText(Path.Combine(folder, "AQMD-2"), "a rival's statement");
        File.WriteAllText(Path.Combine(folder, "AQMD-1.txt"), "statement");
        var handed = Path.Combine(office.Folder, "out");

        office.Do("import", folder);
        office.Do("documents", "--evidence", "--sc", "A", "--out", handed);

        Assert.Contains("AQMD-1.txt", office.Do("explain", "claim", "C"));
        Assert.Equal("statement", File.ReadAllText(Assert.Single(Directory.GetFiles(handed))));
    }
}
