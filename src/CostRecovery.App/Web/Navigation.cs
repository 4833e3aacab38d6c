using CostRecovery.BackOffice.Workflows.Home;

namespace CostRecovery.App.Web;

/// <summary>An item of the menu, which opens the first of its tabs that the reader has.</summary>
internal sealed record MenuSection(string Title, string Icon, params MenuTab[] Tabs);

internal sealed record MenuTab(string Title, string Path, Roles For)
{
    /// <summary>The paths of the detail pages that belong to it, besides those under its own.</summary>
    public string[] Covers { get; init; } = [];

    public bool NeedsWholeSc { get; init; }

    public Func<WaitingCounts, int> Count { get; init; } = _ => 0;

    public bool IsFor(Actor actor) => actor.Is(For) && (actor.SeesWholeScs || !NeedsWholeSc);
}

/// <summary>The menu that each role gets. It depends on the user alone, so its items never move.</summary>
internal static class Navigation
{
    private const Roles MoneyStaff = Roles.Clerk | Roles.Finance | Roles.Auditor;
    private const Roles Traders = MoneyStaff | Roles.Generator;

    private static readonly MenuTab Approvals = new("Approvals", Links.Approvals, Who.Staff)
    {
        Covers = ["/proposals"],
        Count = waiting => waiting.Approvals,
    };

    private static readonly string[] BankReports = ["/reports/bank-entries", "/reports/bank-statements"];

    private static readonly MenuTab Controls = new("Controls", "/controls", Who.Staff);
    private static readonly MenuTab Users = new("Users", "/users", Who.Overseers);
    private static readonly MenuTab Upload = new("Upload files", "/upload", Roles.Clerk | Roles.Generator);
    private static readonly MenuTab Inputs = new("All inputs", "/tables", Roles.Clerk | Roles.Generator);
    private static readonly MenuTab Proof = new("Verify the books", "/proof", Who.Overseers);

    private static readonly MenuSection[] Sections =
    [
        new(
            "Overview",
            Icons.Home,
            new("Overview", "/overview", Roles.Generator),
            new("Your SC", "/coordinators", Roles.Generator) { Covers = ["/units"] }
        ),
        new(
            "Home",
            Icons.Home,
            new("To do", "/checklist", MoneyStaff) { Covers = ["/due-steps"] },
            Approvals with
            {
                For = Roles.Clerk | Roles.Auditor,
            },
            new("Exceptions", "/exceptions", MoneyStaff),
            new("Next rate, invoices and run", "/next", MoneyStaff),
            new("What if", "/what-if", MoneyStaff),
            Controls with
            {
                For = Roles.Clerk | Roles.Finance,
            }
        ),
        new("Users", Icons.People, Users with { For = Roles.Administrator }),
        new("Approvals", Icons.Tick, Approvals with { For = Roles.Finance | Roles.Administrator }),
        new(
            "Invoices",
            Icons.Invoice,
            new("Invoices", "/reports/invoices", Traders) { Covers = ["/invoices"], NeedsWholeSc = true },
            new("Receipts", "/reports/receipts", MoneyStaff) { Covers = ["/receipts", "/tables/receipts"] },
            new("Aged receivables", "/reports/aged-receivables", MoneyStaff),
            new("Correcting entries", "/mends", MoneyStaff) { Covers = ["/reports/mends"] },
            new("Disputes", "/reports/disputes", MoneyStaff) { Covers = ["/disputes"] },
            new("Documents", "/documents", Traders) { NeedsWholeSc = true }
        ),
        new(
            "Claims",
            Icons.Claim,
            new("Verify claims", "/claims/verify", Roles.Clerk) { Count = waiting => waiting.Claims },
            new("All claims", "/reports/claims", Traders) { Covers = ["/claims"] },
            new("Verify claims", "/claims/verify", Roles.Finance),
            new("New emissions claim", "/claims/emissions/new", Roles.Generator),
            new("New start-up claim", "/claims/startup/new", Roles.Generator),
            new("Drafts", Links.Drafts, Roles.Generator),
            new("Payment queue", "/reports/queue", Traders),
            new("Payment runs", "/reports/payment-runs", MoneyStaff) { Covers = ["/runs"] },
            new("Bank payments", "/reports/bank-payments", Roles.Generator) { NeedsWholeSc = true }
        ),
        new(
            "Disputes",
            Icons.Dispute,
            new MenuTab("Disputes", "/reports/disputes", Roles.Generator) { Covers = ["/disputes"] }
        ),
        new(
            "Bank",
            Icons.Bank,
            new("Match entries", "/bank", Roles.Clerk) { Covers = BankReports, Count = waiting => waiting.BankEntries },
            new("Trust balances", "/trusts", MoneyStaff) { Covers = ["/entries", "/reports/account-ledger"] },
            new("Bank entries", "/bank", Roles.Finance | Roles.Auditor) { Covers = BankReports },
            new("Reconcile and close", "/reports/reconciliations", MoneyStaff) { Covers = ["/reconciliations"] },
            new("Bank payments", "/reports/bank-payments", MoneyStaff) { Covers = ["/payment-files"] },
            new("Payees", "/payees", MoneyStaff)
        ),
        new(
            "Coordinators",
            Icons.Company,
            new("Scheduling Coordinators", "/coordinators", Who.Staff) { Covers = ["/tables/coordinators"] },
            new("Names and contacts", "/tables/coordinators", Roles.Administrator),
            new("Units and other resources", "/tables/resources", Who.Staff) { Covers = ["/units"] }
        ),
        new(
            "Market",
            Icons.Market,
            new("Prices", "/market", Traders),
            new("Bids", "/reports/bids", Traders) { Covers = ["/bids", "/levels"] },
            new("New bid", "/bids", Roles.Generator),
            new("Reference levels", "/reports/reference-levels", Roles.Generator),
            new("Mitigation", "/reports/mitigation", MoneyStaff) { Covers = ["/mitigation"] },
            new("Overgeneration", "/reports/overgeneration", Traders) { Covers = ["/overgeneration"] },
            new("Justifications due", "/reports/justifications-due", Traders),
            new("Settlements", "/reports/settlements", MoneyStaff),
            new("Trial settlement", "/market/trial", MoneyStaff)
        ),
        new("Inputs", Icons.Upload, Upload, Inputs, new("Imports", "/reports/imports", Roles.Clerk)),
        new(
            "Settings",
            Icons.Settings,
            new("Set-up", Links.Setup, Roles.Administrator),
            Controls with
            {
                For = Roles.Administrator,
            },
            new("Holidays", "/reports/holidays", Roles.Administrator) { Covers = ["/tables/holidays"] },
            new("Tariff parameters", "/reports/tariff", Roles.Administrator) { Covers = ["/tables/tariff"] },
            Upload with
            {
                For = Roles.Administrator,
                Covers = ["/tables"],
            },
            new("Mail", "/reports/mail", Roles.Administrator)
        ),
        new(
            "Audit",
            Icons.Shield,
            new("Audit log", "/reports/actions", Who.Overseers),
            Proof,
            Controls with
            {
                For = Roles.Auditor,
            },
            Users with
            {
                For = Roles.Auditor,
            },
            new("Jobs", "/jobs", Who.Overseers)
        ),
        new(
            "Reports",
            Icons.Report,
            new("All reports", "/reports", Who.AnyUser),
            new("Trust balances", "/trusts", Roles.Administrator),
            new("Posted rates", "/rates", Who.AnyUser),
            Inputs with
            {
                For = Roles.Finance | Roles.Auditor,
            },
            Proof with
            {
                For = Roles.Finance,
            }
        ),
    ];

    private static readonly MenuSection[] Public =
    [
        new("Posted rates", Icons.Report, new MenuTab("Posted rates", "/rates", Roles.None)),
        new("Gas proxy prices", Icons.Market, new MenuTab("Gas proxy prices", "/rates/gas", Roles.None)),
        new("Payments calendar", Icons.Calendar, new MenuTab("Payments calendar", "/rates/calendar", Roles.None)),
        new("Sign in", Icons.People, new MenuTab("Sign in", "/account/sign-in", Roles.None)),
    ];

    public static IReadOnlyList<MenuSection> Menu(Actor? actor)
    {
        if (actor is null)
        {
            return Public;
        }

        var own = Sections.Select(section => section with { Tabs = [.. section.Tabs.Where(tab => tab.IsFor(actor))] });
        return [.. own.Where(section => section.Tabs.Length > 0)];
    }

    public static string Home(Actor? actor, bool isDemo = false) =>
        actor?.Role switch
        {
            null => isDemo ? "/account/sign-in" : "/rates",
            Roles.Generator => "/overview",
            Roles.Clerk or Roles.Finance => "/checklist",
            Roles.Administrator => "/users",
            _ => "/trusts",
        };
}
