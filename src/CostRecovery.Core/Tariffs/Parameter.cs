namespace CostRecovery.Core.Tariffs;

/// <summary>
/// A figure of the tariff, with the value that each edition gives it. A <see cref="TariffOrder"/> overrides it from a
/// date on.
/// </summary>
public sealed record Parameter(
    string Name,
    string Unit,
    string Section,
    int Decimals,
    int Least,
    int Most,
    IReadOnlyList<(LocalDate From, Quantity Value)> Editions
)
{
    public static Parameter TrustCharges { get; } =
        new(
            "trust_charges",
            "1 yes, 0 no",
            "11.2.13",
            Decimals: 0,
            Least: 0,
            Most: 1,
            [From(Edition.Base, 0), From(Edition.June2001, 1)]
        );

    public static Parameter ClaimWaitMonths { get; } =
        new("claim_wait_months", "months", "2.5.23.3.6.4", Decimals: 0, Least: 0, Most: 120, [From(Edition.Base, 6)]);

    public static Parameter RecoveryMonths { get; } =
        new("recovery_months", "months", "2.5.23.3.6.4", Decimals: 0, Least: 1, Most: 120, [From(Edition.Base, 12)]);

    public static Parameter Breakpoint { get; } = Price("breakpoint", "2.5.23.3.1", From(Edition.Base, 150));

    public static Parameter OmAdder { get; } =
        Price("om_adder", "2.5.23.3.4", From(Edition.May2001, 2), From(Edition.June2001, 6));

    public static Parameter NonEmergencyLimit { get; } =
        Price("non_emergency_limit", "2.5.23.3.1.2", From(Edition.June2001, 91.87m));

    public static Parameter MaxBidLevel { get; } = Price("max_bid_level", "28.1.2", From(Edition.October2002, 250));

    public static Parameter MitigationScreen { get; } =
        Price("mitigation_screen", "Appendix A", From(Edition.October2002, 91.87m));

    public static Parameter SurchargePercent { get; } =
        new(
            "surcharge_percent",
            "percent",
            "11.2.12",
            Decimals: 6,
            Least: 0,
            Most: 100,
            [From(Edition.Base, 0), From(Edition.June2001, 10)]
        );

    public static Parameter BidDeadlineMinutes { get; } =
        new(
            "bid_deadline_minutes",
            "minutes",
            "2.5.22.4",
            Decimals: 0,
            Least: 0,
            Most: 1440,
            [From(Edition.Base, 30), From(Edition.May2001, 45), From(Edition.October2002, 60)]
        );

    public static IReadOnlyList<Parameter> All { get; } =
    [
        TrustCharges,
        ClaimWaitMonths,
        RecoveryMonths,
        Breakpoint,
        OmAdder,
        NonEmergencyLimit,
        MaxBidLevel,
        MitigationScreen,
        SurchargePercent,
        BidDeadlineMinutes,
    ];

    public bool Allows(Quantity value)
    {
        var number = value.ToDecimal();
        return number >= Least && number <= Most && decimal.Round(number, Decimals) == number;
    }

    private static Parameter Price(string name, string section, params (LocalDate, Quantity)[] editions) =>
        new(name, "$/MWh", section, Decimals: 2, Least: 0, Most: 100_000, editions);

    private static (LocalDate, Quantity) From(Edition edition, decimal value) =>
        (edition.Start(), new Quantity((long)(value * Quantity.Scale)));
}
