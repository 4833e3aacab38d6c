using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Operating;

/// <summary>What an operator must be told without asking: steps that are late, and books that do not verify.</summary>
public sealed class Watch(Office office)
{
    private static readonly Duration Recent = Duration.FromHours(12);

    public VerifyOutcome? LastVerdict =>
        office.Books.Read(db =>
            db.Table<VerifyOutcome>().OrderByDescending(verdict => verdict.Recorded).FirstOrDefault()
        );

    /// <summary>The steps of live books whose day has passed, whether they are waiting or were never tried.</summary>
    public int OverdueSteps() =>
        office.Books.Read(db =>
        {
            if (!db.GoLive.Any())
            {
                return 0;
            }

            var yesterday = office.Today.PlusDays(-1);
            var steps = db.AgendaLines(office, Enum.GetValues<Book>(), yesterday);
            return steps.Count(step => step.Status is StepStatus.Due or StepStatus.Waiting);
        });

    /// <summary>How many steps an exception holds. Null while controls are off, when none can be held.</summary>
    public int? HeldSteps() =>
        office.Books.Read(db => db.ControlsAreOn() ? new ExceptionQueries(db, office).Held().Count : (int?)null);

    /// <summary>Verifies the books and records the verdict, unless they have lately passed.</summary>
    public VerifyOutcome VerifyIfDue(string user)
    {
        if (LastVerdict is { Faults: 0 } passed && IsRecent(passed))
        {
            return passed;
        }

        var result = new Verifier(office).Verify([]);
        return office.Books.Write(user, change => Record(change, result));
    }

    private bool IsRecent(VerifyOutcome verdict)
    {
        var age = office.Clock.GetCurrentInstant() - verdict.Recorded;
        return age >= Duration.Zero && age < Recent;
    }

    private static VerifyOutcome Record(Change change, Verification result)
    {
        // The new verdict must sort last, whatever the clock says.
        var latest = change.Db.Table<VerifyOutcome>().Max(each => (Instant?)each.Recorded);
        var recorded = latest >= change.Now ? latest.Value.PlusTicks(1) : change.Now;
        var firstFault = result.Faults is [var first, ..] ? first : "";
        var verdict = new VerifyOutcome(recorded, result.Entries, result.Faults.Count, firstFault);
        change.Add(verdict);
        return verdict;
    }
}
