namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>The most pressing first.</summary>
public enum WorkState
{
    ToDo,
    Waiting,
    Coming,
    Done,
}

public sealed record WorkLink(string Text, Topic Topic);

/// <summary>One piece of the month's work.</summary>
public sealed record WorkItem(WorkState State, string Title, string Detail = "")
{
    /// <summary>The roles that do it.</summary>
    public Roles DoneBy { get; init; } = Roles.Clerk;

    /// <summary>Who must do it instead, where the reader's role is not enough.</summary>
    public string? LeftTo { get; init; }

    /// <summary>The day on which it falls due, or was done.</summary>
    public LocalDate? Date { get; init; }

    /// <summary>Where it is done, or what it made.</summary>
    public WorkLink? Link { get; init; }

    /// <summary>Null for work that belongs to no one trade month.</summary>
    internal YearMonth? TradeMonth { get; init; }

    public string Who =>
        LeftTo
        ?? DoneBy switch
        {
            Roles.Clerk => "a clerk",
            Roles.Finance => "Finance",
            Roles.Administrator => "an administrator",
            _ => "a clerk or Finance",
        };

    public bool IsFor(Actor reader) => reader.Is(DoneBy) && LeftTo is null;
}

/// <summary>A line of the checklist. It is as far on as the least advanced of its items.</summary>
public sealed record ChecklistStep(string Name, IReadOnlyList<WorkItem> Items)
{
    public WorkState State => Items.Min(item => item.State);
}
