using System.Collections.ObjectModel;

namespace CostRecovery.Documents;

/// <summary>Where an SC sends what it owes to one book.</summary>
public sealed record Remittance(string Bank, string RoutingNumber, string AccountNumber)
{
    /// <summary>What the bank calls the operator as the originator of payments from this account.</summary>
    public string CompanyId { get; init; } = "";

    /// <summary>What else the bank dictates for payment files, as texts by their settings' last names.</summary>
    public IReadOnlyDictionary<string, string> FileSettings { get; init; } = ReadOnlyDictionary<string, string>.Empty;
}

/// <summary>The operator as its documents show it.</summary>
public sealed record Letterhead(
    string Name,
    string Address,
    string Contact,
    IReadOnlyDictionary<Book, Remittance> Remittances
)
{
    public Logo? Logo { get; init; }

    public bool IsCompleteFor(Book book) => Remittances.ContainsKey(book);
}
