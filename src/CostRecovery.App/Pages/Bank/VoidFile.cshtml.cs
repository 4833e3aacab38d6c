using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Roles.Clerk | Roles.Finance)]
internal sealed class VoidFilePage(PaymentStages stages) : OfficePage
{
    public static Column<string> Reason => PaymentStages.WhyVoided;

    public BatchDetails Batch { get; private set; } = null!;

    public bool IsAtBank => Payments.Exists(payment => payment.Stage == PaymentStage.Sent);

    public string ToVoid =>
        $"{Sentence.Count(Payments.Count, "payment")} for {Payments.Sum(payment => payment.Amount).Dollars()}";

    private List<PaymentProgress> Payments => Batch.Progress.ToVoid(isRejectedWithoutReport: true);

    private string Number => Request.Text("number") ?? "";

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPost()
    {
        var reason = new TypedValues(Texts).Only(Reason);
        var proposal = stages.ProposeVoid(Number, Actor.Name, reason, Request.Form["_rejected"] == "yes");
        return RedirectTo(Links.To(new ProposalTopic(proposal)), $"{proposal} is proposed, and awaits approval.");
    }

    internal override void LoadView() =>
        Batch = stages.Open(Number) ?? throw new NotFoundException($"'{Number}' has no approved payments.");
}
