using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What a sheet says of a whole column's figures.</summary>
/// <param name="Source">Where it is said.</param>
internal sealed record StatedUnit(UnitConversion Conversion, string Source);

/// <summary>
/// Finds each column's unit in the options, its header and a row of units, and refuses one that cannot be converted or
/// that another contradicts.
/// </summary>
internal sealed partial class StatedUnits(SheetTop top, ISheetColumns table, Layout layout, Findings findings)
{
    private readonly Dictionary<Column, StatedUnit> units = [];
    private readonly Dictionary<Column, AccountSide> sides = [];

    public ISheetColumns Table => table;

    /// <summary>A bank's download that says its currency may be in any.</summary>
    private bool TakesAnyCurrency => top.Names.Contains("currency") || layout.Constants.ContainsKey("currency");

    public StatedUnit? Of(Column column) => units.GetValueOrDefault(column);

    public AccountSide? SideOf(Column column) => sides.TryGetValue(column, out var side) ? side : null;

    /// <param name="header">The column name of each place, once a wide sheet is turned into rows.</param>
    public void Find(List<string> header)
    {
        foreach (var column in table.Columns)
        {
            var position = top.Names.IndexOf(column.Name);
            var title = position < 0 ? "" : top.Header.Texts[position];
            var isOwnName = Spelling.ColumnName(title) == column.Name;
            if (layout.Units.TryGetValue(column.Name, out var asked))
            {
                TakeOption(column, asked);
            }

            if (table.UnitOf(column) is null || !header.Contains(column.Name))
            {
                continue;
            }

            if (position >= 0 && !isOwnName)
            {
                Take(column, UnitText.InHeader(title), $"the header {Spelling.Quote(title)}", top.Header.Number);
                TakeSide(column, title);
            }

            if (top.UnitsRow is { } row && row.At(position) is { Length: > 0 } text)
            {
                var unit = UnitText.Parse(text) ?? UnitText.In(text) ?? new MeasureUnit(Fraction.One, Dimension.Other);
                Take(column, unit, $"{Spelling.Quote(text)} in row {row.Number}", row.Number);
            }

            CheckTitleLines(column);
        }
    }

    /// <summary>Null if there is none.</summary>
    public UnitConversion? ConversionOf(MeasureUnit unit, Column column)
    {
        var given =
            unit.Of == Dimension.OtherCurrency && TakesAnyCurrency ? unit with { Of = Dimension.Dollars } : unit;
        return given.To(BookUnitOf(column));
    }

    public MeasureUnit BookUnitOf(Column column) => UnitText.Parse(table.UnitOf(column)!)!;

    /// <summary>Completes "… is in a unit that".</summary>
    public string WhyNoConversion(MeasureUnit unit, Column column)
    {
        var own = table.UnitOf(column)!;
        var isVolume = unit.Of == Dimension.GasVolume || unit.Per == Dimension.GasVolume;
        return isVolume && own.EndsWith("MMBtu", StringComparison.Ordinal)
            ? $"measures gas by volume, which has no exact conversion to {own} without the gas's heat content"
            : $"cannot be converted to {own}";
    }

    private void TakeOption(Column column, string text)
    {
        if (FigureText.SideOf(text) is { } side && table.PositiveSideOf(column) is not null)
        {
            sides[column] = side;
            findings.Understood.Add($"each {column.Name} is a {side.Code()}");
        }
        else if (table.UnitOf(column) is null)
        {
            findings.Refuse(top.Header.Number, column.Name, "has no unit, so none can be given for it");
        }
        else if (UnitText.ParseScaled(text) is not { } unit)
        {
            var cause =
                $"the unit {Spelling.Quote(text)} is not known. Known are Wh, kWh, MWh, GWh, kW, MW, Btu, therm, Dth, "
                + "MMBtu, lb, ton, $, cents and thousands, and one of them for each of another, as in $/therm";
            findings.Refuse(top.Header.Number, column.Name, cause);
        }
        else if (ConversionOf(unit, column) is { } conversion)
        {
            Keep(column, new StatedUnit(conversion, $"the given unit {Spelling.Quote(text)}"));
        }
        else
        {
            RefuseUnconvertible(column, unit, $"the given unit {Spelling.Quote(text)}", top.Header.Number);
        }
    }

    private void Take(Column column, MeasureUnit? unit, string source, int row)
    {
        // A bare $ is written beside thousands and prices alike, and so says nothing.
        var known = Of(column);
        var conversion = unit is null ? null : ConversionOf(unit, column);
        if (unit is null || (unit == MeasureUnit.Dollar && conversion is not null))
        {
            return;
        }

        if (conversion is null && !layout.Units.ContainsKey(column.Name))
        {
            RefuseUnconvertible(column, unit, source, row);
        }
        else if (conversion is not null && known is null)
        {
            Keep(column, new StatedUnit(conversion, source));
        }
        else if (conversion is not null && !Agrees(column, conversion, known!.Conversion))
        {
            findings.Refuse(row, column.Name, $"{source} contradicts {known.Source}. Put right the one that is wrong");
        }
    }

    /// <summary>MW is often written for MWh, so the option may say which of the two is meant.</summary>
    private bool Agrees(Column column, UnitConversion a, UnitConversion b) =>
        a == b || (a.Factor == b.Factor && layout.Units.ContainsKey(column.Name));

    private void Keep(Column column, StatedUnit stated)
    {
        units[column] = stated;
        var conversion = $"{column.Name} is converted to {table.UnitOf(column)}, by {stated.Source}";
        if (stated.Conversion.Factor != Fraction.One && !layout.Units.ContainsKey(column.Name))
        {
            findings.Warn(conversion);
        }

        if (stated.Conversion != UnitConversion.None)
        {
            findings.Understood.Add(conversion);
        }
    }

    /// <summary>A bank's download has columns of its own for debits and credits.</summary>
    private void TakeSide(Column column, string title)
    {
        var positive = table is Table ? table.PositiveSideOf(column) : null;
        if (
            positive is not null
            && FigureText.SideIn(title) is { } side
            && side != positive
            && sides.TryAdd(column, side)
        )
        {
            findings.Warn($"each {column.Name} is read as a {side.Code()}, as {Spelling.Quote(title)} says");
        }
    }

    /// <summary>A line such as "In thousands" does not say which columns it speaks of, so the user must.</summary>
    private void CheckTitleLines(Column column)
    {
        foreach (var line in top.TitleLines.Where(_ => Of(column) is null))
        {
            var text = string.Join(' ', line.Texts).Trim();
            var speaksOfUnits = SpeaksOfUnits().IsMatch(text) || line.Texts.Any(LabelColumns.IsUnitName);
            if (!speaksOfUnits || UnitText.In(text) is not { } unit || !BearsOn(unit, column))
            {
                continue;
            }

            var cause = $"the title {Spelling.Quote(text)} names a unit, which may be this column's";
            findings.Refuse(line.Number, column.Name, $"{cause}. Give --unit {column.Name}=UNIT");
        }
    }

    private bool BearsOn(MeasureUnit unit, Column column)
    {
        var isPartOfPrice = unit.Per == Dimension.None && BookUnitOf(column).Per != Dimension.None;
        if (ConversionOf(unit, column) is { } conversion)
        {
            return conversion.Factor != Fraction.One && !(isPartOfPrice && unit != MeasureUnit.Cent);
        }

        var asHeat = unit.Per == Dimension.GasVolume ? unit with { Per = Dimension.Heat } : unit;
        asHeat = asHeat.Of == Dimension.GasVolume ? asHeat with { Of = Dimension.Heat } : asHeat;
        return ConversionOf(asHeat, column) is not null;
    }

    private void RefuseUnconvertible(Column column, MeasureUnit unit, string source, int row)
    {
        var own = table.UnitOf(column)!;
        var isVolume = unit.Of == Dimension.GasVolume || unit.Per == Dimension.GasVolume;
        var remedy =
            isVolume && own.EndsWith("MMBtu", StringComparison.Ordinal)
                ? $"Give --unit {column.Name}=UNIT with that content, such as {own[..^"MMBtu".Length]}1.037 MMBtu"
                : $"If the figures are in another unit, give --unit {column.Name}=UNIT";
        findings.Refuse(row, column.Name, $"{source} {WhyNoConversion(unit, column)}. {remedy}");
    }

    [GeneratedRegex(@"\b(?:in|per|units?|uom)\b|[(\[/]|000", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpeaksOfUnits();
}
