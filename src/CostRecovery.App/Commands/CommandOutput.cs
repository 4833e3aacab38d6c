using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

/// <summary>Sends a command's table or file to --out, or else to standard output.</summary>
internal static class CommandOutput
{
    /// <param name="makeTable">Is not called if the table could not be shown.</param>
    public static async Task WriteTableAsync(this CommandContext context, string name, Func<ReportTable> makeTable)
    {
        var format = context.Get(Options.Format);
        var path = context.Get(Options.OutFile);
        if (format == ReportFormat.Xlsx && path is null && context.Terminal.ShowsOutput)
        {
            throw NotForTerminal($"{name}.xlsx");
        }

        var table = makeTable();
        await context.Out.FlushAsync();
        if (path is null)
        {
            await table.WriteAsync(format, context.Terminal.Output);
        }
        else
        {
            await OutputFile.WriteAsync(path, output => table.WriteAsync(format, output));
        }
    }

    public static void WriteFile(this CommandContext context, InputFile file)
    {
        if (context.Get(Options.OutFile) is { } path)
        {
            OutputFile.Write(path, output => output.Write(file.Content));
            return;
        }

        context.Out.Flush();
        if (context.Terminal.ShowsOutput && file.Name.EndsWith(".xlsx", StringComparison.Ordinal))
        {
            throw NotForTerminal(file.Name);
        }

        context.Terminal.Output.Write(file.Content);
    }

    private static UsageException NotForTerminal(string workbook) =>
        new($"A workbook cannot be shown in a terminal. Add --out {workbook}.");
}
