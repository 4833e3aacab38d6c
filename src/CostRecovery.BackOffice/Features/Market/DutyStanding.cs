namespace CostRecovery.BackOffice.Settling;

/// <summary>A duty to justify, and how far it is met.</summary>
public sealed record DutyStanding(Duty Duty, DutyStatus Status, Justification? By);
