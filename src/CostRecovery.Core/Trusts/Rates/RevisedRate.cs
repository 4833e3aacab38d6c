namespace CostRecovery.Core.Trusts;

/// <summary>The right rate for a month whose published one was wrong (2.5.23.3.6.4-5, 2.5.23.3.7.4-5).</summary>
/// <param name="Number">Its correcting entry.</param>
/// <param name="ReplacesNotice">
/// It came with five days' notice, and so is the rate in force. Otherwise the difference is credited or debited.
/// </param>
public sealed record RevisedRate(
    string Number,
    Book Book,
    YearMonth Month,
    LocalDate Date,
    bool ReplacesNotice,
    Rate BaseRate,
    Money DemandEffect,
    Money CostEffect,
    Money InterestEffect,
    Money AlreadyRecovered,
    Rate Rate,
    Workings Workings
);
