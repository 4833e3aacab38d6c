using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.App.Commands;

internal static class CalendarCommands
{
    public static Verb Replay()
    {
        var through = Options.Date("--through", "The last day to replay");
        through.Required = true;
        return new Verb(
            "replay",
            "Loads history: does each step as of its own calendar date, and approves the payment runs.",
            "replay --through 2001-11-15",
            through
        ).Does(call => Show(call, new CalendarWork(call.Office).Replay(call.Get(through)!.Value, call.User, call)));
    }

    public static Verb GoLive() =>
        new Verb(
            "go-live",
            "Ends the loading of history, for good. After it, run works and replay is refused.",
            "go-live"
        ).Does(call =>
            call.Out.WriteLine(
                new CalendarWork(call.Office).GoLive(call.User) ? "The books are live." : "The books were live already."
            )
        );

    public static Verb Run() =>
        new Verb(
            "run",
            "Live operation: does every step that is due, dated today. Payment runs wait for approval.",
            "run --today 2001-11-21",
            Options.Today
        ).Does(call =>
        {
            var (today, now) = (call.Get(Options.Today) ?? call.Office.Today, call.Office.Clock.GetCurrentInstant());
            Show(call, new CalendarWork(call.Office).Run(today, call.User, call));

            // Another day than the clock's stands at 22:30, when its last hour has closed and the next day's first has not.
            call.Say(
                new Fixing(call.Office).DoDue(
                    today == call.Office.Today
                        ? now
                        : today.At(new LocalTime(22, 30)).InZoneLeniently(PacificTime.Zone).ToInstant(),
                    call.User
                )
            );
        });

    private static void Show(Call call, CalendarOutcome outcome)
    {
        call.Out.WriteLine(string.Join('\n', outcome.Lines().DefaultIfEmpty("No step was due.")));
        call.Say(outcome.Notes);
    }
}
