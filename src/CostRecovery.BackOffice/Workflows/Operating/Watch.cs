using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Verifying;

namespace CostRecovery.BackOffice.Operating;

/// <summary>What an operator must be told without asking: steps that are late, and books that do not verify.</summary>
public sealed class Watch(Office office)
{
    private static readonly Duration Recent = Duration.FromHours(12);

    public VerifyOutcome? LastVerdict =>
        office.Books.Read(db =>
            db.Table<VerifyOutcome>().OrderByDescending(verdict => verdict.Recorded).FirstOrDefault()
        );

    /// <summary>The steps of live books whose day has passed, whether they wait for something or were never tried.</summary>
    public int OverdueSteps() =>
        office.Books.Read(db =>
            db.GoLive.Any()
                ? db.AgendaLines(office, Enum.GetValues<Book>(), office.Today.PlusDays(-1))
                    .Count(step => step.Status is StepStatus.Due or StepStatus.Waiting)
                : 0
        );

    /// <summary>Verifies the books and records the verdict, unless they have lately passed.</summary>
    public VerifyOutcome VerifyIfDue(string user)
    {
        var last = LastVerdict;
        if (
            last is { Faults: 0 }
            && office.Clock.GetCurrentInstant() - last.Recorded is var age
            && age >= Duration.Zero
            && age < Recent
        )
        {
            return last;
        }

        var result = new Verifier(office).Verify([]);
        return office.Books.Write(user, change =>
        {
            var latest = change.Db.Table<VerifyOutcome>().Max(each => (Instant?)each.Recorded);
            var verdict = new VerifyOutcome(
                latest >= change.Now ? latest.Value.PlusTicks(1) : change.Now,
                result.Entries,
                result.Faults.Count,
                result.Faults is [var first, ..] ? first : ""
            );
            change.Add(verdict);
            return verdict;
        });
    }
}
