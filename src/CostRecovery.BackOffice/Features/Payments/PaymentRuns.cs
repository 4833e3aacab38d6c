using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Payments;

public sealed record Approval(PaymentRun Run, RunDecision Decision, bool WasAlreadyApproved);

/// <summary>A payment run's details.</summary>
/// <param name="WhyStale">Why a pending run could not be approved now.</param>
public sealed record RunFile(
    PaymentRun Run,
    RunDecision? Decision,
    string Status,
    string? WhyStale,
    IReadOnlyList<DocumentName> Advices
)
{
    public bool CanBePreparedAgain { get; init; }

    /// <summary>The run that a clerk had prepared in its place.</summary>
    public string? PreparedAgainAs { get; init; }
}

/// <param name="Outcome">What the new run would pay, in words.</param>
public sealed record PreparedRun(string Number, string Outcome);

/// <summary>A run is prepared by one user and approved by another.</summary>
public sealed class PaymentRuns(Office office)
{
    public static bool IsNumber(string number) =>
        Enum.GetValues<Book>()
            .Any(book => number.StartsWith(Series.PaymentRuns(book).Prefix, StringComparison.OrdinalIgnoreCase));

    public RunFile Open(string number) => office.Books.Read(db => Open(db, number));

    /// <summary>Pays the run, dated <paramref name="day"/> or else today. Approving it again changes nothing.</summary>
    public Approval Approve(string number, string user, LocalDate? day = null) =>
        office.Books.Write(user, change => Approve(change, number, day));

    /// <summary>Turns a pending run down. Declining it again changes nothing.</summary>
    public string Decline(string number, string user, string reason) => office.Books.Write(user, change =>
        {
            var run = change.Db.FindPaymentRun(number);
            change.RequireRole(Roles.Finance, "Only a Finance user can decline a payment run.");
            var decision = change.Db.DecisionOn(run) ?? DeclinePending(change, run, reason);
            RequireOutcome(decision, RunOutcome.Declined);
            return $"{run.Number} is declined by {decision.Author}. It is prepared again once a clerk asks for it.";
        });

    /// <summary>Whoever asks is the new run's preparer. Asking again gives the same run.</summary>
    public PreparedRun PrepareAgain(string number, string user, LocalDate? day = null) =>
        Describe(office.Books.Write(user, change => AskAgain(change, number, day)));

    /// <param name="seen">The fingerprint of the preview that was shown, if any.</param>
    public PreparedRun PrepareAgainAsSeen(string number, string user, string? seen) =>
        office.Books.Write(user, change =>
        {
            var next = AskAgain(change, number, day: null);
            SeenFigures.RequireUnchanged(seen, FingerprintOf(next));
            return Describe(next);
        });

    /// <summary>What would take a run's place. One that rests on set-offs is tried, and rolled back.</summary>
    public PaymentRun PreviewAgain(PaymentRun run, string user) =>
        office.Books.Read(db =>
            PaymentStep.HasSetOffs(db, run.Book, office.Today)
                ? null
                : PaymentStep.CalculateNext(db, run.Book, run.Month, office.Today, user)
        )
        ?? office.Books.Write(
            user,
            change => PaymentStep.Prepare(change, run.Book, run.Month, office.Today),
            isTrial: true
        );

    public static string FingerprintOf(PaymentRun run) =>
        SeenFigures.Fingerprint(run.Lines.Select(line => $"{line.Claim} {line.Payee} {line.Amount}"));

    internal Approval Approve(Change change, string number, LocalDate? day)
    {
        var run = change.Db.FindPaymentRun(number);
        var earlier = change.Db.DecisionOn(run);
        return earlier is null ? ApprovePending(change, run, day) : ApproveAgain(run, earlier);
    }

    private static PreparedRun Describe(PaymentRun run) => new(run.Number, $"{PaymentStep.Outcome(run)}.");

    private PaymentRun AskAgain(Change change, string number, LocalDate? day)
    {
        var run = change.Db.FindPaymentRun(number);
        change.RequireRole(Roles.Clerk, "Only a clerk can ask for a payment run to be prepared again.");
        return change.Db.RequestFor(run) is null ? PrepareAgain(change, run, day) : change.Db.RunAfter(run)!;
    }

    private RunDecision DeclinePending(Change change, PaymentRun run, string reason)
    {
        RefuseIfEmpty(run);
        var day = LocalDate.Max(run.Date, change.Db.LikelyApprovalDay(office));
        var decision = new RunDecision(run.Number, RunOutcome.Declined, day, reason, change.Author, change.Now);
        change.Add(decision);
        change.Log("decline run", $"{run.Number}: {reason}");
        return decision;
    }

    private PaymentRun PrepareAgain(Change change, PaymentRun run, LocalDate? day)
    {
        if (!change.Db.CanBePreparedAgain(run) || !change.Db.IsLive())
        {
            throw new ConflictException(
                $"{run.Number} cannot be prepared again. That is for a book's latest run, once it is declined, "
                    + "or if unconfirmed money left it with nothing to pay."
            );
        }

        var today = change.PostingDay(office, run.Book, day);
        change.Add(new RunRequest(run.Number, change.Author, change.Now));
        var replacement = PaymentStep.Prepare(change, run.Book, run.Month, today);
        change.Log("prepare run again", $"{run.Number}, as {replacement.Number}");
        return replacement;
    }

    private Approval ApprovePending(Change change, PaymentRun run, LocalDate? day)
    {
        RefuseIfEmpty(run);
        change.RequireApprover(SecondPerson.RuleFor(run));
        var today = change.PostingDay(office, run.Book, day);

        // Posting is idempotent, so this only refuses a run that was altered since it was prepared.
        change.Journal.Post(run.ToEntry());
        RefuseIfStale(change.Db, run, today);

        change.Log("approve run", $"{run.Number}, for {run.Total}");
        var decision = PaymentStep.Pay(change, run, today, reason: "");
        return new Approval(run, decision, WasAlreadyApproved: false);
    }

    private static Approval ApproveAgain(PaymentRun run, RunDecision earlier)
    {
        RequireOutcome(earlier, RunOutcome.Approved);
        return new Approval(run, earlier, WasAlreadyApproved: true);
    }

    private static void RequireOutcome(RunDecision decision, RunOutcome wanted)
    {
        if (decision.Outcome == wanted)
        {
            return;
        }

        var decided = $"{decision.Run} was {decision.Outcome.Code()} on {decision.Date.Iso()}";
        throw new RefusedException(
            decision.Outcome switch
            {
                RunOutcome.Approved => $"{decided}, and its payments stand. Only a correcting entry returns one.",
                RunOutcome.Declined => $"{decided}: {decision.Reason}. It is prepared again once a clerk asks for it.",
                _ => $"{decided}: {decision.Reason}. The payment-runs report shows the run that took its place.",
            }
        );
    }

    private static void RefuseIfEmpty(PaymentRun run)
    {
        if (run.Total == Money.Zero)
        {
            throw new RefusedException($"{run.Number} pays nothing, so it needs no approval.");
        }
    }

    private static void RefuseIfStale(BooksContext db, PaymentRun run, LocalDate today)
    {
        if (PaymentStep.WhyStale(db, run, today) is { } why)
        {
            throw new RefusedException(
                $"{run.Number} cannot be paid as it stands: {why}. "
                    + "It is prepared again when the due steps are next done."
            );
        }
    }

    private RunFile Open(BooksContext db, string number)
    {
        var run = db.FindPaymentRun(number);
        var decision = db.DecisionOn(run);
        var isPending = decision is null && run.Total != Money.Zero;
        var whyStale = isPending ? PaymentStep.WhyStale(db, run, office.Today) : null;
        var payments = db.Payments.Where(each => each.Run == run.Number).OrderBy(each => each.Advice).ToList();
        var advices = payments.Select(DocumentName.Of).Distinct();
        return new RunFile(run, decision, run.StatusAfter(decision), whyStale, [.. advices])
        {
            CanBePreparedAgain = db.IsLive() && db.CanBePreparedAgain(run),
            PreparedAgainAs = db.RequestFor(run) is null ? null : db.RunAfter(run)?.Number,
        };
    }
}
