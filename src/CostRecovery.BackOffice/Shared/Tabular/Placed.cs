namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>A row that was read, and where it stands.</summary>
internal readonly record struct Placed<T>(T Row, string File, int Number)
{
    public Problem Problem(Column column, string cause) => new(File, Number, column.Name, cause);
}
