namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>A second person's decision on a proposal of any kind. Features make theirs with <c>Propose</c>.</summary>
public sealed class ProposalService(Office office)
{
    public static bool IsNumber(string number) =>
        number.StartsWith(Series.Proposals.Prefix, StringComparison.OrdinalIgnoreCase);

    public ProposalDetails Open(string number) => office.Books.Read(db => Details(db, db.FindProposal(number)));

    public IReadOnlyList<ProposalDetails> Pending() =>
        office.Books.Read(db => db.PendingProposals().ConvertAll(proposal => Details(db, proposal)));

    /// <summary>Says that it is approved. Whatever its kind has to tell the approver follows, a line each.</summary>
    public string Approve(string number, string user) =>
        office.Books.Write(user, change => Approve(change, change.Db.FindProposal(number)));

    /// <summary>For a signed-in user, whose role counts even without controls.</summary>
    public string Approve(string number, Actor approver) => office.Books.Write(approver.Name, change =>
        {
            var proposal = change.Db.FindProposal(number);
            SecondPerson.Refuse(change.Db.RuleFor(proposal).WhyNotApprovedBy(approver));
            return Approve(change, proposal);
        });

    public string Decline(string number, string user, string reason) =>
        office.Books.Write(user, change => Decline(change, change.Db.FindProposal(number), reason));

    public string Decline(string number, Actor actor, string reason) => office.Books.Write(actor.Name, change =>
        {
            var proposal = change.Db.FindProposal(number);
            SecondPerson.Refuse(change.Db.RuleFor(proposal).WhyNotDeclinedBy(actor));
            return Decline(change, proposal, reason);
        });

    private string Approve(Change change, Proposal proposal)
    {
        if (change.Db.EarlierApproval(proposal.Number) is { } earlier)
        {
            return Describe(proposal, earlier);
        }

        var terms = ProposalTerms.Of(proposal.Kind);
        change.RequireApprover(change.Db.RuleFor(proposal));
        if (terms.WhyStale(change.Db, office, proposal) is { } why)
        {
            throw new ConflictException($"{proposal.Number} cannot be approved: {why}");
        }

        var approval = change.RecordApproval(proposal.Number, change.Db.WorkingDay(office));
        change.PostApproval(proposal, approval);
        var effects = terms.CarryOut(change, office, proposal);
        return string.Join('\n', effects.Prepend(Describe(proposal, approval)));
    }

    private string Decline(Change change, Proposal proposal, string reason)
    {
        var decision = change.Decline(change.Db.RuleFor(proposal), change.Db.WorkingDay(office), reason);
        return $"{proposal.Number} is declined by {decision.Author}.";
    }

    private static string Describe(Proposal proposal, Decision approval)
    {
        var title = ProposalTerms.Of(proposal.Kind).Title;
        var what = char.ToLowerInvariant(title[0]) + title[1..];
        return $"{proposal.Number} is approved by {approval.Author}: {what}, {proposal.Subject}.";
    }

    private ProposalDetails Details(BooksContext db, Proposal proposal)
    {
        var decision = db.DecisionOn(proposal.Number);
        var whyStale = decision is null ? ProposalTerms.Of(proposal.Kind).WhyStale(db, office, proposal) : null;
        return new ProposalDetails(proposal, decision, whyStale, db.RuleFor(proposal).Approvers);
    }
}
