namespace CostRecovery.Core.Controls;

/// <summary>
/// A turn of the switch, a set of stored settings or an approved proposal. It moves no money, and is journalled so
/// that the chain shows if it is altered or removed.
/// </summary>
/// <param name="Fields">All that the stored record says, in a fixed order.</param>
public sealed record ControlRecord(
    Book Book,
    LocalDate Date,
    Source Source,
    string Description,
    IReadOnlyList<string?> Fields
) : IJournalled
{
    public JournalEntry ToEntry()
    {
        var digest = new Digest().AddEach(Fields, (fields, field) => fields.Add(field));
        return new JournalEntry(Book, Date, Source, Description, digest.Finish(), []);
    }
}
