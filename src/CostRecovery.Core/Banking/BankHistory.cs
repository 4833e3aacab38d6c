namespace CostRecovery.Core.Banking;

/// <summary>One account as its statements tell it. They may come in any order, twice, or overlapping.</summary>
public sealed class BankHistory(IReadOnlyList<BankStatement> statements)
{
    public IReadOnlyList<BankStatement> Statements => statements;

    public IReadOnlyList<BankEntry> Entries { get; } =
    [
        .. statements
            .SelectMany(statement => statement.Entries)
            .OrderBy(entry => entry.Date)
            .ThenBy(entry => entry.Number, StringComparer.Ordinal),
    ];

    public LocalDate? First => statements.Min(statement => (LocalDate?)statement.First);

    public LocalDate? Last => statements.Max(statement => (LocalDate?)statement.Last);

    /// <summary>The balance at the end of a day, by the latest statement that has begun by the next morning.</summary>
    public Money? BalanceOn(LocalDate day) =>
        (
            statements.Where(statement => statement.First <= day).MaxBy(statement => statement.First)
            ?? statements.FirstOrDefault(statement => statement.First == day.PlusDays(1))
        )
            is { } known
            ? known.Opening + Between(known.First, day).Sum(entry => entry.Amount)
            : null;

    /// <summary>Days without a business day between them make no gap, unless the balances differ.</summary>
    public IEnumerable<Gap> Gaps(PaymentsCalendar calendar)
    {
        BankStatement? before = null;
        foreach (var after in statements.OrderBy(statement => statement.First))
        {
            if (
                before?.Last < after.First
                && after.Opening - BalanceOn(before.Last)!.Value is var missing
                && (missing != Money.Zero || calendar.AddBusinessDays(before.Last, 1) < after.Since)
            )
            {
                yield return new Gap(before, after, missing);
            }

            before = before?.Last >= after.Last ? before : after;
        }
    }

    /// <summary>The statement with only the entries that are new, or null if it tells nothing new. One that contradicts the others is refused.</summary>
    public BankStatement? Admit(BankStatement incoming)
    {
        var (opening, known) = KnownFromItsStart(incoming);
        var fresh = incoming.Entries.ToList();
        // A reference tells twins apart. But two formats may give one entry different ones, so the date and amount decide.
        foreach (var byReference in new[] { true, false })
        {
            var waiting = known.GroupBy(Key).ToDictionary(twins => twins.Key, twins => new Queue<BankEntry>(twins));
            fresh.RemoveAll(entry => waiting.GetValueOrDefault(Key(entry))?.TryDequeue(out _) == true);
            known = [.. waiting.Values.SelectMany(twins => twins)];

            (LocalDate, Money, string) Key(BankEntry entry) =>
                (entry.Date, entry.Amount, byReference ? entry.Reference : "");
        }

        // Only a last day can be told in part, as by a statement drawn at noon.
        if (
            known.Find(entry => entry.Date < incoming.Last || fresh.Exists(other => other.Date == entry.Date)) is
            { } lost
        )
        {
            throw new RefusedException(
                $"it lacks the entry of {lost.Amount} on {lost.Date.Iso()} that {lost.Statement} has"
            );
        }

        if (
            fresh
                .Select(entry => (Entry: entry, Other: Covering(entry.Date, entry.Date.PlusDays(1))))
                .FirstOrDefault(each => each.Other is not null) is
            ({ } extra, { } other)
        )
        {
            throw new RefusedException(
                $"it has an entry of {extra.Amount} on {extra.Date.Iso()}, a day for which {other.Number} has none such"
            );
        }

        if (
            fresh.Where(entry => entry.Date == incoming.Last).Sum(entry => entry.Amount) != Money.Zero
            && Covering(incoming.Last, incoming.Last) is not null
            && statements.Where(later => later.First > incoming.Last).MinBy(later => later.First) is { } next
            && next.Opening == BalanceOn(incoming.Last)
        )
        {
            throw new RefusedException(
                $"it has entries that the stored statements lack, although {next.Number} opens where they close"
            );
        }

        var admitted = incoming with { Opening = opening, Entries = fresh };
        var after = new BankHistory([.. statements, admitted]);
        if (
            statements.FirstOrDefault(later =>
                later.First > incoming.First
                && later.First <= incoming.Last
                && later.Opening
                    != opening + after.Between(incoming.First, later.First.PlusDays(-1)).Sum(entry => entry.Amount)
            ) is
            { } differing
        )
        {
            throw new RefusedException(
                $"its balance at the start of {differing.First.Iso()} is not the {differing.Opening} with which {differing.Number} opens"
            );
        }

        return
            fresh.Count == 0
            && new DateInterval(incoming.First, incoming.Last).All(day => Covering(day, day) is not null)
            ? null
            : admitted;
    }

    /// <summary>A second statement of one day opens where the first closed, so its opening balance says which of that day's entries lie before it.</summary>
    private (Money Opening, List<BankEntry> Known) KnownFromItsStart(BankStatement incoming)
    {
        var known = Between(incoming.First, incoming.Last).ToList();
        if (Covering(incoming.First, incoming.First) is not { } earlier)
        {
            return (incoming.Opening, known);
        }

        var opening = earlier.Opening + Between(earlier.First, incoming.First.PlusDays(-1)).Sum(entry => entry.Amount);
        var (balance, passed) = (opening, 0);
        for (; balance != incoming.Opening; balance += known[passed++].Amount)
        {
            if (passed == known.Count || known[passed].Date != incoming.First)
            {
                throw new RefusedException(
                    $"it opens {incoming.First.Iso()} at {incoming.Opening}, but by {earlier.Number} that day opened at {opening}"
                );
            }
        }

        // On a day that has come back to that balance, fewer entries under other references mark a statement that goes on from there.
        var rest = known[passed..];
        var isSequel =
            rest.Count > 0
            && rest.TrueForAll(entry => entry.Date == incoming.First && entry.Reference.Length > 0)
            && rest.Sum(entry => entry.Amount) == Money.Zero
            && incoming.Entries.All(entry =>
                entry.Reference.Length > 0 && !rest.Exists(other => other.Reference == entry.Reference)
            )
            && incoming.Entries.Count(entry => entry.Date == incoming.First) < rest.Count;
        return (opening, isSequel ? [] : rest);
    }

    private BankStatement? Covering(LocalDate first, LocalDate last) =>
        statements.FirstOrDefault(statement => statement.First <= first && statement.Last >= last);

    private IEnumerable<BankEntry> Between(LocalDate first, LocalDate last) =>
        Entries.Where(entry => entry.Date >= first && entry.Date <= last);
}
