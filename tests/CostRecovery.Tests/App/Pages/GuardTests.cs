using CostRecovery.Data.Model;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class GuardTests
{
    [Fact]
    public async Task A_form_without_its_token_is_refused_and_a_cookie_does_not_open_the_api()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.AsAsync("clerk");
        var forged = await clerk.SubmitAsync(
            "/tables/interest/new",
            "Check it",
            "book=emissions",
            "amount=5",
            "__RequestVerificationToken="
        );
        Assert.Equal(400, forged.Status);
        Assert.Equal("That could not be read", forged.Heading);
        Assert.Equal(401, (await clerk.GetAsync("/api/claims")).Status);
        Assert.Equal(0, site.Office.CountRows("interest WHERE id LIKE 'INT-%'"));
    }

    [Fact]
    public async Task Users_text_stays_text_and_an_attachment_is_only_ever_a_download()
    {
        const string Markup = "<script>alert(1)</script>";
        await using var site = await Site.StartAsync();
        var bay = await site.AsAsync("bay");
        var preview = await bay.SubmitAsync(
            "/claims/emissions/new",
            "Work out",
            $"id==1+1{Markup}",
            "unit=BAY1",
            "month=2001-10",
            "district_cost=1",
            "dispatched_mwh=1",
            "total_mwh=1",
            $"evidence={Markup}",
            $"files@page.html={Markup}"
        );
        var claim = await bay.SubmitAsync(preview, "Send to the ISO");
        Assert.Equal($"Claim =1+1{Markup}", claim.Heading);
        Assert.All([preview, claim, await bay.GetAsync("/reports/claims")], reply =>
            Assert.Equal(["/site.js", "/find.js"], reply.Page.Scripts.Select(script => script.Source))
        );
        var policy = claim.Response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Contains($",'=1+1{Markup},", (await bay.GetAsync("/reports/claims/download?format=csv")).Body);

        var file = await bay.FollowAsync(claim, "a[href*='/files/']");
        Assert.Equal(Markup, file.Body);
        Assert.Equal("application/octet-stream", file.MediaType);
        Assert.Equal("attachment", file.Response.Content.Headers.ContentDisposition!.DispositionType);
        Assert.Contains($"SHA-256 {Files.HashOf(file.Bytes)}", claim.Text());
    }

    [Fact]
    public async Task Uploads_and_requests_are_limited_as_the_settings_state()
    {
        await using var site = await Site.StartAsync(
            settings: ["Limits:UploadMegabytes=1", "Limits:RequestsPerMinute=12", "Limits:SignInsPerMinute=2"]
        );
        var clerk = await site.AsAsync("clerk");
        var large = await clerk.SubmitAsync("/upload", "Preview", $"tables@demand.csv={new string('x', 1_200_000)}");
        Assert.Equal(413, large.Status);
        Assert.Contains("One sending may hold 1 MB", large.Text());

        var statuses = new List<int>();
        for (var request = 0; request < 10; request++)
        {
            statuses.Add((await clerk.GetAsync("/reports")).Status);
        }

        // Landing after the sign-in took two requests, and the upload two.
        Assert.Equal([.. Enumerable.Repeat(200, 8), 429, 429], statuses);
        Assert.Equal(200, (await site.Anonymous().GetAsync("/rates")).Status);
        Assert.Equal(422, (await site.Anonymous().SignInAsync("clerk", "wrong")).Status);
        Assert.Equal(429, (await site.Anonymous().SignInAsync("clerk")).Status);
    }

    [Fact]
    public async Task The_auditor_cannot_fire_a_job()
    {
        await using var site = await Site.StartAsync();
        var auditor = await site.AsAsync("auditor");
        var admin = await site.AsAsync("admin");
        Assert.DoesNotContain("Trigger now", (await auditor.GetAsync("/jobs/recurring")).Body);
        Assert.Contains("Trigger now", (await admin.GetAsync("/jobs/recurring")).Body);
    }

    [Fact]
    public async Task Serve_has_nothing_of_the_demo()
    {
        await using var site = await Site.StartAsync();
        var visitor = site.Anonymous();
        Assert.DoesNotContain("/demo", (await visitor.GetAsync("/account/sign-in")).Body);
        Assert.Equal(404, (await visitor.PostAsync("/demo/sign-in")).Status);
        Assert.Equal(404, (await visitor.PostAsync("/demo/advance")).Status);
        Assert.Equal(0, site.Office.CountRows("users"));
    }

    [Fact]
    public async Task The_demo_keeps_to_loopback_and_its_clock_carries_the_sample_through_a_cycle()
    {
        await using var site = await Site.DemoAsync();
        Assert.Contains("only on this machine", site.Office.Refused("demo", "--urls", "http://0.0.0.0:5080"));
        var stranger = site.Anonymous();
        stranger.Http.DefaultRequestHeaders.Host = "elsewhere.example";
        Assert.Equal(403, (await stranger.GetAsync("/account/sign-in")).Status);

        var visitor = site.Anonymous();
        var page = await visitor.SubmitAsync("/", "Finance");
        foreach (var day in new[] { "August 22", "August 30", "September 21" })
        {
            page = await visitor.SubmitAsync(page, "Advance");
            Assert.Contains($"It is now {day}, 2002.", page.Text());
        }

        Assert.Contains("approved by finance", (await visitor.SubmitAsync("/runs/EM-RUN-000013", "Approve")).Text());
        var invoices = site.Office.Report("invoices", "--month", "2002-06").Column("invoice");
        Assert.Equal(16, invoices.Count(number => !number.StartsWith("MK-", StringComparison.Ordinal)));
        site.Office.Report("settlements")
            .TakeLast(2)
            .ShouldBe("month: 2001-12, date: 2002-08-22", "month: 2002-06, date: 2002-08-22");
        Assert.Contains("on 2002-09-21", site.Office.Do("demo", "--no-serve"));
        site.Office.Do("verify");
    }
}
