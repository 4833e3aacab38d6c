using System.CommandLine;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.App.Commands;

internal static class ImportCommand
{
    public static Verb Create()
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
        return new Verb(
            "import",
            "Reads input tables. All of a call is stored, or none.",
            "import samples/small/1",
            [paths, Options.DryRun, again, .. fields.Values.Select(field => field.Option), profile, saveAs]
        ).Does(call =>
        {
            var layout = WrongCallIfRefused(() =>
                new Layout(fields.ToDictionary(field => field.Key, field => field.Value.Text(call) ?? ""))
            );
            var batches = InputBatch.FromPaths(call.Get(paths));
            var options = new ImportOptions(call.Get(Options.DryRun), call.Get(again))
            {
                Layout = call.Get(profile) is { } name ? layout.Over(Profiles.Find(call.Office, null, name)) : layout,
                SaveAs = WrongCallIfRefused(() =>
                    new BackOffice.Forms.TypedValues(call.Form((Profiles.SaveAs, call.Get(saveAs))).Texts).Only(
                        Profiles.SaveAs
                    )
                ),
            };
            var outcome = new Importer(call.Office).Import(batches, call.User, options, call);
            call.Out.Write(outcome.AsText() + (options.DryRun ? outcome.Preview() : ""));
            call.Say(options.DryRun ? [.. outcome.Notes, "This was a dry run. Nothing was stored."] : outcome.Notes);
        });
    }

    public static Verb Template()
    {
        var table = Options.Argument("TABLE", Tables.Parse, "The table to fill in");
        var format = new Option<string?>("--format")
        {
            Description = "By default csv, or as --out ends",
        }.AcceptOnlyFromAmong("csv", "xlsx");
        return new Verb(
            "template",
            "Writes a blank workbook or CSV for a table, with its columns explained.",
            "template receipts --out receipts.xlsx",
            table,
            format,
            Options.OutFile
        ).DoesAsync(async call =>
        {
            var isWorkbook =
                (call.Get(format) ?? Path.GetExtension(call.Get(Options.OutFile))?.TrimStart('.').ToLowerInvariant())
                == "xlsx";
            OutputCommands.Write(call, await Templates.OfAsync(call.Get(table), null, isWorkbook));
        });
    }

    /// <summary>A flag stands alone, and a field of several lines is an option that is given several times.</summary>
    private static (Option Option, Func<Call, string?> Text) OptionFor(Column field)
    {
        var single = Options.For(field);
        if (field.Choices is ["yes", "no"])
        {
            var flag = new Option<bool>(single.Name) { Description = field.Help };
            return (flag, call => call.Get(flag) ? "yes" : null);
        }

        if (field.Kind == ValueKind.Prose)
        {
            var many = new Option<string[]>(single.Name)
            {
                HelpName = "TEXT",
                Description = $"{field.Help}. It can be given more than once",
            };
            return (many, call => string.Join('\n', call.Get(many) ?? []));
        }

        return (single, call => call.Get(single));
    }

    private static T WrongCallIfRefused<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException bad)
        {
            throw new WrongCallException(
                string.Join(
                    '\n',
                    bad.Problems.Select(problem => $"--{problem.Column?.Replace('_', '-')}: {problem.Cause}.")
                )
            );
        }
    }
}
