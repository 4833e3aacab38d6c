using System.CommandLine;

namespace CostRecovery.App.Commands;

/// <summary>A command with the example that its help shows, and what it does. One that only groups others does nothing itself.</summary>
internal sealed class Verb : Command
{
    public Verb(string name, string description, string example, params IEnumerable<Symbol> parts)
        : base(name, description)
    {
        Example = example;
        Options.AddRange(parts.OfType<Option>());
        Arguments.AddRange(parts.OfType<Argument>());
        Subcommands.AddRange(parts.OfType<Command>());
    }

    public string Example { get; }

    public Func<Call, Task>? Work { get; private set; }

    public Verb DoesAsync(Func<Call, Task> work)
    {
        Work = work;

        // The parser insists on a subcommand unless there is an action. CommandLine runs the work itself.
        SetAction(_ => 0);
        return this;
    }

    public Verb Does(Action<Call> work) =>
        DoesAsync(call =>
        {
            work(call);
            return Task.CompletedTask;
        });
}

file static class Lists
{
    public static void AddRange<T>(this IList<T> list, IEnumerable<T> items) => items.ToList().ForEach(list.Add);
}
