namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Something that a part of a bank entry could be.</summary>
/// <param name="Title">Such as "Receipt R-1".</param>
/// <param name="Effect">What matching it would do.</param>
public sealed record MatchChoice(Part Part, string Title, string Effect)
{
    /// <summary>Who pays or is paid.</summary>
    public Coordinator? Sc { get; init; }

    public LocalDate? Date { get; init; }

    /// <summary>What is open on it, without its sign.</summary>
    public Money? Open { get; init; }

    public Topic? Topic { get; init; }

    /// <summary>What a bank's text may call it.</summary>
    internal IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>It belongs to another book than the entry does.</summary>
    internal bool IsCommingled { get; init; }

    /// <summary>Interest, suspense and the like, which are no record and so are not searched for.</summary>
    internal bool IsGeneral => Sc is null && Open is null;

    internal bool Has(SearchWord word) =>
        (word.Amount <= Open && Open <= word.HighestAmount)
        || word.IsIn(Title)
        || word.IsIn(Sc?.Id)
        || word.IsIn(Sc?.Name)
        || word.IsIn(Open?.ToString());

    public override string ToString() =>
        string.Join(", ", new[] { Title, Sc?.Id, Date?.Iso(), Open?.ToString() }.OfType<string>());
}
