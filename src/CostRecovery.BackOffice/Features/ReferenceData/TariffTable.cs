using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.ReferenceData;

internal sealed class TariffTable()
    : Table<TariffOrder, (LocalDate, string)>(
        "tariff",
        "Orders that override a tariff parameter from a date on",
        [Effective, ParameterName],
        [Value]
    )
{
    private static readonly Column<LocalDate> Effective = Required(
        "effective",
        Values.Date,
        "The first trade date to which the order applies"
    );
    private static readonly Column<string> ParameterName = new(
        "parameter",
        text => Find(text).Name,
        "A parameter that the tariff report lists"
    )
    {
        Choices = [.. Parameter.All.Select(parameter => parameter.Name)],
    };

    private static readonly Column<Quantity> Value = Required(
        "value",
        NumberOrFlag,
        "Its value. For trust_charges, yes or no will do"
    );

    public override Roles Writers => Roles.Administrator;

    protected override (LocalDate? First, LocalDate? Last) SpanOf(TariffOrder row) => (row.Effective, null);

    protected override TariffOrder Read(Cells cells) =>
        new(cells.Get(Effective), cells.Get(ParameterName), cells.Get(Value));

    protected override (LocalDate, string) KeyOf(TariffOrder row) => (row.Effective, row.Parameter);

    protected override void Check(TariffOrder row, Cells cells) => Check(row, cells.Require);

    public static TariffOrder Order(TypedValues typed)
    {
        var order = new TariffOrder(typed.Get(Effective), typed.Get(ParameterName), typed.Get(Value));
        typed.ThrowIfWrong();
        Check(order, typed.Require);
        typed.ThrowIfWrong();
        return order;
    }

    private static void Check(TariffOrder row, Action<bool, Column, string> require)
    {
        var parameter = Find(row.Parameter);
        require(
            parameter.Allows(row.Value),
            Value,
            $"{parameter.Name} must be from {parameter.Least} to {parameter.Most}, with {(parameter.Decimals == 0 ? "no" : $"at most {parameter.Decimals}")} decimals"
        );
    }

    private static Parameter Find(string name) =>
        Parameter.All.FirstOrDefault(parameter => Spelling.Key(parameter.Name) == Spelling.Key(name))
        ?? throw new FormatException(
            $"is not one of {string.Join(", ", Parameter.All.Select(parameter => parameter.Name))}"
        );

    private static Quantity NumberOrFlag(string text) =>
        text.ToLowerInvariant() is "yes" or "no" ? Quantity.Whole(Values.Flag(text) ? 1 : 0) : Values.Number(text);
}
