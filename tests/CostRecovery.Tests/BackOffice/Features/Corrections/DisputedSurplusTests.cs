namespace CostRecovery.Tests.BackOffice;

public class DisputedSurplusTests
{
    [Fact]
    public void A_dispute_opened_before_the_approval_keeps_the_surplus_until_its_award_is_paid()
    {
        using var office = EndingTrust.Open();
        office.WindUp();
        office.Do("propose", "return-surplus", "emissions", "--reason", "Done", "--user", "clerk");
        var dispute = office.DisputeClaim();

        var refusal = $"must first close its open disputes ({dispute})";
        Assert.Contains(refusal, office.Refused("approve", "EM-MND-000002", "--user", "finance"));
        office.Do("decline", "EM-MND-000002", "--reason", "Disputed");
        Assert.Contains(refusal, office.RefusedCorrection("return-surplus", "emissions"));

        office.Correct("dispute-outcome", dispute, "--amount", "90");
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000002", "--user", "finance");
        var surplus = office.Correct("return-surplus", "emissions");

        // 200.00 - 90.00.
        office.Report("mends").With($"mend: {surplus}").ShouldBe("amount: 110.00");
        Assert.Equal(new Balances(), office.Balances());
    }

    [Fact]
    public void An_award_after_the_end_is_billed_by_an_adjustment_and_paid()
    {
        using var office = EndingTrust.Open();
        office.WindUp();
        office.Correct("return-surplus", "emissions");

        var outcome = office.Correct("dispute-outcome", office.DisputeClaim(), "--amount", "90");

        Assert.Contains("billed to SCs by adjustments", office.Do("explain", "mend", outcome));
        Assert.Contains("bill the 90.00 that it is short, by adjustments", office.Try("run").Error);
        office.Import(Input.Adjustment("J", "2001-10-03", "A", 90), Input.Receipt("S", "2001-10-03", "A", amount: 90));
        office.Do("run", "--user", "clerk");
        office.Do("approve", "EM-RUN-000002", "--user", "finance");
        office.Report("claims").ShouldBe("id: C, status: paid, paid: 490.00");
        Assert.Equal(new Balances(), office.Balances());
        office.Do("verify");
    }
}
