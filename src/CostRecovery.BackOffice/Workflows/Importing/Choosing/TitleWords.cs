using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>How much somebody's title sounds like the name of one of our columns.</summary>
internal static partial class TitleWords
{
    private const int ForOwnName = 3;

    private static readonly Dictionary<string, string[]> Synonyms = new Dictionary<string, string>
    {
        ["sc"] = "scid coordinator tac authority utility participant customer lse payer",
        ["unit"] = "resource generator plant",
        ["resource"] = "unit generator plant",
        ["id"] = "number no ref reference claim",
        ["date"] = "day dt posted",
        ["month"] = "period",
        ["hour"] = "hr he",
        ["mwh"] = "kwh gwh wh mw kw demand load energy usage consumption",
        ["mw"] = "kw capacity",
        ["mmbtu"] = "therm dth volume quantity",
        ["price"] = "prc lmp spot",
        ["amount"] = "amt paid payment sum total",
        ["book"] = "trust account fund",
        ["trust"] = "book fund",
        ["reason"] = "description memo comment",
        ["evidence"] = "statement",
        ["district_cost"] = "cost fee amount",
        ["capital_cost"] = "capital",
        ["rmr_cost"] = "rmr",
        ["text"] = "description narrative narration particular",
    }.ToDictionary(each => each.Key, each => each.Value.Split(' '));

    /// <summary>LOAD_TYPE holds no load.</summary>
    private static readonly string[] WordsOfCodes = ["type", "id", "code", "flag"];

    /// <summary>0 for not at all.</summary>
    public static int Likeness(string title, Column column)
    {
        var words = WordsOf(title);
        if (column.Kind is ValueKind.Money or ValueKind.Number && words.Intersect(WordsOfCodes).Any())
        {
            return 0;
        }

        var hasOwnName = !WordsOf(column.Name).Except(words).Any();
        var synonyms = words.Intersect(Synonyms.GetValueOrDefault(column.Name, [])).Count();
        return synonyms + (hasOwnName ? ForOwnName : 0);
    }

    /// <summary>In lower case and in the singular.</summary>
    public static List<string> WordsOf(string title) =>
        [.. Word().Matches(title).Select(match => Singular(match.Value.ToLowerInvariant()))];

    private static string Singular(string word) => word is [_, _, _, .., 's'] ? word[..^1] : word;

    /// <summary>TradeDate is two words, and kWh and MMBtu are one.</summary>
    [GeneratedRegex(@"(?i:[kmg]wh|mmbtu|nox)(?![a-z])|[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")]
    private static partial Regex Word();
}
