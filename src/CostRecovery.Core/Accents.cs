using System.Globalization;
using System.Text;

namespace CostRecovery.Core;

public static class Accents
{
    /// <summary>Cañada is Canada, as a bank writes it and as most people type it.</summary>
    public static string WithoutAccents(this string text)
    {
        var letters = text.Normalize(NormalizationForm.FormD);
        return string.Concat(letters.Where(each => char.GetUnicodeCategory(each) != UnicodeCategory.NonSpacingMark));
    }
}
