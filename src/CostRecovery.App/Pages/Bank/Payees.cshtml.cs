using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Workflows.Approving;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
internal sealed class PayeesPage(Payees payees, ApprovalService approvals) : OfficePage
{
    private Dictionary<string, PayeeStanding> inForceBySc = [];

    public IReadOnlyList<PayeeAccount> Pending { get; private set; } = [];

    /// <summary>By the number of the pending details.</summary>
    public Dictionary<string, ApprovalReview?> Reviews { get; private set; } = [];

    public GridView InForce =>
        GridView.Of(
            "Details in force",
            inForceBySc.Values.OrderBy(payee => payee.Account.Sc, StringComparer.Ordinal),
            ("sc", payee => payee.Account.Sc),
            ("holder", payee => payee.Account.Holder),
            ("routing_number", payee => payee.Account.Routing),
            ("account", payee => payee.Account.Masked),
            ("account_type", payee => payee.Account.Type.Label()),
            ("method", payee => payee.Account.Method.Label()),
            ("approved", payee => payee.Decision!.Date),
            ("by", payee => payee.Decision!.Author)
        );

    public IEnumerable<FieldView> Fields => Payees.Fields.Select(column => Field(column));

    private string Number => Request.Text("number") ?? "";

    public string DescribeInForce(string sc) =>
        inForceBySc.TryGetValue(sc, out var payee) ? payee.Account.InWords() : "None";

    public void OnGet() => FillFromQuery("sc");

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var number = payees.Propose(Actor.Name, Texts);
        return RedirectTo("/payees", $"{number} is proposed, and awaits approval by Finance.");
    }

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostApprove()
    {
        var outcome = approvals.ApproveBankDetails(Number, Actor, Seen);
        return RedirectTo(ReturnUrl ?? "/payees", outcome);
    }

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostDecline()
    {
        var whyDeclined = new TypedValues(Texts).Only(MendTerms.WhyDeclined);
        var outcome = payees.Decline(Number, Actor.Name, whyDeclined);
        return RedirectTo(ReturnUrl ?? "/payees", outcome);
    }

    internal override void LoadView()
    {
        var all = payees.List();
        inForceBySc = all.Where(payee => payee.IsInForce).ToDictionary(payee => payee.Account.Sc);
        Pending = [.. all.Where(payee => payee.Decision is null).Select(payee => payee.Account)];
        Reviews = Pending.ToDictionary(account => account.Number, account => approvals.Review(account.Number, Actor));
    }
}
