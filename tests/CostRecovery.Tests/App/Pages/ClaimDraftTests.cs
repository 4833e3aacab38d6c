namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ClaimDraftTests
{
    private const string Form = "/claims/emissions/new";

    private static readonly string[] August =
    [
        "unit=BAY1",
        "month=2001-08",
        "district_cost=120",
        "dispatched_mwh=1",
        "total_mwh=4",
        "evidence=AQMD-8",
    ];

    [Fact]
    public async Task A_draft_keeps_its_files_is_private_and_becomes_one_claim()
    {
        await using var site = await Site.StartAsync(GeneratorsOffice.Open());
        var bay = await site.AsAsync("bay");
        var owner = await site.AsAsync("bayshore-only");

        // Half filled in, and saved by a double click.
        var blank = await bay.GetAsync(Form);
        string[] half = ["unit=BAY1", "district_cost=about 120", "files@fees.pdf=fees", "files@old.pdf=old"];
        await bay.SubmitAsync(blank, "Save as a draft", half);
        var saved = await bay.SubmitAsync(blank, "Save as a draft", half);
        var address = saved.Address.PathAndQuery;
        Assert.Equal("about 120", saved.Value("district_cost"));
        Assert.Contains("no place in the queue", saved.Text("#origin"));
        Assert.Equal(1, site.Office.CountRows("claim_drafts"));
        Assert.Equal(3, site.Office.CountRows("emissions_claims"));

        var rivals = await bay.SubmitAsync(Form, "Save as a draft", "unit=RIV1");
        Assert.Equal(["Emissions Cost Invoice for BAY1"], (await owner.GetAsync("/claims/drafts")).Each("li strong"));
        Assert.Equal(404, (await owner.GetAsync(rivals.Address.PathAndQuery)).Status);
        foreach (var name in new[] { "cany", "clerk" })
        {
            var other = await site.AsAsync(name);
            Assert.Equal(404, (await other.GetAsync(address)).Status);
            var overwritten = await other.SubmitAsync(Form, "Save as a draft", $"_draft={saved.Value("_draft")}");
            Assert.Equal(404, overwritten.Status);
        }

        // Two colleagues finish it at once. One drops the old file.
        var fees = $"_saved_files={saved.Value("_saved_files")}";
        var first = await owner.SubmitAsync(address, "Work out the amount", [.. August, fees]);
        var second = await bay.SubmitAsync(address, "Work out the amount", August);
        var sent = await owner.SubmitAsync(first, "Send to the ISO");
        var again = await bay.SubmitAsync(second, "Send to the ISO");
        Assert.Equal(sent.Address, again.Address);
        Expect.AllIn(again.Text(), "That draft was sent already", "fees.pdf", "$30.00");
        Assert.DoesNotContain("old.pdf", again.Text());
        Assert.Equal(4, site.Office.CountRows("emissions_claims"));
        Assert.Equal(0, site.Office.CountRows("claim_draft_files"));

        var emptied = await bay.SubmitAsync("/claims/drafts", "Delete the draft");
        Expect.AllIn(emptied.Text(), "The draft is deleted.", "You have no drafts.");
        site.Office.Do("verify");
    }

    [Fact]
    public async Task An_owner_sees_no_draft_or_copy_that_holds_a_rivals_figures()
    {
        await using var site = await Site.StartAsync(GeneratorsOffice.Open());
        var bay = await site.AsAsync("bay");
        var owner = await site.AsAsync("bayshore-only");
        await (await site.AsAsync("clerk")).CutAsync("E-RIV", amount: "5", "It includes a penalty");
        var draft = (await owner.SubmitAsync(Form, "Save as a draft", "unit=BAY1")).Address.PathAndQuery;

        site.Office.Import(Input.GasUnit("RIV1", sc: "BAYP", owner: "Third", effective: "2001-09-01"));
        await bay.SubmitAsync(draft, "Save as a draft", "unit=RIV1", "district_cost=777");
        Assert.Equal(404, (await owner.GetAsync(draft)).Status);

        site.Office.Import(
            Input.GasUnit("RIV1", sc: "BAYP", owner: "Bayshore"),
            Input.GasUnit("RIV1", sc: "BAYP", owner: "Bayshore", effective: "2001-09-01")
        );
        Assert.DoesNotContain("RIV1", (await owner.GetAsync("/overview")).Text(".copies"));
    }

    [Fact]
    public async Task A_copy_moves_the_month_on_and_the_pdf_stays_as_it_was_sent()
    {
        await using var site = await Site.StartAsync(GeneratorsOffice.Open());
        var owner = await site.AsAsync("bayshore-only");
        var clerk = await site.AsAsync("clerk");
        Assert.Equal(404, (await owner.GetAsync($"{Form}?copy=E-RIV")).Status);
        Assert.Equal(404, (await owner.GetAsync("/claims/emissions/pdf?id=E-RIV")).Status);

        var copy = await owner.FollowAsync(await owner.GetAsync("/overview"), ".copies a");
        string[] fields = ["unit", "month", "district_cost", "evidence", "id"];
        Assert.Equal(["BAY1", "2001-08", "90.00", "", ""], fields.Select(field => copy.Value(field) ?? ""));

        const string Question = "District cost and Total MWh: the same as in claim E-BAY";
        var preview = await owner.SubmitAsync(
            copy,
            "Work out the amount",
            "district_cost=$90",
            "dispatched_mwh=2",
            "evidence=Ünï-8 界",
            "files@fees.pdf=fees"
        );
        Assert.Contains(Question, preview.Text());
        await owner.SubmitAsync(preview, "Send to the ISO");

        var twice = await owner.SubmitAsync($"{Form}?copy=E-BAY", "Work out the amount", "evidence=AQMD-9");
        Assert.Contains("Claim EM-CLM-000004 is already for this unit in August 2001", twice.Text());

        // 90.00 × 2 / 3 = 60.00 when it was sent, whatever happens afterwards.
        const string Claim = "EM-CLM-000004";
        await owner.SubmitAsync($"/claims/emissions?id={Claim}", "Attach", "files@later.pdf=later");
        await clerk.CutAsync(Claim, amount: "41", "It includes a penalty");
        var pdf = await owner.GetAsync($"/claims/emissions/pdf?id={Claim}");
        var text = Pdf.Text(pdf.Bytes);
        var digest = CostRecovery.Data.Model.Files.HashOf("fees"u8.ToArray());
        Expect.AllIn(text, "Bayshore Power", "bayshore-only", "Sent at12:00 PDT", "$60.00", "Ünï-8");
        Expect.AllIn(text, "fees.pdf", digest);
        Assert.All(["later.pdf", "41.00", "penalty"], since => Assert.DoesNotContain(since, text));

        site.Office.Correct("amend-claim", Claim, "--amount", "50");
        Assert.Equal(pdf.Bytes, (await clerk.GetAsync($"/claims/emissions/pdf?id={Claim}")).Bytes);
        Assert.Equal(2, site.Office.CountRows("actions WHERE action = 'download'"));

        var start = Input.StartupClaim("S-1", "BAY1", StartTimes.On("2001-08-10"), mmbtu: 100, "2001-09-24");
        site.Office.Import(Input.GasPrice("2001-08-01", price: 4), start);
        var ofStart = Pdf.Text((await owner.GetAsync("/claims/startup/pdf?id=S-1")).Bytes);
        Expect.AllIn(ofStart, "$400.00", "latest of August 10, 2001, 05:00 PDT");
        Assert.DoesNotContain("2001-08-10T", ofStart);
    }
}
