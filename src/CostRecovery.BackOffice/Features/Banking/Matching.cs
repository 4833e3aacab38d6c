using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Stores the matches of one book within one transaction, with the receipts and interest that they call for.</summary>
internal sealed class Matching(Change change, CashBook book)
{
    private readonly BooksContext db = change.Db;
    private readonly Dictionary<string, Money> openItems = book.Items.ToDictionary(item => item.Key, book.OpenOn);
    private readonly Lazy<Dictionary<string, OpenInvoice>> invoices = new(() =>
        change.Db.OpenInvoices(new Filter()).ToDictionary(open => open.Invoice.Number, StringComparer.OrdinalIgnoreCase)
    );
    private readonly List<(string Sc, string? Invoice, Money Amount)> deposits = [];
    private readonly List<BankMatch> made = [];
    private BankEntry entry = null!;
    private string note = "";
    private int line;

    /// <summary>What the entry's parts have not yet accounted for, signed as the entry is.</summary>
    private Money left;

    private bool IsCredit => entry.Amount > Money.Zero;

    /// <summary>Suspense that is still whole can be matched again without an undoing.</summary>
    public static IEnumerable<BankMatch> Releasable(IEnumerable<Held> held) =>
        held.Where(each => each.Match.Kind != MatchKind.Commingled && each.ToLeave == each.Match.Amount)
            .Select(each => each.Match);

    public string Match(string number, IReadOnlyList<Part> parts, string why)
    {
        Begin(number, why);
        foreach (var part in parts.OrderBy(part => part.Amount is null))
        {
            Apply(part);
        }

        if (left != Money.Zero)
        {
            throw new RefusedException(
                Signed(left) > Money.Zero
                    ? $"{Signed(left)} of {entry.Number} is not accounted for. Add a part for the rest, such as suspense."
                    : $"The parts come to {-Signed(left)} more than {entry.Number}."
            );
        }

        // Otherwise one deposit would count twice: as what its undone match entered, and as what this one does.
        if (
            book.Items.FirstOrDefault(item =>
                item.Names[0].StartsWith(entry.Number, StringComparison.Ordinal)
                && openItems[item.Key] != Money.Zero
                && !book.IsReversed(item)
            ) is
            { } earlier
        )
        {
            throw new ConflictException(
                $"An earlier match of {entry.Number} entered {earlier.Key}. Match it to that again, or have that reversed first."
            );
        }

        if (
            made.Where(match => Signed(match.Amount) < Money.Zero).Sum(match => Money.Abs(match.Amount))
            > Matcher.LargestFee
        )
        {
            throw new RefusedException(
                $"At most {Matcher.LargestFee} may be set against an entry as a fee. What an SC has not paid stays open, or is written off."
            );
        }

        foreach (var sc in deposits.GroupBy(deposit => deposit.Sc))
        {
            var amount = sc.Sum(deposit => deposit.Amount);
            Add(
                MatchKind.Booked,
                amount,
                NewReceipt(
                    sc.Key,
                    amount,
                    sc.Where(deposit => deposit.Invoice is not null)
                        .SumBy(deposit => deposit.Invoice!, deposit => deposit.Amount)
                )
            );
        }

        var outcome = $"{entry.Number}, {entry.Amount}: {string.Join(", ", made.Select(EntryStanding.Words))}";
        change.Log("match", outcome);
        return outcome + ".";
    }

    private void Begin(string number, string why)
    {
        (entry, note) = (
            book.Entries.FirstOrDefault(each => each.Number == number)
                ?? throw MatchDesk.OutOfUse(db.FindBankEntry(number)),
            why
        );
        (left, line) = (book.OpenOn(entry), db.Table<BankMatch>().Count(match => match.Entry == number));
        deposits.Clear();
        made.Clear();
        foreach (
            var suspended in line == 0
                ? []
                : Releasable(db.HeldParts().Where(held => held.Match.Entry == number)).ToList()
        )
        {
            change.Add(suspended.Undo("identified"));
            left += suspended.Amount;
        }

        if (left == Money.Zero)
        {
            throw new ConflictException($"{number} is matched already. Undo that first.");
        }
    }

    private void Apply(Part part)
    {
        if (part.Amount == Money.Zero || (part.Amount < Money.Zero && part.Use != Use.Interest))
        {
            throw new RefusedException(
                $"The amount for {part.Target} must be above zero. Only a fee that the bank took out of a deposit is negative."
            );
        }

        switch (part.Use)
        {
            case Use.Booked:
                Booked(part);
                break;
            case Use.Invoice:
                var open = invoices.Value.GetValueOrDefault(part.Name) is { Invoice.IsAdvice: false } found
                    ? found
                    : throw new RefusedException($"There is no invoice '{part.Name}'.");
                var amount = Take(part, part.Amount is null ? open.Open : open.Unassigned);
                invoices.Value[part.Name] = open with
                {
                    Open = Money.Max(Money.Zero, open.Open - amount),
                    Unassigned = open.Unassigned - amount,
                };
                Deposit(open.Invoice.Book, open.Invoice.Sc, open.Invoice.Number, amount);
                break;
            case Use.Sc:
                var (owner, sc) = part.Payer;
                new Filter { Sc = sc }.Check(db);
                Deposit(owner ?? book.Book, sc, null, Take(part));
                break;
            case Use.Interest:
                var interest = new InterestCredit(
                    NewId(id => db.Interest.Any(row => row.Id == id)),
                    entry.Date,
                    book.Book,
                    Take(part)
                );
                change.Enter(interest, "interest", $"bank entry {entry.Number}");
                Add(MatchKind.Booked, interest.Amount, $"interest {interest.Id}");
                break;
            case Use.Suspense:
                Add(IsCredit ? MatchKind.Suspense : MatchKind.Unexplained, Take(part), "");
                break;
            default:
                Clear(part);
                break;
        }
    }

    private void Booked(Part part)
    {
        bool Is(string? name) => string.Equals(name, part.Name, StringComparison.OrdinalIgnoreCase);
        var named = book.Items.Where(item => Is(item.Key) || Is(item.Names[0])).ToList();
        var items =
            named.Count > 1
                ? throw new RefusedException(
                    $"'{part.Name}' is {string.Join(" and ", named.Select(item => item.Key))}. Give one of those."
                )
            : named.Count == 1 ? named
            : [.. book.Items.Where(item => Is(item.Batch) && openItems[item.Key] != Money.Zero)];
        if (items is [{ Key: CashItem.OpeningKey }])
        {
            Add(MatchKind.Booked, Take(part), CashItem.OpeningKey);
            return;
        }

        if (
            items.Count == 0
            || (
                items.Count > 1
                && (part.Amount ?? Money.Abs(items.Sum(item => openItems[item.Key])))
                    != Money.Abs(items.Sum(item => openItems[item.Key]))
            )
        )
        {
            throw new RefusedException(
                items.Count == 0
                    ? $"The {book.Book.Code()} book has nothing open that is called '{part.Name}'."
                    : $"{part.Name} is matched whole. For a part of it, name its payments."
            );
        }

        foreach (var item in items)
        {
            var open = openItems[item.Key];
            var amount =
                open != Money.Zero && (open > Money.Zero) != IsCredit
                    ? -Against(part, open)
                    : Take(items.Count > 1 ? part with { Amount = Money.Abs(open) } : part, Money.Abs(open));
            openItems[item.Key] -= amount;
            Add(MatchKind.Booked, amount, item.Key);
        }
    }

    /// <summary>An item that goes the other way, such as a fee that the bank took out of a deposit.</summary>
    private Money Against(Part part, Money open)
    {
        var amount =
            part.Amount > Money.Abs(open)
                ? throw new RefusedException($"Only {Money.Abs(open)} is open on {part.Name}.")
                : Signed(part.Amount ?? Money.Abs(open));
        left += amount;
        return amount;
    }

    private void Clear(Part part)
    {
        Money Due(Held held) => held.DueIn(book.Book);
        var parts = db.HeldParts()
            .FindAll(held =>
                held.Match.Entry.Equals(part.Name, StringComparison.OrdinalIgnoreCase)
                && held.Match.Entry != entry.Number
                && Signed(Due(held)) > Money.Zero
            );
        var rest = Money.Abs(Take(part, parts.Sum(held => Money.Abs(Due(held)))));

        // One deposit can hold money for two other books, and a transfer of one's exact amount is that one's.
        foreach (
            var held in parts.OrderBy(held => Money.Abs(Due(held)) != rest).ToList().TakeWhile(_ => rest > Money.Zero)
        )
        {
            var amount = Money.Min(rest, Money.Abs(Due(held)));
            rest -= amount;
            if (held.Match.Book == book.Book)
            {
                Add(held.Match.Kind, Signed(amount), "", match => match with { Clears = held.Match.Id });
                continue;
            }

            // The receipt may have been entered on the SC's word, while its money lay in the other account.
            var entered = book.Items.FirstOrDefault(item =>
                item.Source.Kind == SourceKind.Receipt
                && item.Sc == held.Match.Sc
                && item.Date >= held.Match.Date.PlusDays(-Matcher.MostDaysApart)
                && openItems[item.Key] == amount
                && !book.IsReversed(item)
            );
            var assigned = invoices.Value.GetValueOrDefault(held.Match.Item) is { Unassigned.Cents: > 0 } open
                ? new Dictionary<string, Money> { [open.Invoice.Number] = Money.Min(amount, open.Unassigned) }
                : [];
            var key = entered?.Key ?? NewReceipt(held.Match.Sc!, amount, assigned);
            openItems[key] = Money.Zero;
            Add(MatchKind.Booked, amount, key, match => match with { Clears = held.Match.Id });
        }
    }

    private void Deposit(Book owner, string sc, string? invoice, Money amount)
    {
        if (!IsCredit)
        {
            throw new RefusedException(
                $"{entry.Number} is a debit, so it is no receipt. If a receipt has bounced, propose its reversal and match that."
            );
        }

        if (owner == book.Book)
        {
            deposits.Add((sc, invoice, amount));
        }
        else
        {
            Add(MatchKind.Commingled, amount, invoice ?? "", match => match with { Owner = owner, Sc = sc });
        }
    }

    private string NewReceipt(string sc, Money amount, Dictionary<string, Money> assigned)
    {
        var receipt = new Receipt(NewId(id => db.Receipts.Any(row => row.Id == id)), entry.Date, book.Book, sc, amount);
        change.Enter(receipt, "receipts", $"bank entry {entry.Number}");
        Assignments.Store(change, receipt, assigned);
        return $"receipt {receipt.Id}";
    }

    private string NewId(Func<string, bool> isTaken) =>
        Enumerable
            .InfiniteSequence(1, 1)
            .Select(serial => serial == 1 ? entry.Number : $"{entry.Number}-{serial}")
            .First(id => !isTaken(id));

    /// <summary>The part's amount, signed as the entry is. Without one it takes the rest, up to <paramref name="most"/>.</summary>
    private Money Take(Part part, Money? most = null)
    {
        var size = part.Amount ?? Money.Min(Signed(left), most ?? Signed(left));
        if (most <= Money.Zero || size > most || (part.Amount is null && size <= Money.Zero))
        {
            throw new RefusedException(
                most <= Money.Zero ? $"Nothing is open on {part.Name} that {entry.Number} could be."
                : size > most ? $"Only {most} is open on {part.Name}."
                : $"Nothing of {entry.Number} is left for {part.Target}."
            );
        }

        left -= Signed(size);
        return Signed(size);
    }

    private Money Signed(Money amount) => IsCredit ? amount : -amount;

    private void Add(MatchKind kind, Money amount, string item, Func<BankMatch, BankMatch>? finish = null)
    {
        var match = new BankMatch(book.Book, entry.Number, ++line, entry.Date, kind, amount, item, note);
        made.Add(finish?.Invoke(match) ?? match);
        change.Add(made[^1]);
    }
}
