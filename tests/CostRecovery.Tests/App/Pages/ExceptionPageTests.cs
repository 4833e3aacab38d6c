using CostRecovery.App.Jobs;
using CostRecovery.Tests.BackOffice;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ExceptionPageTests
{
    [Fact]
    public async Task A_hold_is_previewed_heads_the_checklist_degrades_health_and_is_released_by_two_people()
    {
        await using var site = await Site.StartAsync(Slips.Live());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        site.Office.UnderControls();

        var preview = await clerk.SubmitAsync(
            "/upload",
            "Preview",
            "tables@demand.csv=sc,date,mwh\nALDR,2001-09-15,500000\n"
        );
        Assert.Contains(
            "Would be held: the emissions and start-up billing for September 2001",
            preview.Text(".exception")
        );
        Assert.Contains("September 2001 beside the month before", preview.Text());
        await clerk.SubmitAsync(preview, "Store it");

        var checklist = await clerk.GetAsync("/checklist");
        Assert.Contains("ALDR filed 500,000 MWh on 1 day, against 330,000", checklist.Text(".exception.bad"));
        Assert.Contains("ALDR filed 500,000 MWh", (await clerk.GetAsync("/next")).Text(".exception"));
        var health = await site.Anonymous().GetAsync("/health");
        Assert.Equal("degraded", (string?)health.Json["status"]);
        Assert.Equal(1, (int?)health.Json["held_steps"]);

        var form = await clerk.FollowAsync(checklist, "a[href*='/exceptions/release']");
        site.Office.Import(Input.Demand("ALDR", "2001-09-15", 510_000));
        var changed = await clerk.SubmitAsync(form, "Propose the release", "reason=A new smelter");
        Assert.Contains("have changed since you saw them", changed.Alert);

        var proposal = await clerk.SubmitAsync(changed, "Propose the release");
        await finance.SubmitAsync(proposal.Address.ToString(), "Approve");

        Assert.Contains(
            "Released: the emissions and start-up billing for September 2001",
            (await clerk.GetAsync("/exceptions")).Text()
        );
    }

    [Fact]
    public async Task A_held_rate_is_mailed_once_with_its_deadline_to_those_who_can_act()
    {
        await using var mail = new MailServer();
        mail.Start();
        await using var site = await Site.StartAsync(Slips.Live(), settings: mail.Settings);
        foreach (var name in Words("clerk finance admin auditor"))
        {
            await site.AddAsync(name);
        }

        site.Office.Set.AddRange(mail.Settings);
        site.Office.UnderControls().Import(Slips.InCents);
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);

        foreach (var day in Words("2001-11-21 2001-11-21 2001-11-22"))
        {
            site.Office.RunOn(day);
            job.SendWaiting();
        }

        const string Subject = "Held: the emissions rate notice for December 2001, to be settled by November 26, 2001";
        Assert.Equal(
            [$"clerk@example.test: {Subject}", $"finance@example.test: {Subject}"],
            mail.Received.Select(message => $"{message.To}: {message.Subject}")
        );
        Assert.Contains("against 0.05372 before it", mail.Received.First().TextBody);
        Assert.DoesNotContain("costrecovery", mail.Received.First().TextBody);
    }

    [Fact]
    public async Task A_claims_exception_is_shown_to_staff_only()
    {
        await using var site = await Site.StartAsync(Slips.Live());
        site.Office.Import(Input.Claim("BIG", "BAY1", "2001-10", cost: 100_001, submitted: "2001-11-14"));
        var clerk = await site.AsAsync("clerk");
        var generator = await site.AsAsync("bay");

        Assert.Contains("Exception: Claim BIG", (await clerk.GetAsync("/claims/verify")).Text(".warning"));
        Assert.Contains("Exception: Claim BIG", (await clerk.GetAsync("/claims/emissions?id=BIG")).Text());
        Assert.DoesNotContain("Exception", (await generator.GetAsync("/claims/emissions?id=BIG")).Text());
    }
}
