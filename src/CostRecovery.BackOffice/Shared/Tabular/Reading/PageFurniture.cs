using System.Buffers;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Knows what a printed report has on each page: its titles and header, rules and page numbers.</summary>
internal sealed partial class PageFurniture(SheetRow header)
{
    private static readonly SearchValues<char> RuleMarks = SearchValues.Create("-=_*+` ");

    private readonly HashSet<string> headerTitles = new(header.Texts, StringComparer.OrdinalIgnoreCase);
    private readonly List<string> headerKeys = KeysOf(header.Texts);
    private readonly HashSet<string> titleLines = [];

    /// <summary>The quick test of a row's first needed value, which nearly every row fails.</summary>
    public bool MayBegin(string text) =>
        text is [not (>= '0' and <= '9'), ..]
        && (text is ['-' or '=' or '_', '-' or '=' or '_', ..] || headerTitles.Contains(text));

    public void RememberTitle(IReadOnlyList<string> texts) => titleLines.Add(LineOf(texts));

    public bool IsHeader(IReadOnlyList<string> texts) => KeysOf(texts).SequenceEqual(headerKeys);

    /// <summary>Two files were joined, and the rows of the second would be read under the wrong titles.</summary>
    public bool IsOtherHeader(IReadOnlyList<string> texts)
    {
        var keys = KeysOf(texts).FindAll(key => key.Length > 0);
        return keys.Count > 1 && keys.TrueForAll(headerKeys.Contains) && keys.Distinct().Count() == keys.Count;
    }

    public static bool IsRule(IReadOnlyList<string> texts) =>
        texts.Any(text => text.Length > 1) && texts.All(text => !text.AsSpan().ContainsAnyExcept(RuleMarks));

    /// <summary>For a row that lacks values. One with a figure in it may be data.</summary>
    public bool IsHeadingOrFooter(IReadOnlyList<string> texts) =>
        titleLines.Contains(LineOf(texts)) || (texts.Any(Footer().IsMatch) && !texts.Any(NumberText.IsNumber));

    private static string LineOf(IReadOnlyList<string> texts) =>
        string.Join('\n', texts.Where(text => text.Length > 0));

    /// <summary>Without the blanks at its end.</summary>
    private static List<string> KeysOf(IReadOnlyList<string> texts) =>
        [.. texts.Select(Spelling.Key).Reverse().SkipWhile(key => key.Length == 0).Reverse()];

    [GeneratedRegex(
        @"\bpage:?\s*\d+(?:\s*(?:of|/)\s*\d+)?\W{0,9}$|^\W{0,9}(?:continued|end of (?:report|file|data)|\d+ rows?\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Footer();
}
