using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>The options of a layout as a page words them: choices to make, and no flags.</summary>
public static partial class RemedyWords
{
    private const string Introduction = "the choice of ";

    /// <summary>What each option decides.</summary>
    private static readonly Dictionary<string, string> Subjects = new()
    {
        ["as"] = "table",
        ["map"] = "columns",
        ["with"] = "value for every row",
        ["unpivot"] = "headers of a wide sheet",
        ["ignore"] = "columns to leave unread",
        ["where"] = "rows to keep",
        ["translate"] = "meaning of its codes",
        ["timestamp"] = "timestamp column",
        ["timestamp_marks"] = "meaning of a timestamp",
        ["interval"] = "length of a reading",
        ["missing_intervals"] = "hours that lack a reading",
        ["add_up"] = "rows for the same thing",
        ["skip_repeats"] = "repeated rows",
        ["hidden"] = "hidden and filtered rows",
        ["last_line"] = "last line, if cut short",
        ["hours"] = "numbering of hours",
        ["midnight"] = "date of hour 24",
        ["skip_blank"] = "rows with a blank",
        ["round"] = "surplus decimals",
        ["dates"] = "order of dates",
        ["decimal"] = "decimal mark",
        [Remedy.Book] = "account",
    };

    private static readonly Dictionary<Remedy, string> Choices = new()
    {
        [new("timestamp_marks", "start")] = "Timestamps mark the start",
        [new("timestamp_marks", "end")] = "Timestamps mark the end",
        [new("time_zone", "pacific")] = "Times are Pacific",
        [new("time_zone", "utc")] = "Times are UTC",
        [new("time_zone", "pacific-standard")] = "Times are Pacific standard all year",
        [new("missing_intervals", "skip")] = "Leave out incomplete hours",
        [new("missing_intervals", "zero")] = "Count a missing reading as zero",
        [new("hidden", "read")] = "Read the hidden rows",
        [new("hidden", "skip")] = "Leave the hidden rows out",
        [new("last_line", "read")] = "Read the last line",
        [new("last_line", "skip")] = "Leave the last line out",
        [new("hours", "ending")] = "Hours end from 1 to 24",
        [new("hours", "sequence")] = "Hours count on to 23 or 25",
        [new("hours", "beginning")] = "Hours run from 0 to 23",
        [new("hours", "clock")] = "The autumn hour 2 comes twice",
        [new("hours", "averaged")] = "Every day has 24 hours",
        [new("midnight", "as-written")] = "Hour 24 has its own date",
        [new("midnight", "next-day")] = "Hour 24 has the next day's date",
        [new("dates", "month-first")] = "Dates have the month first",
        [new("dates", "day-first")] = "Dates have the day first",
        [new("decimal", "point")] = "Decimals have a point",
        [new("decimal", "comma")] = "Decimals have a comma",
        [new("separator", ",")] = "Commas",
        [new("separator", ";")] = "Semicolons",
        [new("separator", "|")] = "Vertical bars",
        [new("separator", "tab")] = "Tabs",
    };

    public static string SubjectOf(string option) => Subjects.GetValueOrDefault(option, option.Replace('_', ' '));

    /// <summary>A complete remedy, as its button or its entry in a list says it.</summary>
    public static string InWords(this Remedy remedy)
    {
        var value = remedy.Value;
        var pair = value.Split('=', 2);
        var left = pair[0];
        var right = pair[^1];
        return remedy.Option switch
        {
            _ when Choices.TryGetValue(remedy with { Value = value.Replace('_', '-') }, out var words) => words,
            Remedy.Again => "Import it again",
            "withdraw" => "Withdraw the rows",
            "add_up" => "Add the rows up",
            "skip_repeats" => "Count repeated rows once",
            "hidden_columns" => "Read the hidden columns",
            "round" => "Round the numbers",
            "as" => $"Read it as {value}",
            "sheet" => $"Read the sheet {value}",
            "map" => $"Take {Spaced(left)} from {right}",
            "with" => $"Use {right} as every row's {Spaced(left)}",
            "unpivot" => $"There is a column for each {Spaced(value)}",
            "ignore" => $"Leave {value} unread",
            "where" => $"Keep the rows whose {left} is {(right.Length > 0 ? right : "blank")}",
            "translate" => $"Read {left[(left.IndexOf(':', StringComparison.Ordinal) + 1)..]} as {right}",
            "unit" => $"The figures are in {right}",
            "timestamp" => $"Take date and hour from {value}",
            "interval" => $"A reading covers {value} min",
            "skip_blank" => $"Leave out rows with no {Spaced(value)}",
            _ => $"The {SubjectOf(remedy.Option)} is {value}",
        };
    }

    /// <summary>
    /// A message as pages and the API give it. Each remedy becomes a choice. A parenthesis that begins with any other
    /// flag, or with a quoted command, is meant for the command line and is left out.
    /// </summary>
    public static string WithoutFlags(string message)
    {
        var withoutAsides = CommandLineAside().Replace(message, "");
        var worded = Remedy.Replace(withoutAsides, remedy => Introduction + AsObject(remedy));
        return Introduced().Replace(worded, Smoothed);
    }

    /// <summary>Options that stand alone, as a profile or a stored import has them.</summary>
    public static string Describe(string options)
    {
        static Remedy RemedyIn(Match option) =>
            new(option.Groups["name"].Value.Replace('-', '_'), option.Groups["value"].Value);

        return StoredOption().Replace(options, option => $"{RemedyIn(option).InWords()}.");
    }

    private static string AsObject(Remedy remedy) =>
        remedy switch
        {
            { IsComplete: true } => $"“{remedy.InWords()}”",
            { Option: "map" } when remedy.Value.Split('=') is [var column and not "COLUMN", _] =>
                $"the column that holds {Spaced(column)}",
            _ => $"the {SubjectOf(remedy.Option)}",
        };

    private static string Smoothed(Match introduced) =>
        introduced.Groups["before"].Value switch
        {
            "Give " => "Choose ",
            "give " => "choose ",
            var start and ("" or ". ") => $"{start}The choice of ",
            var conjunction => conjunction,
        };

    private static string Spaced(string column) =>
        column switch
        {
            "sc" => "SC",
            "mwh" => "MWh",
            "rmr_cost" => "RMR cost",
            _ => column.Replace('_', ' '),
        };

    [GeneratedRegex("""--(?<name>[a-z-]+)(?: "(?<value>.*?)"(?= --|$)| (?<value>(?!--)\S+))?""")]
    private static partial Regex StoredOption();

    [GeneratedRegex(@" \((?:--[a-z]|'costrecovery )[^()]*\)")]
    private static partial Regex CommandLineAside();

    [GeneratedRegex($@"(?<before>\b[Gg]ive | or | and |\. |^){Introduction}(?=“|the )")]
    private static partial Regex Introduced();
}
