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
    public IEnumerable<(string Component, string Why)> Barred() =>
        [.. BarredOn(Date).Where(barred => AmountOf(barred.Component) > Money.Zero)];

    /// <summary>The components that no justification for a trade date may list, and why.</summary>
    public static IEnumerable<(string Component, string Why)> BarredOn(LocalDate date)
    {
        if (Editions.On(date) >= Edition.June2001)
        {
            var sinceJune = $"may not be part of a justification from {Edition.June2001.Start().Iso()} on (2.5.23.3.5)";
            yield return (nameof(Emissions), sinceJune);
            yield return (nameof(Startup), sinceJune);
            yield return (nameof(CreditRisk), sinceJune);
        }

        const string Never = "may never be part of a justification (2.5.23.3.5)";
        yield return (nameof(ScarcityRent), Never);
        yield return (nameof(OpportunityCost), Never);
    }

    /// <summary>A unit that burns no gas has no portfolio to show.</summary>
    public bool NeedsGasPortfolio(Resource unit) =>
        Editions.On(Date) >= Edition.June2001 && unit is { MustOffer: true, Fuel: Participants.Fuel.Gas };

    private Money? AmountOf(string barrable) =>
        barrable switch
        {
            nameof(Emissions) => Emissions,
            nameof(Startup) => Startup,
            nameof(CreditRisk) => CreditRisk,
            nameof(ScarcityRent) => ScarcityRent,
            _ => OpportunityCost,
        };
}
