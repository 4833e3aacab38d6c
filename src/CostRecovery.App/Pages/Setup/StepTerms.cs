using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

/// <summary>What a step of the set-up is called, where it is, and why it matters.</summary>
internal sealed record StepTerms(SetupStep Step, string Title, string Why)
{
    public static IReadOnlyList<StepTerms> All { get; } =
    [
        new(
            SetupStep.Letterhead,
            "Letterhead",
            "Every invoice, advice and statement says who sent it, and where to ask about it."
        ),
        new(
            SetupStep.BankAccounts,
            "Bank accounts",
            "Each trust's money is kept in an account of its own, and so is the market's. Invoices say where to pay, "
                + "statements are known by the account, and payments are drawn on it."
        ),
        new(
            SetupStep.Mail,
            "Mail",
            "Invoices, claim decisions, requests for approval and links that set passwords go out by mail. "
                + "Without it, people find them by signing in."
        ),
        new(
            SetupStep.Staff,
            "Staff",
            "No one person can move money: a clerk prepares, and Finance approves. "
                + "So the office needs at least one of each, and they must be different people."
        ),
        new(
            SetupStep.Coordinators,
            "Scheduling Coordinators",
            "Scheduling Coordinators, or SCs, are billed for their demand, and are paid for their units' claims."
        ),
        new(
            SetupStep.Units,
            "Units",
            "A claim is made for a generating unit. Its SC is who gets paid, and its kind, fuel and must-offer duty "
                + "decide what it may claim."
        ),
        new(
            SetupStep.Payees,
            "Payees' bank details",
            "A payment file needs the account of each SC that is paid. Whoever could change those alone could take "
                + "the money, so a clerk enters them and Finance approves them."
        ),
        new(
            SetupStep.Forecast,
            "Forecast",
            "A trust's rate is its projected cost for the year over its projected demand. "
                + "The trust begins with the first month of its forecast."
        ),
        new(
            SetupStep.History,
            "History or opening position",
            "Each rate makes up for the months before it, and claims are paid oldest first. "
                + "So an office that is already running brings its past along, before it goes live."
        ),
        new(
            SetupStep.SampleInvoice,
            "Sample invoice",
            "An issued invoice never changes, so check the letterhead and where to pay on a sample first."
        ),
        new(
            SetupStep.GoLive,
            "Go live",
            "Until the office is live, nothing is published, invoiced or paid. Going live cannot be undone."
        ),
    ];

    public string Address => $"{Links.Setup}/{Step.Code()}";

    public int Number => (int)Step + 1;

    public StepTerms? Next => All.ElementAtOrDefault(Number);

    public static StepTerms Of(SetupStep step) => All.Single(terms => terms.Step == step);

    /// <summary>Another page of the site, which comes back to this step when it is done.</summary>
    public string Via(string path, params (string Name, string? Value)[] query) =>
        Links.Address(path, [.. query, ("then", Address)]);
}
