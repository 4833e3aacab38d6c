using CostRecovery.App.Jobs;
using CostRecovery.Tests.BackOffice;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ControlPageTests
{
    private const string Proposal = "/proposals/PRP-000001";

    [Fact]
    public async Task Staff_see_that_controls_are_off_until_they_are_turned_on()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var admin = await site.AsAsync("admin");
        var clerk = await site.AsAsync("clerk");
        Assert.Contains("there is no Finance user", (await admin.GetAsync("/controls")).Text());
        var finance = await site.AsAsync("finance");
        Visitor[] staff = [admin, clerk, finance];
        foreach (var visitor in staff)
        {
            Assert.Contains("Controls are off.", (await visitor.GetAsync("/")).Text());
        }

        var turnedOn = await admin.SubmitAsync("/controls", "Turn controls on");

        Assert.Contains("admin turned them on", turnedOn.Text());
        Assert.DoesNotContain("Controls are off.", (await clerk.GetAsync("/")).Text());
    }

    [Fact]
    public async Task The_last_user_of_a_role_that_controls_need_is_kept()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().UnderControls());
        var admin = await site.AsAsync("admin");

        var disabled = await admin.SubmitAsync("/users/edit?name=fay", "Save", "active=no");
        var moved = await admin.SubmitAsync("/users/edit?name=carl", "Save", "role=auditor");
        await site.AddAsync("finance");
        var replaced = await admin.SubmitAsync("/users/edit?name=fay", "Save", "active=no");

        Assert.Contains("fay is the last Finance user who can sign in", disabled.Alert);
        Assert.Contains("carl is the last clerk who can sign in", moved.Alert);
        Assert.Contains("fay is saved", replaced.Text());
    }

    [Fact]
    public async Task Finance_approves_what_a_clerk_proposed_and_sees_the_old_and_new_values()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().UnderControls());
        var clerk = await site.AsAsync("clerk");
        var otherClerk = await site.AsAsync("clerk2");
        var finance = await site.AsAsync("finance");
        const string Form = "/controls/settings/calendar";

        var wrong = await clerk.SubmitAsync(Form, "Propose", "rate_notice_days=4", "reason=Agreed");
        string[] fields = ["due_business_days=7", "new_holiday=Picnic", "new_holiday_rule=July 5", "reason=Agreed"];
        await clerk.SubmitAsync(Form, "Propose", fields);

        Assert.Contains("Rate notice days must be a whole number from 5 to 365", wrong.Alert);
        Assert.False(OffersApproval(await otherClerk.GetAsync(Proposal)));
        Assert.Contains("1 proposal awaits approval", (await finance.GetAsync("/trusts")).Text());
        var page = await finance.GetAsync(Proposal);
        Expect.AllIn(page.Text(), "Due business days changes from 5 to 7", "Picnic changes from blank to July 5");

        await finance.SubmitAsync(page, "Approve");

        Assert.Contains("Picnic", (await clerk.GetAsync("/reports/holidays")).Text());
    }

    [Fact]
    public async Task A_clerk_approves_what_Finance_proposed_and_the_proposer_never_does()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().UnderControls());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var proposed = await finance.SubmitAsync("/controls", "Propose turning controls off", "reason=A rehearsal");
        await clerk.SubmitAsync(Proposal, "Approve");

        Assert.False(OffersApproval(proposed));
        Assert.Contains("Controls are off. clerk approved PRP-000001", (await clerk.GetAsync("/controls")).Text());
    }

    [Fact]
    public async Task A_running_server_mails_through_the_stored_server_once_it_is_approved()
    {
        await using var mail = new MailServer();
        mail.Start();
        await using var site = await Site.StartAsync(TestOffice.Small().UnderControls());
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        site.Office.Import(Input.Sc("ALDR", "Alder", "office@alder.test"));
        site.Office.ApproveWaiting();
        site.Office.RunOn("2001-11-21");
        job.SendWaiting();
        Assert.Empty(mail.Received);

        site.Office.ChangeControls(["set", .. mail.Settings]);
        job.SendWaiting();

        Assert.Contains(mail.Received, message => message.To.ToString() == "office@alder.test");
    }

    [Fact]
    public async Task Without_controls_Finance_stores_the_letterhead_and_a_clerk_does_not()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        const string Form = "/controls/settings/letterhead";

        var stored = await finance.SubmitAsync(
            Form,
            "Store",
            "name=Western Grid",
            "address=1 Way\r\nTown",
            "reason=New"
        );

        Expect.AllIn(stored.Text(), "The change to the letterhead is stored", "Address 1 Way Town");
        Assert.Contains("Western Grid", (await site.Anonymous().GetAsync("/rates")).Text("body"));
        Assert.Contains("an administrator or a Finance user changes these", (await clerk.GetAsync(Form)).Text());
    }

    private static bool OffersApproval(Reply page) =>
        page.Page.QuerySelector("form[action$='handler=Approve'] button") is not null;
}
