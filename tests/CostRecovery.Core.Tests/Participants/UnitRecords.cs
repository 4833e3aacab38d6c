namespace CostRecovery.Core.Tests;

internal static class UnitRecords
{
    /// <summary>A gas-fired Must-Offer Generator's unit, whose SC is A.</summary>
    public static Resource GasUnit(string id, string owner = "Own") =>
        new(
            id,
            Effective: null,
            Name: id,
            Sc: "A",
            owner,
            Zone: "NP15",
            ResourceKind.Generator,
            Fuel.Gas,
            MustOffer: true,
            Agreement: true,
            Pmin: Quantity.Zero,
            Pmax: Many(9),
            StartupMinutes: null,
            EnergyLimited: false,
            OmCost: null,
            HourlyOnly: false
        );
}
