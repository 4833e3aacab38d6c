using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>What one number shows of its column's decimal mark. 1.234 and 1,234 can each be read both ways.</summary>
internal enum Mark
{
    None,
    Point,
    Comma,
    PointOrThousands,
    CommaOrThousands,
}

/// <summary>Numbers as people write them.</summary>
internal static partial class NumberText
{
    private const int SpreadsheetDigits = 15;
    private const int MostDigitsWithoutNoise = 12;
    private const decimal LargestNoise = 0.000_000_001m;

    public static Mark MarkOf(string text)
    {
        var digits = Parts().Match(text).Groups["digits"].Value;
        if (!digits.AsSpan().ContainsAny('.', ','))
        {
            return Mark.None;
        }

        return (WithPoint().IsMatch(digits), WithComma().IsMatch(digits)) switch
        {
            (true, false) => Mark.Point,
            (false, true) => Mark.Comma,
            (false, false) => Mark.None,
            _ when !text.Contains(',', StringComparison.Ordinal) => Mark.PointOrThousands,
            _ when text.Contains('$', StringComparison.Ordinal) => Mark.Point,
            _ => Mark.CommaOrThousands,
        };
    }

    public static bool IsNumber(string text) => Parts().IsMatch(text);

    /// <summary>Digits with at most a minus and a point, and too few to carry a spreadsheet's noise.</summary>
    public static bool IsPlain(string text) =>
        text.Length < 11
        && !text.AsSpan().ContainsAnyExceptInRange('-', '9')
        && text.LastIndexOf('-') <= 0
        && text.IndexOf('.', StringComparison.Ordinal) == text.LastIndexOf('.');

    /// <summary>As 1234.5. What is no number is given back, for its column to refuse.</summary>
    /// <param name="roundTo">
    /// The decimals to round to. Otherwise only a spreadsheet's noise is dropped, as in 1234.5599999999999.
    /// </param>
    public static string Plain(string text, DecimalMark mark, int? roundTo = null)
    {
        if (AccountingZero().IsMatch(text))
        {
            return "0";
        }

        var parts = Parts().Match(text).Groups;
        var written = parts["digits"].Value;
        var form = mark == DecimalMark.Point ? WithPoint() : WithComma();
        if (!form.IsMatch(written) || parts["minus"].Captures.Count > 1)
        {
            return text;
        }

        var digits = WithoutThousandsMarks(written, mark);
        var exponent = parts["exponent"].Value;
        var unsigned = digits + exponent;
        var significant = digits.Replace(".", "", StringComparison.Ordinal).TrimStart('0').Length;
        if (
            HasLostDigits(digits, exponent, significant)
            || !decimal.TryParse(unsigned, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        )
        {
            return unsigned;
        }

        if (roundTo is { } decimals)
        {
            var meant = significant > SpreadsheetDigits ? AsSpreadsheetShows(number) : number;
            number = decimal.Round(meant, decimals, MidpointRounding.AwayFromZero);
        }
        else if (significant > MostDigitsWithoutNoise || exponent.Length > 0)
        {
            number = WithoutNoise(number);
        }

        var signed = parts["minus"].Success ? -number : number;
        return signed.ToString(CultureInfo.InvariantCulture);
    }

    private static string WithoutThousandsMarks(string written, DecimalMark mark)
    {
        var decimalMark = mark == DecimalMark.Point ? '.' : ',';
        var kept = written.Where(letter => char.IsAsciiDigit(letter) || letter == decimalMark);
        return string.Concat(kept).Replace(',', '.');
    }

    /// <summary>
    /// A narrow column is saved as 1.23457E+08, and its last digits are then gone. One written down to the hundredths
    /// has lost none.
    /// </summary>
    private static bool HasLostDigits(string digits, string exponent, int significant)
    {
        if (
            exponent.Length == 0
            || exponent.Contains('-', StringComparison.Ordinal)
            || significant >= SpreadsheetDigits
        )
        {
            return false;
        }

        var point = digits.IndexOf('.', StringComparison.Ordinal);
        var decimalsWritten = point < 0 ? 0 : digits.Length - point - 1;
        var power = int.Parse(exponent.AsSpan(1), CultureInfo.InvariantCulture);
        return decimalsWritten - power < 2;
    }

    private static decimal AsSpreadsheetShows(decimal number)
    {
        var wholeDigits = decimal.Truncate(number).ToString(CultureInfo.InvariantCulture).Length;
        var decimals = Math.Clamp(SpreadsheetDigits - wholeDigits, 2, 28);
        return decimal.Round(number, decimals, MidpointRounding.AwayFromZero);
    }

    private static decimal WithoutNoise(decimal number)
    {
        var shown = AsSpreadsheetShows(number);
        var nearest = decimal.Round(shown, 6);
        return Math.Abs(shown - nearest) < LargestNoise ? nearest : number;
    }

    /// <summary>A sign and a currency in either order, the digits, any exponent, and what may follow them.</summary>
    [GeneratedRegex(
        @"^'?(?:(?<minus>[-−–])|\+)?\s*(?:(?:US)?\$|USD)?\s*(?:(?<minus>[-−–])|(?<minus>(?<open>\())\s*\$?)?\s*"
            + @"(?<digits>[.,]?[0-9](?:[0-9.,'’\s]{0,60}[0-9.,])?)"
            + @"(?<exponent>[eE][-+]?[0-9]{1,3})?"
            + @"(?(open)\s*\))(?<minus>-)?(?:\s*(?:\$|USD))?$"
    )]
    private static partial Regex Parts();

    [GeneratedRegex(
        @"^(?:[1-9][0-9]{0,2}(?<group>[,'’\s])[0-9]{3}(?:\k<group>[0-9]{3})*|[0-9]*)(?:\.[0-9]*)?$(?<=[0-9]\.?)"
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^(?:[1-9][0-9]{0,2}(?<group>[.'’\s])[0-9]{3}(?:\k<group>[0-9]{3})*|[0-9]*)(?:,[0-9]*)?$(?<=[0-9])"
    )]
    private static partial Regex WithComma();

    [GeneratedRegex(@"^\$\s*-$")]
    private static partial Regex AccountingZero();
}
