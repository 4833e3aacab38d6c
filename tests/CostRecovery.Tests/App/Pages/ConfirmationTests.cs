namespace CostRecovery.Tests.App;

/// <summary>What cannot be undone shows its count and total first, and is refused once those have changed.</summary>
[Collection(nameof(Site))]
public class ConfirmationTests
{
    private const string Changed = "have changed since you saw them";

    [Fact]
    public async Task Invoices_and_rates_are_issued_one_kind_at_a_time_and_only_as_they_were_shown()
    {
        var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-07-01", mwh: 6000), Input.Demand("B", "2001-07-01", mwh: 4000));
        office.Replay("2001-09-20");
        office.Do("go-live");
        office.SetDay("2001-09-24");
        await using var site = await Site.StartAsync(office);
        var clerk = await site.AsAsync("clerk");

        // 6,000 and 4,000 MWh at 0.10, and then 5,000 for B.
        var shown = await clerk.FollowAsync(await clerk.GetAsync("/checklist"), "#now a[href='/due-steps/billing']");
        office.Import(Input.Demand("B", "2001-07-01", mwh: 5000));
        var refused = await clerk.SubmitAsync(shown, "Issue 2 invoices for $1,000.00");
        Assert.Contains(Changed, refused.Alert);
        Assert.Empty(office.Report("invoices"));

        var issued = await clerk.SubmitAsync(refused, "Issue 2 invoices for $1,100.00");
        var sentTwice = await clerk.SubmitAsync(refused, "Issue 2 invoices");

        Assert.Contains("Emissions trust, July 2001: 2 invoices for 1,100.00.", issued.Text());
        Assert.Contains("done already", sentTwice.Alert);
        office.Report("invoices").ShouldBe("sc: A, total: 600.00", "sc: B, total: 500.00");

        var rate = await clerk.FollowAsync(issued, "#now a[href='/due-steps/rate-notice']");
        Assert.Contains("October 2001: published at", (await clerk.SubmitAsync(rate, "Publish the rate of $")).Text());
        office.Do("verify", "--recompute");
    }

    [Fact]
    public async Task A_run_is_approved_from_the_inbox_only_for_the_accounts_that_were_shown()
    {
        await using var site = await Site.StartAsync(RunDay.Open());
        var office = site.Office;
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        office.AddPayee("A");

        // The bank shows A's 600.00 alone. That pays A's 500.00, and 100.00 of B's 500.00.
        await clerk.SubmitAsync("/due-steps/payment-run", "Prepare 1 payment run for $600.00");
        var inbox = await finance.GetAsync("/approvals");
        Expect.AllIn(inbox.Text(".payees"), "Alder", "••••6554", "500.00", "No bank details 100.00", "Total 600.00");
        Assert.Contains("Bank’s latest balance $600.00 on October 1, 2001", inbox.Text(".figures"));
        Assert.Contains("No bank details are approved for B.", inbox.Text(".warnings"));
        Assert.Contains("At present: fay, finance.", (await clerk.GetAsync("/approvals")).Text("#for-others"));

        office.ApprovePayee(office.ProposePayee("A", account: "55550001"));
        var refused = await finance.SubmitAsync(inbox, "Approve and pay $600.00 to 2 payees");
        Assert.Contains(Changed, refused.Alert);
        Expect.AllIn(refused.Text(".payees"), "••••0001", "Changed on October 2, 2001");
        Assert.Empty(office.Report("payments"));

        var approved = await finance.SubmitAsync(refused, "Approve and pay $600.00 to 2 payees");
        Assert.Contains("Propose bank details for B", (await clerk.GetAsync("/checklist")).Text("#now"));
        office.ApprovePayee(office.ProposePayee("B", account: "77770002"));
        var file = await finance.FollowAsync(approved, "#next-step a");
        var latest = office.ProposePayee("B", account: "77770003");
        office.ApprovePayee(latest);
        var notWritten = await finance.SubmitAsync(file, "Write the file of 2 payments for $600.00", "format=nacha");

        Assert.Contains(Changed, notWritten.Alert);
        var written = await finance.SubmitAsync(notWritten, "Write the file", $"_accept={latest}");
        Assert.Contains("ready to download", written.Text());
        Assert.Contains($"{RunDay.Run}. Approved", (await clerk.GetAsync("/approvals")).Text("#decided"));
    }

    [Fact]
    public async Task A_declined_run_is_prepared_again_only_for_the_amount_that_was_shown()
    {
        await using var site = await Site.StartAsync(RunDay.Open());
        var clerk = await site.AsAsync("clerk");
        site.Office.Do("run");
        site.Office.Do("decline", RunDay.Run, "--reason", "B has paid", "--user", "fay");

        // The next statement confirms B's 400.00 beside A's 600.00.
        var shown = await clerk.GetAsync($"/runs/{RunDay.Run}");
        site.Office.ConfirmReceiptOfB();
        var refused = await clerk.SubmitAsync(shown, "Prepare it again, to pay $600.00");
        var prepared = await clerk.SubmitAsync(refused, "Prepare it again, to pay $1,000.00");

        Assert.Contains(Changed, refused.Alert);
        Assert.Equal($"Payment run {RunDay.NextRun}", prepared.Heading);
    }

    [Fact]
    public async Task A_stale_run_is_replaced_and_claims_in_bulk_leave_out_what_the_reader_entered()
    {
        await using var site = await Site.StartAsync(RunDay.Open());
        var office = site.Office;
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        office.Do("run");
        office.Import(Input.Claim("X", "U", "2001-07", cost: 10, submitted: RunDay.Today));
        office.Do("import", office.Write(Input.Claim("OWN", "U", "2001-07", 20, RunDay.Today)), "--user", "clerk");

        string[] both = ["_claim=emissions:1000:X", "_claim=emissions:2000:OWN"];
        var shown = await clerk.SubmitAsync("/claims/verify", "Verify the chosen", both);
        Assert.Contains("OWN is left out. It was entered by clerk", shown.Text(".warnings"));
        office.Report("claims").With("status: submitted").ShouldBe("id: OWN", "id: X");
        await clerk.SubmitAsync(shown, "Verify 1 claim for $10.00");
        Assert.Contains("1 claim for you to verify", (await finance.GetAsync("/approvals")).Text("#claims"));

        var toReject = await clerk.SubmitAsync("/claims/verify", "Reject the chosen", both);
        var unexplained = await clerk.SubmitAsync(toReject, "Reject 1 claim for $20.00");
        await clerk.SubmitAsync(unexplained, "Reject 1 claim for $20.00", "reason=Entered twice");
        office.Report("claims").ShouldContain("id: OWN, status: rejected");

        // Without 200.00 of fees the funds are 400.00, which is less than the run.
        office.Import(Input.Interest("FEE", RunDay.Today, amount: -200));
        office.ApproveWaiting();
        Assert.Contains("cannot be approved as it stands", (await finance.GetAsync("/approvals")).Text());
        var again = await clerk.FollowAsync(
            await clerk.GetAsync("/checklist"),
            "#now a[href='/due-steps/payment-run']"
        );
        await clerk.SubmitAsync(again, "Prepare 1 payment run for $400.00");

        office.Report("payment-runs").ShouldBe("status: superseded", $"run: {RunDay.NextRun}, status: pending");
        office.Do("verify", "--recompute");
    }
}
