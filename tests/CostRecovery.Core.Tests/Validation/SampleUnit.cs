namespace CostRecovery.Core.Tests;

internal static class SampleUnit
{
    /// <summary>A Must-Offer Generator's gas unit that runs from 20 to 100 MW.</summary>
    public static Resource MustOffer { get; } =
        new(
            "U1",
            Effective: null,
            Name: "Unit 1",
            Sc: "A",
            Owner: "Acme",
            Zone: "NP15",
            ResourceKind.Generator,
            Fuel.Gas,
            MustOffer: true,
            Agreement: true,
            Pmin: Many(20),
            Pmax: Many(100),
            StartupMinutes: null,
            EnergyLimited: false,
            OmCost: null,
            HourlyOnly: false
        );
}
