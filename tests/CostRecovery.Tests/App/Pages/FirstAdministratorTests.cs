using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.Data.Storage;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class FirstAdministratorTests
{
    private const string Create = "Create my account";
    private const string Password = $"new_password={Site.Password}";

    [Fact]
    public async Task Only_the_link_claims_the_office_and_of_two_who_race_only_one()
    {
        await using var site = await Site.StartAsync(new TestOffice());
        using var elsewhere = new TestOffice();
        var stranger = site.Anonymous();
        var link = LinkOf(site.Office);
        var formToken = (await stranger.GetAsync("/account/sign-in")).Value("__RequestVerificationToken");

        Assert.Contains("The server printed a one-time link", (await stranger.GetAsync("/")).Text());
        foreach (var wrong in new[] { "/setup", "/setup/start", "/setup?token=*", link[..^4], LinkOf(elsewhere) })
        {
            var posted = await stranger.PostFormAsync(
                wrong,
                $"__RequestVerificationToken={formToken}",
                "name=x",
                Password
            );
            Assert.Equal((403, "This office is not set up yet"), (posted.Status, posted.Heading));
        }

        Assert.True(site.Office.Open().Books.Read(db => db.IsEmpty()), "A backup could no longer be restored.");
        var ann = site.Anonymous();
        var bob = site.Anonymous();
        var annsForm = await ann.GetAsync(link);
        var bobsForm = await bob.GetAsync(LinkOf(site.Office));
        var weak = await ann.SubmitAsync(annsForm, Create, "name=ann", "new_password=short");
        Assert.Contains("at least 12 characters", weak.Alert);

        var replies = await Task.WhenAll(
            ann.SubmitAsync(annsForm, Create, "name=ann", Password),
            bob.SubmitAsync(bobsForm, Create, "name=bob", Password)
        );

        Assert.Single(replies, reply => reply.Heading == "Set-up");
        Assert.Single(replies, reply => reply.Text().Contains("works only once", StringComparison.Ordinal));
        site.Office.Report("users").ShouldBe("role: administrator, status: active");
        Assert.Equal("Sign in", (await stranger.GetAsync(link)).Heading);
        site.Office.Do("verify");
    }

    [Fact]
    public void A_link_lapses_after_three_days_and_once_there_is_any_user()
    {
        using var office = new TestOffice();
        var first = new FirstAdministrator(office.Open());
        var old = first.NewToken()!;
        office.Clock.Advance(Duration.FromDays(3));
        var fresh = first.NewToken()!;

        Assert.False(first.IsOpenedBy(old));
        Assert.True(first.IsOpenedBy(fresh));

        office.AddUser("auditor");

        Assert.False(first.IsOpenedBy(fresh));
        Expect.Refusal<ConflictException>("works only once", () => first.Add(fresh, "ann", email: null, "hash"));
    }

    /// <summary>As another node, or the same after a restart, would print it.</summary>
    private static string LinkOf(TestOffice office) =>
        SetupLink.With(new FirstAdministrator(office.Open()).NewToken()!);
}
