namespace CostRecovery.Core.Tests;

/// <summary>
/// Records of the emissions book in October 2001, whose 1st is a Monday and whose 31st is a Wednesday.
/// </summary>
internal static class BankRecords
{
    public static LocalDate Oct(int day) => new(2001, 10, day);

    public static LocalDate Nov(int day) => new(2001, 11, day);

    public static BankEntry Entry(
        string number,
        LocalDate date,
        decimal dollars,
        string reference = "",
        string text = ""
    ) => new(number, Book.Emissions, Statement: "", date, Usd(dollars), reference, text, IsInterest: false);

    /// <summary>Each comes in a file of its own.</summary>
    public static BankStatement Statement(
        string number,
        LocalDate first,
        LocalDate last,
        decimal opening,
        params BankEntry[] entries
    )
    {
        var closing = Usd(opening) + entries.Sum(entry => entry.Amount);
        return new(
            number,
            Book.Emissions,
            Since: first,
            first,
            last,
            Usd(opening),
            closing,
            $"{number}.bai",
            Sha256: $"hash of {number}",
            StoredAs: "stored"
        )
        {
            Entries = [.. entries.Select(entry => entry with { Statement = number })],
        };
    }

    public static BankHistory History(params BankStatement[] statements) => new(statements);

    public static CashItem Received(string id, string sc, LocalDate date, decimal dollars) =>
        Item(SourceKind.Receipt, id, sc, date, dollars);

    public static CashItem PaidOut(string advice, string sc, LocalDate date, decimal dollars, string run = "RUN-1") =>
        Item(SourceKind.Payment, advice, sc, date, -dollars) with
        {
            Batch = run,
            IsPayout = true,
        };

    public static CashItem Earned(string id, LocalDate date, decimal dollars) =>
        Item(SourceKind.Interest, id, sc: "", date, dollars);

    public static CashItem OpeningCash(LocalDate cutover, decimal dollars) =>
        Item(SourceKind.Opening, "cash", sc: "", cutover, dollars);

    public static CashItem ReversalOf(CashItem mistake, LocalDate date) =>
        Item(SourceKind.Mend, "MND-1", mistake.Sc, date, -mistake.Amount.ToDecimal()) with
        {
            Reverses = mistake.Key,
        };

    /// <summary>For all of the entry.</summary>
    public static BankMatch Matched(BankEntry entry, CashItem item) =>
        HeldAs(MatchKind.Booked, entry) with
        {
            Item = item.Key,
        };

    public static BankMatch HeldAs(MatchKind kind, BankEntry entry) =>
        new(entry.Book, entry.Number, Line: 1, entry.Date, kind, entry.Amount, Item: "", Note: "");

    /// <summary>A's money for the start-up book.</summary>
    public static BankMatch Commingled(BankEntry entry) =>
        HeldAs(MatchKind.Commingled, entry) with
        {
            Owner = Book.Startup,
            Sc = "A",
        };

    /// <summary>Each match is posted on its own date.</summary>
    public static CashBook BookOf(
        BankHistory bank,
        CashItem[]? items = null,
        BankMatch[]? matches = null,
        LocalDate? cutover = null
    ) => new(Book.Emissions, bank, cutover, items ?? [], [.. (matches ?? []).Select(match => (match, match.Date))]);

    private static CashItem Item(SourceKind kind, string id, string sc, LocalDate date, decimal dollars)
    {
        var source = new Source(kind, id);
        return new(Key: $"{source}", source, date, Posted: date, Usd(dollars), sc, Names: [id]);
    }
}
