namespace CostRecovery.Core.Market;

/// <summary>
/// A confidential breakdown of what a resource's bids cost, in $/MWh, for an hour or a whole day (2.5.23.3.5).
/// </summary>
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
        Fuel is not null
        || Operations is not null
        || PurchasedPower is not null
        || Transmission is not null
        || Emissions is not null
        || Startup is not null
        || CreditRisk is not null
        || ScarcityRent is not null
        || OpportunityCost is not null;

    /// <summary>The components that it lists and may not, by name, each with the reason.</summary>
    public IEnumerable<(string Component, string Why)> Barred()
    {
        var barred = new List<(string Component, string Why)>();
        if (Editions.On(Date) >= Edition.June2001)
        {
            var sinceJune = $"may not be part of a justification from {Edition.June2001.Start().Iso()} on (2.5.23.3.5)";
            BarIfListed(nameof(Emissions), Emissions, sinceJune);
            BarIfListed(nameof(Startup), Startup, sinceJune);
            BarIfListed(nameof(CreditRisk), CreditRisk, sinceJune);
        }

        const string Never = "may never be part of a justification (2.5.23.3.5)";
        BarIfListed(nameof(ScarcityRent), ScarcityRent, Never);
        BarIfListed(nameof(OpportunityCost), OpportunityCost, Never);
        return barred;

        void BarIfListed(string component, Money? amount, string why)
        {
            if (amount > Money.Zero)
            {
                barred.Add((component, why));
            }
        }
    }

    /// <summary>A unit that burns no gas has no portfolio to show.</summary>
    public bool NeedsGasPortfolio(Resource unit) =>
        Editions.On(Date) >= Edition.June2001 && unit is { MustOffer: true, Fuel: Participants.Fuel.Gas };
}
