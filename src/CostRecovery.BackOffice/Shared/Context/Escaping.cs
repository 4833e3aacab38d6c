using System.Globalization;
using System.Text;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>
/// Keeps users' text from acting as syntax in a file name or a journal.
/// Escapes are %XX, so two texts never become one.
/// </summary>
internal static class Escaping
{
    public static string Name(string text) =>
        Escape(text, rune => Rune.IsLetterOrDigit(rune) || rune.Value is '-' or '_' or '.');

    public static string Sentence(string text) =>
        Escape(text, rune =>
            rune.Value == ' ' || !(Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) || rune.Value is ';' or '|' or '%')
        );

    private static string Escape(string text, Func<Rune, bool> isSafe)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (isSafe(rune))
            {
                escaped.Append(rune);
                continue;
            }

            foreach (var unit in Encoding.UTF8.GetBytes(rune.ToString()))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
            }
        }

        return escaped.ToString();
    }
}
