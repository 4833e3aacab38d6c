namespace CostRecovery.App.Web;

internal sealed record MenuItem(string Group, string Title, string Path, Roles For, bool NeedsWholeSc = false)
{
    public bool IsFor(Actor actor) => actor.Is(For) && (actor.SeesWholeScs || !NeedsWholeSc);
}

/// <summary>The menu that each role gets.</summary>
internal static class Navigation
{
    private const Roles MoneyStaff = Roles.Clerk | Roles.Finance | Roles.Auditor;

    private static readonly MenuItem[] Items =
    [
        new("", "Overview", "/overview", Roles.Generator),
        new("", "Checklist", "/checklist", MoneyStaff),
        new("", "Approvals", Links.Approvals, Who.Staff),
        new("", "Exceptions", "/exceptions", MoneyStaff),
        new("", "Trusts", "/trusts", Who.Staff),
        new("", "What is new", Links.News, Who.AnyUser),
        new("Send", "Emissions Cost Invoice", "/claims/emissions/new", Roles.Generator),
        new("Send", "Start-Up Fuel Cost Invoice", "/claims/startup/new", Roles.Generator),
        new("Send", "Energy bid", "/bids", Roles.Generator),
        new("Send", "Upload many", "/upload", Roles.Generator),
        new("Work", "Verify claims", "/claims/verify", Who.Verifiers),
        new("Work", "Upload files", "/upload", Roles.Clerk),
        new("Work", "Enter and see inputs", "/tables", Roles.Clerk),
        new("Money", "Bank", "/bank", MoneyStaff),
        new("Money", "Reconcile and close", "/reports/reconciliations", MoneyStaff),
        new("Money", "Mends", "/mends", MoneyStaff),
        new("Money", "Payees", "/payees", MoneyStaff),
        new("Manage", "Users", "/users", Roles.Administrator),
        new("Manage", "Scheduling Coordinators", "/tables/coordinators", Roles.Administrator),
        new("Manage", "Resources", "/tables/resources", Roles.Administrator),
        new("Manage", "Holidays", "/reports/holidays", Roles.Administrator),
        new("Manage", "Tariff parameters", "/reports/tariff", Roles.Administrator),
        new("Manage", "Upload files", "/upload", Roles.Administrator),
        new("Oversee", "Audit log", "/reports/actions", Who.Overseers),
        new("Oversee", "Controls", "/controls", Who.Staff),
        new("Oversee", "Verify the books", "/proof", Who.Overseers | Roles.Finance),
        new("Oversee", "Users", "/users", Roles.Auditor),
        new("Oversee", "Mail", "/reports/mail", Roles.Administrator),
        new("Oversee", "Jobs", "/jobs", Who.Overseers),
        new("Market", "Prices", "/market", MoneyStaff | Roles.Generator),
        new("Market", "Bids", "/reports/bids", MoneyStaff | Roles.Generator),
        new("Market", "Reference levels", "/reports/reference-levels", Roles.Generator),
        new("Market", "Mitigation", "/reports/mitigation", MoneyStaff),
        new("Market", "Overgeneration", "/reports/overgeneration", MoneyStaff | Roles.Generator),
        new("Market", "Justifications due", "/reports/justifications-due", MoneyStaff | Roles.Generator),
        new("Market", "Settlements", "/reports/settlements", MoneyStaff),
        new("Market", "Trial settlement", "/market/trial", MoneyStaff),
        new("Look ahead", "Next rate, invoices and run", "/next", MoneyStaff),
        new("Look ahead", "What if", "/what-if", MoneyStaff),
        new("Records", "Claims", "/reports/claims", MoneyStaff | Roles.Generator),
        new("Records", "Payment queue", "/reports/queue", Roles.Generator),
        new("Records", "Payment runs", "/reports/payment-runs", MoneyStaff),
        new("Records", "Bank payments", "/reports/bank-payments", MoneyStaff | Roles.Generator, NeedsWholeSc: true),
        new("Records", "Invoices", "/reports/invoices", MoneyStaff | Roles.Generator, NeedsWholeSc: true),
        new("Records", "Receipts", "/reports/receipts", MoneyStaff),
        new("Records", "Disputes", "/reports/disputes", MoneyStaff | Roles.Generator),
        new("Records", "Documents", "/documents", MoneyStaff | Roles.Generator, NeedsWholeSc: true),
        new("Records", "Inputs", "/tables", Roles.Generator | Roles.Finance | Roles.Auditor),
        new("Records", "All reports", "/reports", Who.AnyUser),
        new("Records", "Posted rates", "/rates", Who.AnyUser),
    ];

    private static readonly MenuItem[] Public =
    [
        new("", "Posted rates", "/rates", Roles.None),
        new("", "Gas proxy prices", "/rates/gas", Roles.None),
        new("", "Payments calendar", "/rates/calendar", Roles.None),
        new("", "Sign in", "/account/sign-in", Roles.None),
    ];

    public static IEnumerable<MenuItem> Menu(Actor? actor) =>
        actor is null ? Public : Items.Where(item => item.IsFor(actor));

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
