namespace CostRecovery.App.Commands;

internal static class Confirmation
{
    /// <summary>
    /// Tells a person at a terminal what is about to be done, and refuses unless the answer is yes. A script is never
    /// kept waiting.
    /// </summary>
    public static void Confirm(this CommandContext context, IEnumerable<string> plan)
    {
        var terminal = context.Terminal;
        if (!terminal.TakesAnswers || context.Get(Options.Yes))
        {
            return;
        }

        context.Say(plan);
        terminal.Error.Write("Go on? [y/N] ");
        var answer = terminal.Input?.ReadLine()?.Trim().ToLowerInvariant();
        if (answer is not ("y" or "yes"))
        {
            throw new RefusedException("Nothing was done.");
        }
    }
}
