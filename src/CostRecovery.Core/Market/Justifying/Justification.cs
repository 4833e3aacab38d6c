namespace CostRecovery.Core.Market;

/// <summary>A confidential breakdown of what a resource's bids cost, in $/MWh, for an hour or a whole day (2.5.23.3.5).</summary>
public sealed record Justification(
    string Id,
    string Resource,
    LocalDate Date,
    int? Hour,
    LocalDate Filed,
    LocalDate? Accepted,
    Money? Fuel,
    Money? Operations,
    Money? PurchasedPower,
    Money? Transmission,
    Money? Emissions,
    Money? Startup,
    Money? CreditRisk,
    Money? ScarcityRent,
    Money? OpportunityCost,
    string? Explanation
)
{
    public bool HasComponents =>
        (
            Fuel
            ?? Operations
            ?? PurchasedPower
            ?? Transmission
            ?? Emissions
            ?? Startup
            ?? CreditRisk
            ?? ScarcityRent
            ?? OpportunityCost
        )
            is not null;

    /// <summary>The components that it lists and may not, by name, each with the reason.</summary>
    public IEnumerable<(string Component, string Why)> Barred()
    {
        const string Never = "may never be part of a justification (2.5.23.3.5)";
        var sinceJune =
            Editions.On(Date) >= Edition.June2001
                ? $"may not be part of a justification from {Edition.June2001.Start().Iso()} on (2.5.23.3.5)"
                : null;
        (string Name, Money? Amount, string? Why)[] components =
        [
            (nameof(Emissions), Emissions, sinceJune),
            (nameof(Startup), Startup, sinceJune),
            (nameof(CreditRisk), CreditRisk, sinceJune),
            (nameof(ScarcityRent), ScarcityRent, Never),
            (nameof(OpportunityCost), OpportunityCost, Never),
        ];
        return components
            .Where(each => each.Amount > Money.Zero && each.Why is not null)
            .Select(each => (each.Name, each.Why!));
    }

    /// <summary>A unit that burns no gas has no portfolio to show.</summary>
    public bool NeedsGasPortfolio(Resource unit) =>
        Editions.On(Date) >= Edition.June2001 && unit is { MustOffer: true, Fuel: Participants.Fuel.Gas };
}
