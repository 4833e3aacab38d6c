using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Workflows.Calendar;

namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>What a replay adds to one trust, or to the market account.</summary>
/// <param name="Cash">At the end of its last day.</param>
public sealed record ReplayTotals(
    Book Book,
    int Rates,
    int Invoices,
    Money Billed,
    int Payments,
    Money Paid,
    Money Cash
);

/// <param name="Basis">Names the day and the inputs, so that only what was previewed is replayed.</param>
public sealed record ReplayPreview(
    LocalDate Through,
    IReadOnlyList<ReplayTotals> Totals,
    CalendarOutcome Outcome,
    string Basis
);

/// <summary>Replays history from the browser, where it is always rehearsed first.</summary>
public sealed class HistoryService(Office office)
{
    /// <summary>How much there is of each kind of history.</summary>
    public IReadOnlyList<(string What, int Rows)> RowsLoaded() =>
        office.Books.Read<IReadOnlyList<(string, int)>>(db =>
            [
                ("Opening balances", db.Openings.Count()),
                ("Rows of demand", db.Demand.Count()),
                ("Claims", db.EmissionsClaims.Count() + db.StartupClaims.Count()),
                ("Receipts", db.Receipts.Count()),
                ("Invoices", db.Invoices.Count()),
            ]
        );

    /// <summary>Does the replay and rolls it back, so the figures are those that it would store.</summary>
    public ReplayPreview Preview(Actor actor, LocalDate through) =>
        office.Books.Write(actor.Name, change => Rehearse(change, actor, through), isTrial: true);

    public CalendarOutcome Replay(Actor actor, LocalDate through, string basis)
    {
        office.Books.Read(db =>
        {
            RequireAllowed(db, actor, through);
            if (basis != BasisOf(db, through))
            {
                throw new ConflictException("The day or the books have changed since the preview. Preview it again.");
            }
        });
        return RunThrough(through, actor).DoDueSteps();
    }

    private ReplayPreview Rehearse(Change change, Actor actor, LocalDate through)
    {
        var db = change.Db;
        RequireAllowed(db, actor, through);
        var basis = BasisOf(db, through);
        var before = Enum.GetValues<Book>().Select(book => TotalsOf(db, book, through)).ToList();
        var outcome = RunThrough(through, actor).DoDueStepsIn(change);
        var added = before.Select(earlier => Added(earlier, TotalsOf(db, earlier.Book, through)));
        var worked = added.Where(totals => outcome.Done.Any(step => step.Book == totals.Book));
        return new ReplayPreview(through, [.. worked], outcome, basis);
    }

    private CalendarRun RunThrough(LocalDate through, Actor actor) =>
        new(office, CalendarMode.Replay, through, actor.Name, progress: null);

    private void RequireAllowed(BooksContext db, Actor actor, LocalDate through)
    {
        if (db.IsLive())
        {
            throw new ConflictException("The office is live, so history can no longer be replayed.");
        }

        if (!actor.Is(Roles.Clerk) && !(actor.IsSettingUp && db.IsBeingSetUp()))
        {
            throw new ConflictException("Controls are on, so a clerk replays the history.");
        }

        if (through > office.Today)
        {
            throw TypedValues.Mistake("through", $"cannot be after today, {office.Today.InWords()}");
        }
    }

    private static string BasisOf(BooksContext db, LocalDate through) =>
        $"{through.Iso()} {db.InputsVersion()} {db.Steps.Count()}";

    private static ReplayTotals TotalsOf(BooksContext db, Book book, LocalDate through)
    {
        var invoices = db.Invoices.Where(invoice => invoice.Book == book).Select(invoice => invoice.Total).ToList();
        var payments = db.Payments.Where(payment => payment.Book == book).Select(payment => payment.Amount).ToList();
        return new ReplayTotals(
            book,
            Rates: db.RateNotices.Count(notice => notice.Book == book),
            Invoices: invoices.Count,
            Billed: invoices.Sum(total => total),
            Payments: payments.Count,
            Paid: payments.Sum(amount => amount),
            Cash: db.Position(book, through).Cash
        );
    }

    private static ReplayTotals Added(ReplayTotals before, ReplayTotals after) =>
        after with
        {
            Rates = after.Rates - before.Rates,
            Invoices = after.Invoices - before.Invoices,
            Billed = after.Billed - before.Billed,
            Payments = after.Payments - before.Payments,
            Paid = after.Paid - before.Paid,
        };
}
