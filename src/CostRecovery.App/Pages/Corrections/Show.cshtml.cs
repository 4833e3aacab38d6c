using CostRecovery.App.Web;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Workflows.Approving;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Who.Staff)]
internal sealed class ShowPage(MendDesk corrections, ApprovalService approvals, PaymentStages stages) : OfficePage
{
    public MendFile Details { get; private set; } = null!;

    /// <summary>Null once it is decided.</summary>
    public ApprovalReview? Review { get; private set; }

    /// <summary>Null unless it has paid something out.</summary>
    public BatchDetails? Batch { get; private set; }

    public ProposedMend Proposal => Details.Proposal;

    /// <summary>What it posted, or would post. Null if it cannot be posted.</summary>
    public Mend? Correction => Details.Mend;

    public MendTerms Terms => MendTerms.Of(Proposal.Kind);

    public bool IsPending => Details.Decision is null;

    public string Lead
    {
        get
        {
            var account = BookTerms.Of(Proposal.Book).AccountName;
            var lead = $"{account}. Proposed {Proposal.Recorded.PacificDate().InWords()} by {Proposal.ProposedBy}.";
            if (Details.Decision is not { } decision)
            {
                return lead;
            }

            var outcome = Display.Label(Details.Status);
            return $"{lead} {Display.Decision(outcome, decision.Date, decision.Author, decision.Reason)}";
        }
    }

    public IEnumerable<MendLine> Payouts => Correction?.Lines.Where(line => line.Payout is not null) ?? [];

    public bool OffersPaymentFile => IsFinance && !IsPending && Payouts.Any();

    /// <summary>Null unless it has issued a credit note.</summary>
    public string? CreditNoteUrl =>
        !IsPending && Correction is { } posted && CreditNote.IssuedBy(posted) is { } note
            ? Links.To(DocumentName.Of(note))
            : null;

    public bool CanReverse => IsClerk && Details.Decision is { IsApproved: true } && Proposal.Kind == MendKind.WriteOff;

    public IEnumerable<Figure> Figures
    {
        get
        {
            yield return new(Display.Label(Terms.Subject.Name), Proposal.Subject, Links.To(Details.Subject, Actor));
            if (Proposal.Rate is { } rate)
            {
                yield return new("Rate", $"${rate}", Correction is null ? null : "#workings", "per MWh");
            }
            else if (
                Proposal.Kind
                is not (
                    MendKind.WindUp
                    or MendKind.WithdrawStatement
                    or MendKind.ReopenMonth
                    or MendKind.CorrectBilledThrough
                )
            )
            {
                yield return new("Amount", Proposal.Amount.Dollars(), Correction is null ? null : "#workings");
            }
        }
    }

    private string Number => Request.Text("number") ?? "";

    public static string JournalEntryUrl(Mend correction) =>
        Links.To(new EntryTopic(correction.Book, new Source(SourceKind.Mend, correction.Number)));

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostApprove()
    {
        var outcome = approvals.ApproveCorrection(Number, Actor, Seen);
        return RedirectTo(ReturnUrl ?? Links.To(new MendTopic(Number)), Prose.Of(outcome));
    }

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostDecline()
    {
        var reason = new TypedValues(Texts).Only(MendTerms.WhyDeclined);
        var outcome = corrections.Decline(Number, Actor.Name, reason);
        return RedirectTo(ReturnUrl ?? Links.To(new MendTopic(Number)), outcome);
    }

    internal override void LoadView()
    {
        Details = corrections.Open(Number);
        Batch = stages.Open(Number);
        Review = approvals.Review(Number, Actor);
    }
}
