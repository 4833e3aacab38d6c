using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Corrections;

namespace CostRecovery.BackOffice.Mending;

/// <summary>Mends are proposed with a reason, and posted when a second person approves them.</summary>
public sealed class MendDesk(Office office)
{
    public static Topic? SubjectOf(ProposedMend proposal) =>
        proposal.Kind switch
        {
            MendKind.ReverseReceipt => new EntryTopic(proposal.Book, new Source(SourceKind.Receipt, proposal.Subject)),
            MendKind.ReverseInterest => new EntryTopic(
                proposal.Book,
                new Source(SourceKind.Interest, proposal.Subject)
            ),
            MendKind.AmendClaim or MendKind.ReturnEarlierPayment => new ClaimTopic(proposal.Book, proposal.Subject),
            MendKind.WriteOff => new InvoiceTopic(proposal.Subject),
            MendKind.ReverseWriteOff => new MendTopic(proposal.Subject),
            MendKind.WithdrawStatement => new ReportTopic("bank-statements", new Filter { Book = proposal.Book }),
            MendKind.RefundCredit or MendKind.ReverseEarlierReceipt => Topic.Ledger(
                proposal.Book,
                Account.Receivable(proposal.Subject).Name
            ),
            MendKind.DisputeOutcome => new DisputeTopic(proposal.Subject),
            MendKind.ReturnPayment => Topic.Ledger(proposal.Book, Account.Cash.Name),
            _ => new ReportTopic("trial-balance", new Filter { Book = proposal.Book }),
        };

    /// <summary>Gives the proposal's number. It posts nothing.</summary>
    public string Propose(MendKind kind, Submission form) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, $"mend {kind.Code()}", () =>
            {
                var (terms, typed) = (MendTerms.Of(kind), new TypedValues(form.Texts));
                var request = new MendRequest(
                    kind,
                    typed.Get(terms.Subject),
                    typed.Get(MendTerms.Reason),
                    typed.Get(MendTerms.InBook),
                    terms.Amount is null ? null : typed.Get(terms.Amount)
                );
                typed.ThrowIfWrong();
                try
                {
                    return Propose(office, change, request).Number;
                }
                catch (NotFoundException missing)
                {
                    // The form is there, and only what was typed into it is not.
                    throw new RefusedException(missing.Message);
                }
            }));

    public MendFile Open(string number) =>
        office.Books.Read(db =>
        {
            var proposal = ProposedCorrections.Find(db, number);
            var decision = db.Decisions.SingleOrDefault(each => each.Proposal == proposal.Number);
            try
            {
                return new MendFile(
                    proposal,
                    decision,
                    decision is null ? WorkOut(db, proposal, db.WorkingDay(office))
                        : decision.IsApproved ? ProposedCorrections.FindApproved(db, number)
                        : null,
                    null
                );
            }
            catch (RefusedException stale)
            {
                return new MendFile(proposal, decision, null, stale.Message);
            }
        });

    /// <summary>The proposals that are about one receipt, claim, invoice or dispute, and were not declined.</summary>
    public IReadOnlyList<ProposedMend> About(Book book, string subject, MendKind kind) =>
        office.Books.Read(db =>
            ProposedCorrections
                .Standing(db)
                .Where(proposal => proposal.Book == book && proposal.Subject == subject && proposal.Kind == kind)
                .OrderBy(proposal => proposal.Number)
                .ToList()
        );

    /// <summary>Works the mend out again on the day's records, and posts it.</summary>
    public string Approve(string number, string user, LocalDate? today = null) => office.Books.Write(user, change =>
        {
            var proposal = ProposedCorrections.Find(change.Db, number);
            var decision = SecondPerson.Decide(
                change,
                proposal.Number,
                proposal.ProposedBy,
                null,
                () => change.ActOn(office, proposal.Book, today),
                day => Post(change, WorkOut(change.Db, proposal, day), proposal.Amount)
            );
            var mend = ProposedCorrections.FindApproved(change.Db, number);
            return $"{mend.Number} is approved by {decision.Author}, dated {mend.Date.Iso()}: {mend.Description}.";
        });

    public string Decline(string number, string user, string reason) => office.Books.Write(user, change =>
        {
            var proposal = ProposedCorrections.Find(change.Db, number);
            return $"{proposal.Number} is declined by {SecondPerson.Decide(change, proposal.Number, proposal.ProposedBy, reason, () => change.Db.WorkingDay(office), _ => { }).Author}.";
        });

    internal static ProposedMend Propose(Office office, Change change, MendRequest request)
    {
        var db = change.Db;
        var plan = new CorrectionPlanner(db, office, db.WorkingDay(office)).Plan(request);
        if (
            ProposedCorrections
                .Pending(db)
                .FirstOrDefault(other =>
                    other.Book == plan.Book && other.Kind == request.Kind && other.Subject == plan.Subject
                ) is
            { } pending
        )
        {
            throw new ConflictException(
                $"{pending.Number} already proposes this for {plan.Subject}. Have it decided first."
            );
        }

        var proposal = new ProposedMend(
            Series.Mends(plan.Book).Number(db.ProposedMends.Count(other => other.Book == plan.Book) + 1),
            plan.Book,
            request.Kind,
            plan.Subject,
            plan.Amount,
            request.Reason,
            change.Author,
            change.Now
        );
        change.Add(proposal);
        change.Log("propose", $"{proposal.Number}: {plan.Description}");
        return proposal;
    }

    private static void Post(Change change, Mend mend, Money amount)
    {
        change.Add(mend);
        if (mend.Kind != MendKind.DisputeOutcome)
        {
            return;
        }

        if (mend.Lines is [{ About: Mended.Invoice } line])
        {
            change.Enter(
                new Adjustment(
                    mend.Number,
                    mend.Date,
                    mend.Book,
                    line.Sc,
                    -amount,
                    $"Outcome of {mend.Subject}, over {line.Item}: {mend.Reason}"
                ),
                "adjustments",
                mend.Number
            );
        }

        DisputeDesk.Close(
            change,
            mend.Subject,
            $"The outcome is entered as {mend.Number}, which awards {amount}: {mend.Reason}"
        );
    }

    private Mend WorkOut(BooksContext db, ProposedMend proposal, LocalDate day)
    {
        var planner = new CorrectionPlanner(db, office, day);
        var plan = planner.Plan(
            new MendRequest(proposal.Kind, proposal.Subject, proposal.Reason, proposal.Book, proposal.Amount)
        );
        return plan.Amount == proposal.Amount
            ? plan.ToMend(
                proposal.Number,
                proposal.Kind,
                planner.Date,
                proposal.Reason,
                proposal.ProposedBy,
                db.Mends(plan.Book).Lines.Count(each => each.Line.Payout is not null)
            )
            : throw new ConflictException(
                $"{proposal.Number} was proposed for {proposal.Amount}, and now comes to {plan.Amount}. Decline it, and propose it again."
            );
    }

    public static bool IsNumber(string number) => ProposedCorrections.IsNumber(number);
}
