using CostRecovery.App.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ApprovalPageTests
{
    private const string Form = "/tables/adjustments/new";
    private const string MenuItem = "#menu a[href='/approvals']";

    [Fact]
    public async Task A_credit_from_a_form_waits_on_the_approvals_page_until_Finance_approves_it()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().UnderControls());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        string[] credit = ["book=emissions", "sc=A", "amount=-13000", "reason=<b>Goodwill</b>"];

        var preview = await clerk.SubmitAsync(Form, "Check it", credit);
        var proposed = await clerk.SubmitAsync(preview, "Propose it");
        var sentTwice = await clerk.SubmitAsync(preview, "Propose it");
        var second = await clerk.SubmitAsync(await clerk.SubmitAsync(Form, "Check it", credit), "Propose it");
        site.Office.ProposePayee("B");
        site.Office.Import(Input.Claim("E-1", "U", "2002-04", cost: 500, submitted: "2002-06-03"));

        Assert.Contains("1 row will be stored only once a second person approves", preview.Text());
        Assert.Contains("ADJ-000001 is not stored until PRP-000001 is approved", proposed.Text());
        Assert.Equal(proposed.Address, sentTwice.Address);
        Assert.Contains("ADJ-000002 is not stored until PRP-000002", second.Text());
        Expect.AllIn(
            (await clerk.GetAsync("/approvals")).Text(),
            "1 claim for you to verify and 3 waiting for someone else.",
            "A Finance user approves it. At present: fay, finance."
        );
        var list = await finance.GetAsync("/approvals");
        Assert.Equal("Approvals 3", list.Text(MenuItem));
        Expect.AllIn(
            list.Text(),
            "Credits A 13,000.00 in the emissions trust, as ADJ-000001, dated June 3, 2002: <b>Goodwill</b>",
            "1 claim for you to verify",
            "The bank details of B change from none to"
        );

        var approved = await finance.SubmitAsync(list, "Approve and enter input rows");

        Assert.Equal("Approvals", approved.Heading);
        Assert.Equal("Approvals 2", approved.Text(MenuItem));
        site.Office.Stored("adjustments").ShouldBe("id: ADJ-000001, amount: -13000.00");
    }

    [Fact]
    public async Task Those_who_can_approve_are_mailed_once()
    {
        await using var mail = new MailServer();
        mail.Start();
        var office = TestOffice.Plain();
        office.Set.AddRange(mail.Settings);
        office.AddUser("finance");
        office.AddUser("clerk2");
        await using var site = await Site.StartAsync(office.UnderControls());
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        office.ProposeToControls("off");

        job.SendWaiting();
        job.SendWaiting();

        var letter = Assert.Single(mail.Received);
        Assert.Equal("finance@example.test", letter.To.ToString());
        Assert.Equal("To approve: PRP-000001, Turn controls off", letter.Subject);
        Assert.Contains("/proposals/PRP-000001", letter.TextBody);
    }
}
