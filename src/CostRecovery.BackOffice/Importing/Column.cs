namespace CostRecovery.BackOffice.Importing;

/// <summary>The table whose ids a column holds.</summary>
public enum Register
{
    Coordinators,
    Resources,
}

/// <summary>How a form asks for a value, and how the API describes it.</summary>
public enum ValueKind
{
    Text,
    Prose,
    Secret,
    Date,
    Month,
    Time,
    Money,
    Number,
}

public abstract class Column(string name, string help)
{
    public string Name => name;

    public string Help => help;

    /// <summary>It may be blank, or absent from the file.</summary>
    public bool IsOptional { get; init; }

    public Register? RefersTo { get; init; }

    public ValueKind Kind { get; init; }

    /// <summary>How many a number may have. Null for a whole number, which is never rounded.</summary>
    internal int? Decimals { get; init; }

    /// <summary>Its sum means something, as that of prices does not.</summary>
    internal bool IsAdditive =>
        name is "amount" or "interest" or "mmbtu" or "cash" or "credit" or "payable" or "paid" or "fuel_mmbtu"
        || name.EndsWith("mwh", StringComparison.Ordinal)
        || (name.EndsWith("cost", StringComparison.Ordinal) && name != "om_cost");

    /// <summary>The only texts that it takes, if there is such a list.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}

public sealed class Column<T> : Column
{
    private readonly Func<string, T> parse;

    public Column(string name, Func<string, T> parse, string help)
        : base(name, help)
    {
        this.parse = parse;
        var type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        Kind =
            type == typeof(LocalDate) ? ValueKind.Date
            : type == typeof(YearMonth) ? ValueKind.Month
            : type == typeof(Instant) ? ValueKind.Time
            : type == typeof(Money) ? ValueKind.Money
            : type == typeof(Quantity) || type == typeof(Rate) || type == typeof(int) ? ValueKind.Number
            : ValueKind.Text;
        Decimals =
            type == typeof(Money) || type == typeof(BidPrice) ? 2
            : type == typeof(Rate) ? 5
            : type == typeof(Quantity) ? 6
            : null;
        Choices =
            type == typeof(bool) ? ["yes", "no"]
            : type.IsEnum ? [.. Enum.GetNames(type).Select(Sheet.FieldName)]
            : [];
    }

    /// <summary>What a blank stands for in an optional column.</summary>
    public T? Blank { get; init; }

    /// <summary>Throws a <see cref="FormatException"/> that gives the cause.</summary>
    /// <param name="prepare">Gives the text as it is parsed. A refusal still quotes what was given.</param>
    internal T Read(string text, Func<string, string>? prepare = null)
    {
        try
        {
            if ((text.Length == 0 || prepare is null ? text : prepare(text)) is { Length: > 0 } prepared)
            {
                return parse(prepared);
            }
        }
        catch (FormatException error)
        {
            throw new FormatException($"{Cells.Quote(text)} {error.Message}", error);
        }

        return IsOptional ? Blank! : throw new FormatException("is blank, and a value is needed");
    }
}

public static class Columns
{
    public static Column<T> Required<T>(string name, Func<string, T> parse, string help) => new(name, parse, help);

    public static Column<T?> Optional<T>(string name, Func<string, T> parse, string help)
        where T : struct => new(name, text => parse(text), help) { IsOptional = true };

    public static Column<string?> OptionalText(string name, Func<string, string> parse, string help) =>
        new(name, parse, help) { IsOptional = true };

    public static Column<T> Defaulted<T>(string name, Func<string, T> parse, T blank, string help) =>
        new(name, parse, help) { IsOptional = true, Blank = blank };

    public static Column<string> Prose(string name, string help) =>
        new(name, Values.Lines, help) { Kind = ValueKind.Prose };

    public static Column<string?> OptionalProse(string name, string help) =>
        new(name, Values.Lines, help) { Kind = ValueKind.Prose, IsOptional = true };

    public static Column<string> IdOf(string what) => Required("id", Values.Id, $"Your own id for the {what}");

    public static Column<string> ScColumn(string help) =>
        new("sc", Values.Id, help) { RefersTo = Register.Coordinators };

    public static Column<string> UnitColumn() =>
        new("unit", Values.Id, "The unit's id") { RefersTo = Register.Resources };

    public static Column<string> ResourceColumn() =>
        new("resource", Values.Id, "The resource's id") { RefersTo = Register.Resources };

    public static Column<string> ZoneColumn() => Required("zone", Values.Id, "The zone");

    public static Column<bool> CancelledColumn() =>
        Defaulted("cancelled", Values.Flag, false, "Yes takes back a row that was filed in error. Blank: no");

    public static Column<LocalDate?> EffectiveColumn() =>
        Optional("effective", Values.Date, "The first day on which the row holds. Blank: from the beginning");

    public static Column<Book> BookColumn() => Required("book", Values.Choice<Book>, OneOf<Book>());

    public static Column<Book> TrustColumn() =>
        new("trust", Values.TrustBook, "emissions or startup")
        {
            Choices = [.. Trust.Both.Select(trust => trust.Book.Code())],
        };

    public static string OneOf<T>()
        where T : struct, Enum => $"One of {string.Join(", ", Values.Choices<T>())}";
}
