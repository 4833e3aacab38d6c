using System.CommandLine;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Commands;

internal static class ImportCommand
{
    public static Verb Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "CSV files, or folders of them", Arity = ArgumentArity.OneOrMore };
        paths.Validators.Add(result => result.Tokens.Where(token => token.Value.StartsWith("--", StringComparison.Ordinal)).ToList().ForEach(token => result.AddError($"Unrecognized option '{token.Value}'.")));
        var names = string.Join(", ", Tables.All.Select(table => table.Name));
        var table = Options.Of<Table?>("--as", "TABLE", text => Tables.Named(text) ?? throw new FormatException($"is not one of {names}"), $"The table that the files hold: {names}");
        var again = new Option<bool>("--again") { Description = "Takes a file again although later rows have replaced its own" };

        return new Verb("import", "Reads input tables. All of a call is stored, or none.", "import samples/small/1", paths, table, Options.DryRun, again).Does(call =>
        {
            var batches = InputBatch.FromPaths(call.Get(paths));
            var outcome = new Importer(call.Office).Import(batches, call.User, new ImportOptions(call.Get(table), call.Get(Options.DryRun), call.Get(again)), call);
            call.Out.Write(outcome.AsText());
            call.Say(call.Get(Options.DryRun) ? [.. outcome.Notes, "This was a dry run. Nothing was stored."] : outcome.Notes);
        });
    }
}
