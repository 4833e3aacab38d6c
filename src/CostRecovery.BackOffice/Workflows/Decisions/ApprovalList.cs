using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Workflows.Decisions;

internal sealed record RuledItem(ApprovalItem Item, ApprovalRule Rule);

/// <summary>Lists everything that takes a second person, whatever its kind, oldest first.</summary>
internal sealed class ApprovalList(BooksContext db)
{
    public int CountWaiting() =>
        Enum.GetValues<Book>().Sum(book => db.PendingRuns(book).Count())
        + ProposedCorrections.Pending(db).Count()
        + PendingBankDetails().Count()
        + db.Table<Proposal>().Count(proposal => !db.Decisions.Any(each => each.Proposal == proposal.Number));

    public List<RuledItem> Waiting()
    {
        var runs = Enum.GetValues<Book>().SelectMany(book => db.PendingRuns(book).ToList());
        RuledItem[] all =
        [
            .. runs.Select(run => new RuledItem(ItemOf(run), SecondPerson.RuleFor(run))),
            .. ProposedCorrections.Pending(db).ToList().Select(each => new RuledItem(ItemOf(each), db.RuleFor(each))),
            .. PendingBankDetails().ToList().Select(each => new RuledItem(ItemOf(each), db.RuleFor(each))),
            .. db.PendingProposals().Select(each => new RuledItem(ItemOf(each), db.RuleFor(each))),
        ];
        return [.. all.OrderBy(each => each.Item.Proposed).ThenBy(each => each.Item.Number, StringComparer.Ordinal)];
    }

    public RuledItem? FindWaiting(string number) =>
        Waiting().Find(each => each.Item.Number.Equals(number, StringComparison.OrdinalIgnoreCase));

    public WaitingItem WithApprovers(RuledItem waiting, Instant now)
    {
        var approvers = db.ApproversOf(waiting.Rule, now).ConvertAll(user => user.UserName!);
        return new WaitingItem(waiting.Item, waiting.Rule.WhoApproves, approvers);
    }

    /// <summary>Newest first. History's runs are left out, since nobody decided them.</summary>
    public List<ApprovalItem> LatelyDecided(int count)
    {
        var ofProposals = db.Decisions.OrderByDescending(each => each.Recorded).Take(count);
        var ofRuns = db
            .RunDecisions.Where(each => each.Reason != RunDecision.Replayed && each.Outcome != RunOutcome.Superseded)
            .OrderByDescending(each => each.Recorded)
            .Take(count);
        var decisions = Decisions(ofProposals, ofRuns);
        var numbers = decisions.Keys.ToList();
        ApprovalItem[] items =
        [
            .. db.PaymentRuns.Where(each => numbers.Contains(each.Number)).ToList().Select(ItemOf),
            .. db.ProposedMends.Where(each => numbers.Contains(each.Number)).ToList().Select(ItemOf),
            .. db.PayeeAccounts.Where(each => numbers.Contains(each.Number)).ToList().Select(ItemOf),
            .. db.Table<Proposal>().Where(each => numbers.Contains(each.Number)).ToList().Select(ItemOf),
        ];
        var decided = items.Select(item => item with { Decision = decisions[item.Number] });
        return [.. decided.OrderByDescending(item => item.Decision!.Recorded).Take(count)];
    }

    public List<ApprovalItem> All()
    {
        var decisions = Decisions(db.Decisions, db.RunDecisions);
        ApprovalItem[] all =
        [
            .. db.PaymentRuns.Where(run => run.Total != Money.Zero).ToList().Select(ItemOf),
            .. db.ProposedMends.ToList().Select(ItemOf),
            .. db.PayeeAccounts.ToList().Select(ItemOf),
            .. db.Table<Proposal>().ToList().Select(ItemOf),
        ];
        var decided = all.Select(item => item with { Decision = decisions.GetValueOrDefault(item.Number) });
        return [.. decided.OrderBy(item => item.Proposed).ThenBy(item => item.Number, StringComparer.Ordinal)];
    }

    private static ApprovalItem ItemOf(Proposal proposal) =>
        new(
            proposal.Number,
            proposal.Kind.Code(),
            ProposalTerms.Of(proposal.Kind).Title,
            proposal.Subject,
            proposal.Summary.Split('\n'),
            proposal.Reason,
            proposal.ProposedBy,
            proposal.Recorded,
            new ProposalTopic(proposal.Number)
        );

    private static ApprovalItem ItemOf(ProposedMend proposal)
    {
        var title = MendTerms.Of(proposal.Kind).Title;
        var figure = proposal switch
        {
            { Rate: { } rate } => $", at a rate of {rate}",
            _ when proposal.Amount != Money.Zero => $", for {proposal.Amount}",
            _ => "",
        };
        return new ApprovalItem(
            proposal.Number,
            proposal.Kind.Code(),
            title,
            proposal.Subject,
            [$"{title}: {proposal.Subject} in the {proposal.Book.Code()} book{figure}."],
            proposal.Reason,
            proposal.ProposedBy,
            proposal.Recorded,
            new MendTopic(proposal.Number)
        );
    }

    private ApprovalItem ItemOf(PaymentRun run)
    {
        var prepared = db.Entries.Where(entry =>
            entry.Book == run.Book && entry.SourceKind == SourceKind.PaymentRun && entry.SourceId == run.Number
        );
        return new ApprovalItem(
            run.Number,
            Kind: "payment-run",
            Title: "Payment run",
            Subject: $"{run.Book.Code()} {run.Month.Iso()}",
            [$"Pays {run.Total} of the {run.Owed} owed, from funds of {run.Funds}."],
            Reason: "",
            run.PreparedBy,
            prepared.Select(entry => entry.Recorded).First(),
            new RunTopic(run.Number)
        );
    }

    private ApprovalItem ItemOf(PayeeAccount account)
    {
        var before = db.DetailsBefore(account)?.InWords() ?? "none";
        return new ApprovalItem(
            account.Number,
            Kind: "bank-details",
            Title: "Change bank details",
            Subject: account.Sc,
            [$"The bank details of {account.Sc} change from {before} to {account.InWords()}."],
            account.Reason,
            account.ProposedBy,
            account.Recorded,
            new PayeesTopic()
        );
    }

    private IQueryable<PayeeAccount> PendingBankDetails() =>
        db.PayeeAccounts.Where(account => !db.Decisions.Any(each => each.Proposal == account.Number));

    private static Dictionary<string, ItemDecision> Decisions(
        IQueryable<Decision> ofProposals,
        IQueryable<RunDecision> ofRuns
    )
    {
        var decisions = ofProposals.ToDictionary(
            each => each.Proposal,
            each => new ItemDecision(Decision.StatusOf(each), each.Author, each.Recorded, each.Reason)
        );
        foreach (var each in ofRuns)
        {
            decisions[each.Run] = new ItemDecision(each.Outcome.Code(), each.Author, each.Recorded, each.Reason);
        }

        return decisions;
    }
}
