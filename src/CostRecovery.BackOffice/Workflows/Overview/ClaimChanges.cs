using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;

namespace CostRecovery.BackOffice.Workflows.Overview;

/// <summary>Finds, among one user's claims, those that were cut, rejected, amended or overpaid.</summary>
internal sealed class ClaimChanges(BooksContext db, List<ClaimStanding> claims)
{
    /// <summary>A sender who accepts a decision does nothing, so it must leave the list by itself.</summary>
    private const int DaysShown = 60;

    private readonly Dictionary<Book, Mends> corrections = Trust.Both.ToDictionary(
        trust => trust.Book,
        trust => db.Mends(trust.Book)
    );

    /// <summary>Recent changes that the sender has neither disputed nor met with a new claim, newest first.</summary>
    public List<ChangedClaim> Unanswered(List<DisputeHistory> disputes, LocalDate day)
    {
        var changes = claims.Select(claim => LatestChange(claim.Judgement)).OfType<ChangedClaim>();
        return
        [
            .. changes
                .Where(change => change.Date >= day.PlusDays(-DaysShown))
                .Where(change => !IsDisputed(change, disputes) && !IsClaimedAgain(change.Claim))
                .OrderByDescending(change => change.Date),
        ];
    }

    /// <summary>What was paid back on a debt is the whole SC's affair, so an owner sees what was overpaid.</summary>
    public List<Overpayment> Overpayments(List<ScAccount> accounts, Actor actor)
    {
        var open = accounts.SelectMany(account => account.Invoices).ToDictionary(each => each.Invoice.Number);
        var overpayments =
            from claim in claims
            let judgement = claim.Judgement
            from entry in corrections[judgement.Book].Of(Mended.Claim, judgement.Claim)
            where open.ContainsKey(entry.Number)
            select actor.SeesWholeScs
                ? new Overpayment(judgement.Book, judgement.Claim, open[entry.Number].Open, entry.Number)
                : new Overpayment(judgement.Book, judgement.Claim, open[entry.Number].Invoice.Total, Debt: null);
        return [.. overpayments];
    }

    private static bool IsDisputed(ChangedClaim change, List<DisputeHistory> disputes) =>
        disputes.Exists(history =>
            history.Subject == new ClaimTopic(change.Claim.Book, change.Claim.Claim)
            && (history.Stage != DisputeStage.Closed || history.Dispute.Opened >= change.Date)
        );

    private ChangedClaim? LatestChange(Judgement claim)
    {
        if (corrections[claim.Book].AmendmentsOf(claim.Claim).LastOrDefault() is { } amendment)
        {
            var before = claim.Payable - amendment.Lines.Sum(line => line.Cost);
            return new ChangedClaim(claim, ClaimChange.Amended, amendment.Date, amendment.Reason, $"{before}");
        }

        var date = claim.Verified ?? claim.Submitted;
        if (claim.Rejection is not (null or Rejection.Withdrawn))
        {
            return new ChangedClaim(claim, ClaimChange.Rejected, date, claim.Why!, Before: null);
        }

        return claim.Reduction() is { } cut
            ? new ChangedClaim(claim, ClaimChange.Cut, date, cut.Formula, Before: claim.Workings.Steps[^2].Result)
            : null;
    }

    /// <summary>A later claim that stands for the same cost, or for the same month under another statement.</summary>
    private bool IsClaimedAgain(Judgement claim)
    {
        bool IsSameCost(Judgement other) =>
            claim.Book == Book.Emissions
                ? other.Book == claim.Book && other.Unit == claim.Unit && other.CostMonth == claim.CostMonth
                : other.DuplicateKey == claim.DuplicateKey;

        var standing = claims.Select(each => each.Judgement).Where(other => other.Rejection is null);
        return claim.Rejection is not (null or Rejection.Duplicate)
            && standing.Any(other => IsSameCost(other) && other.Submitted >= claim.Submitted);
    }
}
