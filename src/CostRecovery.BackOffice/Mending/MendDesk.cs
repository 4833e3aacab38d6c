using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.BackOffice.Mending;

/// <param name="Mend">As it was posted, or as it would be today. Null once declined, and while it could not be approved.</param>
public sealed record MendFile(ProposedMend Proposal, Decision? Decision, Mend? Mend, string? WhyStale)
{
    public string Status => Decision.StatusOf(Decision);

    public Topic? Subject => MendDesk.SubjectOf(Proposal);

    public Explanation Explain() =>
        new(
            $"{MendTerms.Of(Proposal.Kind).Title}: {Proposal.Number}",
            [
                ("About", $"{Proposal.Subject}, in the {Proposal.Book.Code()} book"),
                ("Reason", Proposal.Reason),
                ("Proposed", $"{Proposal.Recorded.Iso()} by {Proposal.ProposedBy}"),
                (
                    "Status",
                    Status
                        + (
                            Decision is null
                                ? WhyStale is null
                                    ? ""
                                    : $", but it cannot be approved: {WhyStale}"
                                : $" on {Decision.Date.Iso()} by {Decision.Author}{(Decision.Reason.Length > 0 ? $" ({Decision.Reason})" : "")}"
                        )
                ),
                .. Mend?.ToEntry()
                    .Postings.Select(posting =>
                        (
                            posting.Amount > Money.Zero ? "Debit" : "Credit",
                            $"{posting.Account.Name} {Money.Abs(posting.Amount)}"
                        )
                    )
                    ?? [],
                .. Mend?.Lines.Where(line => line.Payout is not null && Decision is not null)
                    .Select(line => ("Paid out", $"{line.Payout} to {line.Sc}"))
                    ?? [],
            ],
            Mend is null ? [] : [("Workings", Mend.Workings)]
        );
}

/// <summary>Mends are proposed with a reason, and posted when a second person approves them.</summary>
public sealed class MendDesk(Office office)
{
    public static bool IsNumber(string number) =>
        Enum.GetValues<Book>()
            .Any(book => number.StartsWith(Series.Mends(book).Prefix, StringComparison.OrdinalIgnoreCase));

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
            var proposal = Find(db, number);
            var decision = db.Decisions.SingleOrDefault(each => each.Proposal == proposal.Number);
            try
            {
                return new MendFile(
                    proposal,
                    decision,
                    decision is null ? WorkOut(db, proposal, db.WorkingDay(office))
                        : decision.IsApproved ? FindApproved(db, number)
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
            Standing(db)
                .Where(proposal => proposal.Book == book && proposal.Subject == subject && proposal.Kind == kind)
                .OrderBy(proposal => proposal.Number)
                .ToList()
        );

    /// <summary>Works the mend out again on the day's records, and posts it.</summary>
    public string Approve(string number, string user, LocalDate? today = null) => office.Books.Write(user, change =>
        {
            var proposal = Find(change.Db, number);
            var decision = SecondPerson.Decide(
                change,
                proposal.Number,
                proposal.ProposedBy,
                null,
                () => change.ActOn(office, proposal.Book, today),
                day => Post(change, WorkOut(change.Db, proposal, day), proposal.Amount)
            );
            var mend = FindApproved(change.Db, number);
            return $"{mend.Number} is approved by {decision.Author}, dated {mend.Date.Iso()}: {mend.Description}.";
        });

    public string Decline(string number, string user, string reason) => office.Books.Write(user, change =>
        {
            var proposal = Find(change.Db, number);
            return $"{proposal.Number} is declined by {SecondPerson.Decide(change, proposal.Number, proposal.ProposedBy, reason, () => change.Db.WorkingDay(office), _ => { }).Author}.";
        });

    internal static ProposedMend Propose(Office office, Change change, MendRequest request)
    {
        var db = change.Db;
        var plan = new MendPlanner(db, office, db.WorkingDay(office)).Plan(request);
        if (
            Pending(db)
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

    internal static IQueryable<ProposedMend> Pending(BooksContext db) =>
        db.ProposedMends.Where(proposal => !db.Decisions.Any(decision => decision.Proposal == proposal.Number));

    internal static IQueryable<ProposedMend> Standing(BooksContext db) =>
        db.ProposedMends.Where(proposal =>
            !db.Decisions.Any(decision => decision.Proposal == proposal.Number && !decision.IsApproved)
        );

    internal static Mend FindApproved(BooksContext db, string number) =>
        Find(db, number) is var proposal
        && db.Mends(proposal.Book).All.FirstOrDefault(mend => mend.Number == proposal.Number) is { } mend
            ? mend
            : throw new RefusedException($"{proposal.Number} is not approved.");

    private static ProposedMend Find(BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.ProposedMends.SingleOrDefault(proposal => proposal.Number == wanted)
            ?? throw new NotFoundException($"There is no mend '{number}'. The mends report lists them.");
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
        var planner = new MendPlanner(db, office, day);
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
}
