using System.Net;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.Data;
using CostRecovery.Tests.Released;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using OtpNet;

namespace CostRecovery.Tests.App;

/// <summary>How sessions and tokens end, and how the keys behind signing in are kept.</summary>
[Collection(nameof(Site))]
public class SessionTests
{
    private const string ClearKey = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";

    private static string Code => new Totp(Base32Encoding.ToBytes(ClearKey)).ComputeTotp();

    [Fact]
    public async Task Signing_out_ends_every_copy_of_that_cookie_and_no_other_session()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        var elsewhere = await site.AsAsync("clerk");
        var copy = site.Anonymous();
        copy.Cookies.Add(
            site.Address,
            new Cookie("costrecovery", clerk.Cookies.GetAllCookies()["costrecovery"]!.Value)
        );
        Assert.Equal("Trusts", (await copy.GetAsync("/trusts")).Heading);

        await clerk.SubmitAsync("/trusts", "Sign out");

        Assert.Equal("Sign in", (await copy.GetAsync("/trusts")).Heading);
        Assert.Equal("Trusts", (await elsewhere.GetAsync("/trusts")).Heading);
        Assert.Equal("/checklist", (await clerk.SignInAsync("clerk")).Address.AbsolutePath);
    }

    [Fact]
    public async Task A_new_token_expires_can_be_read_only_shows_its_use_and_can_go_with_the_password()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        async Task<Visitor> ProgramAsync(params string[] fields)
        {
            var program = site.Anonymous();
            program.UseToken((await clerk.SubmitAsync("/account", "Make a token", fields)).Text(".secret"));
            return program;
        }

        var reader = await ProgramAsync("purpose=reports", "read_only=yes");
        var lasting = await ProgramAsync("purpose=feed", "days=400");
        var released = site.Anonymous();
        released.UseToken(site.Office.TokenOf("clerk"));

        Assert.Equal(200, (await reader.GetAsync("/api/rates")).Status);
        Assert.Contains("read-only", (await reader.PostAsync("/api/receipts")).Body);
        site.Office.Clock.Advance(Duration.FromMinutes(59));
        await reader.GetAsync("/api/rates");
        Assert.Contains(
            "expires June 3, 2003, 12:00 PM PDT. Last used about June 3, 2002, 12:00 PM PDT",
            (await clerk.GetAsync("/account")).Text()
        );

        site.Office.SetDay("2003-06-03");
        Assert.Equal(401, (await reader.GetAsync("/api/rates")).Status);
        Assert.Equal(200, (await lasting.GetAsync("/api/rates")).Status);
        Assert.Equal(200, (await released.GetAsync("/api/rates")).Status);
        site.Office.Report("users").ShouldBe("user: clerk, tokens: 2, last_token_use: 2003-06-03T12:00-07:00");

        string[] change = [$"password={Site.Password}", "new_password=another long password", "revoke_tokens=yes"];
        await clerk.SubmitAsync("/account", "Change the password", change);
        Assert.Equal(401, (await lasting.GetAsync("/api/rates")).Status);
        Assert.Equal(401, (await released.GetAsync("/api/rates")).Status);
    }

    [Fact]
    public async Task An_authenticator_key_that_a_release_stored_in_the_clear_is_encrypted_and_still_works()
    {
        await using var site = await Site.StartAsync(WithClearAuthenticatorKey());
        var office = site.Office;

        Assert.Equal(0, office.CountRows("user_secrets WHERE value NOT LIKE 'encrypted:%'"));
        Assert.Contains("Give its six digits with --code", Login(office).Error);
        Assert.Contains("The code is wrong", Login(office, "--code", "abc").Error);
        Assert.StartsWith("cr_", Login(office, "--code", Code).Output);
        office.Do("verify");
    }

    [Fact]
    public void A_session_key_in_the_clear_is_honoured_only_for_three_days_after_an_upgrade()
    {
        using var unusedServer = new PostgreSqlServer();
        using var books = ReleasedBooks.AsLeft("format-1", "trusts", "Sqlite", unusedServer);
        var office = books.Office;
        var secrets = new SignInSecrets(office.Open());
        Assert.Empty(secrets.SessionKeys());

        Assert.Null(secrets.TryEncryptWhatIsClear());
        Assert.StartsWith("<key ", Assert.Single(secrets.SessionKeys()));

        office.Clock.Advance(Duration.FromDays(3));
        office.Open().Books.Write("test", change => change.Add(new SignInKey("planted", "<key />")));
        Assert.Null(secrets.TryEncryptWhatIsClear());
        Assert.Empty(secrets.SessionKeys());
        Assert.Equal(0, office.CountRows("sign_in_keys WHERE xml NOT LIKE 'encrypted:%'"));
    }

    [Fact]
    public async Task Without_the_key_file_the_server_runs_no_code_is_skipped_and_there_is_a_way_back()
    {
        var office = WithClearAuthenticatorKey();
        var keyFile = office.Open().KeyFile;
        Assert.Null(new SignInSecrets(office.Open()).TryEncryptWhatIsClear());
        File.Delete(keyFile);
        string[] drop = ["user", "drop-authenticators", "--reason", "The key is lost"];

        await using var site = await Site.StartAsync(office);

        Assert.Equal("Trusts", (await (await site.AsAsync("auditor")).GetAsync("/trusts")).Heading);
        Assert.Contains("key file is missing", (await site.Anonymous().SignInAsync("finance")).Alert);
        Assert.Contains("key file is missing", Login(office, "--code", Code).Error);
        Assert.Contains("put an empty file there", office.Refused(drop));
        Assert.False(File.Exists(keyFile));

        await File.WriteAllTextAsync(keyFile, "", TestContext.Current.CancellationToken);
        Assert.Equal("The authenticators of finance are removed.\n", office.Do(drop));
        Assert.Equal("Home", (await site.Anonymous().SignInAsync("finance")).Heading);
    }

    [Fact]
    public async Task A_released_tie_to_single_sign_on_is_kept_and_then_holds_for_that_provider_only()
    {
        await using var real = await IdentityProvider.StartAsync();
        await using var another = await IdentityProvider.StartAsync();
        using var office = TestOffice.Plain();
        var tie = new IdentityUserLogin<string>
        {
            LoginProvider = "OpenIdConnect",
            ProviderKey = real.Subject,
            UserId = office.AddUser("auditor").Id,
        };
        office.Open().Books.Write("test", change => change.Add(tie));
        async Task<string> ThroughAsync(IdentityProvider provider)
        {
            string[] settings =
            [
                $"SignIn:OpenIdConnect:Authority={provider.Address}",
                "SignIn:OpenIdConnect:ClientId=costrecovery",
            ];
            await using var site = await Site.BorrowingAsync(office, settings);
            return (await site.Anonymous().GetAsync("/account/provider")).Heading;
        }

        Assert.Equal("Trusts", await ThroughAsync(real));
        Assert.Equal("You are not signed in", await ThroughAsync(another));
    }

    private static Result Login(TestOffice office, params string[] more) =>
        office.TryWith(token: null, ["login", "finance", "--password-stdin", .. more], Site.Password);

    /// <summary>Finance has an authenticator, stored as a release did.</summary>
    private static TestOffice WithClearAuthenticatorKey()
    {
        var office = TestOffice.Plain();
        var secret = new IdentityUserToken<string>
        {
            UserId = office.AddUser("finance").Id,
            LoginProvider = "[AspNetUserStore]",
            Name = "AuthenticatorKey",
            Value = ClearKey,
        };
        office
            .Open()
            .Books.Write("test", change =>
            {
                change.Add(secret);
                change.Edit(change.Db.Users, users =>
                    users.ExecuteUpdate(set => set.SetProperty(user => user.TwoFactorEnabled, true))
                );
            });
        return office;
    }
}
