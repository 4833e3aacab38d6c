using CostRecovery.App.Pages.Claims;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Overview;
using CostRecovery.BackOffice.Workflows.SendingClaims;

namespace CostRecovery.App.Pages;

/// <summary>A generator's start page.</summary>
[Allow(Roles.Generator)]
internal sealed class OverviewPage(OverviewQueries overviews, ClaimDraftService drafts, ClaimCopies copies) : OfficePage
{
    private const int LatestClaimsShown = 8;

    private List<Claim> latestByUnit = [];

    public OverviewDetails Details { get; private set; } = null!;

    public IReadOnlyList<ToDoItem> ToDo { get; private set; } = [];

    public OverviewBalances Balances => new(Details, Actor);

    public string Lead =>
        Actor.SeesWholeScs
            ? $"Scheduling Coordinator {Actor.Sc}, in both trusts and the market."
            : $"Your units, which {Sc} schedules.";

    public string BalancesNote =>
        Actor.SeesWholeScs
            ? "Each account is kept apart: what one owes you does not pay another's invoice."
            : $"The ISO pays your claims to {Sc}. Invoices and the market cover the whole SC, and are not shown.";

    public string BankDetails =>
        Details.Bank switch
        {
            { Account: { } account, AwaitsApproval: true } => $"{account}. A change awaits the ISO's approval.",
            { Account: { } account } => $"{account}.",
            { IsOnFile: true } => $"The ISO has the bank details of {Sc}.",
            { AwaitsApproval: true } => "Your bank details await the ISO's approval.",
            _ => "The ISO has no bank details for you.",
        };

    public string HowToChangeBankDetails
    {
        get
        {
            var contact = Details.Bank.IsoContact.Length > 0 ? $": {Details.Bank.IsoContact.TrimEnd('.')}" : "";
            return "So that a stolen password cannot redirect your money, two of the ISO's staff enter bank details. "
                + $"To give or change them, contact the ISO{contact}.";
        }
    }

    public GridView LatestClaims =>
        GridView.Of(
            "Latest claims",
            Details.Claims.OrderBy(claim => claim.Judgement.Submitted).Reverse().Take(LatestClaimsShown),
            ("claim", claim => Linked(claim.Judgement.Claim, claim)),
            ("unit", claim => claim.Judgement.Unit),
            ("for", claim => CostOf(claim.Judgement)),
            ("submitted", claim => claim.Judgement.Submitted),
            ("status", claim => claim.Status.Code()),
            ("payable", claim => claim.Judgement.Payable),
            ("paid", claim => claim.Paid)
        );

    private Party Sc => HttpContext.Names().Sc(Actor.Sc!);

    public CopiesView CopiesOf(Trust trust) => new(trust, latestByUnit.FindAll(claim => claim.Trust == trust));

    internal override void LoadView()
    {
        Details = overviews.Open(Actor);
        ToDo = new OverviewToDo(Details, drafts.List(Actor), HttpContext.Names(), Sc).Items();
        latestByUnit = [.. Trust.Both.SelectMany(trust => copies.Latest(Actor, trust.Book))];
    }

    private static string CostOf(Judgement claim) =>
        $"{(claim.Book == Book.Emissions ? "Emissions" : "A start")} in {claim.CostMonth.InWords()}";

    private static Cell Linked(Cell cell, ClaimStanding claim) =>
        Cell.Of(cell, new ClaimTopic(claim.Judgement.Book, claim.Judgement.Claim));
}
