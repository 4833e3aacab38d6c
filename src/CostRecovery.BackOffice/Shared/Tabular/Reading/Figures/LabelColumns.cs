using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// The columns that say of each row's figures what unit they are in, or whether they are debits or credits. Each label
/// is written beside its figure, which is then read as any other such cell.
/// </summary>
/// <param name="header">The column name of each place in the sheet's rows.</param>
internal sealed partial class LabelColumns(
    SheetTop top,
    List<string> header,
    ISheetColumns table,
    StatedUnits units,
    SheetCall call
)
{
    private readonly List<Label> labels = [];

    /// <summary>Takes each such column out of the header's unknown ones.</summary>
    public void Find(Findings findings)
    {
        // A bank's download has columns of its own for its currency, and for debits and credits.
        if (table is not Table)
        {
            return;
        }

        foreach (var place in top.UnknownPlaces.Where(place => Headers.IsUnknown(header[place])))
        {
            if ((AsSides(place) ?? AsUnits(place, findings)) is { Figures.Count: > 0 } label)
            {
                labels.Add(label);
                header[place] = "";
                var names = string.Join(" and ", label.Figures.Select(figure => header[figure]));
                findings.Understood.Add($"{Spelling.Quote(label.Title)} gives the {label.Gives} of {names}");
            }
        }
    }

    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows, Findings findings) =>
        labels.Count == 0 ? rows : rows.Select(row => Labelled(row, findings)).OfType<SheetRow>();

    private SheetRow? Labelled(SheetRow row, Findings findings)
    {
        var texts = row.Texts.ToArray();
        foreach (var label in labels.Where(label => row.At(label.Place).Length > 0))
        {
            var text = row.At(label.Place);
            if (label.Spell(text) is not { } spelled)
            {
                var cause = $"{Spelling.Quote(text)} is no {label.Gives} that is known";
                var remedy = $"If the column says something else, give {new Remedy("ignore", label.Title)}";
                findings.RefuseAlike(label.Title, row.Number, label.Title, $"{cause}. {remedy}");
                return null;
            }

            foreach (var figure in label.Figures.Where(figure => texts[figure].Any(char.IsAsciiDigit)))
            {
                texts[figure] = $"{texts[figure]} {spelled}";
            }
        }

        return row with
        {
            Texts = texts,
        };
    }

    private List<Column> Present() =>
        [.. table.Columns.Where(column => header.Contains(column.Name) && table.UnitOf(column) is not null)];

    private Label? AsSides(int place)
    {
        var amounts = Present().FindAll(column => table.UnitOf(column) == "$");
        if (amounts.Count == 0)
        {
            return null;
        }

        var signed = amounts.Find(column => table.PositiveSideOf(column) is not null);
        var values = top.FirstValuesAt(place);
        var sides = values.FindAll(text => text.Length > 1 && FigureText.SideOf(text) is not null);

        // Where a credit is negative, one that goes unread changes its sign, so a single one is sign enough.
        var isTelling = sides.Count == values.Count || (signed is not null && IsCreditNegative(signed));
        var title = top.Header.Texts[place];
        var areWords = sides.Count > 0 && isTelling && !PaymentMethodTitle().IsMatch(title);

        // A lone C or D may as well be a department or a grade.
        var areLetters =
            KindTitle().IsMatch(Spelling.Key(title))
            && values.Count > 0
            && values.TrueForAll(text => FigureText.SideOf(text) is not null)
            && signed is not null;
        if (!SidesTitle().IsMatch(Spelling.Key(title)) && !areWords && !areLetters)
        {
            return null;
        }

        var figure = header.IndexOf((signed ?? amounts[0]).Name);
        return new Label(place, title, "debit or credit", [figure], text => FigureText.SideOf(text)?.Code());
    }

    private bool IsCreditNegative(Column column) => table.PositiveSideOf(column) == AccountSide.Debit;

    private Label? AsUnits(int place, Findings findings)
    {
        var title = top.Header.Texts[place];
        var values = top.FirstValuesAt(place);
        var isTitled = UnitsTitle().IsMatch(Spelling.Key(title));
        var first = values.Select(UnitText.Parse).FirstOrDefault(unit => unit is not null);
        var areUnits = values.Exists(IsUnitName) && values.TrueForAll(text => UnitText.Parse(text) is not null);
        if (isTitled ? first is null && NamesOtherUnits(title, values) : !areUnits)
        {
            return null;
        }

        // A column that is titled as one of units has its figure refused, if the unit fits none.
        var columns = Governed(title, first);
        if (columns.Count == 0 && (isTitled || first!.Of == Dimension.GasVolume))
        {
            var isMoney = first?.Of is Dimension.Dollars or Dimension.OtherCurrency;
            columns = [.. Present().Where(column => !isMoney || table.UnitOf(column)![0] == '$').Take(1)];
        }

        if (first is not null && first.Size != Fraction.One)
        {
            RequireUnitsOfPrices(first, Present().Except(columns), title, findings);
        }

        var spellings = new Dictionary<string, string?>();
        string? Spell(string text)
        {
            if (!spellings.TryGetValue(text, out var spelled))
            {
                spelled = UnitText.Parse(text) is null ? null : $"({text})";
                spellings[text] = spelled;
            }

            return spelled;
        }

        return new Label(place, title, "unit", columns.ConvertAll(column => header.IndexOf(column.Name)), Spell);
    }

    /// <summary>Under any title, kWh is a unit. W or 1000 may be anything.</summary>
    public static bool IsUnitName(string text) =>
        text.Length > 1 && !char.IsAsciiDigit(text[0]) && UnitText.Parse(text) is { Of: not Dimension.Other };

    /// <summary>A unit may be one that generates or, beside nothing but money, a part of the business.</summary>
    private bool NamesOtherUnits(string title, List<string> values) =>
        values.Exists(IsGeneratingUnit)
        || (Spelling.Key(title) == "unit" && Present().TrueForAll(column => table.UnitOf(column) == "$"));

    private bool IsGeneratingUnit(string text)
    {
        try
        {
            return text.Any(char.IsAsciiDigit) || call.LookUp(Register.Resources)?.Invoke(text) is not null;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>The column that the title names, or else those that the unit fits best.</summary>
    private List<Column> Governed(string title, MeasureUnit? unit)
    {
        var present = Present();
        var subject = UnitsTitle().Replace(Spelling.Key(title), "");
        bool IsNamed(Column column) =>
            subject.Length > 0
            && (Spelling.Key(column.Name) == subject || top.PlaceOf(subject) == header.IndexOf(column.Name));
        bool IsAlike(Column column) =>
            units.BookUnitOf(column) is var own
            && own.Of == unit?.Of
            && (own.Per == unit.Per || own.Of == Dimension.Dollars);
        bool IsConvertible(Column column) => unit is not null && units.ConversionOf(unit, column) is not null;

        List<Column>[] byFit =
        [
            present.FindAll(IsNamed),
            present.FindAll(column => IsAlike(column) && IsConvertible(column)),
            present.FindAll(IsConvertible),
        ];
        return Array.Find(byFit, columns => columns.Count > 0) ?? [];
    }

    /// <summary>Beside a volume in therms, a price may be for a therm or for an MMBtu.</summary>
    private void RequireUnitsOfPrices(MeasureUnit unit, IEnumerable<Column> others, string title, Findings findings)
    {
        var prices = others.Where(column => units.BookUnitOf(column).Per == unit.Of && units.Of(column) is null);
        foreach (var price in prices.Where(_ => UnitsTitle().Replace(Spelling.Key(title), "").Length == 0))
        {
            var cause = $"may or may not be for the unit in column {Spelling.Quote(title)}";
            findings.Refuse(top.Header.Number, price.Name, $"{cause}. Give --unit {price.Name}=UNIT");
        }
    }

    [GeneratedRegex("^(?:drcr|crdr|dc|cd|dborcr|drorcr|debit(?:or)?credit|credit(?:or)?debit)(?:ind.*|flag|code)?$")]
    private static partial Regex SidesTitle();

    [GeneratedRegex("type|kind|side|sign|ind|flag|direction|entry|dr|cr(?:edit)?$|debit")]
    private static partial Regex KindTitle();

    [GeneratedRegex("method|card", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PaymentMethodTitle();

    [GeneratedRegex(
        "(?:^units?|uom|units?ofmeasure(?:ment)?|^measure(?:ment)?units?|^currency|^ccy)$"
            + "|(?<=mwh?|price|amount|energy|usage|value|quantity)units?$"
    )]
    private static partial Regex UnitsTitle();

    /// <param name="Figures">The places of the figures that it speaks of.</param>
    /// <param name="Spell">Gives a label as it is written beside a figure, or null if it is not known.</param>
    private sealed record Label(int Place, string Title, string Gives, List<int> Figures, Func<string, string?> Spell);
}
