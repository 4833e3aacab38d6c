namespace CostRecovery.Core.Banking;

/// <summary>Something that only one side shows at a month's end.</summary>
public sealed record OpenItem(string Name, LocalDate Date, Money Amount, string Detail, Source? Source);

/// <summary>One SC's part in the cash, from the receipts and payments themselves, beside its balances in the ledger.</summary>
public sealed record ParticipantBalance(string Sc, Money PaidIn, Money PaidOut, Money Owes, Money Credit, Money IsOwed)
{
    public Money Net => PaidIn - PaidOut;
}

/// <summary>Proves a book's cash at a month's end three ways: by the bank, by the ledger, and by whose money it is (2.5.23.3.6.2, 2.5.23.3.7.2).</summary>
public sealed class Reconciliation
{
    // The cash that is no SC's.
    private readonly List<(string Name, Money Amount)> others;
    private readonly List<Gap> gaps;

    /// <param name="held">What was held apart at the month's end, in or for this book.</param>
    public Reconciliation(
        CashBook book,
        YearMonth month,
        Position position,
        IReadOnlyList<Held> held,
        PaymentsCalendar calendar
    )
    {
        var end = month.LastDay();
        (Book, Month, Cash) = (book.Book, month, position.Cash);
        Held =
        [
            .. held.Select(each => new OpenItem(
                each.Match.Entry,
                each.Match.Date,
                each.Match.Amount,
                each.ToString(),
                null
            )),
        ];
        var items = book.Items.Where(item => item.Posted <= end).ToList();
        var posted = items.Select(item => item.Key).ToHashSet();
        var inLedger = book
            .Matches.Where(each =>
                each.Match.Kind == MatchKind.Booked ? posted.Contains(each.Match.Item) : each.Posted <= end
            )
            .Select(each => each.Match)
            .ToList();
        var cleared = inLedger.Where(match => match.Date <= end).SumBy(match => match.Entry, match => match.Amount);

        Bank = book.Start <= end ? book.Bank.BalanceOn(end) : null;
        OnlyInBank =
        [
            .. book
                .Entries.Where(entry => entry.Date <= end)
                .Select(entry => new OpenItem(
                    entry.Number,
                    entry.Date,
                    entry.Amount - cleared.GetValueOrDefault(entry.Number),
                    book.OpenOn(entry) == Money.Zero
                        ? "entered in a later month"
                        : $"not matched: {entry.Reference} {entry.Text}".Trim(),
                    null
                ))
                .Where(open => open.Amount != Money.Zero),
        ];
        OnlyInLedger = Bank is null ? [] : NotInBank(book, items, end);

        var bySc = items.ToLookup(item => item.Sc);
        Participants =
        [
            .. from sc in bySc.Select(sc => sc.Key)
                .Union(position.Balances.Keys.Select(account => account.Party))
                .Where(sc => sc.Length > 0)
                .Order(StringComparer.Ordinal)
            let net = position[Account.Receivable(sc)]
            select new ParticipantBalance(
                sc,
                bySc[sc].Where(item => !item.IsPayout).Sum(item => item.Amount),
                -bySc[sc].Where(item => item.IsPayout).Sum(item => item.Amount),
                Money.Max(Money.Zero, net),
                Money.Max(Money.Zero, -net),
                -position[Account.Payable(Book, sc)]
            ),
        ];
        others =
        [
            ("Cash at cutover", bySc[""].Where(item => item.Key == CashItem.OpeningKey).Sum(item => item.Amount)),
            (
                "Interest, less bank fees",
                bySc[""].Where(item => item.Key != CashItem.OpeningKey).Sum(item => item.Amount)
            ),
            (
                "Unidentified deposits in suspense",
                inLedger.Where(match => match.Kind == MatchKind.Suspense).Sum(match => match.Amount)
            ),
            (
                "Unidentified debits in suspense",
                inLedger.Where(match => match.Kind == MatchKind.Unexplained).Sum(match => match.Amount)
            ),
            (
                "Commingled: due to another book",
                inLedger.Where(match => match.Kind == MatchKind.Commingled).Sum(match => match.Amount)
            ),
        ];
        others.RemoveAll(other => other.Amount == Money.Zero);
        gaps =
        [
            .. book
                .Bank.Gaps(calendar)
                .Where(gap =>
                    gap.Before.Last < end
                    && gap.After.First > book.Start
                    && (gap.Missing != Money.Zero || gap.After.First > month.FirstDay())
                ),
        ];
        Obstacles = [.. ObstaclesOf(book, calendar)];
    }

    public Book Book { get; }

    public YearMonth Month { get; }

    /// <summary>Null if no statement has begun by the month's end.</summary>
    public Money? Bank { get; }

    public Money Cash { get; }

    public IReadOnlyList<OpenItem> OnlyInBank { get; }

    /// <summary>Deposits in transit, and payments that have not cleared.</summary>
    public IReadOnlyList<OpenItem> OnlyInLedger { get; }

    public IReadOnlyList<ParticipantBalance> Participants { get; }

    /// <summary>What is in suspense, and what is commingled in this account or for it.</summary>
    public IReadOnlyList<OpenItem> Held { get; }

    /// <summary>Why the month does not reconcile. Empty if it does.</summary>
    public IReadOnlyList<string> Obstacles { get; }

    public Money? AdjustedBank => Bank - OnlyInBank.Sum(open => open.Amount) + OnlyInLedger.Sum(open => open.Amount);

    public Money ParticipantsTotal => Participants.Sum(sc => sc.Net) + others.Sum(other => other.Amount);

    /// <summary>Gaps over which the balance did not move. They do not stand in the way.</summary>
    public IEnumerable<string> Notes => gaps.Where(gap => gap.Missing == Money.Zero).Select(gap => $"{gap}.");

    /// <summary>The lines that add up to <see cref="AdjustedBank"/>.</summary>
    public IReadOnlyList<(string Name, Money? Amount)> ByBank =>
        [
            ("Balance by the bank's statements", Bank),
            ("In the ledger, not yet at the bank", OnlyInLedger.Sum(open => open.Amount)),
            ("At the bank, not in the ledger, taken off", -OnlyInBank.Sum(open => open.Amount)),
        ];

    /// <summary>The lines that add up to <see cref="ParticipantsTotal"/>.</summary>
    public IReadOnlyList<(string Name, Money? Amount)> ByParticipants =>
        [
            ("Paid in by SCs", Participants.Sum(sc => sc.PaidIn)),
            ("Paid out to SCs", -Participants.Sum(sc => sc.PaidOut)),
            .. others.Select(other => (other.Name, (Money?)other.Amount)),
        ];

    private static List<OpenItem> NotInBank(CashBook book, List<CashItem> items, LocalDate end)
    {
        // What was booked before the statements begin is in their opening balance, unless the bank shows it later.
        var open = items.ToDictionary(
            item => item.Key,
            item =>
                item.Date < book.Start
                    ? book.MatchesOf(item).Where(match => match.Date > end).Sum(match => match.Amount)
                    : item.Amount - book.MatchesOf(item).Where(match => match.Date <= end).Sum(match => match.Amount)
        );

        // A mistake and its reversal that never reached the bank leave nothing to wait for.
        foreach (
            var reversal in items
                .Where(item =>
                    item.Reverses is not null
                    && open.TryGetValue(item.Reverses, out var mistake)
                    && mistake == -open[item.Key]
                )
                .ToList()
        )
        {
            open[reversal.Key] = open[reversal.Reverses!] = Money.Zero;
        }

        return
        [
            .. items
                .Where(item => open[item.Key] != Money.Zero)
                .OrderBy(item => item.Date)
                .ThenBy(item => item.Key, StringComparer.Ordinal)
                .Select(item => new OpenItem(
                    item.Key,
                    item.Date,
                    open[item.Key],
                    string.Join(
                        ", ",
                        new[]
                        {
                            item.Sc,
                            book.MatchesOf(item).Max(match => (LocalDate?)match.Date) is { } day && day > end
                                ? $"cleared {day.Iso()}"
                                : $"{Period.DaysBetween(item.Date, end)} days old",
                        }.Where(text => text.Length > 0)
                    ),
                    item.Source
                )),
        ];
    }

    private IEnumerable<string> ObstaclesOf(CashBook book, PaymentsCalendar calendar)
    {
        var end = Month.LastDay();
        if (Bank is null)
        {
            yield return $"No bank statement covers {Month.InWords()}.";
            yield break;
        }

        if (book.Bank.Last is { } last && calendar.AddBusinessDays(last, 1) <= end)
        {
            yield return $"The bank's statements end on {last.Iso()}.";
        }

        foreach (var gap in gaps.Where(gap => gap.Missing != Money.Zero))
        {
            yield return $"{gap}.";
        }

        if (book.Unmatched.Count(entry => entry.Date <= end) is > 0 and var unmatched)
        {
            yield return $"{unmatched} bank {(unmatched == 1 ? "entry is" : "entries are")} not matched.";
        }

        if (AdjustedBank != Cash)
        {
            yield return $"The adjusted bank balance differs from the ledger's cash by {AdjustedBank - Cash}."
                + (
                    gaps.TrueForAll(gap => gap.Missing == Money.Zero)
                        ? $" That arose before the statements begin, on {book.Start?.Iso()}: import earlier ones, or enter what is missing."
                        : ""
                );
        }

        if (ParticipantsTotal != Cash)
        {
            yield return $"The participants' balances differ from the ledger's cash by {ParticipantsTotal - Cash}. Verify the books.";
        }
    }
}
