using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Mending;
using static CostRecovery.Documents.Document;

namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>The news of what takes two people: what awaits the reader, and what was decided.</summary>
internal sealed class ApprovalNews(BooksContext db, Actor reader)
{
    private readonly string name = reader.Name;

    /// <summary>Each leaves the news once it is decided, by anyone.</summary>
    public List<NewsSource> Waiting() =>
        reader.Role switch
        {
            Roles.Finance => [WaitingRuns(), WaitingProposals(), WaitingCorrections(), WaitingBankDetails()],
            Roles.Clerk => [WaitingProposals(), WaitingCorrections(), WaitingBankDetails()],
            _ => [WaitingProposals()],
        };

    public List<NewsSource> Decided() => [DecidedAmong(db.Decisions), DecidedRuns()];

    public NewsSource OwnDecided() =>
        DecidedAmong(
            db.Decisions.Where(decision =>
                db.Table<Proposal>().Any(each => each.Number == decision.Proposal && each.ProposedBy == name)
                || db.ProposedMends.Any(each => each.Number == decision.Proposal && each.ProposedBy == name)
                || db.PayeeAccounts.Any(each => each.Number == decision.Proposal && each.ProposedBy == name)
            )
        );

    private NewsSource WaitingProposals()
    {
        var kinds = Enum.GetValues<ProposalKind>().Where(kind => reader.Is(ProposalTerms.Of(kind).Approvers)).ToList();
        var isClerk = reader.Is(Roles.Clerk);
        var fromFinance = db.ProposedByFinance();
        var rows =
            from proposal in db.Table<Proposal>()
            where proposal.Subject != name
            where
                kinds.Contains(proposal.Kind)
                || (
                    isClerk
                    && fromFinance.Any(line => line.Recorded == proposal.Recorded && line.Subject == proposal.Number)
                )
            select new NewsRow
            {
                Recorded = proposal.Recorded,
                Author = proposal.ProposedBy,
                Reference = proposal.Number,
            };
        return Undecided(rows);
    }

    private NewsSource WaitingCorrections() =>
        Undecided(
            ForFinance(
                db.ProposedMends.Select(proposal => new NewsRow
                {
                    Recorded = proposal.Recorded,
                    Author = proposal.ProposedBy,
                    Reference = proposal.Number,
                })
            )
        );

    private NewsSource WaitingBankDetails() =>
        Undecided(
            ForFinance(
                db.PayeeAccounts.Select(account => new NewsRow
                {
                    Recorded = account.Recorded,
                    Author = account.ProposedBy,
                    Reference = account.Number,
                })
            )
        );

    /// <summary>Of what Finance approves, a clerk approves only what Finance proposed.</summary>
    private IQueryable<NewsRow> ForFinance(IQueryable<NewsRow> rows)
    {
        var fromFinance = db.ProposedByFinance();
        return reader.Is(Roles.Finance)
            ? rows
            : rows.Where(row =>
                fromFinance.Any(line => line.Recorded == row.Recorded && line.Subject == row.Reference)
            );
    }

    private NewsSource Undecided(IQueryable<NewsRow> rows)
    {
        NewsItem Describe(NewsRow row)
        {
            var (what, topic) = Proposed(row.Reference);
            return new($"{row.Reference} awaits approval", $"{what}, proposed by {row.Author}.", topic)
            {
                OwnLetter = (Matter.Approval, row.Reference),
            };
        }

        return new(rows.Where(row => !db.Decisions.Any(decision => decision.Proposal == row.Reference)), Describe);
    }

    private NewsSource WaitingRuns()
    {
        var pending = db.PaymentRuns.Where(run =>
            run.Total != Money.Zero && !db.RunDecisions.Any(decision => decision.Run == run.Number)
        );
        var rows =
            from entry in db.Entries
            where entry.SourceKind == SourceKind.PaymentRun && pending.Any(run => run.Number == entry.SourceId)
            select new NewsRow
            {
                Recorded = entry.Recorded,
                Author = entry.Author,
                Reference = entry.SourceId,
            };
        NewsItem Describe(NewsRow row) =>
            new($"Payment run {row.Reference} awaits approval", RunInWords(row.Reference), new RunTopic(row.Reference))
            {
                OwnLetter = (Matter.Approval, row.Reference),
            };

        return new(rows, Describe);
    }

    private NewsSource DecidedAmong(IQueryable<Decision> decisions)
    {
        var rows = decisions.Select(decision => new NewsRow
        {
            Recorded = decision.Recorded,
            Author = decision.Author,
            Reference = decision.Proposal,
        });
        NewsItem Describe(NewsRow row)
        {
            var decision = db.Decisions.Single(each => each.Proposal == row.Reference);
            var (what, topic) = Proposed(row.Reference);
            var detail = decision.IsApproved ? $"{what}." : $"{what}. {NewsWords.Reason(decision.Reason)}";
            return new($"{row.Author} {Decision.StatusOf(decision)} {row.Reference}", detail, topic);
        }

        return new(rows, Describe);
    }

    private NewsSource DecidedRuns()
    {
        var rows =
            from decision in db.RunDecisions
            where decision.Outcome != RunOutcome.Superseded
            where db.PaymentRuns.Any(run => run.Number == decision.Run && run.Total != Money.Zero)
            select new NewsRow
            {
                Recorded = decision.Recorded,
                Author = decision.Author,
                Reference = decision.Run,
            };
        NewsItem Describe(NewsRow row)
        {
            var decision = db.RunDecisions.Single(each => each.Run == row.Reference);
            var run = RunInWords(row.Reference);
            var detail = decision.Outcome == RunOutcome.Approved ? run : $"{run} {NewsWords.Reason(decision.Reason)}";
            var title = $"{row.Author} {decision.Outcome.Code()} payment run {row.Reference}";
            return new(title, detail, new RunTopic(row.Reference));
        }

        return new(rows, Describe);
    }

    private string RunInWords(string number)
    {
        var run = db.PaymentRuns.Single(each => each.Number == number);
        return $"{Dollars(run.Total)} from the {BookTerms.Of(run.Book).AccountName}, for {run.Month.InWords()}.";
    }

    private (string What, Topic Topic) Proposed(string number)
    {
        if (db.Table<Proposal>().SingleOrDefault(each => each.Number == number) is { } proposal)
        {
            return ($"{ProposalTerms.Of(proposal.Kind).Title}: {proposal.Subject}", new ProposalTopic(number));
        }

        if (db.ProposedMends.SingleOrDefault(each => each.Number == number) is { } correction)
        {
            return ($"{MendTerms.Of(correction.Kind).Title}: {correction.Subject}", new MendTopic(number));
        }

        var account = db.PayeeAccounts.Single(each => each.Number == number);
        var sc = new Party(account.Sc, db.Coordinators.Single(each => each.Id == account.Sc).Name);
        return ($"Change the bank details of {sc}", new PayeesTopic());
    }
}
