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

    /// <summary>How many decimals a number may have. Null for a whole number, which is never rounded.</summary>
    internal int? Decimals { get; init; }

    /// <summary>Its sum means something, as that of prices does not.</summary>
    internal bool IsAdditive =>
        name is "amount" or "interest" or "mmbtu" or "cash" or "credit" or "payable" or "paid" or "fuel_mmbtu"
        || name.EndsWith("mwh", StringComparison.Ordinal)
        || (name.EndsWith("cost", StringComparison.Ordinal) && name != "om_cost");

    /// <summary>The only texts that it takes, if there is such a list.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>One text for all the ways to write a value. Null if the column refuses it.</summary>
    internal virtual string? MeaningOf(string text, Func<string, string> prepare) => prepare(text);
}

public sealed class Column<T> : Column
{
    private readonly Func<string, T> parse;

    public Column(string name, Func<string, T> parse, string help)
        : base(name, help)
    {
        this.parse = parse;
        var type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        Kind = KindOf(type);
        Decimals = DecimalsOf(type);
        Choices = ChoicesOf(type);
    }

    /// <summary>What a blank stands for in an optional column.</summary>
    public T? Blank { get; init; }

    /// <summary>Throws a <see cref="BadValueException"/> that gives the cause.</summary>
    /// <param name="prepare">Gives the text as it is parsed. A refusal still quotes what was given.</param>
    internal T Read(string text, Func<string, string>? prepare = null)
    {
        try
        {
            var prepared = text.Length == 0 || prepare is null ? text : prepare(text);
            if (prepared.Length > 0)
            {
                return parse(prepared);
            }
        }
        catch (FormatException error)
        {
            var fault = error is BadValueException bad ? bad.Fault : ValueFault.Other;
            throw new BadValueException($"{Spelling.Quote(text)} {error.Message}", fault, error);
        }

        if (!IsOptional)
        {
            var blank = text.Length == 0 ? "is blank" : $"{Spelling.Quote(text)} counts as blank";
            throw new BadValueException($"{blank}, and a value is needed", ValueFault.Blank);
        }

        return Blank!;
    }

    internal override string? MeaningOf(string text, Func<string, string> prepare)
    {
        try
        {
            return FormattableString.Invariant($"{Read(text, prepare)}");
        }
        catch (BadValueException)
        {
            return null;
        }
    }

    private static ValueKind KindOf(Type type) =>
        type switch
        {
            _ when type == typeof(LocalDate) => ValueKind.Date,
            _ when type == typeof(YearMonth) => ValueKind.Month,
            _ when type == typeof(Instant) => ValueKind.Time,
            _ when type == typeof(Money) => ValueKind.Money,
            _ when type == typeof(Quantity) || type == typeof(Rate) || type == typeof(int) => ValueKind.Number,
            _ => ValueKind.Text,
        };

    private static int? DecimalsOf(Type type) =>
        type switch
        {
            _ when type == typeof(Money) || type == typeof(BidPrice) => 2,
            _ when type == typeof(Rate) => 5,
            _ when type == typeof(Quantity) => 6,
            _ => null,
        };

    private static IReadOnlyList<string> ChoicesOf(Type type)
    {
        if (type == typeof(bool))
        {
            return ["yes", "no"];
        }

        return type.IsEnum ? [.. Enum.GetNames(type).Select(Spelling.FieldName)] : [];
    }
}
