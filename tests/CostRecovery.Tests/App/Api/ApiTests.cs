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
        const string Claim =
            """{"id":"2001/10","unit":"BAY1","month":"2001-10","district_cost":"$1,000.10","dispatched_mwh":1,"total_mwh":2,"evidence":"A"}""";
        const string Path = "/api/claims/emissions/2001%2F10";
        await using var site = await Site.StartAsync();
        var (bay, clerk) = (await site.WithTokenAsync("bay"), await site.WithTokenAsync("clerk"));
        Assert.Equal(
            500.05m,
            (decimal)(await bay.PostAsync("/api/claims/emissions/preview", Claim)).Json["claim"]!["payable"]!
        );
        Assert.Equal(404, (await bay.GetAsync(Path)).Status);

        var sent = await bay.PostAsync("/api/claims/emissions", Claim);
        Assert.Equal(
            (201, Path, 6),
            (sent.Status, sent.Response.Headers.Location!.OriginalString, (int)sent.Json["queue"]!["claims_ahead"]!)
        );
        await bay.PostAsync($"{Path}/attachments?name=statement.txt", "fees");
        var verified = (
            await clerk.PostAsync(
                $"{Path}/verify",
                """{"payable":500.05,"amount":400,"why_less":"A late fee is no mitigation fee"}"""
            )
        ).Json;
        Assert.Equal(
            ("verified", "400.00", "statement.txt"),
            (
                (string?)verified["claim"]!["status"],
                verified["claim"]!["payable"]!.ToJsonString(),
                (string?)verified["attachments"]![0]!["name"]
            )
        );
        Assert.Equal(409, (await bay.PostAsync($"{Path}/withdraw")).Status);

        var list = (await bay.GetAsync("/api/claims?book=emissions&status=verified&page=2&page_size=1")).Json;
        Assert.Equal((2, "2001/10"), ((int)list["total"]!, (string?)list["items"]![0]!["id"]));
    }

    [Fact]
    public async Task An_idempotency_key_makes_one_record_and_refuses_other_content()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.WithTokenAsync("clerk");
        var replies = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => clerk.PostAsync("/api/receipts", Receipt, key: "wire-7"))
        );
        Assert.Equal(
            [
                (
                    201,
                    """{"id":"REC-000013","date":"2001-11-16","book":"emissions","sc":"CANY","amount":99999999999.99}"""
                ),
            ],
            replies.Select(reply => (reply.Status, reply.Body)).Distinct()
        );
        Assert.Equal(
            409,
            (
                await clerk.PostAsync(
                    "/api/receipts",
                    Receipt.Replace("CANY", "ALDR", StringComparison.Ordinal),
                    key: "wire-7"
                )
            ).Status
        );
        Assert.Equal(13, (int)(await clerk.GetAsync("/api/receipts")).Json["total"]!);
    }

    [Fact]
    public async Task Receipts_that_share_a_transaction_are_each_stored_once_or_refused_alone()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.WithTokenAsync("clerk");
        var sent = Enumerable
            .Range(1, 120)
            .Select(cents => (Cents: cents, Sc: cents is 7 or 70 ? "NOPE" : "CANY"))
            .ToList();
        var replies = await Task.WhenAll(
            sent.Select(each =>
                clerk.PostAsync(
                    "/api/receipts",
                    $$"""{"date":"2001-12-16","book":"emissions","sc":"{{each.Sc}}","amount":{{each.Cents}}}"""
                )
            )
        );
        Assert.Equal(sent.Select(each => each.Sc == "NOPE" ? 422 : 201), replies.Select(reply => reply.Status));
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
            Assert.Equal(
                (422, "application/problem+json"),
                (reply.Status, reply.Response.Content.Headers.ContentType!.MediaType)
            );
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
        var (finance, program) = (await site.AsAsync("finance"), site.Anonymous());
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
