namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>What needs doing on a day, for one member of staff.</summary>
/// <param name="Now">What the reader can do now, the most pressing first.</param>
/// <param name="ForOthers">What someone else can do now.</param>
/// <param name="Checklist">Null until a trust or the market has begun.</param>
public sealed record HomeDetails(
    LocalDate Day,
    bool IsLive,
    IReadOnlyList<WorkItem> Now,
    IReadOnlyList<WorkItem> ForOthers,
    MonthChecklist? Checklist
)
{
    /// <summary>What others owe the office, which may stay open for months.</summary>
    public IReadOnlyList<WorkItem> FollowUps { get; init; } = [];

    /// <summary>The calendar's steps of the next month, by date.</summary>
    public IReadOnlyList<WorkItem> Coming { get; init; } = [];

    /// <summary>Signs that the bank has paid a payee twice.</summary>
    public IReadOnlyList<string> Alarms { get; init; } = [];

    /// <summary>The steps with exceptions, the held ones first.</summary>
    public IReadOnlyList<QuestionedStep> Exceptions { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>One trade month's way, from its demand to the close of the month in which it is invoiced.</summary>
public sealed record MonthChecklist(YearMonth TradeMonth, YearMonth MonthToClose, IReadOnlyList<ChecklistStep> Steps);
