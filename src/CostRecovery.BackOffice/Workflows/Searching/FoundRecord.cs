namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>A record as a search lists it. Its members are set by name, so that a query can filter on them.</summary>
public sealed record FoundRecord
{
    /// <summary>Its number, or the id that its sender gave it.</summary>
    public required string Id { get; init; }

    /// <summary>Null for one that goes by its id.</summary>
    public string? Name { get; init; }

    public Book? Book { get; init; }

    /// <summary>Empty for what is no SC's.</summary>
    public required string Sc { get; init; }

    public LocalDate? Date { get; init; }

    public Money? Amount { get; init; }

    /// <summary>The month that it bills or is claimed for.</summary>
    public YearMonth? Month { get; init; }

    /// <summary>Its unit, what it refers to, or the bank's text.</summary>
    public required string Text { get; init; }

    /// <summary>Set once it is found, as is the topic.</summary>
    public string? ScName { get; init; }

    public Topic? Topic { get; init; }

    /// <summary>Unique among the records of its kind: both trusts may have a claim with one id.</summary>
    public string Key => $"{Book?.Code()}/{Id}";

    internal string? Owner { get; init; }
}

/// <summary>The newest records of one kind that a search found.</summary>
/// <param name="Count">How many it found in all.</param>
public sealed record FoundRecords(string Title, IReadOnlyList<FoundRecord> Newest, int Count);
