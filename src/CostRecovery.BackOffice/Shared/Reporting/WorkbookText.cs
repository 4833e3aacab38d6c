using System.Text;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Reporting;

/// <summary>Makes any text fit for a workbook. A single character that XML lacks would spoil the whole file.</summary>
internal static partial class WorkbookText
{
    private const int LongestCell = 32_767;
    private const int LongestSheetName = 31;

    /// <summary>An underscore is escaped where a spreadsheet would read _x0041_ as the letter A.</summary>
    public static string ForCell(string text)
    {
        var escaped = StartOfEscape().Replace(WithXmlCharacters(text), "_x005F_");
        return escaped.Length > LongestCell ? $"{Cut(escaped, LongestCell - 1)}…" : escaped;
    }

    /// <param name="suffix">Kept, however long the name is.</param>
    public static string ForSheetName(string name, string suffix = "")
    {
        var plain = NotInSheetNames().Replace(StartOfEscape().Replace(WithXmlCharacters(name), " "), " ");
        var fitting = Cut(plain.Trim(), LongestSheetName - suffix.Length).Trim();

        // Excel keeps the name History for itself.
        var isAllowed = fitting.Length > 0 && !fitting.Equals("History", StringComparison.OrdinalIgnoreCase);
        return (isAllowed ? fitting : "Sheet") + suffix;
    }

    private static string WithXmlCharacters(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        // Half of a surrogate pair is enumerated as the replacement character.
        return string.Concat(text.EnumerateRunes().Select(rune => IsInXml(rune) ? rune : Rune.ReplacementChar));
    }

    private static bool IsInXml(Rune rune) => rune.Value is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));

    private static string Cut(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        return text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();

    [GeneratedRegex(@"[\[\]:*?/\\'\t\r\n]")]
    private static partial Regex NotInSheetNames();
}
