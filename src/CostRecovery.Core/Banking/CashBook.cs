namespace CostRecovery.Core.Banking;

/// <summary>One movement of cash as the books have it, and as the bank should show it: a receipt, interest, or all that one advice or refund paid.</summary>
/// <param name="Key">Such as "receipt R-1".</param>
/// <param name="Posted">Later than its own date, if that was in a closed month.</param>
/// <param name="Names">What a bank entry may call it.</param>
public sealed record CashItem(
    string Key,
    Source Source,
    LocalDate Date,
    LocalDate Posted,
    Money Amount,
    string Sc,
    IReadOnlyList<string> Names
)
{
    public const string OpeningKey = "opening cash";

    /// <summary>The run or mend in whose payment file it goes. A bank may debit such a file as one sum.</summary>
    public string? Batch { get; init; }

    /// <summary>The key of the item that it takes back.</summary>
    public string? Reverses { get; init; }

    /// <summary>Whether it is money paid out to an SC, or the return of such money.</summary>
    public bool IsPayout { get; init; }
}

/// <summary>One book's cash from both sides, the bank's and the ledger's, and the matches that tie them.</summary>
/// <param name="matches">Those that are not undone, each with the day on which it was posted.</param>
public sealed class CashBook(
    Book book,
    BankHistory bank,
    LocalDate? cutover,
    IReadOnlyList<CashItem> items,
    IReadOnlyList<(BankMatch Match, LocalDate Posted)> matches
)
{
    private readonly ILookup<string, BankMatch> byEntry = matches
        .Select(each => each.Match)
        .ToLookup(match => match.Entry);
    private readonly ILookup<string, BankMatch> byItem = matches
        .Select(each => each.Match)
        .Where(match => match.Kind == MatchKind.Booked)
        .ToLookup(match => match.Item);

    public Book Book => book;

    public BankHistory Bank => bank;

    public IReadOnlyList<CashItem> Items => items;

    public IReadOnlyList<(BankMatch Match, LocalDate Posted)> Matches => matches;

    /// <summary>The first day that is reconciled entry by entry. What lies before it is proven by the bank's balance on that morning.</summary>
    public LocalDate? Start => bank.First is { } first ? LocalDate.Max(first, cutover?.PlusDays(1) ?? first) : null;

    public IEnumerable<BankEntry> Entries => Start is { } start ? bank.Entries.Where(entry => entry.Date >= start) : [];

    public IEnumerable<BankEntry> Unmatched => Entries.Where(entry => OpenOn(entry) != Money.Zero);

    public IEnumerable<BankMatch> MatchesOf(BankEntry entry) => byEntry[entry.Number];

    public IEnumerable<BankMatch> MatchesOf(CashItem item) => byItem[item.Key];

    public bool IsReversed(CashItem item) => items.Any(other => other.Reverses == item.Key);

    /// <summary>Takes a statement out of use, with the others from its file, so that the bank's corrected one can be imported.</summary>
    public MendPlan Withdraw(BankStatement statement, LocalDate firstOpenDay)
    {
        var file = bank.Statements.Where(each => each.Sha256 == statement.Sha256).ToList();
        var obstacle =
            file.Exists(each => each.First < firstOpenDay) ? "a closed month rests on it"
            : file.SelectMany(each => each.Entries).FirstOrDefault(entry => MatchesOf(entry).Any()) is { } matched
                ? $"{matched.Number} is matched, so undo that first"
            : bank
                .Statements.Except(file)
                .FirstOrDefault(later =>
                    file.Exists(each =>
                        string.CompareOrdinal(later.Number, each.Number) > 0
                        && later.First <= each.Last
                        && later.Last >= each.First
                    )
                )
                is { } resting
                ? $"{resting.Number} overlaps it and came later, so withdraw that first"
            : null;
        return obstacle is not null
            ? throw new RefusedException($"{statement.Number} cannot be withdrawn: {obstacle}.")
            : new MendPlan(
                book,
                statement.Number,
                Money.Zero,
                $"Bank file {statement.FileName} withdrawn",
                [
                    new(
                        "Withdrawn",
                        $"its statements from {file.Min(each => each.First).Iso()} to {file.Max(each => each.Last).Iso()}",
                        "",
                        $"{file.Sum(each => each.Entries.Count)} entries",
                        BookTerms.Of(book).AccountSection
                    ),
                ],
                [.. file.Select(each => new MendLine(Mended.Statement, each.Number, ""))]
            );
    }

    public Money OpenOn(BankEntry entry) => entry.Amount - MatchesOf(entry).Sum(match => match.Amount);

    public Money OpenOn(CashItem item) => item.Amount - MatchesOf(item).Sum(match => match.Amount);
}
