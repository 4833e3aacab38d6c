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
        Assert.Equal("Users", (await visitor.SignInAsync("root")).Text("h1"));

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
        foreach (
            var path in new[]
            {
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
            }
        )
        {
            Assert.Equal((path, 200), (path, (await visitor.GetAsync(path)).Status));
        }
    }

    [Fact]
    public async Task Too_many_wrong_passwords_lock_the_account_and_a_reset_ends_every_way_in()
    {
        await using var site = await Site.StartAsync(settings: "SignIn:MostFailures=2");
        var (session, program, admin) = (
            await site.AsAsync("clerk"),
            await site.WithTokenAsync("clerk"),
            await site.AsAsync("admin")
        );
        var refusals = new HashSet<string>();
        foreach (
            var (name, password) in new[]
            {
                ("nobody", "wrong"),
                ("clerk", "wrong"),
                ("clerk", "wrong"),
                ("clerk", Site.Password),
            }
        )
        {
            refusals.Add((await site.Anonymous().SignInAsync(name, password)).Text("[role=alert]"));
        }

        Assert.StartsWith("The name or password is wrong", Assert.Single(refusals));

        var link = (await admin.SubmitAsync("/users/edit?name=clerk", "Reset")).Text(".secret");
        Assert.Equal(
            ("Sign in", 401),
            ((await session.GetAsync("/checklist")).Text("h1"), (await program.GetAsync("/api/rates")).Status)
        );
        await session.SubmitAsync(link, "Set the password", "new_password=another long password");
        Assert.Equal(422, (await session.SignInAsync("clerk")).Status);
        Assert.Equal("/checklist", (await session.SignInAsync("clerk", "another long password")).Address.AbsolutePath);
    }

    [Fact]
    public async Task A_changed_role_holds_at_once_and_a_preparer_who_becomes_finance_still_cannot_approve()
    {
        await using var site = await Site.StartAsync();
        site.Office.Do("run", "--today", "2001-11-21");
        site.Office.Import(TestOffice.Interest + "I,2001-11-30,emissions,100");
        site.Office.SetDay("2001-12-03");
        var (clerk, admin) = (await site.AsAsync("clerk"), await site.AsAsync("admin"));
        await clerk.SubmitAsync("/checklist", "Do the");
        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "role=finance");
        Assert.Contains(
            "someone else must approve",
            (await clerk.SubmitAsync("/runs/EM-RUN-000003", "Approve")).Text("[role=alert]")
        );

        var program = await site.WithTokenAsync("clerk");
        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "active=no");
        Assert.Equal("Sign in", (await clerk.GetAsync("/trusts")).Text("h1"));
        Assert.Equal(422, (await clerk.SignInAsync("clerk")).Status);

        await admin.SubmitAsync("/users/edit?name=clerk", "Save", "active=yes");
        Assert.Equal(401, (await program.GetAsync("/api/rates")).Status);

        var link = (
            await admin.SubmitAsync("/users/edit", "Invite", "name=new", "role=clerk", "email=mistyped@example.test")
        ).Text(".secret");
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
        Assert.Equal(
            "image/png",
            (await first.GetAsync("/account/authenticator?handler=Picture"))
                .Response
                .Content
                .Headers
                .ContentType!
                .MediaType
        );
        var app = new Totp(Base32Encoding.ToBytes(setup.Text(".secret").Replace(" ", "", StringComparison.Ordinal)));
        Assert.Equal(
            "Your account",
            (await first.SubmitAsync(setup, "Turn it on", $"code={app.ComputeTotp()}")).Text("h1")
        );

        var second = site.Anonymous();
        var asked = await second.SubmitAsync("/next", "Sign in", "name=finance", $"password={Site.Password}");
        Assert.Equal("Sign in", (await second.GetAsync("/trusts")).Text("h1"));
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
            return await visitor.GetAsync(
                (await visitor.GetAsync(page)).Page.QuerySelector("a[href^='/account/provider']")!.GetAttribute("href")!
            );
        }

        Assert.Contains("belongs to no active user", (await ThroughAsync("/account/sign-in")).Text());
        Assert.Equal("Trusts", (await ThroughAsync(link)).Text("h1"));
        Assert.Equal(404, (await site.Anonymous().GetAsync(link)).Status);
        Assert.Equal("Trusts", (await ThroughAsync("/account/sign-in")).Text("h1"));

        provider.Subject = "someone else";
        Assert.Contains("belongs to no active user", (await ThroughAsync("/account/sign-in")).Text());
    }
}
