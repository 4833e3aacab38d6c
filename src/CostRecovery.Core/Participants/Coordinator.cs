namespace CostRecovery.Core.Participants;

/// <summary>A Scheduling Coordinator (SC): whom the ISO bills, and through whom it pays generators.</summary>
public sealed record Coordinator(string Id, string Name, string? Address, string? Email)
{
    /// <summary>Its last day in the market.</summary>
    public LocalDate? Left { get; init; }
}
