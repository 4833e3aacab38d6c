using System.Globalization;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Importing;

/// <summary>Reads one value as a file, a form or an option gives it. A bad one throws a <see cref="FormatException"/> that completes "'text' …".</summary>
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
        .. new[] { "uuuu-MM-dd'T'HH:mm", "uuuu-MM-dd'T'HH:mm:ss" }.Select(
            LocalDateTimePattern.CreateWithInvariantCulture
        ),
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

    public static LocalDate Date(string text) =>
        LocalDatePattern.Iso.Parse(text) is { Success: true, Value: var date }
            ? InRange(date, date.Year)
            : throw new FormatException("is not a date like 2001-07-31");

    public static YearMonth Month(string text) =>
        YearMonthPattern.Iso.Parse(text) is { Success: true, Value: var month }
            ? InRange(month, month.Year)
            : throw new FormatException("is not a month like 2001-07");

    public static Instant Time(string text)
    {
        var iso = text.Replace(' ', 'T');
        if (
            OffsetTimes.Select(pattern => pattern.Parse(iso)).FirstOrDefault(result => result.Success) is
            { Value: var given }
        )
        {
            return InRange(given, given.Year).ToInstant();
        }

        var local = LocalTimes.Select(pattern => pattern.Parse(iso)).FirstOrDefault(result => result.Success)?.Value
            ?? throw new FormatException("is not a time like 2001-07-31T14:05");
        var mapping = PacificTime.Zone.MapLocal(InRange(local, local.Year));
        return mapping.Count switch
        {
            1 => mapping.Single().ToInstant(),
            0 => throw new FormatException("never happened in Pacific time: the clocks went forward over it"),
            _ => throw new FormatException(
                $"happened twice in Pacific time: write {mapping.First().ToInstant().Iso()} for the first, or {mapping.Last().ToInstant().Iso()} for the second"
            ),
        };
    }

    public static int Hour(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var hour) && hour is >= 1 and <= 25
            ? hour
            : throw new FormatException("is not an hour ending from 1 to 25");

    public static bool Flag(string text) =>
        text.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "1" => true,
            "no" or "n" or "false" or "0" => false,
            _ => throw new FormatException("is neither yes nor no"),
        };

    public static T Choice<T>(string text)
        where T : struct, Enum =>
        Codes.Find<T>(text)
        ?? Codes.Find<T>(Codes.All<T>().FirstOrDefault(code => Spelling.Key(code) == Spelling.Key(text)) ?? "")
        ?? throw new FormatException($"is not one of {string.Join(", ", Choices<T>())}");

    public static IEnumerable<string> Choices<T>()
        where T : struct, Enum => Codes.All<T>().Select(code => code.Replace('-', '_'));

    public static Book TrustBook(string text) =>
        Trust.Both.FirstOrDefault(trust => trust.Book.Code() == Spelling.Key(text))?.Book
        ?? throw new FormatException("is neither emissions nor startup");

    public static Money Amount(string text) => new(Units(text, 100, MoneyLimit, "has a fraction of a cent"));

    public static Money Price(string text) => new(Units(text, 100, PriceLimit, "has a fraction of a cent"));

    public static Func<string, int> Whole(int least, int most) =>
        text =>
            int.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && number >= least
            && number <= most
                ? number
                : throw new FormatException($"is not a whole number from {least} to {most}");

    public static Money Cost(string text) =>
        Amount(text) is { Cents: >= 0 } cost ? cost : throw new FormatException("is negative");

    public static Quantity Number(string text) => Scaled(text, QuantityLimit);

    public static Quantity Measure(string text) =>
        Number(text) is { Millionths: >= 0 } measure ? measure : throw new FormatException("is negative");

    public static Quantity GasPrice(string text) => Scaled(text, GasPriceLimit);

    public static Rate Rate(string text) =>
        Units(text, 100_000, PriceLimit, "has more than five decimals") is >= 0 and var units
            ? new(units)
            : throw new FormatException("is negative");

    private static Quantity Scaled(string text, decimal limit) =>
        new(Units(text, 1_000_000, limit, "has more than six decimals"));

    private static long Units(string text, int scale, decimal limit, string tooFine)
    {
        if (
            !decimal.TryParse(
                text,
                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var number
            )
        )
        {
            // A spreadsheet saves a narrow column as 1.23457E+08, and the last digits are then gone.
            throw new FormatException(
                text.Length > 28 && (NumberText.IsNumber(text) || text.TrimStart('-').All(char.IsAsciiDigit))
                    ? "is too large"
                : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                    ? "has an exponent, so digits may have been lost: save the column as plain numbers"
                : "is not a number like 1234.50"
            );
        }

        if (Math.Abs(number) >= limit)
        {
            throw new FormatException(
                $"is too large: it must be below {limit.ToString("N0", CultureInfo.InvariantCulture)}"
            );
        }

        // The digits are counted too, because parsing rounds after the 28th.
        var point = text.IndexOf('.', StringComparison.Ordinal);
        var units = number * scale;
        return decimal.IsInteger(units) && (point < 0 || text.AsSpan(point + 1).TrimEnd('0').Length <= 6)
            ? (long)units
            : throw new FormatException(tooFine);
    }

    private static string Text(string text, int longest) =>
        text.Length > longest ? throw new FormatException($"is longer than {longest} characters")
        : text.Any(char.IsControl) ? throw new FormatException("holds a line break or other control character")
        : text;

    private static T InRange<T>(T value, int year) =>
        year is >= FirstYear and <= LastYear
            ? value
            : throw new FormatException($"is outside the years {FirstYear} to {LastYear}");
}
