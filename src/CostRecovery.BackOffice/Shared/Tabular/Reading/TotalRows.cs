using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Knows a subtotal or a total by its label, wherever it stands. The word may as well be an id or a name, so what
/// decides is the column that it is in and what else the row has.
/// </summary>
/// <param name="names">The column name of each place in the header.</param>
internal sealed partial class TotalRows(
    Grid grid,
    SheetRow header,
    List<string> names,
    ISheetColumns table,
    SheetCall call
)
{
    private const int LongestLabel = 100;
    private const string Word = @"(?:(?:grand|sub|page|report|daily|monthly)[-\s]?)?(?:totals?|sum)";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Layout layout = call.Options.Layout;
    private readonly int idPosition = names.IndexOf("id");
    private readonly Dictionary<Register, Func<string, string>?> lookUps = [];
    private readonly Dictionary<int, bool> hasPartsByPosition = [];

    /// <summary>The quick test, which nearly every value fails.</summary>
    public static bool MayBeLabel(string text) =>
        text.Length >= 3
        && !(char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1]))
        && (
            text.Contains("total", StringComparison.OrdinalIgnoreCase)
            || text.Contains("sum", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whether a total's label says that it is of the whole sheet.</summary>
    public static bool IsGrand(IReadOnlyList<string> texts) => Words(texts) is [var only] && GrandLabel().IsMatch(only);

    /// <summary>Whether a total names no part of the sheet that it is of.</summary>
    public static bool IsUnqualified(IReadOnlyList<string> texts) =>
        Words(texts) is [var only] && UnqualifiedLabel().IsMatch(only);

    /// <param name="blanks">How many of the values that a row needs it lacks.</param>
    public bool IsTotal(IReadOnlyList<string> texts, int blanks)
    {
        var hasOwnId = idPosition >= 0 && texts.ElementAtOrDefault(idPosition) is { Length: > 0 } id && !IsLabel(id);
        return !hasOwnId && Enumerable.Range(0, texts.Count).Any(position => IsTotalAt(position, texts, blanks));
    }

    private static bool IsLabel(string text) =>
        text.Length <= LongestLabel && MayBeLabel(text) && Label().IsMatch(text);

    private static List<string> Words(IReadOnlyList<string> texts) =>
        [.. texts.Where(text => text.Length > 0 && !FigureText.IsFigure(text))];

    private bool IsTotalAt(int position, IReadOnlyList<string> texts, int blanks)
    {
        var label = texts[position];
        if (!IsLabel(label) || IsNamedByOption(label))
        {
            return false;
        }

        var subject = Label().Match(label).Groups["subject"].Value;
        var isBare = subject.Length == 0;
        var leadsFigures = Words(texts).Count == 1 && texts.Take(position).All(text => text.Length == 0);
        var isAlone = texts.Count(text => text.Length > 0) == 1;
        return table.ColumnNamed(names.ElementAtOrDefault(position) ?? "") switch
        {
            _ when isBare && blanks > 1 => true,
            { RefersTo: { } ids } => !IsKnown(ids, label) && (isBare || blanks > 0 || IsKnown(ids, subject)),
            { Choices.Count: > 0 } => isBare || blanks > 0,
            { Kind: ValueKind.Text or ValueKind.Prose } => isAlone || (leadsFigures && blanks > 0),
            not null => true,
            null => leadsFigures || (isBare && blanks > 0) || (IsNoName(label, subject) && WouldCountTwice(position)),
        };
    }

    /// <summary>Site total, Subtotal North and Total ALDR are sums. Total Petroleum may be a customer.</summary>
    private bool IsNoName(string label, string subject) =>
        subject.Length == 0
        || !label.StartsWith("total", StringComparison.OrdinalIgnoreCase)
        || IsKnown(Register.Coordinators, subject);

    private bool IsNamedByOption(string label) =>
        layout
            .Translations.Select(translation => translation.Theirs)
            .Concat(layout.Where.Select(condition => condition.Value))
            .Contains(label, StringComparer.OrdinalIgnoreCase);

    /// <summary>Where meters are added up, one called Total beside others is their sum.</summary>
    private bool WouldCountTwice(int position)
    {
        if (layout.AddsUp && !hasPartsByPosition.ContainsKey(position))
        {
            var below = grid.Rows.Where(row => row.Number > header.Number && row.Texts.Count > position);
            hasPartsByPosition[position] = below.Any(row =>
                row.Texts[position] is { Length: > 0 } text && !IsLabel(text)
            );
        }

        return hasPartsByPosition.GetValueOrDefault(position);
    }

    private bool IsKnown(Register register, string id)
    {
        if (!lookUps.TryGetValue(register, out var lookUp))
        {
            lookUp = call.LookUp(register);
            lookUps[register] = lookUp;
        }

        try
        {
            return IsNamedByOption(id) || lookUp?.Invoke(id) is not null;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>Total, Total for ALDR, or ALDR Total.</summary>
    [GeneratedRegex(
        @"^\W*(?:" + Word + @"\b\W*(?:(?:for|of)\s+)?(?<subject>.*?)|(?<subject>.+?)\W+?" + Word + @")\W*$",
        AnyCase
    )]
    private static partial Regex Label();

    [GeneratedRegex(@"^\W*(?:grand|report)", AnyCase)]
    private static partial Regex GrandLabel();

    [GeneratedRegex(@"^\W*(?:totals?|sum)\b(?:\s+(?:MWh|amount))?\W*$", AnyCase)]
    private static partial Regex UnqualifiedLabel();
}
