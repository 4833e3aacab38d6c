using OtpNet;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class SignInTests
{
    [Fact]
    public async Task The_first_administrator_comes_from_the_command_line_through_a_link_that_works_once()
    {
        await using var site = await Site.StartAsync(new TestOffice());
        var link = site.Office.Do("user", "add", "root", "--set", $"PublicUrl={site.Address}").Trim();
        var visitor = site.Anonymous();
        Assert.Contains(
            "at least 12 characters",
            (await visitor.SubmitAsync(link, "Set the password", "new_password=short")).Text(".mistake")
        );
        await visitor.SubmitAsync(link, "Set the password", $"new_password={Site.Password}");
        Assert.Equal(404, (await visitor.GetAsync(link)).Status);
        Assert.Equal("Users", (await visitor.SignInAsync("root")).Heading);

        Assert.Equal(2, site.Office.Try("user", "add", "second").Exit);
        Assert.Contains("already taken", site.Office.Refused("user", "add", "ROOT", "--role", "clerk"));
        Assert.Contains(
            "a generator acts for one SC",
            site.Office.Refused("user", "add", "second", "--role", "generator")
        );
        Assert.Contains(
            "your own access",
            (await visitor.SubmitAsync("/users/edit?name=root", "Save", "role=clerk")).Text()
        );

        // Empty books must give pages too.
        string[] paths =
        [
            "/trusts",
            "/checklist",
            "/next",
            "/rates",
            "/rates/calendar",
            "/documents",
            "/tables/demand",
            "/reports/queue",
            "/market",
            "/market/trial?parameter=",
            "/reports/justifications-due",
        ];
        foreach (var path in paths)
        {
            Assert.Equal((path, 200), (path, (await visitor.GetAsync(path)).Status));
        }
    }

    [Fact]
    public async Task Too_many_wrong_passwords_lock_the_account_and_a_reset_ends_every_way_in()
    {
        await using var site = await Site.StartAsync(settings: "SignIn:MostFailures=2");
        var session = await site.AsAsync("clerk");
        var program = await site.WithTokenAsync("clerk");
        var admin = await site.AsAsync("admin");
        Reply[] refusals =
        [
            await site.Anonymous().SignInAsync("nobody", "wrong"),
            await site.Anonymous().SignInAsync("clerk", "wrong"),
            await site.Anonymous().SignInAsync("clerk", "wrong"),
            await site.Anonymous().SignInAsync("clerk", Site.Password),
        ];
        var message = Assert.Single(refusals.Select(reply => reply.Alert).Distinct());
        Assert.StartsWith("The name or password is wrong", message);

        var link = (await admin.SubmitAsync("/users/edit?name=clerk", "Reset")).Text(".secret");
        Assert.Equal("Sign in", (await session.GetAsync("/checklist")).Heading);
        Assert.Equal(401, (await program.GetAsync("/api/rates")).Status);
        await session.SubmitAsync(link, "Set the password", "new_password=another long password");
        Assert.Equal(422, (await session.SignInAsync("clerk")).Status);
        Assert.Equal("/checklist", (await session.SignInAsync("clerk", "another long password")).Address.AbsolutePath);
    }

    [Fact]
    public async Task A_changed_role_holds_at_once_and_a_preparer_who_becomes_finance_still_cannot_approve()
    {
        await using var site = await Site.StartAsync();
        site.Office.Do("run", "--today", "2001-11-21");
        site.Office.Import(Input.Interest("I", "2001-11-30", amount: 100));
        site.Office.SetDay("2001-12-03");
        var clerk = await site.AsAsync("clerk");
        var admin = await site.AsAsync("admin");
        await clerk.SubmitAsync("/due-steps/payment-run", "Prepare");
        var token = (await clerk.GetAsync("/account")).Value("__RequestVerificationToken");
        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "role=finance");
        Assert.DoesNotContain("Approve and pay", (await clerk.GetAsync("/runs/EM-RUN-000003")).Text());
        var posted = await clerk.PostFormAsync("/runs/EM-RUN-000003", $"__RequestVerificationToken={token}");
        Assert.Contains("someone else must approve", posted.Alert);

        var program = await site.WithTokenAsync("clerk");
        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "active=no");
        Assert.Equal("Sign in", (await clerk.GetAsync("/trusts")).Heading);
        Assert.Equal(422, (await clerk.SignInAsync("clerk")).Status);

        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "active=yes");
        Assert.Equal(401, (await program.GetAsync("/api/rates")).Status);

        var invited = await admin.SubmitAsync(
            "/users/edit",
            "Invite",
            "name=new",
            "role=clerk",
            "email=mistyped@example.test"
        );
        var link = invited.Text(".secret");
        await admin.SubmitAsync("/users/edit?name=new", "Save", "email=new@example.test");
        Assert.Equal(404, (await site.Anonymous().GetAsync(link)).Status);
    }

    [Fact]
    public async Task Where_an_authenticator_is_required_nothing_opens_without_its_code()
    {
        await using var site = await Site.StartAsync(settings: "SignIn:Authenticator=required");
        var first = await site.AsAsync("finance");
        var setup = await first.GetAsync("/reports/balances/download");
        Assert.Equal("/account/authenticator", setup.Address.AbsolutePath);
        Assert.Equal("image/png", (await first.GetAsync("/account/authenticator?handler=Picture")).MediaType);
        var key = setup.Text(".secret").Replace(" ", "", StringComparison.Ordinal);
        var app = new Totp(Base32Encoding.ToBytes(key));
        Assert.Equal(
            "Your account",
            (await first.SubmitAsync(setup, "Turn it on", $"code={app.ComputeTotp()}")).Heading
        );

        var second = site.Anonymous();
        var asked = await second.SubmitAsync("/next", "Sign in", "name=finance", $"password={Site.Password}");
        Assert.Equal("Sign in", (await second.GetAsync("/trusts")).Heading);
        Assert.Equal(422, (await second.SubmitAsync(asked, "Sign in", "code=abc")).Status);
        Assert.Equal(
            "/next",
            (await second.SubmitAsync(asked, "Sign in", $"code={app.ComputeTotp()}")).Address.AbsolutePath
        );
    }

    [Fact]
    public async Task Single_sign_on_admits_only_an_identity_that_was_tied_through_a_link()
    {
        await using var provider = await IdentityProvider.StartAsync();
        await using var site = await Site.StartAsync(
            settings:
            [
                $"SignIn:OpenIdConnect:Authority={provider.Address}",
                "SignIn:OpenIdConnect:ClientId=costrecovery",
            ]
        );
        var link = site
            .Office.Do("user", "add", "outsider", "--role", "auditor", "--set", $"PublicUrl={site.Address}")
            .Trim();
        async Task<Reply> ThroughAsync(string page)
        {
            var visitor = site.Anonymous();
            return await visitor.FollowAsync(await visitor.GetAsync(page), "a[href^='/account/provider']");
        }

        Assert.Contains("belongs to no active user", (await ThroughAsync("/account/sign-in")).Text());
        Assert.Equal("Trusts", (await ThroughAsync(link)).Heading);
        Assert.Equal(404, (await site.Anonymous().GetAsync(link)).Status);
        Assert.Equal("Trusts", (await ThroughAsync("/account/sign-in")).Heading);

        provider.Subject = "someone else";
        Assert.Contains("belongs to no active user", (await ThroughAsync("/account/sign-in")).Text());
    }
}
