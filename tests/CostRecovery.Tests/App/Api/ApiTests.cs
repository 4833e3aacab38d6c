using CostRecovery.App.Accounts;
using Microsoft.OpenApi;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ApiTests
{
    private const string Receipt = """{"date":"2001-11-16","book":"emissions","sc":"CANY","amount":99999999999.99}""";

    [Fact]
    public async Task A_program_previews_sends_and_follows_a_claim_that_a_clerk_verifies_for_less()
    {
        const string Claim = """
            {"id":"2001/10","unit":"BAY1","month":"2001-10","district_cost":"$1,000.10",
             "dispatched_mwh":1,"total_mwh":2,"evidence":"A"}
            """;
        const string Path = "/api/claims/emissions/2001%2F10";
        await using var site = await Site.StartAsync();
        var bay = await site.WithTokenAsync("bay");
        var clerk = await site.WithTokenAsync("clerk");
        var preview = await bay.PostAsync("/api/claims/emissions/preview", Claim);
        Assert.Equal(500.05m, (decimal)preview.Json["claim"]!["payable"]!);
        Assert.Equal(404, (await bay.GetAsync(Path)).Status);

        var sent = await bay.PostAsync("/api/claims/emissions", Claim);
        Assert.Equal(201, sent.Status);
        Assert.Equal(Path, sent.Response.Headers.Location!.OriginalString);
        Assert.Equal(6, (int)sent.Json["queue"]!["claims_ahead"]!);

        await bay.PostAsync($"{Path}/attachments?name=statement.txt", "fees");
        const string Decision = """{"payable":500.05,"amount":400,"why_less":"A late fee is no mitigation fee"}""";
        var verified = (await clerk.PostAsync($"{Path}/verify", Decision)).Json;
        Assert.Equal("verified", (string?)verified["claim"]!["status"]);
        Assert.Equal("400.00", verified["claim"]!["payable"]!.ToJsonString());
        Assert.Equal("statement.txt", (string?)verified["attachments"]![0]!["name"]);
        Assert.Equal(409, (await bay.PostAsync($"{Path}/withdraw")).Status);

        var list = (await bay.GetAsync("/api/claims?book=emissions&status=verified&page=2&page_size=1")).Json;
        Assert.Equal(2, (int)list["total"]!);
        Assert.Equal("2001/10", (string?)list["items"]![0]!["id"]);
    }

    [Fact]
    public async Task An_idempotency_key_makes_one_record_and_refuses_other_content()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.WithTokenAsync("clerk");
        var replies = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => clerk.PostAsync("/api/receipts", Receipt, key: "wire-7"))
        );

        const string Stored =
            """{"id":"REC-000013","date":"2001-11-16","book":"emissions","sc":"CANY","amount":99999999999.99}""";
        Assert.All(replies, reply => Assert.Equal(201, reply.Status));
        Assert.All(replies, reply => Assert.Equal(Stored, reply.Body));

        var otherContent = Receipt.Replace("CANY", "ALDR", StringComparison.Ordinal);
        Assert.Equal(409, (await clerk.PostAsync("/api/receipts", otherContent, key: "wire-7")).Status);
        Assert.Equal(13, (int)(await clerk.GetAsync("/api/receipts")).Json["total"]!);
    }

    [Fact]
    public async Task Receipts_that_share_a_transaction_are_each_stored_once_or_refused_alone()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.WithTokenAsync("clerk");
        static bool IsBad(int amount) => amount is 7 or 70;
        Task<Reply> SendAsync(int amount)
        {
            var sc = IsBad(amount) ? "NOPE" : "CANY";
            var receipt = $$"""{"date":"2001-12-16","book":"emissions","sc":"{{sc}}","amount":{{amount}}}""";
            return clerk.PostAsync("/api/receipts", receipt);
        }

        var amounts = Enumerable.Range(1, 120).ToList();
        var replies = await Task.WhenAll(amounts.Select(SendAsync));

        Assert.Equal(amounts.Select(amount => IsBad(amount) ? 422 : 201), replies.Select(reply => reply.Status));
        var stored = (await clerk.GetAsync("/api/receipts?month=2001-12&page_size=200")).Json["items"]!.AsArray();
        Assert.Equal(
            replies.Where(reply => reply.Status == 201).Select(reply => reply.Body).Order(),
            stored.Select(receipt => receipt!.ToJsonString()).Order()
        );
        Assert.Contains("The books verify", site.Office.Do("verify"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_bad_body_gets_a_problem_document_that_names_the_field()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.WithTokenAsync("clerk");
        (string Body, string Cause)[] cases =
        [
            ("""{"date":"2001-11-16","book":"emissions","sc":"NOPE","amount":1}""", "sc: 'NOPE' is an unknown SC"),
            (
                """{"date":"2001-11-16","book":"emissions","sc":"CANY","amount":1.005}""",
                "amount: '1.005' has a fraction of a cent"
            ),
            ("""{"ammount":1}""", "ammount: is not one of"),
            ("""{"amount":[1]}""", "amount: must be a string"),
            ("""{"amount":1,"amount":2}""", "not one JSON object"),
            ("[]", "not one JSON object"),
            ("{", "not one JSON object"),
        ];
        foreach (var (body, cause) in cases)
        {
            var reply = await clerk.PostAsync("/api/receipts", body);
            Assert.Equal(422, reply.Status);
            Assert.Equal("application/problem+json", reply.MediaType);
            Assert.Contains(cause, (string?)reply.Json["detail"]);
        }

        Assert.Contains(
            "no filter 'sc'",
            (string?)(await clerk.GetAsync("/api/reports/balances?sc=CANY")).Json["detail"]
        );
        Assert.Equal(404, (int)(await clerk.GetAsync("/api/nothing")).Json["status"]!);
    }

    [Fact]
    public async Task The_api_gives_what_the_command_line_gives_until_its_token_is_revoked()
    {
        await using var site = await Site.StartAsync();
        var finance = await site.AsAsync("finance");
        var program = site.Anonymous();
        var secret = (await finance.SubmitAsync("/account", "Make a token", "purpose=ledger feed")).Text(".secret");
        program.UseToken(secret);
        Assert.Equal(
            site.Office.Do("report", "charges", "--sc", "BAYP", "--format", "csv"),
            (await program.GetAsync("/api/reports/charges?sc=BAYP&format=csv")).Body
        );
        Assert.Equal(
            "0.05404",
            (await program.GetAsync("/api/rates/emissions/2001-10")).Json["rate"]!["rate"]!.ToJsonString()
        );
        Assert.Equal(
            "15000.00",
            (await program.GetAsync("/api/invoices/EM-INV-000001")).Json["lines"]![0]!["amount"]!.ToJsonString()
        );
        Assert.DoesNotContain(secret, new ApiTokens(site.Office.Open()).Of("finance").Single().ToString());

        Assert.DoesNotContain(secret, (await finance.SubmitAsync("/account", "Revoke")).Body);
        Assert.Equal(401, (await program.GetAsync("/api/rates")).Status);
    }

    [Fact]
    public async Task The_description_is_valid_and_draws_its_bodies_from_the_tables()
    {
        await using var site = await Site.StartAsync();
        var (document, diagnostic) = OpenApiDocument.Parse((await site.Anonymous().GetAsync("/openapi/v1.json")).Body);
        Assert.Empty(diagnostic!.Errors);
        Assert.All(document!.Paths, path => Assert.StartsWith("/api/", path.Key));
        var post = document.Paths["/api/receipts"].Operations![HttpMethod.Post];
        Assert.Equal(
            ["date", "book", "sc", "amount"],
            post.RequestBody!.Content!["application/json"].Schema!.Required!
        );
        Assert.Equal(("Idempotency-Key", "For: clerk."), (post.Parameters!.Single().Name, post.Description));
    }
}
