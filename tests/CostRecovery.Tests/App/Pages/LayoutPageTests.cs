using System.Text;
using AngleSharp.Html.Dom;

namespace CostRecovery.Tests.App;

/// <summary>Somebody else's file is loaded by picking from the lists that the page offers.</summary>
[Collection(nameof(Site))]
public sealed class LayoutPageTests
{
    private const string OasisHeader =
        "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,LOAD_TYPE,OPR_DT,OPR_HR,MARKET_RUN_ID,TAC_AREA_NAME,POS,MW";

    [Fact]
    public async Task A_download_like_the_ISOs_is_guessed_translated_and_saved_as_a_profile()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");

        var lists = await clerk.SubmitAsync("/upload", "Preview", OasisZip("2001-08-12"));
        Assert.Equal("Demand", Chosen(lists, "The file holds"));
        Assert.StartsWith("TAC_AREA_NAME", Chosen(lists, "SC"));
        Assert.StartsWith("MW ·", Chosen(lists, "MWh"));
        Assert.StartsWith("INTERVALSTARTTIME_GMT", Chosen(lists, "Timestamp"));
        Assert.Equal("where=MARKET_RUN_ID=ACTUAL", lists.Attribute("#filters [checked]", "value"));

        var preview = await clerk.SubmitAsync(
            lists,
            "Preview",
            Pick(lists, "PGE-TAC", "A · Alder"),
            Pick(lists, "SCE-TAC", "B · Bayshore"),
            "_leave_out=sc"
        );
        Assert.Empty(site.Office.Stored("demand"));
        await clerk.SubmitAsync(preview, "Store it", "save_profile=oasis");

        // 07:00 UTC begins hour ending 1. Neither the forecasts nor the area AVA are stored.
        site.Office.Stored("demand")
            .ShouldBe(
                "sc: A, date: 2001-08-12, hour: 1, mwh: 100.000",
                "sc: A, date: 2001-08-12, hour: 2, mwh: 101.000",
                "sc: B, date: 2001-08-12, hour: 1, mwh: 200.000",
                "sc: B, date: 2001-08-12, hour: 2, mwh: 201.000"
            );

        var nextDay = await clerk.SubmitAsync("/upload", "Preview", OasisZip("2001-08-13"));
        var byProfile = await clerk.SubmitAsync(nextDay, "Preview with oasis");
        var reopened = await clerk.SubmitAsync(byProfile, "Change how it is read");
        var unchanged = await clerk.SubmitAsync(reopened, "Preview");
        Assert.Contains("4 new", byProfile.Text());
        Assert.Equal("A · Alder", Chosen(reopened, "PGE-TAC"));
        Assert.Contains("4 new", unchanged.Text());
        Assert.All([lists, preview, nextDay, byProfile, reopened], page => Assert.DoesNotContain("--", page.Text()));
    }

    [Fact]
    public async Task The_ISOs_own_download_loads()
    {
        var zip = File.ReadAllBytes(PublicFile("demand/oasis-SLD_FCST-2023-08-12.zip"));
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");

        var lists = await clerk.SubmitAsync("/upload", "Preview", Visitor.File("tables", "oasis.zip", zip));
        var preview = await clerk.SubmitAsync(lists, "Preview", Pick(lists, "PGE-TAC", "A · Alder"), "_leave_out=sc");
        await clerk.SubmitAsync(preview, "Store it");

        // The file's 24 ACTUAL rows of PGE-TAC.
        var stored = site.Office.Stored("demand");
        Assert.Equal(24, stored.Count);
        Assert.Equal(307_909m, stored.Sum(row => row.Amount("mwh")));
    }

    [Fact]
    public async Task A_unit_a_value_for_every_row_and_another_table_are_picked()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        var lists = await clerk.SubmitAsync(
            "/upload",
            "Preview",
            "tables@x.csv=Meter 7\nWhen,Reading\n7/31/2001,1500\n"
        );

        var asDemand = await clerk.SubmitAsync(lists, "Update the lists", Pick(lists, "The file holds", "Demand"));
        var twice = await clerk.SubmitAsync(asDemand, "Preview", Pick(asDemand, "SC", "Reading · 1500"));
        var preview = await clerk.SubmitAsync(
            twice,
            "Preview",
            Pick(twice, "SC", "B · Bayshore"),
            Pick(twice, "MWh: unit in the file", "kWh")
        );
        await clerk.SubmitAsync(preview, "Store it");

        Assert.Contains("'Reading' is chosen for", twice.Alert);
        site.Office.Stored("demand").ShouldBe("sc: B, date: 2001-07-31, mwh: 1.500");
    }

    [Fact]
    public async Task A_wide_sheet_is_guessed_from_the_names_of_its_SCs()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        const string Wide = "tables@loads.csv=Day,Alder,Bayshore,Elsewhere\n2001-07-31,10,20,30\n";

        var lists = await clerk.SubmitAsync("/upload", "Preview", Wide);
        var preview = await clerk.SubmitAsync(lists, "Preview", "_leave_out=sc");
        await clerk.SubmitAsync(preview, "Store it");

        site.Office.Stored("demand").ShouldBe("sc: A, mwh: 10.000", "sc: B, mwh: 20.000");
    }

    [Fact]
    public async Task The_table_is_guessed_from_the_headers_and_values()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        (string File, string Table, string Column, string Source)[] files =
        [
            ("Date,HR,PGE,SCE,VEA\n2001-07-31,1,900.5,800.5,70.5", "Demand", "SC", "There is a column for each SC"),
            ("Prices\nDay,Series ID: RNGWHHD\n07/31/2001,4.61", "Gas prices", "Price", "Series ID"),
            (
                "OPR_DT,OPR_HR,FUEL_REGION_ID,PRC\n2001-07-31,1,FRPGE2,6.22\n2001-07-31,2,FRPGE2,6.22",
                "Gas prices",
                "Price",
                "PRC"
            ),
        ];

        foreach (var (file, table, column, source) in files)
        {
            var lists = await clerk.SubmitAsync("/upload", "Preview", $"tables@x.csv={file}\n");
            Assert.Equal(table, Chosen(lists, "The file holds"));
            Assert.StartsWith(source, Chosen(lists, column));
        }
    }

    [Fact]
    public async Task A_remedy_is_taken_by_its_button()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");

        var monthFirst = await clerk.SubmitAsync("/upload", "Preview", "tables@demand.csv=sc,date,mwh\nA,7/8/2001,5\n");
        var dayFirst = await clerk.SubmitAsync(monthFirst, "Dates have the day first");
        await clerk.SubmitAsync(dayFirst, "Store it");

        site.Office.Stored("demand").ShouldBe("date: 2001-08-07, mwh: 5.000");
    }

    [Fact]
    public async Task A_generator_is_offered_only_its_own_units_and_profiles()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var generator = await site.AsAsync("a");
        var clerk = await site.AsAsync("clerk");
        const string Claims =
            "tables@july.csv=Claim No,Plant,Period,District cost,Dispatched MWh,Total MWh\nX-1,North,2001-07,900,1,3\n";

        var lists = await generator.SubmitAsync("/upload", "Preview", Claims);
        var preview = await generator.SubmitAsync(lists, "Preview", Pick(lists, "North", "U ·"));
        await generator.SubmitAsync(preview, "Send to the ISO", "save_profile=mine");

        Assert.DoesNotContain("V ·", lists.Text());
        site.Office.Report("claims").ShouldBe("id: X-1");
        Assert.DoesNotContain("mine", (await clerk.SubmitAsync("/upload", "Preview", Claims)).Text("button"));
    }

    [Fact]
    public async Task A_banks_download_is_picked_without_being_chosen_again_or_held()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().WithAccounts());
        var clerk = await site.AsAsync("clerk");
        const string Download = "statements@web.csv=Day,Amount,Balance\n2002-05-30,-20.00,130.00\n";

        var lists = await clerk.SubmitAsync("/bank", "Import the files", Download);
        var preview = await clerk.SubmitAsync(lists, "Preview", Pick(lists, "Whose account it is", "Start-up"));
        Assert.Contains("1 new entry", preview.Text());
        Assert.Equal(0, site.Office.CountRows("drafts") + site.Office.CountRows("bank_entries"));
        await clerk.SubmitAsync(preview, "Import the files", "save_profile=web");

        var again = await clerk.SubmitAsync("/bank", "Import the files", Download);
        var byProfile = await clerk.SubmitAsync(again, "Preview with web");
        Assert.Contains("0 new entries, 1 known", byProfile.Text());
        site.Office.Report("bank-entries").ShouldBe("book: startup, amount: -20.00");
    }

    /// <summary>Two hours of three areas, as forecast and as they were.</summary>
    private static string OasisZip(string day)
    {
        (string Name, int Mw)[] areas = [("PGE-TAC", 100), ("SCE-TAC", 200), ("AVA", 300)];
        (string Name, int Type, int Error)[] runs = [("DAM", 1, 50), ("ACTUAL", 0, 0)];
        var rows =
            from run in runs
            from area in areas
            from hour in Enumerable.Range(0, 2)
            select $"{day}T0{7 + hour}:00:00-00:00,{day}T0{8 + hour}:00:00-00:00,{run.Type},{day},{hour + 1},"
                + $"{run.Name},{area.Name},3.1,{area.Mw + hour + run.Error}\n";
        var csv = Encoding.UTF8.GetBytes($"{OasisHeader}\n{string.Concat(rows)}");
        return Visitor.File("tables", $"{day}.zip", Workbooks.Zip(($"{day}_SLD_FCST_N_v1.csv", csv)));
    }

    private static IHtmlSelectElement ListOf(Reply page, string label)
    {
        var found = page.Page.QuerySelectorAll(".pick label").FirstOrDefault(each => each.TextContent == label);
        Assert.True(found is not null, $"No list '{label}': {page.Text()}");
        return (IHtmlSelectElement)page.Page.GetElementById(found.GetAttribute("for")!)!;
    }

    private static string Chosen(Reply page, string label) =>
        ListOf(page, label).QuerySelector("[selected]")!.TextContent;

    /// <summary>The field that a browser sends for the entry that begins so.</summary>
    private static string Pick(Reply page, string label, string entry)
    {
        var list = ListOf(page, label);
        var option = list.Options.First(each => each.Text.StartsWith(entry, StringComparison.Ordinal));
        return $"{list.Name}={option.Value}";
    }
}
