using System.Globalization;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Importing;

/// <summary>
/// Reads one value as a file, a form or an option gives it. A bad one throws a <see cref="FormatException"/> that
/// completes "'text' …".
/// </summary>
public static class Values
{
    internal const int FirstYear = 1990;
    internal const int LastYear = 2199;

    // The limits keep every product and sum that the rules form inside 64 bits.
    private const decimal MoneyLimit = 100_000_000_000;
    private const decimal QuantityLimit = 1_000_000_000;
    private const decimal PriceLimit = 1_000_000;
    private const decimal GasPriceLimit = 10_000;

    private static readonly LocalDateTimePattern[] LocalTimes =
    [
        LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm"),
        LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm:ss"),
    ];

    private static readonly OffsetDateTimePattern[] OffsetTimes =
    [
        .. LocalTimes.Select(pattern => OffsetDateTimePattern.CreateWithInvariantCulture(pattern.PatternText + "o<G>")),
    ];

    public static string Id(string text) => Text(text, 64);

    public static string Line(string text) => Text(text, 200);

    /// <summary>Text that may run over several lines, such as an address.</summary>
    public static string Lines(string text)
    {
        var lines = text.ReplaceLineEndings("\n");
        Text(lines.Replace('\n', ' ').Replace('\t', ' '), 1000);
        return lines;
    }

    public static LocalDate Date(string text)
    {
        var parsed = LocalDatePattern.Iso.Parse(text);
        Require(parsed.Success, "is not a date like 2001-07-31");
        RequireYearInRange(parsed.Value.Year);
        return parsed.Value;
    }

    public static YearMonth Month(string text)
    {
        var parsed = YearMonthPattern.Iso.Parse(text);
        Require(parsed.Success, "is not a month like 2001-07");
        RequireYearInRange(parsed.Value.Year);
        return parsed.Value;
    }

    public static Instant Time(string text)
    {
        var iso = text.Replace(' ', 'T');
        if (FirstThatFits(OffsetTimes, iso) is { } withOffset)
        {
            RequireYearInRange(withOffset.Year);
            return withOffset.ToInstant();
        }

        var local = FirstThatFits(LocalTimes, iso) ?? throw new FormatException("is not a time like 2001-07-31T14:05");
        RequireYearInRange(local.Year);
        return InPacificTime(local);
    }

    public static int Hour(string text)
    {
        var isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var hour);
        Require(isWhole && hour is >= 1 and <= 25, "is not an hour ending from 1 to 25");
        return hour;
    }

    public static bool Flag(string text) =>
        text.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "1" => true,
            "no" or "n" or "false" or "0" => false,
            _ => throw new FormatException("is neither yes nor no"),
        };

    public static T Choice<T>(string text)
        where T : struct, Enum
    {
        if (Codes.Find<T>(text) is { } exact)
        {
            return exact;
        }

        var key = Spelling.Key(text);
        var alike = Codes.All<T>().FirstOrDefault(code => Spelling.Key(code) == key);
        return Codes.Find<T>(alike ?? "")
            ?? throw new FormatException($"is not one of {string.Join(", ", Choices<T>())}");
    }

    public static IEnumerable<string> Choices<T>()
        where T : struct, Enum => Codes.All<T>().Select(code => code.Replace('-', '_'));

    public static Book TrustBook(string text) =>
        Trust.Both.FirstOrDefault(trust => trust.Book.Code() == Spelling.Key(text))?.Book
        ?? throw new FormatException("is neither emissions nor startup");

    public static Money Amount(string text) => new(Units(text, 100, MoneyLimit, "has a fraction of a cent"));

    public static Money Price(string text) => new(Units(text, 100, PriceLimit, "has a fraction of a cent"));

    public static Func<string, int> Whole(int least, int most) =>
        text =>
        {
            var isWhole = int.TryParse(
                text,
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var number
            );
            if (!isWhole || number < least || number > most)
            {
                throw new FormatException($"is not a whole number from {least} to {most}");
            }

            return number;
        };

    public static Money Cost(string text)
    {
        var cost = Amount(text);
        Require(cost.Cents >= 0, "is negative");
        return cost;
    }

    public static Quantity Number(string text) => Scaled(text, QuantityLimit);

    public static Quantity Measure(string text)
    {
        var measure = Number(text);
        Require(measure.Millionths >= 0, "is negative");
        return measure;
    }

    public static Quantity GasPrice(string text) => Scaled(text, GasPriceLimit);

    public static Rate Rate(string text)
    {
        var units = Units(text, 100_000, PriceLimit, "has more than five decimals");
        Require(units >= 0, "is negative");
        return new(units);
    }

    private static Quantity Scaled(string text, decimal limit) =>
        new(Units(text, 1_000_000, limit, "has more than six decimals"));

    private static long Units(string text, int scale, decimal limit, string tooManyDecimals)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (!decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number))
        {
            throw new FormatException(WhyNoNumber(text));
        }

        if (Math.Abs(number) >= limit)
        {
            throw new FormatException(
                $"is too large: it must be below {limit.ToString("N0", CultureInfo.InvariantCulture)}"
            );
        }

        // The digits are counted too, because parsing rounds after the 28th.
        var point = text.IndexOf('.', StringComparison.Ordinal);
        var decimalsWritten = point < 0 ? 0 : text.AsSpan(point + 1).TrimEnd('0').Length;
        var units = number * scale;
        if (!decimal.IsInteger(units) || decimalsWritten > 6)
        {
            throw new BadValueException(tooManyDecimals, ValueFault.TooManyDecimals);
        }

        return (long)units;
    }

    private static string WhyNoNumber(string text)
    {
        if (text.Length > 28 && (NumberText.IsNumber(text) || text.TrimStart('-').All(char.IsAsciiDigit)))
        {
            return "is too large";
        }

        // A spreadsheet saves a narrow column as 1.23457E+08, and the last digits are then gone.
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? "has an exponent, so digits may have been lost: save the column as plain numbers"
            : "is not a number like 1234.50";
    }

    private static T? FirstThatFits<T>(IEnumerable<IPattern<T>> patterns, string text)
        where T : struct =>
        patterns.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success)?.Value;

    private static Instant InPacificTime(LocalDateTime local)
    {
        var mapping = PacificTime.Zone.MapLocal(local);
        Require(mapping.Count > 0, "never happened in Pacific time: the clocks went forward over it");
        if (mapping.Count > 1)
        {
            var first = mapping.First().ToInstant().Iso();
            var second = mapping.Last().ToInstant().Iso();
            throw new FormatException(
                $"happened twice in Pacific time: write {first} for the first, or {second} for the second"
            );
        }

        return mapping.Single().ToInstant();
    }

    private static string Text(string text, int longest)
    {
        if (text.Length > longest)
        {
            throw new FormatException($"is longer than {longest} characters");
        }

        Require(!text.Any(char.IsControl), "holds a line break or other control character");
        return text;
    }

    private static void RequireYearInRange(int year)
    {
        if (year is < FirstYear or > LastYear)
        {
            throw new FormatException($"is outside the years {FirstYear} to {LastYear}");
        }
    }

    private static void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw new FormatException(cause);
        }
    }
}
