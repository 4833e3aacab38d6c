using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Whether a header's title may be another way of writing a column's name.</summary>
internal static partial class NearTitles
{
    // These stand in many names, and tell none from another.
    private static readonly string[] CommonWords = ["cost", "at", "mw", "mwh", "rate"];
    private static readonly string[] MoneyWords = ["cost", "price", "rate", "amount", "amt", "charge"];
    private static readonly string[] Fillers = ["no", "nbr", "num", "number", "ref", "id", "on", "of", "the", "is"];

    /// <summary>A plural, a slip of the keys, an abbreviation or a part of the name, and nothing besides.</summary>
    public static bool IsSpelledLike(string title, Column column)
    {
        var name = column.Name.Split('_');
        var words = WordsOf(title).Except(Fillers).ToList();
        var isPartOfName =
            words.TrueForAll(word => name.Any(part => StandsFor(word, part)))
            && words.Exists(word => name.Except(CommonWords).Any(part => StandsFor(word, part)));
        return isPartOfName || IsSlipFor(Spelling.Key(title), Spelling.Key(column.Name));
    }

    /// <summary>What is telling in the name is there among other words, as in "RMR contract amount".</summary>
    public static bool Mentions(string title, Column column)
    {
        var words = WordsOf(title);
        bool IsThere(string part) =>
            words.Exists(word => StandsFor(word, part))
            || (MoneyWords.Contains(part) && words.Intersect(MoneyWords).Any());

        return column.Name.Split('_').Except(CommonWords).All(IsThere);
    }

    /// <summary>Without a unit in brackets, and in the singular.</summary>
    private static List<string> WordsOf(string title)
    {
        var words = Word().Matches(Bracketed().Replace(title, "")).Select(word => word.Value.ToLowerInvariant());
        return [.. words.Select(word => word is [_, _, .., 's'] ? word[..^1] : word)];
    }

    private static bool StandsFor(string word, string part) =>
        IsSlipFor(word, part) || IsShortFor(word, part) || word.AsSpan().CommonPrefixLength(part) >= 5;

    private static bool IsShortFor(string word, string part)
    {
        var consonants = part[0] + string.Concat(part.Skip(1).Where(letter => !"aeiou".Contains(letter)));
        var beginsIt = word.Length >= 3 && part.StartsWith(word, StringComparison.Ordinal);
        return beginsIt || (word.Length >= 2 && word == consonants) || (word, part) is ("capex", "capital");
    }

    /// <summary>In a short word another first letter makes another word, as in wind and kind.</summary>
    private static bool IsSlipFor(string typed, string meant)
    {
        var allowed = meant.Length switch
        {
            < 4 => 0,
            < 9 => 1,
            _ => 2,
        };
        var beginsAlike = meant.Length > 5 || typed.StartsWith(meant[0]);
        return beginsAlike && IsWithin(typed, meant, allowed);
    }

    /// <summary>A slip is a letter that is added, left out, changed, or swapped with the next.</summary>
    private static bool IsWithin(ReadOnlySpan<char> typed, ReadOnlySpan<char> meant, int slips)
    {
        var common = typed.CommonPrefixLength(meant);
        typed = typed[common..];
        meant = meant[common..];
        if (typed.IsEmpty || meant.IsEmpty || slips == 0)
        {
            return Math.Max(typed.Length, meant.Length) <= slips;
        }

        var isSwapped = typed.Length > 1 && meant.Length > 1 && typed[0] == meant[1] && typed[1] == meant[0];
        return IsWithin(typed[1..], meant, slips - 1)
            || IsWithin(typed, meant[1..], slips - 1)
            || IsWithin(typed[1..], meant[1..], slips - 1)
            || (isSwapped && IsWithin(typed[2..], meant[2..], slips - 1));
    }

    /// <summary>RMRCost is two words, and NOx one.</summary>
    [GeneratedRegex(@"(?i:nox|mwh)|\p{Lu}+(?!\p{Ll}{2})\p{Ll}?|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\S)\s*[(\[][^(\[]*[)\]]\s*$")]
    private static partial Regex Bracketed();
}
