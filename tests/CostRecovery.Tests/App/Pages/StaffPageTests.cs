using System.Text.RegularExpressions;
using CostRecovery.App.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public partial class StaffPageTests
{
    private const string NewPassword = "a password of my own";

    [Fact]
    public async Task Resetting_Finance_takes_a_second_person_and_both_halves_of_the_link()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().UnderControls());
        var admin = await site.AsAsync("admin");
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var proposed = await admin.SubmitAsync("/users/edit?name=finance", "Reset", "reason=A lost phone");
        Assert.Equal("Trusts", (await finance.GetAsync("/trusts")).Heading);
        var approved = await clerk.SubmitAsync("/proposals/PRP-000001", "Approve");
        Assert.Equal("Sign in", (await finance.GetAsync("/trusts")).Heading);

        string[] halves = [$"one_half={proposed.Text(".secret")}", $"other_half={Half().Match(approved.Text())}"];
        var alone = await admin.SubmitAsync(
            "/account/halves",
            "Go on",
            halves[0],
            $"other_half={proposed.Text(".secret")}"
        );
        Assert.Contains("make no link that works", alone.Alert);
        Assert.DoesNotMatch(Half(), (await clerk.GetAsync("/proposals/PRP-000001")).Text());

        var form = await finance.SubmitAsync("/account/halves", "Go on", halves);
        await finance.SubmitAsync(form, "Set the password", $"new_password={NewPassword}");

        Assert.Equal("Home", (await finance.SignInAsync("finance", NewPassword)).Heading);
        Assert.Equal(422, (await admin.SubmitAsync("/account/halves", "Go on", halves)).Status);
        site.Office.Report("users").ShouldContain("user: finance, last_sign_in: 2002-06-03T12:00-07:00");
    }

    [Fact]
    public async Task With_a_mail_server_the_link_goes_to_the_approved_address_and_staff_hear_of_a_lone_reset()
    {
        await using var mail = new MailServer();
        mail.Start();
        var office = TestOffice.Plain();
        office.Set.AddRange(mail.Settings);
        await using var site = await Site.StartAsync(office.UnderControls());
        var job = ActivatorUtilities.CreateInstance<MailJob>(site.Services);
        var admin = await site.AsAsync("admin");
        var clerk = await site.AsAsync("clerk");

        var proposed = await admin.SubmitAsync(
            "/users/edit",
            "Invite",
            "name=nina",
            "role=clerk",
            "email=nina@iso.test"
        );
        var approved = await clerk.SubmitAsync("/proposals/PRP-000001", "Approve");
        job.SendWaiting();

        Assert.DoesNotMatch(Half(), proposed.Text() + approved.Text());
        var letter = Assert.Single(mail.Received);
        Assert.Equal("nina@iso.test", letter.To.ToString());
        var nina = site.Anonymous();
        await nina.SubmitAsync(
            letter.TextBody!.Trim().Split('\n')[^1],
            "Set the password",
            $"new_password={NewPassword}"
        );
        Assert.Equal("/checklist", (await nina.SignInAsync("nina", NewPassword)).Address.AbsolutePath);

        office.Do("user", "reset-administrator", "ada", "--reason", "The phone is lost");
        job.SendWaiting();

        var told = mail.Received.Where(each => each.Subject == "The administrator ada was reset");
        Assert.Equal(["admin@example.test", "clerk@example.test", "nina@iso.test"], told.Select(each => $"{each.To}"));
        Expect.AllIn((await nina.GetAsync("/")).Text(), "The administrator ada was reset", "The phone is lost");
    }

    [GeneratedRegex("([0-9A-Z]{4}-){4}[0-9A-Z]{4}")]
    private static partial Regex Half();
}
