namespace CostRecovery.Core.Banking;

/// <summary>The records and the SCs that the bank's text for an entry names.</summary>
public sealed class EntryText
{
    // Banks cut a name short, and leave out its Inc. or LLC.
    private const int WordsOfName = 2;

    private readonly Quotes quotes;

    public EntryText(BankEntry entry, IEnumerable<Coordinator> coordinators)
    {
        quotes = new Quotes($"{entry.Reference} {entry.Text}");
        var names = new Quotes(entry.Text.WithoutAccents());
        NamedScs = [.. coordinators.Where(sc => names.Has(ShortName(sc))).Select(sc => sc.Id)];
    }

    public IReadOnlyList<string> NamedScs { get; }

    public bool Quotes(string id) => quotes.Has(id);

    /// <summary>It names some SC, and not this one.</summary>
    public bool NamesAnotherThan(string sc) => sc.Length > 0 && NamedScs.Count > 0 && !NamedScs.Contains(sc);

    private static string ShortName(Coordinator sc) =>
        string.Join(' ', sc.Name.WithoutAccents().Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(WordsOfName));
}
