using System.CommandLine;

namespace CostRecovery.App.Commands;

/// <summary>
/// A command with the example that its help shows, and what it does. One that only groups others has no handler.
/// </summary>
internal sealed class AppCommand : Command
{
    public AppCommand(string name, string description, string example, params IEnumerable<Symbol> parts)
        : base(name, description)
    {
        Example = example;
        foreach (var part in parts)
        {
            switch (part)
            {
                case Option option:
                    Options.Add(option);
                    break;
                case Argument argument:
                    Arguments.Add(argument);
                    break;
                case Command subcommand:
                    Subcommands.Add(subcommand);
                    break;
            }
        }
    }

    public string Example { get; }

    public Func<CommandContext, Task>? Handler { get; private set; }

    public AppCommand DoesAsync(Func<CommandContext, Task> handler)
    {
        Handler = handler;

        // The parser insists on a subcommand unless there is an action. CommandLine runs the handler itself.
        SetAction(_ => 0);
        return this;
    }

    public AppCommand Does(Action<CommandContext> handler) =>
        DoesAsync(context =>
        {
            handler(context);
            return Task.CompletedTask;
        });
}
