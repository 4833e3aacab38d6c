namespace CostRecovery.Documents;

/// <summary>Where an SC sends what it owes to one book.</summary>
public sealed record Remittance(string Bank, string RoutingNumber, string AccountNumber)
{
    /// <summary>What the bank calls the operator as the originator of payments from this account.</summary>
    public string CompanyId { get; init; } = "";
}

/// <summary>The operator as its documents show it.</summary>
public sealed record Letterhead(
    string Name,
    string Address,
    string Contact,
    IReadOnlyDictionary<Book, Remittance> Remittances
)
{
    public bool IsCompleteFor(Book book) => Remittances.ContainsKey(book);
}
