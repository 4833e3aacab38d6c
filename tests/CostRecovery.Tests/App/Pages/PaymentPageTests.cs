namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class PaymentPageTests
{
    [Fact]
    public async Task Finance_declines_a_run_a_clerk_asks_again_and_a_changed_account_is_accepted()
    {
        await using var site = await Site.StartAsync(RunDay.Open());
        var office = site.Office;
        office.AddPayee("A");
        office.AddPayee("B");
        office.Do("run");
        var finance = await site.AsAsync("finance");
        var clerk = await site.AsAsync("clerk");

        var run = await finance.GetAsync($"/runs/{RunDay.Run}");
        Expect.AllIn(run.Text(), "without $400.00 unconfirmed", "A and B name one bank account", "receipt R-B");
        Assert.Contains("••••6554", run.Text(".payees"));
        Assert.Equal(422, (await finance.SubmitAsync(run, "Decline", "why_declined=")).Status);
        await finance.SubmitAsync(run, "Decline", "why_declined=B has paid");

        var checklist = await clerk.GetAsync("/checklist");
        Assert.Contains("by finance: “B has paid”. Later runs wait behind it.", checklist.Text());
        var declined = await clerk.FollowAsync(checklist, $"main a[href='/runs/{RunDay.Run}']");
        var prepared = await clerk.SubmitAsync(declined, "Prepare it again");
        Assert.Equal($"Payment run {RunDay.NextRun}", prepared.Heading);
        await finance.SubmitAsync($"/runs/{RunDay.NextRun}", "Approve");

        var changed = office.ProposePayee("A", account: "55550001");
        Expect.AllIn((await finance.GetAsync("/payees")).Text(), "••••0001", "••••6554", "has no payment file yet");
        office.ApprovePayee(changed);
        var refused = await finance.SubmitAsync($"/payment-files/{RunDay.NextRun}", "Write the file", "format=nacha");
        Assert.Contains("No file is written until", refused.Alert);
        string[] accepted = ["format=nacha", $"_accept={changed}"];
        var closed = await finance.SubmitAsync(refused, "Write the file", [.. accepted, "effective_date=2001-10-08"]);
        Assert.Contains("closed for Columbus Day", closed.Alert);
        var written = await finance.SubmitAsync(closed, "Write the file", [.. accepted, "effective_date=2001-10-09"]);
        Assert.Contains("October 9, 2001", written.Text());
        Assert.Contains("The file is ready to download.", written.Text());
    }

    [Fact]
    public async Task A_clerks_claim_is_verified_by_Finance_singly_in_bulk_and_by_the_API()
    {
        await using var site = await Site.StartAsync(RunDay.Open());
        string[] ids = ["X", "Y", "Z"];
        site.Office.Import(ids.Select(id => Input.Claim(id, "U", "2001-07", cost: 10, submitted: RunDay.Today)));
        site.Office.Do(
            "import",
            site.Office.Write(Input.Claim("OWN", "U", "2001-07", 10, RunDay.Today)),
            "--user",
            "clerk"
        );
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var own = await clerk.GetAsync("/claims/emissions?id=OWN");
        Assert.Contains("It was entered by clerk, so another clerk or Finance verifies it.", own.Text());
        Assert.Null(own.Value("payable"));

        await finance.SubmitAsync("/claims/emissions?id=X", "Verify");
        var chosen = await finance.SubmitAsync("/claims/verify", "Verify the chosen", "_claim=emissions:1000:Y");
        await finance.SubmitAsync(chosen, "Verify 1 claim for $10.00");
        var program = await site.WithTokenAsync("finance");
        await program.PostAsync("/api/claims/emissions/Z/verify", """{"payable": 10}""");

        site.Office.Report("claims").With("status: submitted").ShouldBe("id: OWN");
    }
}
