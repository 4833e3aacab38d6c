using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.App.Commands;

internal static class CalendarCommands
{
    /// <summary>A day's last hour has closed by then, and the next day's first has not.</summary>
    private static readonly LocalTime EndOfBidding = new(22, 30);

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
        {
            var calendar = context.Service<CalendarWork>();
            var outcome = calendar.Replay(context.Get(through)!.Value, context.User, progress: context);
            Show(context, outcome);
        });
    }

    public static AppCommand GoLive() =>
        new AppCommand(
            "go-live",
            "Ends the loading of history, for good. After it, run works and replay is refused.",
            "go-live"
        ).Does(context =>
        {
            var wentLive = context.Service<CalendarWork>().GoLive(context.User);
            context.Print(wentLive ? "The books are live." : "The books were live already.");
        });

    public static AppCommand Run() =>
        new AppCommand(
            "run",
            "Live operation: does every step that is due, dated today. Payment runs wait for approval.",
            "run --today 2001-11-21",
            Options.Today
        ).Does(context =>
        {
            var office = context.Office;
            var day = context.Get(Options.Today) ?? office.Today;
            var now = office.Clock.GetCurrentInstant();
            var outcome = context.Service<CalendarWork>().Run(day, context.User, progress: context);
            Show(context, outcome);

            var moment = day == office.Today ? now : day.At(EndOfBidding).InZoneLeniently(PacificTime.Zone).ToInstant();
            context.Say(context.Service<Fixing>().DoDue(moment, context.User));
        });

    private static void Show(CommandContext context, CalendarOutcome outcome)
    {
        context.Print(outcome.Lines().DefaultIfEmpty("No step was due."));
        context.Say(outcome.Notes);
    }
}
