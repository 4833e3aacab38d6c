namespace CostRecovery.BackOffice.Importing;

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
        Defaulted("cancelled", Values.Flag, blank: false, "Yes takes back a row that was filed in error. Blank: no");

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
