using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>A cell's number with its sign settled, and what takes it to the books' unit.</summary>
internal readonly record struct Figure(decimal Number, UnitConversion Conversion)
{
    public Fraction Over(int minutes) => Conversion.Apply(Fraction.Of(Number), minutes);
}

/// <summary>Reads one column's numbers in the books' unit and with the books' sign.</summary>
/// <param name="minutes">The time that a row covers. Null if that is a day, or unknown.</param>
internal sealed class ColumnFigures(
    Column column,
    StatedUnits units,
    NumberConvention numbers,
    Layout layout,
    int? minutes
)
{
    private const decimal Largest = 1_000_000_000_000;

    private readonly string? bookUnit = units.Table.UnitOf(column);
    private readonly StatedUnit? stated = units.Of(column);
    private readonly AccountSide? statedSide = units.SideOf(column);
    private readonly Dictionary<MeasureUnit, UnitConversion> conversions = [];
    private bool hasMarkedCells;

    /// <summary>Some figure was power, and was taken over the time of its row, or the other way round.</summary>
    public bool DependsOnTime { get; private set; }

    private bool IsAsTheBooksHaveIt =>
        statedSide is null && (stated is null || stated.Conversion == UnitConversion.None);

    public string Plain(string text, int row)
    {
        if (IsAsTheBooksHaveIt && FigureText.IsBare(text))
        {
            return numbers.Plain(text, row);
        }

        var written = FigureText.Of(text);
        var isUnmarked = IsAsTheBooksHaveIt && written is { Unit: null, Side: null };
        if (isUnmarked || column.Decimals is null || Read(written, row) is not { } figure)
        {
            return numbers.Plain(text, row);
        }

        var isOverTime = figure.Conversion.Time != OverTime.No;
        if (isOverTime && minutes is null)
        {
            throw new BadValueException(WhyTimeIsNeeded(figure), ValueFault.AmbiguousColumn);
        }

        return AsText(figure.Over(minutes ?? 60), isOverPartOfHour: isOverTime && minutes != 60);
    }

    /// <summary>Null for a text that is no number.</summary>
    public Figure? Read(string text, int row) => Read(FigureText.Of(text), row);

    /// <summary>
    /// A twelfth or a sixth of an hour seldom gives a figure that ends, so that is rounded without being asked. Any
    /// other figure with too many decimals is rounded only on request.
    /// </summary>
    public string AsText(Fraction value, bool isOverPartOfHour)
    {
        var limit = Fraction.Of(Largest);
        if (Fraction.Max(Fraction.Min(value, limit), Fraction.Zero - limit) != value)
        {
            throw new FormatException("is too large");
        }

        var decimals = column.Decimals!.Value;
        var rounded = value.RoundToUnits(decimals) * new decimal(1, 0, 0, isNegative: false, (byte)decimals);
        if (Fraction.Of(rounded) != value && !layout.Rounds && !isOverPartOfHour)
        {
            var cause = $"comes to {value.Show(0, 12)}, which has more than {decimals} decimals";
            throw new BadValueException(cause, ValueFault.TooManyDecimals);
        }

        return rounded.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>A sum in the file's own unit, to compare with its totals row. Null if it has no one unit.</summary>
    public decimal? AsWritten(decimal sum)
    {
        if (hasMarkedCells || DependsOnTime || statedSide is not null)
        {
            return null;
        }

        var written = stated is null ? null : Fraction.Of(sum) / stated.Conversion.Factor;
        return written is null ? sum : decimal.Parse(written.Show(0, 6).TrimEnd('…'), CultureInfo.InvariantCulture);
    }

    public string WhyTimeIsNeeded(Figure figure)
    {
        if (figure.Conversion.Time == OverTime.EnergyToPower)
        {
            return $"is energy, but the column holds power. If MW are meant, give --unit {column.Name}=MW";
        }

        return "is power, and its row does not say over which hour, so it gives no MWh. "
            + "If a column has the time of day, give --timestamp HEADER. "
            + $"If the figures are energy, give --unit {column.Name}=UNIT";
    }

    private Figure? Read(FigureText written, int row)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var text = numbers.Unrounded(written.Number, row);
        if (!decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var conversion = written.Unit is { } unit ? ConversionOf(unit) : stated?.Conversion ?? UnitConversion.None;
        DependsOnTime |= conversion.Time != OverTime.No;
        hasMarkedCells |= written.Side is not null;
        return new Figure(Signed(number, written.Side ?? statedSide), conversion);
    }

    private UnitConversion ConversionOf(MeasureUnit unit)
    {
        if (!conversions.TryGetValue(unit, out var conversion))
        {
            conversion = bookUnit is null ? OfUnitless(unit) : Convert(unit);
            conversions[unit] = conversion;
            hasMarkedCells |= conversion != (stated?.Conversion ?? UnitConversion.None);
        }

        return conversion;
    }

    private static UnitConversion OfUnitless(MeasureUnit unit) =>
        unit.Size == Fraction.One ? UnitConversion.None : throw new FormatException("has a unit, and the column none");

    private UnitConversion Convert(MeasureUnit unit)
    {
        var isAsked = layout.Units.ContainsKey(column.Name);
        var isVolume = unit.Of == Dimension.GasVolume || unit.Per == Dimension.GasVolume;
        if (units.ConversionOf(unit, column) is not { } conversion)
        {
            return isVolume && isAsked && stated is not null
                ? stated.Conversion
                : throw new FormatException($"is in a unit that {units.WhyNoConversion(unit, column)}");
        }

        if (stated is null)
        {
            return conversion;
        }

        var agrees = conversion == stated.Conversion || (isAsked && conversion.Factor == stated.Conversion.Factor);
        return agrees || unit == MeasureUnit.Dollar
            ? stated.Conversion
            : throw new FormatException($"is in a unit that contradicts {stated.Source}");
    }

    /// <summary>A minus may stand beside the side that it means, but not beside the other.</summary>
    private decimal Signed(decimal number, AccountSide? side)
    {
        if (side is null)
        {
            return number;
        }

        if (units.Table.PositiveSideOf(column) is not { } positive)
        {
            throw new FormatException($"is marked as a {side.Value.Code()}, but the column has no debits and credits");
        }

        if (side == positive && number < 0)
        {
            throw new FormatException($"is negative, but is marked as a {positive.Code()}, which is positive here");
        }

        return side == positive ? number : -Math.Abs(number);
    }
}
