using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Workflows.Decisions;

namespace CostRecovery.BackOffice.Workflows.Approving;

/// <summary>Works out what one reader is shown of something that waits, whatever its kind.</summary>
internal sealed class ApprovalReviews(BooksContext db, Office office, Actor reader)
{
    private readonly PaymentReviews payments = new(office);

    public ApprovalReview Of(RuledItem waiting)
    {
        var (item, rule) = waiting;
        var review = item.Topic switch
        {
            RunTopic => OfRun(item),
            MendTopic => OfCorrection(item),
            PayeesTopic => OfBankDetails(item),
            _ => OfProposal(item),
        };
        var now = office.Clock.GetCurrentInstant();
        return review with
        {
            WhoApproves = new ApprovalList(db).WithApprovers(waiting, now).WhoCanApprove,
            MayApprove = db.WhyNotApproved(rule, reader, now) is null && review.WhyStale is null,
            MayDecline = review.Run is null ? rule.WhyNotDeclinedBy(reader) is null : reader.Is(Roles.Finance),
        };
    }

    private ApprovalReview OfRun(ApprovalItem item)
    {
        var run = db.FindPaymentRun(item.Number);
        var why = PaymentStep.WhyStale(db, run, office.Today);
        return new ApprovalReview(item)
        {
            Run = run,
            Payment = payments.OfRun(db, run),
            WhyStale = why is null ? null : $"{why}. A clerk prepares it again from Home.",
        };
    }

    private ApprovalReview OfCorrection(ApprovalItem item)
    {
        var details = new MendDesk(office).Open(db, item.Number);
        return new ApprovalReview(item)
        {
            Correction = details.Mend,
            Payment = details.Mend is { } planned ? payments.OfCorrection(db, planned) : PaymentReview.None,
            WhyStale = details.WhyStale,
            About = details.Subject,
        };
    }

    private ApprovalReview OfBankDetails(ApprovalItem item) =>
        new(item) { Payment = new PaymentReview([], payments.OfBankDetails(db, db.FindBankDetails(item.Number))) };

    private ApprovalReview OfProposal(ApprovalItem item)
    {
        var proposal = db.FindProposal(item.Number);
        var terms = ProposalTerms.Of(proposal.Kind);
        return new ApprovalReview(item)
        {
            WhyStale = terms.WhyStale(db, office, proposal),
            About = terms.About(proposal),
        };
    }
}
