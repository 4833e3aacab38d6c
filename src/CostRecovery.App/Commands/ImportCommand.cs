using System.CommandLine;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.App.Commands;

internal static class ImportCommand
{
    public static AppCommand Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "CSV, TSV or xlsx files, or folders or zips of them",
            Arity = ArgumentArity.OneOrMore,
        };
        paths.Validators.Add(result =>
            result
                .Tokens.Where(token => token.Value.StartsWith("--", StringComparison.Ordinal))
                .ToList()
                .ForEach(token => result.AddError($"Unrecognized option '{token.Value}'."))
        );
        var again = new Option<bool>("--again")
        {
            Description = "Takes a file again although later rows have replaced its own",
        };
        var (profile, saveAs) = (Options.For(Profiles.Use), Options.For(Profiles.SaveAs));
        var fields = Layout.Fields.ToDictionary(field => field.Name, OptionFor);
        return new AppCommand(
            "import",
            "Reads input tables. All of a call is stored, or none.",
            "import samples/small/1",
            [paths, Options.DryRun, again, .. fields.Values.Select(field => field.Option), profile, saveAs]
        ).Does(context =>
        {
            var layout = UsageErrorIfRefused(() =>
                new Layout(fields.ToDictionary(field => field.Key, field => field.Value.Text(context) ?? ""))
            );
            var batches = InputBatch.FromPaths(context.Get(paths));
            var options = new ImportOptions(context.Get(Options.DryRun), context.Get(again))
            {
                Layout = context.Get(profile) is { } name
                    ? layout.Over(Profiles.Find(context.Office, null, name))
                    : layout,
                SaveAs = UsageErrorIfRefused(() =>
                    new BackOffice.Forms.TypedValues(context.Form((Profiles.SaveAs, context.Get(saveAs))).Texts).Only(
                        Profiles.SaveAs
                    )
                ),
            };
            var outcome = new Importer(context.Office).Import(batches, context.User, options, context);
            context.Out.Write(outcome.AsText() + (options.DryRun ? outcome.Preview() : ""));
            context.Say(options.DryRun ? [.. outcome.Notes, "This was a dry run. Nothing was stored."] : outcome.Notes);
        });
    }

    public static AppCommand Template()
    {
        var table = Options.Argument("TABLE", Tables.Parse, "The table to fill in");
        var format = new Option<string?>("--format")
        {
            Description = "By default csv, or as --out ends",
        }.AcceptOnlyFromAmong("csv", "xlsx");
        return new AppCommand(
            "template",
            "Writes a blank workbook or CSV for a table, with its columns explained.",
            "template receipts --out receipts.xlsx",
            table,
            format,
            Options.OutFile
        ).DoesAsync(async context =>
        {
            var isWorkbook =
                (
                    context.Get(format)
                    ?? Path.GetExtension(context.Get(Options.OutFile))?.TrimStart('.').ToLowerInvariant()
                ) == "xlsx";
            OutputCommands.Write(context, await Templates.OfAsync(context.Get(table), null, isWorkbook));
        });
    }

    /// <summary>A flag stands alone, and a field of several lines is an option that is given several times.</summary>
    private static (Option Option, Func<CommandContext, string?> Text) OptionFor(Column field)
    {
        var single = Options.For(field);
        if (field.Choices is ["yes", "no"])
        {
            var flag = new Option<bool>(single.Name) { Description = field.Help };
            return (flag, context => context.Get(flag) ? "yes" : null);
        }

        if (field.Kind == ValueKind.Prose)
        {
            var many = new Option<string[]>(single.Name)
            {
                HelpName = "TEXT",
                Description = $"{field.Help}. It can be given more than once",
            };
            return (many, context => string.Join('\n', context.Get(many) ?? []));
        }

        return (single, context => context.Get(single));
    }

    private static T UsageErrorIfRefused<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException bad)
        {
            throw new UsageException(
                string.Join(
                    '\n',
                    bad.Problems.Select(problem => $"--{problem.Column?.Replace('_', '-')}: {problem.Cause}.")
                )
            );
        }
    }
}
