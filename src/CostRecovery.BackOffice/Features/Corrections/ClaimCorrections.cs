using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans amendments, returned payments and the outcomes of disputes.</summary>
internal sealed class ClaimCorrections(BooksContext db)
{
    public DatedPlan Amend(MendRequest request) => Amend(FindClaim(request), payable: request.Amount!.Value);

    public DatedPlan ReturnPayment(MendRequest request)
    {
        var reference = request.Subject.ToUpperInvariant();
        if (db.Table<MendLine>().SingleOrDefault(line => line.Payout == reference) is { } refund)
        {
            var refundedBy = ProposedCorrections.FindApproved(db, refund.Mend);
            return new(AccountMends.Return(refundedBy.Book, refund), refundedBy.Date);
        }

        var payments = db.Payments.Where(each => each.Advice == reference).OrderBy(each => each.Claim).ToList();
        if (payments.Count == 0)
        {
            throw new NotFoundException(
                $"There is no payment '{reference}'. Give the number of its advice, as the payments report has it, "
                    + "or in the market its remittance, as market-payments has it."
            );
        }

        var book = payments[0].Book;
        var paid = db.PaidByClaim(book, LocalDate.MaxIsoValue);
        return new(ClaimMends.Return(payments, claim => (PayableOn(book, claim), paid[claim])));
    }

    public DatedPlan ReturnEarlierPayment(MendRequest request)
    {
        var claim = FindClaim(request);
        var atCutover = db.OpeningClaims.SingleOrDefault(each => each.Book == claim.Book && each.Id == claim.Claim);
        var corrections = db.Mends(claim.Book);
        var paidEarlier = atCutover?.AsCorrected(corrections).Paid ?? Money.Zero;
        var returnable = paidEarlier - corrections.EarlierPaymentsReturned(claim.Claim);
        return new(ClaimMends.ReturnEarlier(claim, db.PaidOn(claim), returnable, request.Amount!.Value));
    }

    public DatedPlan DisputeOutcome(MendRequest request)
    {
        var history = db.FindDispute(Actor.Unrestricted, request.Subject.ToUpperInvariant());
        var dispute = history.Dispute;
        var award = request.Amount!.Value;
        if (history.Stage == DisputeStage.Closed)
        {
            throw AlreadyClosed(dispute);
        }

        AccountMends.CheckAward(award, dispute.Amount);
        var (plan, notBefore) = Award(dispute, award);
        if (award > Money.Zero && db.Mends(dispute.Book).HasEnded)
        {
            plan = SurplusReturn.AwardAfterwards(plan, db.Position(dispute.Book));
        }

        var description = $"{plan.Description}, as the outcome of {dispute.Number}";
        return new(plan with { Subject = dispute.Number, Amount = award, Description = description }, notBefore);
    }

    private DatedPlan Award(Dispute dispute, Money award)
    {
        if (dispute.Matter == Matter.Claim)
        {
            var claim = db.JudgementOf(dispute.Book, dispute.Reference)!;
            return Amend(claim, claim.Payable + award);
        }

        var invoice = db.FindInvoice(Actor.Unrestricted, dispute.Reference);
        return new(AccountMends.Award(invoice, award));
    }

    private ConflictException AlreadyClosed(Dispute dispute) =>
        db.Mends(dispute.Book).Find(MendKind.DisputeOutcome, dispute.Number) is { } outcome
            ? new($"{dispute.Number} has its outcome, {outcome.Number}.")
            : new($"{dispute.Number} was closed without an award.");

    private DatedPlan Amend(Judgement claim, Money payable) =>
        new(ClaimMends.Amend(claim, db.PaidOn(claim), payable, TwinOf(claim)), claim.Verified);

    /// <summary>Another claim that stands for the same cost.</summary>
    public string? TwinOf(Judgement claim)
    {
        var acceptedForItsCost = db.Accepted(claim.Book).GetValueOrDefault(claim.DuplicateKey);
        return acceptedForItsCost == claim.Claim ? null : acceptedForItsCost;
    }

    /// <summary>In the market an advice takes a claim's place, and its total is negative.</summary>
    private Money PayableOn(Book book, string claim) =>
        db.JudgementOf(book, claim)?.Payable ?? -db.FindInvoice(Actor.Unrestricted, claim).Total;

    private Judgement FindClaim(MendRequest request) => db.FindClaim(request.Subject, request.Book);
}
