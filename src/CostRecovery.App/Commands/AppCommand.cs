using System.CommandLine;

namespace CostRecovery.App.Commands;

/// <summary>A command with the example that its help shows, and what it does. One that only groups others does nothing itself.</summary>
internal sealed class AppCommand : Command
{
    public AppCommand(string name, string description, string example, params IEnumerable<Symbol> parts)
        : base(name, description)
    {
        Example = example;
        Options.AddRange(parts.OfType<Option>());
        Arguments.AddRange(parts.OfType<Argument>());
        Subcommands.AddRange(parts.OfType<Command>());
    }

    public string Example { get; }

    public Func<CommandContext, Task>? Work { get; private set; }

    public AppCommand DoesAsync(Func<CommandContext, Task> work)
    {
        Work = work;

        // The parser insists on a subcommand unless there is an action. CommandLine runs the work itself.
        SetAction(_ => 0);
        return this;
    }

    public AppCommand Does(Action<CommandContext> work) =>
        DoesAsync(context =>
        {
            work(context);
            return Task.CompletedTask;
        });
}

file static class Lists
{
    public static void AddRange<T>(this IList<T> list, IEnumerable<T> items) => items.ToList().ForEach(list.Add);
}
