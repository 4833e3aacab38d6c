namespace CostRecovery.Core.Market;

public enum Threshold
{
    OwnProxy,
    Price,
    AncillaryLimit,
    MaxBidLevel,
}

public enum DutyStatus
{
    Due,
    Overdue,
    Filed,
    FiledLate,
    Accepted,
}

/// <summary>A resource's bids in one hour that need a cost justification (2.5.23.3.5, 2.5.27.7.3, 28.1.2).</summary>
/// <param name="Product">"energy", or an ancillary service.</param>
/// <param name="Bid">The highest such bid. <paramref name="Level"/> is the threshold that it passed.</param>
/// <param name="OpenToRefund">All that the accepted ones were paid above their thresholds.</param>
public sealed record Duty(
    LocalDate Date,
    int Hour,
    string Resource,
    string Product,
    string Sc,
    string Owner,
    Money Bid,
    Threshold Threshold,
    Money Level,
    bool WasAccepted,
    Money OpenToRefund
)
{
    private const int DaysToFile = 7;

    public string Settlement { get; init; } = "";

    public LocalDate DueBy => Date.ToYearMonth().LastDay().PlusDays(DaysToFile);

    /// <param name="ofItsDay">The justifications for this resource and trade date.</param>
    public (DutyStatus Status, Justification? By) Standing(IEnumerable<Justification> ofItsDay, LocalDate today)
    {
        // An accepted filing counts before any other, and then the earliest.
        var best = ofItsDay
            .Where(filing => filing.Hour is null || filing.Hour == Hour)
            .OrderBy(filing => filing.Accepted is null)
            .ThenBy(filing => filing.Filed)
            .FirstOrDefault();
        var status = best switch
        {
            null when today > DueBy => DutyStatus.Overdue,
            null => DutyStatus.Due,
            { Accepted: not null } => DutyStatus.Accepted,
            _ when best.Filed > DueBy => DutyStatus.FiledLate,
            _ => DutyStatus.Filed,
        };
        return (status, best);
    }
}
