using System.CommandLine;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Commands;

/// <summary>One run of one command: its arguments, its books, and where it writes.</summary>
internal sealed class CommandContext(ParseResult parsed, Terminal terminal, TextWriter output) : IProgress<string>
{
    private const int ProgressWidth = 78;

    private bool progressIsShowing;

    public Terminal Terminal => terminal;

    public Office Office => field ??= Settings().OpenOffice(terminal.Clock, message => Say(message));

    public string User => Get(Options.User) ?? Environment.UserName;

    /// <summary>Standard output, for results.</summary>
    public TextWriter Out
    {
        get
        {
            ClearProgress();
            return output;
        }
    }

    public Filter Filter =>
        new()
        {
            Book = Get(Options.Book),
            Sc = Get(Options.Sc),
            Owner = Get(Options.Owner),
            Month = Get(Options.Month),
            Date = Get(Options.TradeDate),
            Account = Get(Options.Account),
            From = Get(Options.From),
            AsOf = Get(Options.AsOf),
        };

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>Texts from the command line, as if they were typed into a form.</summary>
    public Submission Form(params IEnumerable<(Column Field, string? Text)> fields) =>
        new(new Actor(User, Roles.Clerk), fields.ToDictionary(each => each.Field.Name, each => each.Text ?? ""));

    public T[] Get<T>(Argument<T[]> argument) => parsed.GetValue(argument) ?? [];

    public Settings Settings(string? defaultData = null, string? lastFile = null)
    {
        var options = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        var given = (Get(Options.Set) ?? [])
            .Select(pair => pair.Split('=', 2))
            .Select(pair => (pair[0], (string?)pair[1]));
        foreach (
            var (key, value) in given
                .Append(("Data", Get(Options.Data) ?? defaultData))
                .Append(("Urls", Get(Options.Urls)))
        )
        {
            if (value is not null)
            {
                options[key] = value;
            }
        }

        return App.Settings.Load(options, lastFile);
    }

    /// <summary>Writes to standard error, after the results so far.</summary>
    public void Say(params IEnumerable<string> messages)
    {
        Out.Flush();
        foreach (var message in messages)
        {
            terminal.Error.WriteLine(message);
        }
    }

    public void Report(string value)
    {
        if (terminal.ShowsProgress)
        {
            terminal.Error.Write($"\r{value.PadRight(ProgressWidth)[..ProgressWidth]}");
            progressIsShowing = true;
        }
    }

    private void ClearProgress()
    {
        if (progressIsShowing)
        {
            terminal.Error.Write($"\r{new string(' ', ProgressWidth)}\r");
            progressIsShowing = false;
        }
    }
}
