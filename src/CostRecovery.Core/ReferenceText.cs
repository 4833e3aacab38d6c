using System.Globalization;
using System.Text;

namespace CostRecovery.Core;

/// <summary>
/// Ids and references as a person sees them. Pasted text brings marks that show nothing and spaces that look like
/// others, and neither may make one record two.
/// </summary>
public static class ReferenceText
{
    // An East Asian keyboard types wide forms of the ASCII characters, this far above them.
    private const int FullWidthOffset = 0xFEE0;

    /// <summary>Without invisible marks, and with plain hyphens and single plain spaces.</summary>
    public static string Tidy(string text)
    {
        if (Ascii.IsValid(text) && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text.Trim(' ');
        }

        var seen = string.Concat(text.EnumerateRunes().Where(IsVisible).Select(Plain));
        var words = seen.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words).Normalize();
    }

    /// <summary>What is left to compare once spacing does not count.</summary>
    public static string WithoutSpacing(string text) =>
        Tidy(text).Replace(" ", "", StringComparison.Ordinal).Replace("\t", "", StringComparison.Ordinal);

    private static bool IsVisible(Rune letter) =>
        Rune.GetUnicodeCategory(letter) != UnicodeCategory.Format && !IsFiller(letter) && !IsSelector(letter);

    /// <summary>Letters and symbols that are drawn blank, and the two that are no characters.</summary>
    private static bool IsFiller(Rune letter) =>
        letter.Value is 0x115F or 0x1160 or 0x2800 or 0x3164 or 0xFFA0 or 0xFFFE or 0xFFFF;

    /// <summary>Marks that only choose how the letter before them is drawn.</summary>
    private static bool IsSelector(Rune letter) =>
        letter.Value is 0x034F or (>= 0x180B and <= 0x180F) or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);

    private static Rune Plain(Rune letter) =>
        letter.Value switch
        {
            (>= 0x2010 and <= 0x2013) or 0x2212 => new Rune('-'),
            >= 0xFF01 and <= 0xFF5E => new Rune(letter.Value - FullWidthOffset),
            _ when Rune.IsSeparator(letter) => new Rune(' '),
            _ => letter,
        };
}
