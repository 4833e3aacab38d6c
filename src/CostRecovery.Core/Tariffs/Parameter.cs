namespace CostRecovery.Core.Tariffs;

/// <summary>A figure of the tariff, with the value that each edition gives it. A <see cref="TariffOrder"/> overrides it from a date on.</summary>
public sealed record Parameter(string Name, string Unit, string Section, int Decimals, int Least, int Most, IReadOnlyList<(LocalDate From, Quantity Value)> Editions)
{
    private static readonly LocalDate Base = LocalDate.MinIsoValue;
    private static readonly LocalDate May2001 = new(2001, 5, 29);
    private static readonly LocalDate June2001 = new(2001, 6, 21);
    private static readonly LocalDate October2002 = new(2002, 10, 30);

    public static Parameter TrustCharges { get; } = new("trust_charges", "1 yes, 0 no", "11.2.13", 0, 0, 1, [From(Base, 0), From(June2001, 1)]);

    public static Parameter ClaimWaitMonths { get; } = new("claim_wait_months", "months", "2.5.23.3.6.4", 0, 0, 120, [From(Base, 6)]);

    public static Parameter RecoveryMonths { get; } = new("recovery_months", "months", "2.5.23.3.6.4", 0, 1, 120, [From(Base, 12)]);

    public static IReadOnlyList<Parameter> All { get; } =
    [
        TrustCharges,
        ClaimWaitMonths,
        RecoveryMonths,
        Price("breakpoint", "2.5.23.3.1", From(Base, 150)),
        Price("om_adder", "2.5.23.3.4", From(May2001, 2), From(June2001, 6)),
        Price("non_emergency_limit", "2.5.23.3.1.2", From(June2001, 91.87m)),
        Price("max_bid_level", "28.1.2", From(October2002, 250)),
        Price("mitigation_screen", "Appendix A", From(October2002, 91.87m)),
        new("surcharge_percent", "percent", "11.2.12", 6, 0, 100, [From(Base, 0), From(June2001, 10)]),
        new("bid_deadline_minutes", "minutes", "2.5.22.4", 0, 0, 1440, [From(Base, 30), From(May2001, 45), From(October2002, 60)]),
    ];

    public bool Allows(Quantity value) =>
        !(value < Quantity.Whole(Least) || value > Quantity.Whole(Most)) && decimal.Round(value.ToDecimal(), Decimals) == value.ToDecimal();

    private static Parameter Price(string name, string section, params (LocalDate, Quantity)[] editions) => new(name, "$/MWh", section, 2, 0, 100_000, editions);

    private static (LocalDate, Quantity) From(LocalDate date, decimal value) => (date, new Quantity((long)(value * 1_000_000)));
}
