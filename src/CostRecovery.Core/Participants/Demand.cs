namespace CostRecovery.Core.Participants;

public enum DemandKind
{
    Metered,
    ExportInState,
    ExportOutOfState,
}

/// <summary>An SC's demand in one hour ending or, with no hour, in the whole day.</summary>
public sealed record Demand(string Sc, LocalDate Date, int? Hour, DemandKind Kind, Quantity Mwh);
