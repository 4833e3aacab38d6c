using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>What a calendar step comes to, before any of it is stored.</summary>
/// <param name="Outcome">Null if the market's month turns out to lack an input.</param>
public sealed record PlannedStep(OpenStep Step, string? Outcome)
{
    /// <summary>The rate that it leaves in force, or bills at.</summary>
    public Rate? Rate { get; init; }

    /// <summary>Null unless it publishes a rate.</summary>
    public RateNotice? Notice { get; init; }

    /// <summary>The rate in force before a notice's month.</summary>
    public Rate? RateBefore { get; init; }

    /// <summary>With the market's payment advices.</summary>
    public IReadOnlyList<Invoice> Invoices { get; init; } = [];

    public PaymentRun? Run { get; init; }

    /// <summary>The pending run that its run takes the place of.</summary>
    public StaleRun? Replaces { get; init; }

    public IReadOnlyList<ExceptionStanding> Exceptions { get; init; } = [];

    internal MarketBill? MarketBill { get; init; }
}

/// <summary>A pending run that can no longer be approved.</summary>
public sealed record StaleRun(string Number, string Why);
