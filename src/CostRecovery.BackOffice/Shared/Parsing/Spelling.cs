using System.Text.Json;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>How the names and texts that people type are compared and quoted.</summary>
internal static partial class Spelling
{
    private const int LongestQuoted = 40;

    /// <summary>
    /// What is left of a title without its letter case, spacing and unit: "Dispatched MWh" and "dispatched_mwh" are
    /// one.
    /// </summary>
    public static string Key(string title)
    {
        var letters = Unit().Replace(title, "").Where(char.IsLetterOrDigit);
        var key = string.Concat(letters).ToLowerInvariant();
        return key is "he" or "hourending" ? "hour" : key;
    }

    /// <summary>"Dispatched MWh" is dispatched_mwh.</summary>
    public static string ColumnName(string title) =>
        string.Join('_', title.ToLowerInvariant().Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>DispatchedMwh is dispatched_mwh.</summary>
    public static string FieldName(string member) => JsonNamingPolicy.SnakeCaseLower.ConvertName(member);

    /// <summary>Short, and without the control characters that could drive a terminal.</summary>
    public static string Quote(string text)
    {
        var letters = text.Take(LongestQuoted).Select(letter => char.IsControl(letter) ? ' ' : letter);
        var ellipsis = text.Length > LongestQuoted ? "…" : "";
        return $"'{string.Concat(letters)}{ellipsis}'";
    }

    /// <summary>Only the books' own units: a column in thousands or in kWh must not pass for one of ours.</summary>
    [GeneratedRegex(
        @"(?<=\S)\s*[(\[]\s*(?:\$|USD|MWh?|MMBtu|(?:\$|USD)\s*/\s*(?:MWh?|MMBtu|lb))\s*[)\]]\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unit();
}
