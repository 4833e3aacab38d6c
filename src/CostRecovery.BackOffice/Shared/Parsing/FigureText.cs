using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

internal enum AccountSide
{
    Debit,
    Credit,
}

/// <summary>A number with what is written beside it, as in 1,250 kWh or 125.50 CR.</summary>
internal sealed partial record FigureText(string Number, MeasureUnit? Unit = null, AccountSide? Side = null)
{
    private const int Longest = 100;

    /// <summary>The quick test, which nearly every number passes.</summary>
    public static bool IsBare(string text) =>
        text is [] || (char.IsAsciiDigit(text[^1]) && !char.IsAsciiLetter(text[0]) && !text.Contains(' '));

    public static bool IsFigure(string text) => NumberText.IsNumber(Of(text).Number);

    /// <summary>A text that is no such figure is all number, for its column to refuse.</summary>
    public static FigureText Of(string text)
    {
        if (IsBare(text) || text.Length > Longest)
        {
            return new FigureText(text);
        }

        var sides = SideWord().Matches(text).Select(match => SideOf(match.Value)).Distinct().ToList();
        var rest = SideWord().Replace(text, "").Trim();
        if (sides.Count > 1 || rest.Length == 0)
        {
            return new FigureText(text);
        }

        var side = sides.FirstOrDefault();
        var parts = NumberAndUnit().Match(rest);
        if (parts.Success && UnitText.Parse(parts.Groups["unit"].Value) is { } unit)
        {
            return new FigureText(parts.Groups["number"].Value.Trim(), unit, side);
        }

        return NumberText.IsNumber(rest) ? new FigureText(rest, Unit: null, side) : new FigureText(text);
    }

    /// <summary>Null if the text is neither a debit nor a credit.</summary>
    public static AccountSide? SideOf(string text) =>
        Spelling.Key(text) switch
        {
            "cr" or "c" or "credit" or "credits" or "crdt" => AccountSide.Credit,
            "dr" or "d" or "db" or "debit" or "debits" or "dbit" => AccountSide.Debit,
            _ => null,
        };

    /// <summary>The one side that a title names. Amount (Dr/Cr) names none.</summary>
    public static AccountSide? SideIn(string title) =>
        SideWord().Matches(title).Select(match => SideOf(match.Value)).Distinct().ToList() is [var only] ? only : null;

    [GeneratedRegex(
        @"(?<![a-z])(?:cr|dr|db|credits?|debits?)(?![a-z])\.?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SideWord();

    [GeneratedRegex(
        @"^(?<number>(?:USD|US)?[^a-z0-9]*[0-9][0-9.,'’\s]*(?:e[-+]?[0-9]+)?\)?-?)\s*(?<unit>[a-z$¢€£¥/(\[].*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumberAndUnit();
}
