using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Playwright;

namespace CostRecovery.Tests.App;

/// <summary>Tours the demo. SCREENSHOTS=DIR also saves each stop, wide and narrow.</summary>
[Collection(nameof(Site))]
public class AccessibilityTests
{
    private readonly List<string> faults = [];
    private readonly List<string> visited = [];
    private IPage page = null!;

    [Fact]
    public async Task Every_page_meets_WCAG_2_1_AA_and_fits_a_narrow_screen()
    {
        await using var chromium = await Chromium.StartAsync();
        await using var site = await Site.DemoAsync();
        page = await chromium.OpenAsync(site);

        await VisitAsync(
            "/",
            "/rates",
            "/rates/emissions/2002-08",
            "/rates/gas",
            "/rates/calendar",
            "/account/code",
            "/account/halves",
            "/problem"
        );
        await GeneratorAsync();
        await ClerkAsync();
        await FinanceAsync();
        await AdministratorAsync();

        faults.AddRange(chromium.Errors);
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        // The provider's page needs an OpenID Connect server, and holds only the layout and one link. The set-up's
        // pages need empty books, and JourneyTests checks them.
        var unvisited = site.Routes.Where(route => IsPage(route) && !WasVisited(route));
        var patterns = unvisited.Select(route => route.RoutePattern.RawText!);
        Assert.Equal(["account/provider"], patterns.Where(path => !path.StartsWith("setup", StringComparison.Ordinal)));
    }

    private static bool IsPage(RouteEndpoint route) => route.Metadata.GetMetadata<PageActionDescriptor>() is not null;

    private bool WasVisited(RouteEndpoint route)
    {
        var matcher = new TemplateMatcher(new RouteTemplate(route.RoutePattern), []);
        return visited.Exists(path => matcher.TryMatch(path, []));
    }

    private async Task GeneratorAsync()
    {
        await page.PressAsync("Generator");
        await CheckThisPageAsync();
        await VisitAsync(
            "/reports/queue",
            "/coordinators/BAYP",
            "/invoices/EM-INV-000090",
            "/disputes/new/emissions/invoice?id=EM-INV-000090",
            "/claims/emissions?id=E-2002-04-GAS09",
            "/claims/drafts",
            "/news",
            "/account",
            "/account/authenticator",
            "/tables/justifications/new",
            "/bids?resource=GAS01&date=2002-10-30&hour=17",
            "/claims/emissions/new"
        );
        await page.PressAsync("Work out the amount");
        await CheckThisPageAsync();
        await page.GotoAsync("/claims/startup/new");
        await page.EnterAsync(
            "unit=GAS01",
            "instruction_at=2002-07-10 04:00",
            "first_fire_at=2002-07-10 05:00",
            "synchronized_at=2002-07-10 06:00",
            "fuel_mmbtu=1,200",
            "gas_price=$4.10"
        );
        await page.ChooseAsync(
            "portfolio",
            "july.csv",
            "id,owner,date,mmbtu,price\nJULY-1,\"Bayshore Power, Inc.\",2002-07-02,30000,3.90\n"
        );
        await page.PressAsync("Work out the amount");
        await CheckThisPageAsync();
        await page.PressAsync("Send to the ISO");
        await CheckThisPageAsync();
        await page.GotoAsync("/upload");
        await page.ChooseAsync(
            "tables",
            "june.csv",
            """
            id,unit,month,district_cost,dispatched_mwh,total_mwh,evidence
            JUNE-1,GAS01,2002-06,9000,1,3,AQMD-7
            JUNE-2,GAS05,2002-06,500,0,3,AQMD-8

            """
        );
        await page.PressAsync("Preview");
        await page.ShowsAsync("june.csv, read as emissions claims");
        await CheckThisPageAsync();
        await page.PressAsync("Change how it is read");
        await CheckThisPageAsync();
    }

    private async Task ClerkAsync()
    {
        await page.PressAsync("Clerk");
        await page.PressAsync("Advance to the next step");
        await CheckThisPageAsync();
        await VisitAsync(
            "/next",
            "/coordinators",
            "/coordinators/CANY",
            "/units/GAS01",
            "/invoices/EM-INV-000035",
            "/receipts/new",
            "/receipts/new?invoice=EM-INV-000035",
            "/approvals",
            "/exceptions",
            "/exceptions/release?step=verification&of=SU-CLM-000471",
            "/what-if?cost_change=20",
            "/claims/verify?book=emissions",
            "/claims/emissions?id=E-2001-06-GAS06",
            "/disputes/DSP-000001",
            "/overgeneration/2002-05-19/4",
            "/tables",
            "/tables/forecast",
            "/tables/adjustments/new"
        );
        await VisitAsync(
            "/bank",
            "/bank/import",
            "/bank/entries/EM-BNK-000020",
            "/search?q=foothill",
            "/mends",
            "/mends/new/correct-rate",
            "/payees",
            "/receipts/assign?id=R-0001-0"
        );
        await SearchAsOneTypesAsync();
        await page.PressAsync("Advance to the next step");
        await page.FollowAsync("Review the payment run");
        await CheckThisPageAsync();
        await page.PressAsync("Prepare");
        await page.ShowsAsync("EM-RUN-000013 prepared");
    }

    private async Task SearchAsOneTypesAsync()
    {
        await page.GotoAsync("/mends/new/amend-claim");
        await page.EnterAsync("reason=Typed before the search");
        await page.GetByLabel("Search the claims").FillAsync("bayshore E-2002-04-GAS09");
        await Assertions.Expect(page.GetByRole(AriaRole.Radio)).ToHaveCountAsync(1);
        await Assertions.Expect(page.GetByLabel("Reason")).ToHaveValueAsync("Typed before the search");
        await CheckThisPageAsync();
    }

    private async Task FinanceAsync()
    {
        await page.PressAsync("Finance");
        await CheckThisPageAsync();
        await VisitAsync(
            "/approvals",
            "/runs/EM-RUN-000013",
            "/trusts",
            "/reports/account-ledger?book=emissions&account=cash",
            "/entries/emissions/invoice?id=EM-INV-000090",
            "/documents?month=2002-05",
            "/reports"
        );
        await VisitAsync(
            "/market?month=2001-07",
            "/market/days/2001-07-02",
            "/market/days/2001-07-02/14/1?sc=BAYP",
            "/market/compare?before=MK-SET-000001&after=MK-SET-000004",
            "/market/trial?parameter=non_emergency_limit&value=80&effective=2001-12-20",
            "/invoices/MK-ADV-000001",
            "/reports/justifications-due?only=overdue"
        );
        await VisitAsync("/mitigation/2002-10-30/17", "/levels/2002-10-30?resource=GAS02", "/reports/bids");
        await VisitAsync("/mends/EM-MND-000001", "/payment-files/EM-RUN-000012", "/reconciliations/emissions/2002-07");
        await VisitAsync("/payment-files/EM-RUN-000012/void", "/reports/bank-payments");
        await page.GotoAsync("/proof");
        await page.PressAsync("Verify");
        await CheckThisPageAsync();
    }

    private async Task AdministratorAsync()
    {
        await page.PressAsync("Administrator");
        await VisitAsync(
            "/reports/actions",
            "/reports/holidays",
            "/tables/resources/edit?id=GAS01",
            "/users/edit?name=clerk",
            "/users/edit"
        );
        await page.EnterAsync("name=newcomer", "role=auditor");
        await page.PressAsync("Invite");
        await CheckThisPageAsync();
        await page.GotoAsync("/users/edit");
        await page.EnterAsync("name=alder", "role=generator", "sc=ALDR");
        await page.PressAsync("Invite");
        await CheckThisPageAsync();
        await VisitAsync(await page.Locator(".secret").InnerTextAsync());

        await VisitAsync("/controls/settings/letterhead");
        await VisitAsync("/controls", "/controls/settings/mail", "/controls/settings/calendar");
        await page.EnterAsync("due_business_days=7", "reason=The new payments calendar");
        await page.PressAsync("Propose the change");
        await CheckThisPageAsync();
        await VisitAsync("/controls");

        // The dashboard is Hangfire's own page, so only its working under the content security policy is checked.
        await page.GotoAsync("/jobs/recurring");
        await Assertions.Expect(page.Locator("body")).ToContainTextAsync("CalendarJob.DoDueSteps");
    }

    private async Task VisitAsync(params string[] paths)
    {
        foreach (var path in paths)
        {
            var answer = await page.GotoAsync(path);
            if (answer is { Ok: false } && path != "/problem")
            {
                faults.Add($"{path}: status {answer.Status}");
            }

            await CheckThisPageAsync();
        }
    }

    private async Task CheckThisPageAsync()
    {
        visited.Add(new Uri(page.Url).AbsolutePath);
        faults.AddRange(PageWording.FaultsIn(new Uri(page.Url), await page.ContentAsync()));
        await LookAsync("narrow", width: 320, runsAxe: visited.Count == 1);
        await LookAsync("wide", width: 1360, runsAxe: true);
    }

    private async Task LookAsync(string size, int width, bool runsAxe)
    {
        await page.SetViewportSizeAsync(width, 850);
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
        {
            var name = $"{size}-{visited.Count:00}{visited[^1].Replace('/', '-')}.png";
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, name), FullPage = true });
        }

        await page.EvaluateAsync(
            """
            window.shut = [...document.querySelectorAll('details:not([open])')].filter((_, index) => index < 12);
            shut.forEach(each => each.open = true)
            """
        );
        if (await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
        {
            faults.Add($"{page.Url}: scrolls sideways at {width} pixels");
        }

        if (runsAxe)
        {
            faults.AddRange(await page.ViolationsAsync());
        }

        await page.EvaluateAsync("shut.forEach(each => each.open = false)");
    }
}
