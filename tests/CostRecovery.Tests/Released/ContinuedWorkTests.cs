using Hangfire.Storage;
using Npgsql;
using OtpNet;

namespace CostRecovery.Tests.Released;

/// <summary>An office goes on from where the first release left its books.</summary>
[Collection(nameof(Site))]
public class ContinuedWorkTests(PostgreSqlServer server) : IClassFixture<PostgreSqlServer>
{
    private const string Release = "format-1";

    public static TheoryData<string> Providers => ["Sqlite", "PostgreSql"];

    [Theory]
    [MemberData(nameof(Providers))]
    public void What_was_pending_is_approved_and_paid_and_the_next_month_is_billed(string provider)
    {
        using var books = ReleasedBooks.AsLeft(Release, "trusts", provider, server);
        var office = books.Office;

        foreach (var pending in (string[])["EM-RUN-000005", "SU-RUN-000003", "SU-MND-000007", "PAY-000004"])
        {
            office.Do("approve", pending, "--user", "finance");
        }

        // The release encrypted this account number of BAYP's.
        Assert.Contains("44550012", office.Do("bank", "pay", "EM-RUN-000005", "--format", "nacha"));

        office.Import(
            "demand:sc,date,mwh\nALDR,2001-11-15,1000\nALDR,2001-08-15,330001",
            "receipts:id,date,book,sc,amount\nLATER,2002-01-07,emissions,ALDR,5"
        );
        office.SetDay("2002-01-31");
        office.Do("run", "--user", "clerk");

        office
            .Report("charges", "--book", "emissions", "--sc", "ALDR", "--month", "2001-11")
            .ShouldBe(
                "kind: charge, for_month: 2001-11, mwh: 1000.000",
                "kind: correction, for_month: 2001-08, mwh: 1.000"
            );
        office.Do("documents", "--out", Path.Combine(office.Folder, "pdf"), "--month", "2001-11");
        office.Do("audit-pack", "2001-10", "--out", Path.Combine(office.Folder, "pack.zip"));
        AssertChainsGoOn(books);
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public void A_market_month_is_settled_again_and_only_the_difference_is_billed(string provider)
    {
        using var books = ReleasedBooks.AsLeft(Release, "market", provider, server);
        var office = books.Office;

        // BAYP was short by 40 MWh at 25.00. One more MWh costs it 25.00 more.
        office.Import("deviations:date,hour,interval,sc,zone,mwh\n2001-09-15,10,1,BAYP,NP15,-41");
        office.SetDay("2002-11-29");
        office.Do("run", "--user", "clerk");

        office.Report("market-charges", "--month", "2001-09").ShouldContain("charge: deviation, amount: 1025.00");
        AssertChainsGoOn(books);
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public void A_trust_that_was_taken_over_goes_on_and_one_that_was_wound_up_does_not(string provider)
    {
        using var books = ReleasedBooks.AsLeft(Release, "cutover", provider, server);
        var office = books.Office;

        office.SetDay("2001-12-27");
        office.Do("run", "--user", "clerk");

        office
            .Report("invoices", "--month", "2001-10")
            .ShouldBe("trust: emissions, sc: ALDR", "trust: emissions, sc: BAYP", "trust: emissions, sc: CANY");
        AssertChainsGoOn(books);
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task Passwords_authenticators_tokens_and_attachments_still_work(string provider)
    {
        // The site disposes of the office.
        var books = ReleasedBooks.AsLeft(Release, "trusts", provider, server);
        await using var site = await Site.StartAsync(books.Office);
        var secrets = books.Manifest.Secrets;

        var generator = site.Anonymous();
        await generator.SignInAsync("bayshore", secrets["password"]);
        var dispute = await generator.GetAsync("/disputes/DSP-000001");
        var evidence = dispute.Page.QuerySelector("a[href*='/files/']")!.GetAttribute("href")!;
        Assert.Equal("Late fee: 250", (await generator.GetAsync(evidence)).Body);

        var finance = site.Anonymous();
        var askedForCode = await finance.SignInAsync("finance", secrets["password"]);
        var code = new Totp(Base32Encoding.ToBytes(secrets["authenticatorKey"])).ComputeTotp();
        var home = await finance.SubmitAsync(askedForCode, "Sign in", $"code={code}");
        Assert.Equal("/account/code", askedForCode.Address.AbsolutePath);
        Assert.Equal("/checklist", home.Address.AbsolutePath);

        // The release stored this receipt under this key, so sending it again is no conflict and stores nothing.
        const string Receipt = """
            {"id": "WIRE-1", "date": "2001-12-03", "book": "emissions", "sc": "ALDR", "amount": 10}
            """;
        var client = site.Anonymous();
        client.UseToken(secrets["token"]);
        var retried = await client.PostAsync("/api/receipts", Receipt, key: "wire-1");
        Assert.True(retried.Response.IsSuccessStatusCode, retried.Body);
        Assert.Equal("WIRE-1", (string?)retried.Json["id"]);

        client.UseToken(secrets["revokedToken"]);
        Assert.Equal(401, (await client.GetAsync("/api/receipts")).Status);
        AssertChainsGoOn(books);
    }

    [Fact]
    public void The_jobs_that_a_server_stored_still_name_methods()
    {
        using var books = ReleasedBooks.AsLeft(Release, "trusts", "PostgreSql", server);
        using var database = NpgsqlDataSource.Create(books.ConnectionString!);
        using var query = database.CreateCommand("SELECT array_agg(value) FROM hangfire.hash WHERE field = 'Job'");

        var jobs = ((string[])query.ExecuteScalar()!).Select(job => InvocationData.DeserializePayload(job));

        Assert.Equal(
            ["DoDueSteps", "FixClosedHours", "SendWaiting", "Verify"],
            jobs.Select(job => job.DeserializeJob().Method.Name).Order()
        );
    }

    /// <summary>The books verify, and each chain still passes through the head that the release printed.</summary>
    private static void AssertChainsGoOn(ReleasedBooks books)
    {
        var verified = books.Manifest.Printed.Single(printed => printed.Command == "verify");
        var heads = verified.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).SkipLast(1);
        books.Office.Do(["verify", "--recompute", .. heads.Select(head => $"--head={head}")]);
    }
}
