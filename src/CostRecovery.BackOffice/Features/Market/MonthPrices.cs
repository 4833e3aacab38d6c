namespace CostRecovery.BackOffice.Settling;

/// <summary>A month's prices: as its last run posted them or, until it is billed, as today's inputs give.</summary>
/// <param name="Missing">What an unbilled month's prices wait for.</param>
public sealed record MonthPrices(
    YearMonth Month,
    Settlement? Run,
    IReadOnlyList<IntervalPrice> Prices,
    IReadOnlyList<ServicePrice> ServicePrices,
    string? Missing
);
