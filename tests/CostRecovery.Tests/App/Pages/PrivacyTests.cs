using System.Net;
using System.Text.RegularExpressions;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.Data;
using CostRecovery.Data.Model;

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
    public async Task Nothing_that_a_generator_can_reach_holds_what_is_anothers(string user)
    {
        await using var site = await StartAsync();
        string[] hidden = user == "bay" ? OfOtherScs : [.. OfOtherScs, .. OfRival];

        var seen = await CrawlAsync(await site.AsAsync(user), hidden);

        Assert.Contains("/tables/heat-rates/download?format=csv", seen);
        Assert.Contains("/market/days/2001-08-15/10/1", seen);

        var program = await site.WithTokenAsync(user);
        string[] lists = ["claims", "receipts", "invoices", .. Report.All.Select(report => $"reports/{report.Name}")];
        string[] queries = ["", "?sc=CANY", "?owner=Rival&book=emissions"];
        foreach (var path in from list in lists from query in queries select $"/api/{list}{query}")
        {
            ShowsNoneOf(hidden, path, (await program.GetAsync(path)).Body);
        }
    }

    [Fact]
    public async Task Nothing_that_the_public_can_reach_holds_what_is_a_participants()
    {
        await using var site = await StartAsync();

        // Books without a user lead to their set-up, and not to the sign-in.
        await site.AddAsync("clerk");
        var seen = await CrawlAsync(site.Anonymous(), [.. OfOtherScs, .. OfRival, "BAY1", "BAYP", "E-1"]);

        Assert.Contains("/rates/emissions-rate-notice-2001-10.pdf", seen);
    }

    [Fact]
    public async Task Anothers_record_cannot_be_told_from_none_however_it_is_asked_for()
    {
        await using var site = await StartAsync();
        var bay = await site.AsAsync("bay");
        var clerk = await site.AsAsync("clerk");
        var program = await site.WithTokenAsync("bay");
        var hash = Files.HashOf("secret"u8.ToArray());
        string[] pages =
        [
            "/claims/emissions?id=E-8",
            $"/claims/emissions/files/{hash}?id=E-8",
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
            Assert.Equal((path, 404), (path, (await bay.GetAsync(path)).Status));
            Assert.Equal((path, 200), (path, (await clerk.GetAsync(path)).Status));
        }

        // Nor does a claim of one's own open another's file.
        Assert.Equal(404, (await bay.GetAsync($"/claims/emissions/files/{hash}?id=E-7")).Status);

        string[] routes =
        [
            "claims/emissions/E-8",
            $"claims/emissions/E-8/attachments/{hash}",
            "invoices/EM-INV-000003",
            "invoices/EM-INV-000003/pdf",
            "receipts/R-1",
        ];
        foreach (var path in routes)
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
        site.Office.Import(Input.GasUnit("BAY2", sc: "CANY", owner: "Cañada", effective: "2001-10-01"));
        var sender = await site.AsAsync(user);
        var reply = await sender.SubmitAsync("/upload", "Preview", $"tables@{file}");
        Assert.Equal(422, reply.Status);
        Assert.Contains(cause, reply.Alert);
    }

    [Fact]
    public async Task Two_SCs_of_one_owner_see_only_the_gas_transactions_that_each_filed()
    {
        await using var site = await Site.StartAsync();
        site.Office.Import(Input.GasUnit("BAY3", sc: "CANY", owner: "Bayshore"));
        var cany = await site.AsAsync("cany");
        var bay = await site.AsAsync("bay");
        var preview = await cany.SubmitAsync(
            "/tables/gas-portfolio/new",
            "Check it",
            "id=MINE",
            "owner=Bayshore",
            "date=2001-08-03",
            "mmbtu=1",
            "price=4"
        );
        await cany.SubmitAsync(preview, "Store it");
        Assert.Equal("MINE", (await cany.GetAsync("/tables/gas-portfolio")).Text("[data-label=ID]"));
        Assert.Equal("RIV-GAS", (await bay.GetAsync("/tables/gas-portfolio")).Text("[data-label=ID]"));
    }

    /// <summary>Follows every link from the home page, and gives the addresses that it saw.</summary>
    private static async Task<HashSet<string>> CrawlAsync(Visitor visitor, string[] hidden)
    {
        var seen = new HashSet<string> { "/" };
        var waiting = new Queue<string>(["/"]);
        while (waiting.TryDequeue(out var path))
        {
            var reply = await visitor.GetAsync(path);
            Assert.True(reply.Status == 200, $"A link leads to {path}, which gives {reply.Status}");
            ShowsNoneOf(hidden, path, Readable(reply));
            foreach (var link in Links(reply).Where(LeadsSomewhereNew).Except(seen).ToList())
            {
                seen.Add(link);
                waiting.Enqueue(link);
            }
        }

        return seen;
    }

    private static IEnumerable<string> Links(Reply reply)
    {
        if (reply.MediaType != "text/html")
        {
            return [];
        }

        var links = reply.Page.QuerySelectorAll("a[href]");
        return links.Select(link => new Uri(reply.Address, link.GetAttribute("href")).PathAndQuery);
    }

    /// <summary>Another order shows the same rows, and the calendar has no end.</summary>
    private static bool LeadsSomewhereNew(string link) =>
        !link.Contains("sort=", StringComparison.Ordinal) && !link.Contains("calendar?", StringComparison.Ordinal);

    private static void ShowsNoneOf(string[] hidden, string path, string text) =>
        Assert.All(hidden, word => Assert.False(text.Contains(word, StringComparison.Ordinal), $"{path} shows {word}"));

    private static string Readable(Reply reply)
    {
        // Random tokens and hashes could spell a short id by chance.
        const string Noise = """value="[\w-]{32,}"|[0-9a-f]{64}|class="[^"]*"|<svg[\s\S]*?</svg>""";
        return reply.MediaType switch
        {
            "application/pdf" => Pdf.Text(reply.Bytes),
            "text/html" => Regex.Replace(WebUtility.HtmlDecode(reply.Body), Noise, ""),
            "text/csv" or "application/octet-stream" => reply.Body,
            _ => "",
        };
    }

    private static async Task<Site> StartAsync()
    {
        var site = await Site.StartAsync();
        InputFile[] files = [new("secret.txt", "secret"u8.ToArray())];
        new ClaimVerdicts(site.Office.Open()).Attach(Site.Person("cany"), Book.Emissions, "E-8", files);

        var disputes = new DisputeDesk(site.Office.Open());
        var ofCany = Site.Form("cany", "amount=1", "grounds=secret");
        disputes.Open(Matter.Claim, Book.Emissions, "E-8", ofCany with { Attachments = files });
        disputes.Open(Matter.Claim, Book.Emissions, "RIV-CLAIM", Site.Form("bay", "amount=1", "grounds=Rival's"));
        return site;
    }
}
