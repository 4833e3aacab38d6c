namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>A row in its table's columns, with the import that brought it and any that took it out of use.</summary>
internal sealed record ChangedRow(IReadOnlyList<Cell> Cells, long ImportId, long? ReplacedBy);
