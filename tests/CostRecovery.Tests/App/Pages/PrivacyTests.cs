using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.Data;
using CostRecovery.Data.Model;
using UglyToad.PdfPig;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class PrivacyTests
{
    private const string Header = "id,unit,month,district_cost,dispatched_mwh,total_mwh,evidence";

    private static readonly string[] OfOtherScs =
    [
        "CANY",
        "CAN1",
        "Cañada",
        "ALDR",
        "DAM1",
        "E-3",
        "E-8",
        "S-3",
        "AQMD-1003",
        "9222",
        "9,222",
        "EM-INV-000001",
        "EM-INV-000003",
        "secret",
        "777.77",
        "MK-INV-000001",
    ];
    private static readonly string[] OfRival =
    [
        "RIV1",
        "RIV-",
        "Rival",
        "9333",
        "9,333",
        "EM-INV-",
        "R-2",
        "888.88",
        "MK-ADV-",
    ];

    [Theory]
    [InlineData("bay")]
    [InlineData("bayshore-only")]
    [InlineData(null)]
    public async Task Nothing_that_a_visitor_can_reach_holds_what_is_anothers(string? user)
    {
        await using var site = await StartAsync();
        string[] hidden = user switch
        {
            "bay" => OfOtherScs,
            null => [.. OfOtherScs, .. OfRival, "BAY1", "BAYP", "E-1"],
            _ => [.. OfOtherScs, .. OfRival],
        };
        var visitor = user is null ? site.Anonymous() : await site.AsAsync(user);
        var (seen, waiting) = (new HashSet<string> { "/" }, new Queue<string>(["/"]));
        while (waiting.TryDequeue(out var path))
        {
            var reply = await visitor.GetAsync(path);
            Assert.True(reply.Status == 200, $"A link leads to {path}, which gives {reply.Status}");
            Assert.All(hidden, word =>
                Assert.True(!Readable(reply).Contains(word, StringComparison.Ordinal), $"{path} shows {word}")
            );
            var links =
                reply.Response.Content.Headers.ContentType?.MediaType == "text/html"
                    ? reply
                        .Page.QuerySelectorAll("a[href]")
                        .Select(link => new Uri(reply.Address, link.GetAttribute("href")).PathAndQuery)
                    : [];
            links
                .Where(link =>
                    !link.Contains("sort=", StringComparison.Ordinal)
                    && !link.Contains("calendar?", StringComparison.Ordinal)
                    && seen.Add(link)
                )
                .ToList()
                .ForEach(waiting.Enqueue);
        }

        Assert.Contains(
            user is null ? "/rates/emissions-rate-notice-2001-10.pdf" : "/tables/heat-rates/download?format=csv",
            seen
        );
        if (user is not null)
        {
            Assert.Contains("/market/days/2001-08-15/10/1", seen);
            var program = await site.WithTokenAsync(user);
            string[] lists =
            [
                "claims",
                "receipts",
                "invoices",
                .. Report.All.Select(report => $"reports/{report.Name}"),
            ];
            foreach (
                var path in lists.SelectMany(list =>
                    new[] { $"/api/{list}", $"/api/{list}?sc=CANY", $"/api/{list}?owner=Rival&book=emissions" }
                )
            )
            {
                var body = (await program.GetAsync(path)).Body;
                Assert.All(hidden, word =>
                    Assert.True(!body.Contains(word, StringComparison.Ordinal), $"{path} shows {word}")
                );
            }
        }
    }

    [Fact]
    public async Task Anothers_record_cannot_be_told_from_none_however_it_is_asked_for()
    {
        await using var site = await StartAsync();
        var (bay, program, hash) = (
            await site.AsAsync("bay"),
            await site.WithTokenAsync("bay"),
            Files.HashOf("secret"u8.ToArray())
        );
        string[] pages =
        [
            "/claims/emissions?id=E-8",
            $"/claims/emissions/files/{hash}?id=E-8",
            $"/claims/emissions/files/{hash}?id=E-7",
            "/invoices/EM-INV-000003",
            "/disputes/DSP-000001",
            $"/disputes/DSP-000001/files/{hash}",
            "/invoices/MK-INV-000001/detail",
            "/disputes/new/emissions/claim?id=E-8",
            "/disputes/new/emissions/invoice?id=EM-INV-000003",
            "/documents/pdf?name=emissions-invoice-2001-07-CANY-EM-INV-000003.pdf",
            "/documents/pdf?name=emissions-trust-statement-2001-10.pdf",
            "/documents/pdf?name=emissions-reconciliation-2001-10.pdf",
        ];
        foreach (var path in pages)
        {
            Assert.Equal(
                (path, 404, 200),
                (
                    path,
                    (await bay.GetAsync(path)).Status,
                    path.Contains("E-7", StringComparison.Ordinal)
                        ? 200
                        : (await (await site.AsAsync("clerk")).GetAsync(path)).Status
                )
            );
        }

        foreach (
            var path in new[]
            {
                "claims/emissions/E-8",
                $"claims/emissions/E-8/attachments/{hash}",
                "invoices/EM-INV-000003",
                "invoices/EM-INV-000003/pdf",
                "receipts/R-1",
            }
        )
        {
            Assert.Equal((path, 404), (path, (await program.GetAsync($"/api/{path}")).Status));
        }

        Assert.Equal(404, (await program.PostAsync("/api/claims/emissions/E-8/withdraw")).Status);
        Assert.Equal(404, (await program.PostAsync("/api/claims/emissions/E-8/attachments?name=a.txt")).Status);

        var limited = await site.AsAsync("bayshore-only");
        Assert.Equal(404, (await limited.GetAsync("/claims/emissions?id=RIV-CLAIM")).Status);
        Assert.Equal(404, (await limited.GetAsync("/invoices/EM-INV-000002")).Status);
        Assert.Equal(403, (await limited.GetAsync("/documents/zip?month=2001-10")).Status);
    }

    [Theory]
    [InlineData("bay", $"emissions-claims.csv={Header}\nN,CAN1,2001-10,1,1,1,X", "'CAN1' is not one of your units")]
    [InlineData(
        "bayshore-only",
        $"emissions-claims.csv={Header}\nN,RIV1,2001-10,1,1,1,X",
        "'RIV1' is not one of your units"
    )]
    [InlineData(
        "bay",
        $"emissions-claims.csv={Header}\nN,BAY2,2001-10,1,1,1,X",
        "column unit: is not yours on the day"
    )]
    [InlineData(
        "bay",
        $"emissions-claims.csv={Header}\nE-8,BAY1,2001-09,90000,200,300,X",
        "column id: is taken: choose another."
    )]
    [InlineData(
        "bay",
        $"emissions-claims.csv={Header},verified\nN,BAY1,2001-10,1,1,1,X,2001-11-16",
        "is filled in by ISO staff only"
    )]
    [InlineData("bay", $"emissions-claims.csv={Header}\nN,BAY1,2001-11,1,1,1,X", "column month: is still to come")]
    [InlineData(
        "bayshore-only",
        "gas-portfolio.csv=id,owner,date,mmbtu,price\nN,Rival,2001-08-02,1,99",
        "column owner: is not yours"
    )]
    [InlineData(
        "bayshore-only",
        "gas-portfolio.csv=id,owner,date,mmbtu,price\nRIV-GAS,Bayshore,2001-08-02,1,99",
        "column id: is taken"
    )]
    [InlineData(
        "bay",
        "gas-portfolio.csv=id,owner,date,mmbtu,price\nG-1,Bayshore,2001-08-02,30000,50",
        "Only the ISO can correct what you have filed"
    )]
    [InlineData(
        "clerk",
        $"emissions-claims.csv={Header},submitted,verified\nN,BAY1,2001-10,1,1,1,X,2001-11-16,2001-11-17",
        "2001-11-17 is still to come"
    )]
    [InlineData("bay", "receipts.csv=id,date,book,sc,amount\nN,2001-11-16,emissions,BAYP,1", "your role may not enter")]
    [InlineData("clerk", "coordinators.csv=id,name\nBAYP,Mine", "your role may not enter")]
    public async Task An_upload_is_held_to_the_senders_role_and_units(string user, string file, string cause)
    {
        await using var site = await Site.StartAsync();
        site.Office.Import(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nBAY2,2001-10-01,Sold,CANY,Cañada,NP15,generator,gas,yes,yes,0,9"
        );
        var reply = await (await site.AsAsync(user)).SubmitAsync("/upload", "Preview", $"tables@{file}");
        Assert.Equal(422, reply.Status);
        Assert.Contains(cause, reply.Text("[role=alert]"));
    }

    [Fact]
    public async Task Two_SCs_of_one_owner_see_only_the_gas_transactions_that_each_filed()
    {
        await using var site = await Site.StartAsync();
        site.Office.Import(
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nBAY3,Third,CANY,Bayshore,NP15,generator,gas,yes,yes,0,9"
        );
        var cany = await site.AsAsync("cany");
        await cany.SubmitAsync(
            await cany.SubmitAsync(
                "/tables/gas-portfolio/new",
                "Check it",
                "id=MINE",
                "owner=Bayshore",
                "date=2001-08-03",
                "mmbtu=1",
                "price=4"
            ),
            "Store it"
        );
        Assert.Equal("MINE", (await cany.GetAsync("/tables/gas-portfolio")).Text("[data-label=Id]"));
        Assert.Equal(
            "RIV-GAS",
            (await (await site.AsAsync("bay")).GetAsync("/tables/gas-portfolio")).Text("[data-label=Id]")
        );
    }

    private static string Readable(Reply reply)
    {
        if (reply.Response.Content.Headers.ContentType?.MediaType == "application/pdf")
        {
            using var pdf = PdfDocument.Open(reply.Bytes);
            return string.Join('\n', pdf.GetPages().Select(page => page.Text));
        }

        // Random tokens and hashes could spell a short id by chance.
        return reply.Response.Content.Headers.ContentType?.MediaType switch
        {
            "text/html" => System.Text.RegularExpressions.Regex.Replace(
                System.Net.WebUtility.HtmlDecode(reply.Body),
                """value="[\w-]{32,}"|[0-9a-f]{64}|class="[^"]*"|<svg[\s\S]*?</svg>""",
                ""
            ),
            "text/csv" or "application/octet-stream" => reply.Body,
            _ => "",
        };
    }

    private static async Task<Site> StartAsync()
    {
        var site = await Site.StartAsync();
        InputFile[] files = [new("secret.txt", "secret"u8.ToArray())];
        new ClaimVerdicts(site.Office.Open()).Attach(Site.Person("cany"), Book.Emissions, "E-8", files);
        new DisputeDesk(site.Office.Open()).Open(
            Matter.Claim,
            Book.Emissions,
            "E-8",
            Site.Form("cany", "amount=1", "grounds=secret") with
            {
                Attachments = files,
            }
        );
        new DisputeDesk(site.Office.Open()).Open(
            Matter.Claim,
            Book.Emissions,
            "RIV-CLAIM",
            Site.Form("bay", "amount=1", "grounds=Rival's")
        );
        return site;
    }
}
