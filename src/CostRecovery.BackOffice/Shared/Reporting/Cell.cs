using System.Globalization;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>One value of a report: a text, a number with its decimals, a date, or nothing.</summary>
public readonly record struct Cell(string? Text, decimal? Number, LocalDate? Date)
{
    /// <summary>What it opens on a page.</summary>
    public Topic? Topic { get; init; }

    /// <summary>A second status under which a list shows its row.</summary>
    internal string? AlsoListedAs { get; init; }

    /// <summary>As CSV has it: ISO dates and plain numbers.</summary>
    public string Plain => Text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? Date?.Iso() ?? "";

    /// <summary>As people read it, with thousands separated.</summary>
    public string Shown =>
        Number is { } number ? number.ToString($"N{number.Scale}", CultureInfo.InvariantCulture) : Plain;

    public static Cell Of(Cell value, Topic? topic) => value == default ? value : value with { Topic = topic };

    public static implicit operator Cell(string? text) => new(text is "" ? null : text, null, null);

    public static implicit operator Cell(long? number) => new(null, number, null);

    public static implicit operator Cell(decimal? number) => new(null, number, null);

    public static implicit operator Cell(Money? amount) => amount?.ToDecimal();

    public static implicit operator Cell(Rate? rate) => rate?.ToDecimal();

    public static implicit operator Cell(Quantity? quantity) => quantity?.ToDecimal();

    public static implicit operator Cell(LocalDate? date) => new(null, null, date);

    public static implicit operator Cell(YearMonth month) => month.Iso();

    public static implicit operator Cell(Book book) => book.Code();
}
