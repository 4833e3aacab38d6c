using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>Shows a clerk what today's steps of one kind come to, and then does exactly that.</summary>
public sealed class DueStepService(Office office)
{
    /// <summary>A run rests on its set-offs, so one that has any is tried, and rolled back.</summary>
    public DueSteps Preview(StepKind kind, Actor reader) =>
        office.Books.Read(db => PlanByReading(db, kind, reader))
        ?? office.Books.Write(reader.Name, change => Plan(change, kind), isTrial: true);

    /// <summary>Does them in every book or in none.</summary>
    /// <param name="seen">The fingerprint of the preview.</param>
    public DueSteps Do(StepKind kind, Actor clerk, string seen)
    {
        // Stored whatever follows, so that a preview after a refusal counts these claims too.
        office.Books.Write(clerk.Name, change => change.FreezeVerified(office));

        return office.Books.Write(clerk.Name, change =>
        {
            var due = Plan(change, kind);
            if (due.Steps.Count == 0)
            {
                throw new ConflictException("Nothing was done: those steps are done already, or now wait.");
            }

            SeenFigures.RequireUnchanged(seen, due.Fingerprint);
            foreach (var planned in due.Steps)
            {
                Store(change, planned);
            }

            return due;
        });
    }

    private static void Store(Change change, PlannedStep planned)
    {
        if (planned is { Replaces: { } stale, Run: { } replacement })
        {
            PaymentStep.Supersede(change, stale.Number, stale.Why, replacement);
        }
        else
        {
            new StepRunner(change, CalendarMode.Live).Store(planned);
        }
    }

    private DueSteps? PlanByReading(BooksContext db, StepKind kind, Actor reader)
    {
        var steps = StepsOf(db, kind);
        var hasSetOffs =
            kind == StepKind.PaymentRun && steps.Books.Any(book => PaymentStep.HasSetOffs(db, book, office.Today));
        return hasSetOffs ? null : steps.Plan(reader.Name);
    }

    private DueSteps Plan(Change change, StepKind kind)
    {
        var steps = StepsOf(change.Db, kind);
        change.RefuseWrongDay(office.Today);
        foreach (var book in steps.Books.Where(_ => kind == StepKind.PaymentRun))
        {
            PaymentStep.StoreSetOffs(change, book, office.Today);
        }

        return steps.Plan(change.Author);
    }

    private DueStepQueries StepsOf(BooksContext db, StepKind kind) =>
        db.IsLive()
            ? new DueStepQueries(db, office, kind, office.Today)
            : throw new RefusedException("The books are not live yet, so no step is due. Finish setting up first.");
}
