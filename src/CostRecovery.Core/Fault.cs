namespace CostRecovery.Core;

/// <summary>What is wrong, or unlikely, in a record that someone has entered.</summary>
/// <param name="Field">The name of the record's property.</param>
/// <param name="Cause">Reads on from the field's name, as in "must be above zero".</param>
/// <param name="IsBlank">The field lacks a value that this record needs.</param>
public sealed record Fault(string Field, string Cause, bool IsBlank = false)
{
    internal static Fault ForStaffOnly(string field) => new(field, "is filled in by ISO staff only: leave it blank");
}
