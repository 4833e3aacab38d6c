using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>A second person's decision on a proposal of any kind. Features make theirs with <c>Propose</c>.</summary>
public sealed class ProposalService(Office office)
{
    public static bool IsNumber(string number) =>
        number.StartsWith(Series.Proposals.Prefix, StringComparison.OrdinalIgnoreCase);

    public ProposalDetails Open(string number) => office.Books.Read(db => Details(db, db.FindProposal(number)));

    public IReadOnlyList<ProposalDetails> Pending() =>
        office.Books.Read(db => db.PendingProposals().ConvertAll(proposal => Details(db, proposal)));

    /// <summary>For the command line, which knows a name and no role.</summary>
    public string Approve(string number, string user) =>
        office.Books.Write(user, change => Approve(change, change.Db.FindProposal(number)));

    public string Approve(string number, Actor approver) => office.Books.Write(approver.Name, change =>
        {
            var details = Details(change.Db, change.Db.FindProposal(number));
            if (!approver.Is(details.Approvers))
            {
                throw new RefusedException($"You cannot approve {details.Proposal.Number}. {details.WhoApproves}");
            }

            return Approve(change, details.Proposal);
        });

    public string Decline(string number, string user, string reason) =>
        office.Books.Write(user, change => Decline(change, change.Db.FindProposal(number), reason));

    public string Decline(string number, Actor actor, string reason) => office.Books.Write(actor.Name, change =>
        {
            var details = Details(change.Db, change.Db.FindProposal(number));
            if (!details.MayBeDeclinedBy(actor))
            {
                throw new RefusedException("Only a clerk, a Finance user or whoever proposed it can decline it.");
            }

            return Decline(change, details.Proposal, reason);
        });

    private string Approve(Change change, Proposal proposal)
    {
        var approval = change.Db.EarlierApproval(proposal.Number) ?? ApprovePending(change, proposal);
        return $"{proposal.Number} is approved by {approval.Author}: {Describe(proposal)}.";
    }

    private Decision ApprovePending(Change change, Proposal proposal)
    {
        var terms = ProposalTerms.Of(proposal.Kind);
        SecondPerson.Require(proposal, change.Author);
        if (WhyStale(change.Db, proposal) is { } why)
        {
            throw new ConflictException($"{proposal.Number} cannot be approved: {why}");
        }

        var approval = change.RecordApproval(proposal.Number, change.Db.WorkingDay(office));
        change.PostApproval(proposal, approval);
        terms.CarryOut(change, proposal);
        if (proposal.Kind == ProposalKind.ReleaseHold)
        {
            Releases.CarryOut(change, office);
        }

        return approval;
    }

    private string Decline(Change change, Proposal proposal, string reason)
    {
        var decision = change.Decline(proposal.Number, change.Db.WorkingDay(office), reason);
        return $"{proposal.Number} is declined by {decision.Author}.";
    }

    private static string Describe(Proposal proposal) =>
        $"{ProposalTerms.Of(proposal.Kind).Title.ToLowerInvariant()} ({proposal.Subject})";

    private string? WhyStale(BooksContext db, Proposal proposal) =>
        proposal.Kind == ProposalKind.ReleaseHold
            ? Releases.WhyStale(db, office, proposal)
            : ProposalTerms.Of(proposal.Kind).WhyStale(db, proposal);

    private ProposalDetails Details(BooksContext db, Proposal proposal)
    {
        var decision = db.DecisionOn(proposal.Number);
        var whyStale = decision is null ? WhyStale(db, proposal) : null;
        return new ProposalDetails(proposal, decision, whyStale, ApproversOf(db, proposal));
    }

    /// <summary>Finance approves, and a clerk what Finance proposed, so that one Finance user is enough.</summary>
    private static Roles ApproversOf(BooksContext db, Proposal proposal)
    {
        var proposer = proposal.ProposedBy.ToUpperInvariant();
        var isFromFinance = db.Users.Any(user => user.NormalizedUserName == proposer && user.Role == Roles.Finance);
        return isFromFinance ? Roles.Finance | Roles.Clerk : Roles.Finance;
    }
}
