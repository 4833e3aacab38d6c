using System.CommandLine;
using System.Reflection;
using CostRecovery.App.Commands;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.Extensions.Configuration;

namespace CostRecovery.Tests.Released;

/// <summary>
/// What the program offers, as lines of "subject: fact". A fact that begins with "requires" or "may be" is a demand on
/// its callers. Releases have recorded these lines, so their wording is fixed.
/// </summary>
internal static class Surface
{
    private static readonly string[] Libraries =
    [
        "Core",
        "Data",
        "BackOffice",
        "Documents",
        "Sqlite",
        "PostgreSql",
        "SqlServer",
    ];

    public static IEnumerable<string> Commands() => CommandFacts("costrecovery", CommandLine.Root, inherited: []);

    public static IEnumerable<string> Settings()
    {
        var defaults = new ConfigurationBuilder().AddJsonFile(
            Path.Combine(AppContext.BaseDirectory, "appsettings.json")
        );
        return from setting in defaults.Build().AsEnumerable()
            where setting.Value is not null
            select $"{setting.Key}: exists";
    }

    public static IEnumerable<string> InputTables() => Tables.All.SelectMany(TableFacts);

    /// <summary>A program that reads CSV may count its columns, so each keeps its place.</summary>
    public static IEnumerable<string> Reports() =>
        from report in Report.All
        from column in report.Columns.Index()
        select $"{report.Name}: column {column.Index + 1:00} is {column.Item.Name}";

    /// <summary>What the lists of public members do not say.</summary>
    public static IEnumerable<string> PublicTypes() =>
        Libraries.SelectMany(name => Assembly.Load($"CostRecovery.{name}").GetExportedTypes()).SelectMany(TypeFacts);

    private static IEnumerable<string> CommandFacts(string path, Command command, List<Option> inherited)
    {
        // Only --help and --version have actions of their own.
        var own = command.Options.Where(option => option.Action is null).ToList();
        List<Option> passedOn = [.. inherited, .. own.Where(option => option.Recursive)];

        // A command that only groups others has no action.
        if (command.Action is not null)
        {
            yield return $"{path}: runs";
        }

        var arguments = command.Arguments.SelectMany(ArgumentFacts);
        var options = inherited.Concat(own).SelectMany(OptionFacts);
        foreach (var fact in arguments.Concat(options))
        {
            yield return $"{path}: {fact}";
        }

        var below =
            from subcommand in command.Subcommands
            from name in subcommand.Aliases.Prepend(subcommand.Name)
            from fact in CommandFacts($"{path} {name}", subcommand, passedOn)
            select fact;
        foreach (var fact in below)
        {
            yield return fact;
        }
    }

    private static IEnumerable<string> ArgumentFacts(Argument argument, int index)
    {
        yield return $"argument {index + 1} is {argument.Name}";
        if (argument.Arity.MaximumNumberOfValues > 1)
        {
            yield return $"argument {index + 1} may repeat";
        }

        if (argument.Arity.MinimumNumberOfValues > 0 && !argument.HasDefaultValue)
        {
            yield return $"requires argument {index + 1}";
        }
    }

    private static IEnumerable<string> OptionFacts(Option option)
    {
        var takesValue = option.Arity.MinimumNumberOfValues > 0;
        foreach (var name in option.Aliases.Prepend(option.Name))
        {
            yield return takesValue ? $"takes {name} VALUE" : $"takes {name}";
            if (option.Arity.MaximumNumberOfValues > 1)
            {
                yield return $"takes {name} more than once";
            }
        }

        if (option.Required)
        {
            yield return $"requires {option.Name}";
        }
    }

    private static IEnumerable<string> TableFacts(Table table)
    {
        foreach (var column in table.Columns)
        {
            yield return $"{table.Name}: has {column.Name}, of kind {column.Kind}";
            foreach (var choice in column.Choices)
            {
                yield return $"{table.Name}: {column.Name} takes {choice}";
            }

            if (!column.IsOptional)
            {
                yield return $"{table.Name}: requires {column.Name}";
            }
        }
    }

    private static IEnumerable<string> TypeFacts(Type type)
    {
        const BindingFlags Everything = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        yield return $"{type}: is in {type.Assembly.GetName().Name}";
        if (!type.IsSealed)
        {
            yield return $"{type}: is not sealed";
        }

        for (var parent = type.BaseType; parent is not null && parent != typeof(object); parent = parent.BaseType)
        {
            yield return $"{type}: is a {parent}";
        }

        // The framework's own bases bring interfaces that are not ours to keep.
        var inherited = type.BaseType?.GetInterfaces() ?? [];
        foreach (var contract in type.GetInterfaces().Except(inherited).Where(contract => contract.IsVisible))
        {
            yield return $"{type}: is a {contract}";
        }

        var methods = type.IsAbstract ? type.GetMethods(Everything) : [];
        foreach (var method in methods.Where(method => method.IsAbstract && !method.IsAssembly))
        {
            yield return $"{type}: requires an override of {method.Name}";
        }
    }
}
