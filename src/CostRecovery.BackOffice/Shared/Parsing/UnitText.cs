using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>Units as people write them: kWh, $/therm, cents per kWh, $000, Dollars per Million Btu.</summary>
internal static partial class UnitText
{
    private const int LongestTitle = 100;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly MeasureUnit Unconvertible = new(Fraction.One, Dimension.Other);

    private static readonly Dictionary<string, MeasureUnit> ByWord = Vocabulary(
        ("thousand thousands", MeasureUnit.One.Times(1000)),
        ("million millions", MeasureUnit.One.Times(1_000_000)),
        ("billion billions", MeasureUnit.One.Times(1_000_000_000)),
        ("wh", MeasureUnit.MegawattHour.Times(0.000_001m)),
        ("kwh", MeasureUnit.MegawattHour.Times(0.001m)),
        ("mwh", MeasureUnit.MegawattHour),
        ("gwh", MeasureUnit.MegawattHour.Times(1000)),
        ("twh", MeasureUnit.MegawattHour.Times(1_000_000)),
        ("watt watts", MeasureUnit.Megawatt.Times(0.000_001m)),
        ("kw kilowatt kilowatts", MeasureUnit.Megawatt.Times(0.001m)),
        ("mw mws amw megawatt megawatts", MeasureUnit.Megawatt),
        ("gw gigawatt gigawatts", MeasureUnit.Megawatt.Times(1000)),
        ("btu btus", MeasureUnit.Mmbtu.Times(0.000_001m)),
        ("kbtu", MeasureUnit.Mmbtu.Times(0.001m)),
        ("therm therms thm", MeasureUnit.Therm),
        ("mmbtu mmbtus dth dths dekatherm dekatherms decatherm decatherms", MeasureUnit.Mmbtu),
        ("mdth", MeasureUnit.Mmbtu.Times(1000)),
        ("lb lbs pound pounds", MeasureUnit.Pound),
        ("ton tons", MeasureUnit.ShortTon),
        ("$ usd dollar dollars", MeasureUnit.Dollar),
        ("¢ cent cents", MeasureUnit.Cent),
        ("millidollars", MeasureUnit.Cent.Times(0.1m)),
        ("mcf ccf mmcf bcf scf mscf m3 m³", new MeasureUnit(Fraction.One, Dimension.GasVolume)),
        ("€ £ ¥ eur euro euros gbp pence cad mxn aud jpy chf", new MeasureUnit(Fraction.One, Dimension.OtherCurrency)),
        // An M is a thousand to some and a million to others.
        ("mbtu mdollars", Unconvertible),
        ("kva mva kvah mvah kvar mvar kvarh mvarh", Unconvertible),
        ("kj mj gj tj joules kcal kg tonne tonnes bbl barrels gallons", Unconvertible)
    );

    private static readonly HashSet<string> Fillers = [.. "( ) [ ] ' . , - x × in of us avg average net".Split(' ')];

    /// <summary>Null unless the whole text is a unit.</summary>
    public static MeasureUnit? Parse(string text) => Whole(Words(text, isAlone: true));

    /// <summary>As <see cref="Parse"/>, and any number may scale it. So 1.037 MMBtu stands for an Mcf.</summary>
    public static MeasureUnit? ParseScaled(string text) => Whole(Words(text, isAlone: true), takesAnyNumber: true);

    /// <summary>The unit that a title names, if any. What is in brackets counts first.</summary>
    public static MeasureUnit? In(string title)
    {
        var bracketed = Brackets().Matches(title).Select(match => Parse(match.Value) ?? Among(match.Value));
        var parts = bracketed.Append(Among(Brackets().Replace(title, " "))).OfType<MeasureUnit>();
        return parts.Aggregate((MeasureUnit?)null, (unit, part) => unit is null ? part : Completed(unit, part));
    }

    /// <summary>As <see cref="In"/>, but a scale or a dollar that is not known makes the unit unknown.</summary>
    public static MeasureUnit? InHeader(string title) => UnknownScale().IsMatch(title) ? Unconvertible : In(title);

    /// <summary>"Price ($/therm)" and "Price $/therm" are Price. Any other title is given back.</summary>
    public static string Without(string title)
    {
        if (title.Length > LongestTitle || !MayEndInUnit().IsMatch(title))
        {
            return title;
        }

        var starts = Enumerable.Range(1, title.Length - 1);
        var start = starts.FirstOrDefault(at =>
            title[at] is ' ' or '_' or '(' or '[' && Parse(title[at..]) is not null
        );
        return start == 0 ? title : title[..start].TrimEnd(' ', ',', '-');
    }

    /// <summary>A later part adds only what is lacking so far: a scale, or what a price is for.</summary>
    private static MeasureUnit Completed(MeasureUnit unit, MeasureUnit part)
    {
        var size = unit.Size * part.Size;
        return (unit, part) switch
        {
            (_, { Of: Dimension.None, Per: Dimension.None }) => unit with { Size = size },
            ({ Of: Dimension.None, Per: Dimension.None }, _) => part with { Size = size },
            ({ Of: Dimension.None }, { Per: Dimension.None }) => unit with { Size = size, Of = part.Of },
            ({ Per: Dimension.None }, { Of: Dimension.None }) => unit with { Size = size, Per = part.Per },
            _ when unit == MeasureUnit.Dollar && part.Of == Dimension.Dollars => part,
            _ => unit,
        };
    }

    private static MeasureUnit? Whole(List<string> words, bool takesAnyNumber = false)
    {
        MeasureUnit? UnitOf(string word) => takesAnyNumber ? Known(word) ?? Scale(word) : Known(word);

        var isWhole = words.TrueForAll(word => word == "/" || Fillers.Contains(word) || UnitOf(word) is not null);
        return isWhole ? Fold(words, UnitOf) : null;
    }

    private static MeasureUnit? Among(string text) => Fold(Words(text, isAlone: false), Known);

    /// <summary>Null if no word is a unit or a scale.</summary>
    private static MeasureUnit? Fold(List<string> words, Func<string, MeasureUnit?> unitOf)
    {
        MeasureUnit Product(IEnumerable<string> some) =>
            some.Select(unitOf).OfType<MeasureUnit>().Aggregate(MeasureUnit.One, Join);

        if (!words.Exists(word => unitOf(word) is not null))
        {
            return null;
        }

        // A stroke divides only beside a unit: Debit/Credit USD is in dollars.
        bool IsUnitAt(int place) => place >= 0 && place < words.Count && unitOf(words[place]) is not null;
        var stroke = Enumerable
            .Range(0, words.Count)
            .FirstOrDefault(at => words[at] == "/" && (IsUnitAt(at - 1) || IsUnitAt(at + 1)), -1);
        if (stroke < 0)
        {
            return Product(words);
        }

        var above = Product(words[..stroke]);
        var below = Product(words[stroke..]);
        if (below.Of != Dimension.None)
        {
            return above.ForEach(below);
        }

        // A price for something unknown is no price of ours. kWh/day are kWh.
        return above.Of == Dimension.Dollars ? above.ForEach(Unconvertible) : above;
    }

    private static MeasureUnit Join(MeasureUnit a, MeasureUnit b) =>
        (a.Of, b.Of) switch
        {
            (Dimension.None, _) => b with { Size = a.Size * b.Size },
            (_, Dimension.None) or (Dimension.Dollars, Dimension.Dollars) => a with { Size = a.Size * b.Size },
            _ => a == b ? a : Unconvertible,
        };

    private static MeasureUnit? Known(string word) => ByWord.GetValueOrDefault(word);

    private static MeasureUnit? Scale(string word) =>
        decimal.TryParse(word, NumberStyles.Number, CultureInfo.InvariantCulture, out var scale) && scale > 0
            ? MeasureUnit.One.Times(scale)
            : null;

    /// <param name="isAlone">It is meant as a unit, so even a lone letter or number may be one.</param>
    private static List<string> Words(string text, bool isAlone)
    {
        var narrow = string.Concat(text.Select(Narrow)).Replace('_', ' ');
        var plain = NextCapital().Replace(narrow, " ").ToLowerInvariant();
        plain = WattHours().Replace(plain, " ${prefix}wh ");
        plain = CubicMeasure().Replace(plain, " mcf ");
        plain = DollarScale().Replace(plain, match => DollarsIn(match.Groups["scale"].Value));
        plain = CoinsPer().Replace(plain, match => CoinsOf(match.Value));
        plain = Zeros().Replace(plain, match => match.Groups["more"].Success ? " million " : " thousand ");
        return [.. Word().Matches(plain).Select(match => Spelled(match.Value, isAlone))];
    }

    /// <summary>Some keyboards type the full-width forms of letters and brackets.</summary>
    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;

    private static string DollarsIn(string scale) =>
        scale switch
        {
            "k" => " thousand $ ",
            "m" => " mdollars ",
            _ => " million $ ",
        };

    private static string CoinsOf(string coin) =>
        coin switch
        {
            "c" or "ct" or "cts" => " cents ",
            "p" => " pence ",
            _ => " millidollars ",
        };

    private static string Spelled(string word, bool isAlone) =>
        word switch
        {
            "per" => "/",
            "k" when isAlone => "thousand",
            "w" when isAlone => "watt",
            "m" when isAlone => "mdollars",
            _ => word,
        };

    private static Dictionary<string, MeasureUnit> Vocabulary(params (string Words, MeasureUnit Unit)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Unit))).ToDictionary();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Brackets();

    /// <summary>The quick test. Every early row is tried as the header of every table.</summary>
    [GeneratedRegex(@"^[a-z].*[ (\[$]|_(?:[kg]wh?|therms?|dth|cents|usd|thousands)$", AnyCase)]
    private static partial Regex MayEndInUnit();

    [GeneratedRegex("(?<=[a-z]{2})(?=[A-Z])")]
    private static partial Regex NextCapital();

    /// <summary>kWh, MW-hr or kilowatt hours, at either end of a word but not within one.</summary>
    [GeneratedRegex(
        @"(?<prefix>[kmg])wh(?:rs?|s)?(?![a-z])|(?<![a-z])(?<prefix>[kmg])wh"
            + @"|(?<![a-z])(?<prefix>[kmg])w[-·.]h(?:rs?|ours?)?(?![a-z])"
            + @"|(?:(?<prefix>k)ilo|(?<prefix>m)ega|(?<prefix>g)iga)?watt[- ]?hours?",
        AnyCase
    )]
    private static partial Regex WattHours();

    [GeneratedRegex(@"cubic (?:feet|foot|ft|met(?:er|re)s?)", AnyCase)]
    private static partial Regex CubicMeasure();

    /// <summary>$k, kUSD or $MM.</summary>
    [GeneratedRegex(@"(?:\$|usd) ?(?<scale>k|mm|mn|m)(?![a-z0-9³])|(?<![a-z])(?<scale>k|mm|m) ?(?:\$|usd)", AnyCase)]
    private static partial Regex DollarScale();

    /// <summary>Only before a stroke are c, p and mills money.</summary>
    [GeneratedRegex(@"(?<![a-z/])(?:ct?|cts|p|mills?)(?=\s*(?:/|per )\s*(?:[kmg]?wh|therm|dth|mmbtu|lb))", AnyCase)]
    private static partial Regex CoinsPer();

    /// <summary>000s, $000, '000, x1,000 or 1000 MWh, but not the 1000 of an account's number.</summary>
    [GeneratedRegex(
        @"(?<=^|[(\['’$×]|\$ |usd ?|\bin |\bx ?)'?(?:1,?)?000(?<more>,?000)?(?![0-9,.])(?:['’]?s\b)?"
            + @"|(?<![0-9,.])(?:1,?)?000(?<more>,?000)?(?:['’]?s\b|(?= *(?:\$|usd|[kmg]wh|mmbtu|therm|dth)))",
        AnyCase
    )]
    private static partial Regex Zeros();

    /// <summary>100 kWh, x10, 10^3, hundreds, (mil), Amount K, kWh/1000, $/th or C$.</summary>
    [GeneratedRegex(
        @"(?:[(\[/]|\b(?:per|in) )\s*100?\s*(?:\$|usd|[kmg]?w|mmbtu|therm|dth|lb)"
            + @"|(?:\bx|×)\s*100?(?![0-9,.])|\b10(?:\^|\*\*|[²³⁶])|\b1e[0-9]|\b(?:hundreds?|tens)\b"
            + @"|\b(?:thous?|ths|thsd|mil|mio|bn)\b|[(\[](?:mm|mn)[)\]]|\b(?:amount|cost)s?[ _]k$"
            + @"|wh\s*/\s*1,?0|(?:/|\bper )\s*th\b|\b(?:c|ca|can|a|au|nz|mx|hk)\$",
        AnyCase
    )]
    private static partial Regex UnknownScale();

    [GeneratedRegex(@"m[3³]|[a-z]+|[0-9]+(?:[.,][0-9]+)*|\S")]
    private static partial Regex Word();
}
