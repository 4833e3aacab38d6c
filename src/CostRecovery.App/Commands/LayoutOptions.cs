using System.CommandLine;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.App.Commands;

/// <summary>A command's options for reading somebody else's table, and its profiles.</summary>
internal sealed class LayoutOptions(IEnumerable<Column> fields)
{
    private readonly List<LayoutOption> options = [.. fields.Select(OptionFor)];
    private readonly Option<string?> profile = Options.For(Profiles.Use);

    public Option<string?> SaveAs { get; } = Options.For(Profiles.SaveAs);

    public IEnumerable<Option> ToRead => [.. options.Select(each => each.Option), profile];

    /// <summary>What was typed, laid over the profile if one is named.</summary>
    public Layout Read(CommandContext context)
    {
        var texts = options.ToDictionary(each => each.Field, each => each.Read(context) ?? "");
        var typed = UsageErrorIfRefused(() => new Layout(texts));
        return context.Get(profile) is { } name
            ? typed.OverProfile(Profiles.Find(context.Office, context.SignedIn, name))
            : typed;
    }

    public string? NewProfileName(CommandContext context)
    {
        var texts = new Dictionary<string, string> { [Profiles.SaveAs.Name] = context.Get(SaveAs) ?? "" };
        return UsageErrorIfRefused(() => new TypedValues(texts).Only(Profiles.SaveAs));
    }

    /// <summary>A flag stands alone, and a field of several lines is an option that is given several times.</summary>
    private static LayoutOption OptionFor(Column field)
    {
        var single = Options.For(field);
        if (field.Choices is ["yes", "no"])
        {
            var flag = new Option<bool>(single.Name) { Description = field.Help };
            return new LayoutOption(field.Name, flag, context => context.Get(flag) ? "yes" : null);
        }

        if (field.Kind == ValueKind.Prose)
        {
            var many = new Option<string[]>(single.Name)
            {
                HelpName = "TEXT",
                Description = $"{field.Help}. It can be given more than once",
            };
            return new LayoutOption(field.Name, many, context => string.Join('\n', context.Get(many) ?? []));
        }

        return new LayoutOption(field.Name, single, context => context.Get(single));
    }

    private static T UsageErrorIfRefused<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException bad)
        {
            var lines = bad.Problems.Select(problem => $"--{problem.Column?.Replace('_', '-')}: {problem.Cause}.");
            throw new UsageException(string.Join('\n', lines));
        }
    }

    /// <summary>A field of the layout form, its option, and how to read the option as the field's text.</summary>
    private sealed record LayoutOption(string Field, Option Option, Func<CommandContext, string?> Read);
}
