using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>
/// The choice that settles a refusal or a note: an option of <see cref="Layout"/> (or again, or a download's book),
/// and its value. Put it into the message, after "give" where the sentence allows:
/// <code>$"the row is hidden. Give {new Remedy("hidden", "read")} or {new Remedy("hidden", "skip")}"</code>
/// <code>$"To leave it unread, give {new Remedy("ignore", title)}"</code>
/// <code>$"If it is in kWh, give {Remedy.For("unit", column.Name, "kWh")}"</code>
/// It is written as it is typed on the command line, so a fixed one may simply be spelled out: "give --add-up".
/// Messages travel as text through notes, exceptions and released members, so <see cref="Replace"/> reads it back out,
/// for a page to word in its own way and to offer as a button. A value in capitals (HEADER, VALUE, UNIT) is the user's
/// to choose. What a file says goes in <see cref="Spelling.Quote"/>, and is then never taken for a remedy.
/// </summary>
/// <param name="Option">The field's name, such as skip_blank.</param>
/// <param name="Value">Blank for a switch, and where only the user can tell.</param>
public sealed partial record Remedy(string Option, string Value = "")
{
    public const string Again = "again";
    public const string Book = "book";

    /// <summary>Their values are anybody's words, which only quotes can tell from the rest of a sentence.</summary>
    private static readonly string[] FreeTextOptions = ["sheet", "ignore", "timestamp", "encoding", "separator", "as"];

    public bool IsSwitch => Option == Again || Field is Column<bool>;

    /// <summary>Whether it can be taken as it stands, with nothing left to choose.</summary>
    public bool IsComplete => IsSwitch || (Value.Length > 0 && !Placeholder().IsMatch(Value));

    private Column? Field => Layout.Fields.FirstOrDefault(each => each.Name == Option);

    /// <summary>For an option that takes a pair, as map, with, unit and where do.</summary>
    public static Remedy For(string option, string columnOrHeader, string value) =>
        new(option, $"{columnOrHeader}={value}");

    /// <summary>The remedies that a message names, in its order.</summary>
    public static IReadOnlyList<Remedy> In(string message)
    {
        var remedies = new List<Remedy>();
        Replace(message, remedy =>
        {
            remedies.Add(remedy);
            return "";
        });
        return remedies;
    }

    /// <summary>The message, with each remedy worded otherwise.</summary>
    public static string Replace(string message, Func<Remedy, string> word) =>
        QuotationOrOption().Replace(message, match => Reworded(match, word));

    public override string ToString()
    {
        var option = $"--{Option.Replace('_', '-')}";
        if (Value.Length == 0)
        {
            return option;
        }

        var needsQuotes = FreeTextOptions.Contains(Option) || !BareValue().IsMatch(Value);
        return needsQuotes ? $"{option} \"{Value.Replace("\"", "\\\"")}\"" : $"{option} {Value}";
    }

    private static string Reworded(Match match, Func<Remedy, string> word)
    {
        var remedy = new Remedy(match.Groups["option"].Value.Replace('-', '_'));
        if (remedy.Field is null && remedy.Option is not (Again or Book))
        {
            return match.Value;
        }

        if (match.Groups["quoted"] is { Success: true } quoted)
        {
            return word(remedy with { Value = quoted.Value.Replace("\\\"", "\"") });
        }

        var nextWord = match.Groups["word"].Value;
        return remedy.Takes(nextWord)
            ? word(remedy with { Value = nextWord })
            : word(remedy) + match.Groups["rest"].Value;
    }

    /// <summary>Whether the word after the option is its value, or the sentence going on.</summary>
    private bool Takes(string word)
    {
        if (word.Length == 0 || IsSwitch)
        {
            return false;
        }

        if (Field is null || FreeTextOptions.Contains(Option))
        {
            return Placeholder().IsMatch(word);
        }

        if (Field.Choices.Count > 0)
        {
            return Field.Choices.Select(Spelling.Key).Contains(Spelling.Key(word));
        }

        return Field.Kind != ValueKind.Prose || word.Contains('=', StringComparison.Ordinal);
    }

    [GeneratedRegex(
        """
            (?<!\w)'.*?'(?!\w)
            | (?<![\w-])--(?<option>[a-z]+(?:-[a-z]+)*)
              (?<rest>\ (?: "(?<quoted>(?:\\"|[^"])*)" | '(?<quoted>.*?)'(?!\w) | (?<word>[^\s,;]*[^\s,;.:)]) ))?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex QuotationOrOption();

    [GeneratedRegex(@"^[\w=:/#-]*\w$")]
    private static partial Regex BareValue();

    [GeneratedRegex(@"(^|[=:])(HEADER|VALUE|UNIT|AMOUNT|COLUMN|MINUTES|NAME|THEIRS|OURS)($|=)")]
    private static partial Regex Placeholder();
}
