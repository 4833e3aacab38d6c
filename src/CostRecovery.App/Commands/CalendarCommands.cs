using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.App.Commands;

internal static class CalendarCommands
{
    public static AppCommand Replay()
    {
        var through = Options.Date("--through", "The last day to replay");
        through.Required = true;
        return new AppCommand(
            "replay",
            "Loads history: does each step as of its own calendar date, and approves the payment runs.",
            "replay --through 2001-11-15",
            through
        ).Does(context =>
            Show(context, new CalendarWork(context.Office).Replay(context.Get(through)!.Value, context.User, context))
        );
    }

    public static AppCommand GoLive() =>
        new AppCommand(
            "go-live",
            "Ends the loading of history, for good. After it, run works and replay is refused.",
            "go-live"
        ).Does(context =>
            context.Out.WriteLine(
                new CalendarWork(context.Office).GoLive(context.User)
                    ? "The books are live."
                    : "The books were live already."
            )
        );

    public static AppCommand Run() =>
        new AppCommand(
            "run",
            "Live operation: does every step that is due, dated today. Payment runs wait for approval.",
            "run --today 2001-11-21",
            Options.Today
        ).Does(context =>
        {
            var (today, now) = (
                context.Get(Options.Today) ?? context.Office.Today,
                context.Office.Clock.GetCurrentInstant()
            );
            Show(context, new CalendarWork(context.Office).Run(today, context.User, context));

            // Another day than the clock's stands at 22:30, when its last hour has closed and the next day's first has not.
            context.Say(
                new Fixing(context.Office).DoDue(
                    today == context.Office.Today
                        ? now
                        : today.At(new LocalTime(22, 30)).InZoneLeniently(PacificTime.Zone).ToInstant(),
                    context.User
                )
            );
        });

    private static void Show(CommandContext context, CalendarOutcome outcome)
    {
        context.Out.WriteLine(string.Join('\n', outcome.Lines().DefaultIfEmpty("No step was due.")));
        context.Say(outcome.Notes);
    }
}
