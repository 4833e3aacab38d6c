using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;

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

    public static Mark MarkOf(string text)
    {
        if (
            Parts().Match(text) is not { Success: true, Groups: var parts }
            || parts["digits"].Value is var digits && !digits.AsSpan().ContainsAny('.', ',')
        )
        {
            return Mark.None;
        }

        return (WithPoint().IsMatch(parts["digits"].Value), WithComma().IsMatch(parts["digits"].Value)) switch
        {
            (true, false) => Mark.Point,
            (false, true) => Mark.Comma,
            (false, false) => Mark.None,
            _ when text.Contains(',', StringComparison.Ordinal) => text.Contains('$', StringComparison.Ordinal)
                ? Mark.Point
                : Mark.CommaOrThousands,
            _ => Mark.PointOrThousands,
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
    /// <param name="roundTo">The decimals to round to. Otherwise only a spreadsheet's noise is dropped, as in 1234.5599999999999.</param>
    public static string Plain(string text, DecimalMark mark, int? roundTo = null)
    {
        if (AccountingZero().IsMatch(text))
        {
            return "0";
        }

        var parts = Parts().Match(text).Groups;
        if (
            !(mark == DecimalMark.Point ? WithPoint() : WithComma()).IsMatch(parts["digits"].Value)
            || parts["minus"].Captures.Count > 1
        )
        {
            return text;
        }

        var decimalMark = mark == DecimalMark.Point ? '.' : ',';
        var digits = string.Concat(
                parts["digits"].Value.Where(letter => char.IsAsciiDigit(letter) || letter == decimalMark)
            )
            .Replace(',', '.');
        var significant = digits.Replace(".", "", StringComparison.Ordinal).TrimStart('0').Length;

        // A narrow column is saved as 1.23457E+08, and its last digits are then gone. One written down to the hundredths has lost none.
        if (
            (
                parts["exponent"].Success
                && significant < SpreadsheetDigits
                && digits.Split('.').Skip(1).Sum(part => part.Length)
                    - int.Parse(parts["exponent"].ValueSpan[1..], CultureInfo.InvariantCulture)
                    < 2
                && !parts["exponent"].Value.Contains('-', StringComparison.Ordinal)
            )
            || !decimal.TryParse(
                digits + parts["exponent"].Value,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
        )
        {
            return parts["exponent"].Success ? digits + parts["exponent"].Value : digits;
        }

        var shown = decimal.Round(
            number,
            Math.Clamp(
                SpreadsheetDigits - decimal.Truncate(number).ToString(CultureInfo.InvariantCulture).Length,
                2,
                28
            ),
            MidpointRounding.AwayFromZero
        );
        number =
            roundTo is { } decimals
                ? decimal.Round(
                    significant > SpreadsheetDigits ? shown : number,
                    decimals,
                    MidpointRounding.AwayFromZero
                )
            : (significant > 12 || parts["exponent"].Success)
            && decimal.Round(shown, 6) is var near
            && Math.Abs(shown - near) < 0.000_000_001m
                ? near
            : number;
        return (parts["minus"].Success ? -number : number).ToString(CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"^'?(?:(?<minus>[-−–])|\+)?\s*(?:(?:US)?\$|USD)?\s*(?:(?<minus>[-−–])|(?<minus>(?<open>\())\s*\$?)?\s*(?<digits>[.,]?[0-9](?:[0-9.,'’\s]{0,60}[0-9.,])?)(?<exponent>[eE][-+]?[0-9]{1,3})?(?(open)\s*\))(?<minus>-)?(?:\s*(?:\$|USD))?$"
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
