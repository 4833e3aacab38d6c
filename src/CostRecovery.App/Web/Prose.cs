using System.Text.Json;
using System.Text.RegularExpressions;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.App.Web;

/// <summary>Services word their sentences for commands and records too. A page has them in everyday words.</summary>
internal static partial class Prose
{
    /// <summary>The words of commands and stored records, each with a page's.</summary>
    private static readonly Dictionary<string, string> Glossary = new(StringComparer.OrdinalIgnoreCase)
    {
        ["emissions book"] = Book.Emissions.Noun(),
        ["startup book"] = Book.Startup.Noun(),
        ["startup trust"] = Book.Startup.Noun(),
        ["market book"] = Book.Market.Noun(),
        ["market trust"] = Book.Market.Noun(),
        ["a book"] = "an account",
        ["another book"] = "another account",
        ["each book"] = "each account",
        ["every book"] = "every account",
        ["no book"] = "no account",
        ["one book"] = "one account",
        ["the book"] = "the account",
        ["this book"] = "this account",
        ["startup"] = "start-up",
        ["payment-run"] = "payment run",
        ["rate-notice"] = "rate notice",
        ["mend"] = "correcting entry",
        ["mends"] = "correcting entries",
        ["mended"] = "corrected",
        ["take in"] = "import",
        ["taken in"] = "imported",
        ["held apart"] = "held in suspense",
        ["nacha file"] = "NACHA file",
        ["pain001 file"] = "pain.001 file",
        ["pain001-v9 file"] = "pain.001 file",
    };

    /// <summary>Where a sentence names a command, the page that does the same.</summary>
    private static readonly Dictionary<string, string> PagesForCommands = new()
    {
        ["Run 'costrecovery verify'"] = "“Verify the books” lists every fault",
        ["Use 'costrecovery run'"] = "Home has the steps that are due",
        ["Only 'costrecovery replay'"] = "Only the set-up's History step",
        ["with 'costrecovery replay'"] = "in the set-up",
        ["with 'costrecovery go-live'"] = "by going live",
        ["with 'costrecovery controls set'"] = "under Controls",
        ["with 'costrecovery letterhead set'"] = "under Controls",
        ["as 'costrecovery letterhead' shows"] = "as Controls shows",
    };

    /// <summary>The tables' own, since a user's name or an id may look like a code too.</summary>
    private static readonly HashSet<string> ColumnCodes =
    [
        .. Tables
            .All.SelectMany(table => table.Columns)
            .SelectMany(column => column.Choices.Append(column.Name))
            .Where(code => code.Contains('_', StringComparison.Ordinal)),
    ];

    /// <summary>What stands in quotes is somebody's own text, or something to type, and is left as it is.</summary>
    public static string Of(string text) => OutsideQuotes(WithoutCommands(text), part => Unbracketed(InWords(part)));

    /// <summary>A formula keeps the brackets that group its terms.</summary>
    public static string OfFormula(string text) => OutsideQuotes(text, InWords);

    public static string FormulaOf(Working step) =>
        Sentence.Capitalize(step.GivesClerksReason() ? step.Formula : OfFormula(step.Formula));

    /// <summary>What a step of the workings comes to: a figure, a time, or the code of a claim's rejection.</summary>
    public static string OfResult(string text) => Codes.Find<Rejection>(text)?.Label() ?? OfFormula(text);

    /// <summary>For what is wrong with a file, whose headers and dates must read as the file has them.</summary>
    public static string AboutFile(string text) => OutsideQuotes(text, Reworded);

    /// <summary>What a run, close or release is about, such as "emissions 2001-07".</summary>
    public static string Subject(string subject) =>
        subject.Split(' ') is [var code, var month] && Codes.Find<Book>(code) is { } book
            ? $"{book.Noun()}, {Of(month)}"
            : Of(subject);

    private static string WithoutCommands(string text) =>
        PagesForCommands.Aggregate(text, (said, each) => said.Replace(each.Key, each.Value, StringComparison.Ordinal));

    // Splitting keeps the quotations, in the odd places.
    private static string OutsideQuotes(string text, Func<string, string> rewrite) =>
        string.Concat(Quotation().Split(text).Select((part, index) => int.IsOddInteger(index) ? part : rewrite(part)));

    private static string InWords(string text) => Times.InWords(Reworded(Uncoded(text)));

    private static string Unbracketed(string text)
    {
        var plain = AmountOfRecord().Replace(text.Replace("(blank)", "blank", StringComparison.Ordinal), " of $1");
        return Aside().Replace(plain, found => $" – {found.Groups[1]}{(found.Groups[2].Success ? " – " : "")}");
    }

    private static string Reworded(string text) => StoredWord().Replace(text, found => WordFor(found.Value));

    private static string WordFor(string stored)
    {
        var word = Glossary.GetValueOrDefault(stored, stored);
        return char.IsUpper(stored[0]) ? Sentence.Capitalize(word) : word;
    }

    /// <summary>Takes out codes, and the brackets that an accountant would read as a negative amount.</summary>
    private static string Uncoded(string text)
    {
        var cited = Citation().Replace(text, ", under tariff section $1");
        var lettered = ItemLetter().Replace(cited, "$1. ");
        var named = SettingName().Replace(lettered, key => LabelOfSetting(key.Value));
        return Code().Replace(named, found => NameFor(found.Value));
    }

    private static string LabelOfSetting(string key) =>
        string.Join(": ", key.Split(':').Select(JsonNamingPolicy.SnakeCaseLower.ConvertName).Select(Display.Label));

    private static string NameFor(string code)
    {
        if (Codes.Find<MendKind>(code) is { } kind and not (MendKind.WriteOff or MendKind.WindUp))
        {
            return $"“{MendTerms.Of(kind).Title}”";
        }

        return ColumnCodes.Contains(code) ? Display.Words(code) : code;
    }

    // Beside what is in quotes: an id that looks like a date, and the reason with which a stored text ends.
    [GeneratedRegex(
        @"((?<!\w)'[^']+'(?!\w)|“[^”]*”|""[^""]*"""
            + @"|(?<=\b(?:[Cc]laim|[Rr]eceipt|[Aa]djustment|Interest|SC|[Uu]nit) )\d[\d-]+"
            + @"|(?<=(?:Reason|Adjustment \S+|(?:dated|-\d{6} of) \d{4}-\d\d-\d\d): ).+)"
    )]
    private static partial Regex Quotation();

    [GeneratedRegex(
        @"(?<![\w/=@.-])((emissions|startup|market) (book|trust)|([Aa]|[Aa]nother|[Ee]ach|[Ee]very|[Nn]o|one|[Tt]he"
            + @"|[Tt]his) book|startup|payment-run|rate-notice"
            + @"|[Mm]end(s|ed)?|[Tt]aken? in|[Hh]eld apart|(nacha|pain001(-v9)?) file)"
            + @"(?![\w/@-]|\.\w)"
    )]
    private static partial Regex StoredWord();

    [GeneratedRegex(@" \((?:tariff section (\d+[\d.]*)|(?<1>\d+\.\d+\.[\d., ]+))\)")]
    private static partial Regex Citation();

    [GeneratedRegex(@"(?<=-\w+| trust| account| [A-Z]{3,}) \((-?[\d,]+\.\d\d)\)")]
    private static partial Regex AmountOfRecord();

    [GeneratedRegex(@"\b[A-Z][A-Za-z]*(:\w+)+(?=[\w ]* changes from )")]
    private static partial Regex SettingName();

    // Any other may be part of a name, or a negative amount that somebody typed.
    [GeneratedRegex(@" \(((?:[a-z]|[A-Z]+-[A-Z\d])[^()+×/]*)\)( )?")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^\(([a-z])\) ")]
    private static partial Regex ItemLetter();

    [GeneratedRegex(@"(?<![\w/=@.-])[a-z]+([_-][a-z]+)+(?![\w/=@-]|\.\w)")]
    private static partial Regex Code();
}
