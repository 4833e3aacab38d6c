using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What a workbook's number format says of a figure: a unit, CR or DR, or that it shows thousands.</summary>
internal static partial class NumberFormats
{
    private const int MostRemembered = 1000;

    private static readonly SearchValues<char> MarksOfMore = SearchValues.Create("\"\\,[€£¢");
    private static readonly ConcurrentDictionary<string, Section?[]> Remembered = new(StringComparer.Ordinal);

    /// <summary>The figure as a person sees it, with all its digits. Null if the format adds nothing.</summary>
    public static string? Labelled(decimal number, string format)
    {
        if (!format.AsSpan().ContainsAny(MarksOfMore))
        {
            return null;
        }

        var sections = SectionsOf(format);
        var hasOwnSection = number < 0 && sections.Length > 1;
        if (sections[hasOwnSection ? 1 : 0] is not { } section)
        {
            return null;
        }

        // In its own section a negative number loses its minus, and CR or DR stands in for that.
        var shown = (hasOwnSection && section.HasSide ? -number : number) / section.Divisor;

        // With a fourth decimal, 1.234 cannot be taken for thousands.
        var digits = shown.ToString(shown.Scale == 3 ? "F4" : "G", CultureInfo.InvariantCulture);
        return $"{digits} {section.Label}";
    }

    private static Section?[] SectionsOf(string format)
    {
        if (Remembered.TryGetValue(format, out var known))
        {
            return known;
        }

        Section?[] sections = [.. Sections().Matches(format).Select(match => Read(match.Value)).DefaultIfEmpty()];
        if (Remembered.Count < MostRemembered)
        {
            Remembered[format] = sections;
        }

        return sections;
    }

    private static Section? Read(string section)
    {
        var literals = Literal().Matches(section).Select(match => match.Groups["text"].Value);
        var words = string.Concat(literals).Trim(' ', '(', ')', '-', '+');
        var commas = ScalingCommas().Match(Literal().Replace(section, "")).Length;
        var divisor = commas switch
        {
            1 => 1000m,
            2 => 1_000_000m,
            _ => 1m,
        };

        var figure = FigureText.Of($"1 {words}");
        var isSaid = figure.Side is not null || (figure.Unit is { } unit && unit != MeasureUnit.Dollar);
        if (divisor == 1)
        {
            return isSaid ? new Section(words, divisor, figure.Side is not null) : null;
        }

        // Beside scaling commas, a K or an M only says that the figure is scaled.
        if (figure.Unit is { Of: not (Dimension.None or Dimension.Dollars or Dimension.Other) })
        {
            return new Section(words, divisor, figure.Side is not null);
        }

        var scale = commas == 1 ? "thousand" : "million";
        return new Section($"{scale} {figure.Side?.Code()}".Trim(), divisor, figure.Side is not null);
    }

    [GeneratedRegex("""(?:"[^"]*"|\\.|[^;])+""")]
    private static partial Regex Sections();

    /// <summary>Quoted or escaped text, and a currency. What follows _ or * only makes room.</summary>
    [GeneratedRegex(
        """[_*].|"(?<text>[^"]*)"|\\(?<text>.)|""" + """\[\$(?<text>[^-\]]*)[^\]]*\]|\[[^\]]*\]|(?<text>[ €£¢])"""
    )]
    private static partial Regex Literal();

    [GeneratedRegex("(?<=[0#?]),+(?![0#?,])")]
    private static partial Regex ScalingCommas();

    private sealed record Section(string Label, decimal Divisor, bool HasSide);
}
