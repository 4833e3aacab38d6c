namespace CostRecovery.BackOffice.Importing;

/// <summary>The table whose ids a column holds.</summary>
public enum Register { Coordinators, Resources }

public abstract class Column(string name, string help)
{
    public string Name => name;

    public string Help => help;

    /// <summary>It may be blank, or absent from the file.</summary>
    public bool IsOptional { get; init; }

    public Register? RefersTo { get; init; }
}

internal sealed class Column<T>(string name, Func<string, T> parse, string help) : Column(name, help)
{
    public Func<string, T> Parse => parse;

    /// <summary>What a blank stands for in an optional column.</summary>
    public T? Blank { get; init; }
}

internal static class Columns
{
    public static Column<T> Required<T>(string name, Func<string, T> parse, string help) => new(name, parse, help);

    public static Column<T?> Optional<T>(string name, Func<string, T> parse, string help)
        where T : struct => new(name, text => parse(text), help) { IsOptional = true };

    public static Column<string?> OptionalText(string name, Func<string, string> parse, string help) => new(name, parse, help) { IsOptional = true };

    public static Column<T> Defaulted<T>(string name, Func<string, T> parse, T blank, string help) => new(name, parse, help) { IsOptional = true, Blank = blank };

    public static Column<string> IdOf(string what) => Required("id", Values.Id, $"Your own id for the {what}");

    public static Column<string> ScColumn(string help) => new("sc", Values.Id, help) { RefersTo = Register.Coordinators };

    public static Column<string> UnitColumn() => new("unit", Values.Id, "The unit's id") { RefersTo = Register.Resources };

    public static Column<LocalDate?> EffectiveColumn() => Optional("effective", Values.Date, "The first day on which the row holds. Blank: from the beginning");

    public static Column<Book> BookColumn() => Required("book", Values.Choice<Book>, OneOf<Book>());

    public static string OneOf<T>()
        where T : struct, Enum => $"One of {string.Join(", ", Values.Choices<T>())}";
}
