using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Workflows.Calendar;
using CostRecovery.BackOffice.Workflows.Cutover;

namespace CostRecovery.BackOffice.Agenda;

public sealed record CalendarOutcome(
    IReadOnlyList<DoneStep> Done,
    IReadOnlyList<OpenStep> Waiting,
    IReadOnlyList<string> Notes
)
{
    /// <summary>Every step that is held, whether or not it is due.</summary>
    public IReadOnlyList<QuestionedStep> Holds { get; init; } = [];

    public IEnumerable<string> Lines() =>
        [
            .. Done.Select(step => Line(step.Date.Iso(), step.Book, step.Kind, step.Month, step.Outcome)),
            .. Waiting.Select(step => Line("waiting", step.Book, step.Kind, step.Month, $"waits for {step.WaitsFor}")),
            .. QuestionedStep.Notes(Holds),
        ];

    private static string Line(string when, Book book, StepKind kind, YearMonth month, string outcome) =>
        $"{when, -10}  {book.Code(), -9}  {kind.Code(), -11}  {month.Iso()}  {outcome}";
}

/// <summary>Each is false where it had been done already.</summary>
public sealed record GoLiveOutcome(bool WentLive, bool TurnedControlsOn);

/// <summary>
/// Does the calendar steps that are due. Each is chosen, done and marked in one transaction,
/// so a missed, repeated, concurrent or interrupted call is harmless.
/// </summary>
public sealed class CalendarWork(Office office)
{
    public bool IsLive => office.Books.Read(db => db.IsLive());

    /// <summary>What looks left out of the history, and is hard to add once the books are live.</summary>
    public IReadOnlyList<string> WarningsOfGoingLive() =>
        office.Books.Read(db => db.IsLive() ? [] : db.WarningsOfMissingOpenings());

    /// <summary>Ends the loading of history for good. False if it had ended already.</summary>
    public bool GoLive(string user) => office.Books.Write(user, EndHistory);

    /// <summary>Ends the loading of history and turns controls on, in one transaction: both, or neither.</summary>
    /// <param name="configured">The settings that the books are to keep.</param>
    public GoLiveOutcome GoLiveUnderControls(string user, ControlledSettings configured) =>
        office.Books.Write(user, change => new GoLiveOutcome(
            EndHistory(change),
            change.TurnControlsOn(office, configured)
        ));

    /// <summary>Does each step as of its own calendar date, and approves the payment runs.</summary>
    public CalendarOutcome Replay(LocalDate through, string user, IProgress<string>? progress = null) =>
        new CalendarRun(office, CalendarMode.Replay, through, user, progress).DoDueSteps();

    /// <summary>Does each due step dated today. Payment runs wait for approval.</summary>
    public CalendarOutcome Run(LocalDate today, string user, IProgress<string>? progress = null) =>
        new CalendarRun(office, CalendarMode.Live, today, user, progress).DoDueSteps();

    internal static bool EndHistory(Change change)
    {
        if (change.Db.IsLive())
        {
            return false;
        }

        change.Add(new GoLive(change.Author, change.Now));
        change.Log("go live", "the loading of history has ended");
        return true;
    }
}
