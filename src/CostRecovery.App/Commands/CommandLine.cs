using System.CommandLine;
using System.CommandLine.Help;
using System.Data.Common;

namespace CostRecovery.App.Commands;

/// <summary>A call that the parser could not know to be wrong.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Exit 0 on success, 1 for refused input or a failed check, 2 for a wrong call. No user sees a stack trace.</summary>
internal static class CommandLine
{
    public static RootCommand Root { get; } =
        new(
            "Recovers generators' emissions and start-up fuel costs through two trust accounts, and settles the real-time market."
        )
        {
            Options.Data,
            Options.User,
            Options.Set,
            ServeCommands.Demo(),
            ImportCommand.Create(),
            ImportCommand.Template(),
            CalendarCommands.Replay(),
            CalendarCommands.GoLive(),
            CalendarCommands.Run(),
            BankCommands.Create(),
            CorrectionCommands.Assign(),
            CorrectionCommands.Propose(),
            CorrectionCommands.Approve(),
            CorrectionCommands.Decline(),
            PeriodCommands.Close(),
            PeriodCommands.Pack(),
            OutputCommands.Reports(),
            ExplainCommand.Create(),
            SettlementCommands.Create(),
            OutputCommands.Documents(),
            OutputCommands.Export(),
            VerifyCommand.Create(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
            ServeCommands.Serve(),
            UserCommands.Create(),
        };

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var output = new StreamWriter(terminal.Output, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        var parsed = Root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var context = new CommandContext(parsed, terminal, output);
        try
        {
            await DispatchAsync(parsed, context);
            await context.Out.FlushAsync();
            return 0;
        }
        catch (Exception error)
        {
            var (exit, message) = error switch
            {
                UsageException => (2, error.Message),
                RefusedException => (1, error.Message),
                IOException or UnauthorizedAccessException => (1, $"A file or address cannot be used: {error.Message}"),
                _ when (error as DbException ?? error.InnerException as DbException) is { } cause => (
                    1,
                    $"The books cannot be read or written: {cause.Message}"
                ),
                _ when Environment.GetEnvironmentVariable("COSTRECOVERY_TRACE") == "1" => (1, error.ToString()),
                _ => (
                    1,
                    $"The command failed, and its unfinished step was not stored: {error.Message} Try 'costrecovery verify'. For a bug report, set COSTRECOVERY_TRACE=1."
                ),
            };
            try
            {
                context.Say(message);
            }
            catch (IOException)
            {
                // Standard output is what failed, as on a full disk.
                await terminal.Error.WriteLineAsync(message);
            }

            return exit;
        }
    }

    private static async Task DispatchAsync(ParseResult parsed, CommandContext context)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Errors.Count > 0)
        {
            var choices =
                command.Subcommands.Count == 0
                    ? ""
                    : $"Choose one of: {string.Join(", ", command.Subcommands.Select(each => each.Name))}.\n";
            var example = command is AppCommand wrong ? $"Example: costrecovery {wrong.Example}\n" : "";
            throw new UsageException(
                $"{string.Join('\n', parsed.Errors.Select(error => error.Message))}\n{choices}{example}Add --help for more."
            );
        }

        if (command is AppCommand { Work: { } work } && parsed.Action == command.Action)
        {
            await work(context);
            return;
        }

        await parsed.InvokeAsync(new InvocationConfiguration { Output = context.Out, Error = context.Terminal.Error });
        if (parsed.Action is HelpAction)
        {
            await context.Out.WriteLineAsync($"Example:\n  costrecovery {(command as AppCommand)?.Example ?? "demo"}");
        }
    }
}
