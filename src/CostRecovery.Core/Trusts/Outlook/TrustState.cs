namespace CostRecovery.Core.Trusts;

/// <summary>Where a trust stands on a day, as far as a projection needs it.</summary>
/// <param name="Unpaid">Every claim with something outstanding, verified or not.</param>
/// <param name="Open">What is still open on each invoice.</param>
public sealed record TrustState(
    Trust Trust,
    LocalDate Day,
    Forecast Forecast,
    Actuals Actuals,
    IReadOnlyList<DoneStep> Done,
    Money Funds,
    IReadOnlyList<OwedClaim> Unpaid,
    IReadOnlyList<OpenInvoice> Open,
    YearMonth? PendingRunMonth
);

/// <summary>A payment run that is yet to come.</summary>
public sealed record ProjectedRun(YearMonth TradeMonth, LocalDate Date, Money Paid, Money StillOwed, Workings Workings);

/// <summary>
/// A claim's place in the order of payment. Those submitted in its own month share with it, and include it.
/// </summary>
/// <param name="PaidOffIn">Null if the projection ends first.</param>
public sealed record QueuePlace(
    int ClaimsAhead,
    Money OwedAhead,
    int ClaimsInItsMonth,
    Money OwedInItsMonth,
    ProjectedRun? PaidOffIn
);
