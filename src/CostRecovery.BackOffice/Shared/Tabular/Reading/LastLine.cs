using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// A download that broke off ends in the middle of a value. Many a whole file also lacks its last line end, so the
/// warning comes only where that value is shorter than those above it.
/// </summary>
/// <param name="isLastColumnRead">Otherwise no value that is stored can have been cut.</param>
internal sealed class LastLine(Layout layout, bool isLastColumnRead, Findings findings)
{
    private const int RowsCompared = 32;

    // A number that has lost a digit is a tenth of itself, which is well below any ordinary dip.
    private const int TimesSmaller = 3;

    private readonly SheetRow?[] above = new SheetRow?[RowsCompared];
    private int rows;

    public static string HowToSkip => $"To leave that line out, give {new Remedy("last_line", "skip")}";

    /// <summary>Whether a row of data is to be read.</summary>
    public bool Admits(SheetRow row)
    {
        if (!row.IsUnended)
        {
            above[rows++ % RowsCompared] = row;
            return true;
        }

        if (layout.LastLine == DoubtfulRows.Skip)
        {
            findings.LeftOut(row.Number, "as a last line without an end");
            return false;
        }

        if (layout.LastLine is null && isLastColumnRead && LooksCut(row.Texts[^1], ValuesAbove(row)))
        {
            findings.Warn(
                $"the file may be cut short: row {row.Number} has no line end, and its last value, "
                    + $"{Spelling.Quote(row.Texts[^1])}, is shorter than those above it. {HowToSkip}. "
                    + $"If it is whole, give {new Remedy("last_line", "read")}"
            );
        }

        return true;
    }

    private static bool LooksCut(string last, List<string> others)
    {
        if (last.Length == 0)
        {
            return others.Count > 1 && others.TrueForAll(other => other.Length > 0);
        }

        var filled = others.FindAll(other => other.Length > 0);
        if (NumberText.IsNumber(last))
        {
            return last[^1] is '.' or ','
                || (filled.Count > 0 && (LacksDecimals(last, filled) || LacksDigits(last, filled)));
        }

        var isOneLength = filled.Count > 1 && filled.TrueForAll(other => other.Length == filled[0].Length);
        return filled.TrueForAll(other => other.Length > last.Length)
            && (isOneLength || filled.Exists(other => other.StartsWith(last, StringComparison.Ordinal)));
    }

    /// <summary>The others have a fixed number of places, which a single one shows only by a last 0.</summary>
    private static bool LacksDecimals(string last, List<string> others)
    {
        var places = DecimalsOf(others[0]);
        var isFixed = others.Count > 1 || others[0].EndsWith('0');
        return isFixed && DecimalsOf(last) < places && others.TrueForAll(other => DecimalsOf(other) == places);
    }

    private static bool LacksDigits(string last, List<string> others) =>
        DecimalsOf(last) == 0
        && SizeOf(last) is > 0 and var size
        && others.TrueForAll(other => SizeOf(other) / TimesSmaller > size && other.Length > last.Length);

    private static int DecimalsOf(string number)
    {
        var mark = number.AsSpan().LastIndexOfAny('.', ',');
        return mark < 0 ? 0 : number.Skip(mark + 1).Count(char.IsAsciiDigit);
    }

    private static decimal SizeOf(string text)
    {
        var mark = NumberText.MarkOf(text) == Mark.Comma ? DecimalMark.Comma : DecimalMark.Point;
        return decimal.TryParse(NumberText.Plain(text, mark), CultureInfo.InvariantCulture, out var number)
            ? Math.Abs(number)
            : 0;
    }

    private List<string> ValuesAbove(SheetRow last) =>
        [.. above.OfType<SheetRow>().Where(row => row.Texts.Count == last.Texts.Count).Select(row => row.Texts[^1])];
}
