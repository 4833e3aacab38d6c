namespace CostRecovery.Core.Banking;

/// <summary>Proposes what each open bank entry is: first by reference, then by amount and date. Where two answers are equally good, it gives none.</summary>
public sealed class Matcher
{
    public const int MostDaysApart = 7;

    // A receipt entered by hand must not be entered again from the statement, so a quoted invoice looks further for one.
    private const int MostDaysToAQuotedReceipt = 31;

    private readonly CashBook book;
    private readonly List<CashItem> items;
    private readonly Dictionary<string, OpenInvoice> invoices;
    private readonly List<Held> held;

    private Matcher(CashBook book, IEnumerable<OpenInvoice> invoices, IEnumerable<Held> held)
    {
        this.book = book;
        items = [.. book.Items.Where(item => item.Key != CashItem.OpeningKey).Select(item => item with { Amount = book.OpenOn(item) }).Where(item => item.Amount != Money.Zero)];
        this.invoices = invoices.Where(open => !open.Invoice.IsAdvice).ToDictionary(open => open.Invoice.Number);
        this.held = [.. held.Where(each => each.IsOpen)];
    }

    /// <param name="invoices">Those of all books, since money can reach the wrong one.</param>
    public static Dictionary<string, ProposedMatch> Propose(CashBook book, IEnumerable<OpenInvoice> invoices, IEnumerable<Held> held)
    {
        var (matcher, proposals) = (new Matcher(book, invoices, held), new Dictionary<string, ProposedMatch>());
        var open = book.Unmatched.Select(entry => entry with { Amount = book.OpenOn(entry) }).ToList();
        foreach (var propose in new Func<BankEntry, ProposedMatch?>[] { matcher.ByReference, matcher.ByAmountAndDate })
        {
            foreach (var entry in open.Where(entry => !proposals.ContainsKey(entry.Number)))
            {
                if (propose(entry) is { } proposal)
                {
                    proposals[entry.Number] = proposal;
                }
            }
        }

        return proposals;
    }

    private static int DaysApart(LocalDate a, LocalDate b) => Math.Abs(Period.DaysBetween(a, b));

    private static Money Size(Money amount) => Money.Max(amount, -amount);

    private ProposedMatch? ByReference(BankEntry entry)
    {
        var quotes = new Quotes($"{entry.Reference} {entry.Text}");
        if (held.Find(each => quotes.Has(each.Match.Entry) && Fits(each, entry)) is { } transfer)
        {
            return Transfer(entry, transfer, $"it quotes {transfer.Match.Entry}");
        }

        var alike = items.FindAll(item => (item.Amount > Money.Zero) == (entry.Amount > Money.Zero));
        var named = alike.FindAll(item => item.Names.Any(quotes.Has));
        var batch = alike.FindAll(item => item.Batch is not null && quotes.Has(item.Batch));
        if (new[] { named, named.Where(item => item.Amount == entry.Amount).Take(1).ToList(), batch }.FirstOrDefault(found => found.Sum(item => item.Amount) == entry.Amount) is { } booked)
        {
            return Booked(entry, booked, $"it quotes {(booked == batch ? booked[0].Batch : string.Join(", ", booked.Select(item => item.Names.First(quotes.Has))))}");
        }

        if (book.Items.FirstOrDefault(item => item.Reverses is null && item.Amount == -entry.Amount && item.Sc.Length > 0 && item.Names.Any(quotes.Has)) is { } undone)
        {
            return new ProposedMatch(entry, [], $"it seems to take back {undone.Key}. Propose that {(undone.IsPayout ? "return" : "reversal")}, and match this once it is approved");
        }

        var quoted = invoices.Values.Where(open => quotes.Has(open.Invoice.Number)).OrderBy(open => open.Invoice.Book != book.Book).ThenBy(open => open.Invoice.Date).ToList();
        return entry.Amount > Money.Zero && quoted.Count > 0 ? Deposit(entry, quoted, $"it quotes {string.Join(", ", quoted.Select(open => open.Invoice.Number))}") : null;
    }

    private ProposedMatch? ByAmountAndDate(BankEntry entry)
    {
        if (held.Find(each => each.Match.Kind == MatchKind.Commingled && each.Match.Date <= entry.Date && Fits(each, entry)) is { } transfer)
        {
            return Transfer(entry, transfer, $"it is the amount that {transfer.Match.Entry} holds");
        }

        var near = items.FindAll(item => DaysApart(item.Date, entry.Date) <= MostDaysApart && (!entry.IsInterest || item.Sc.Length == 0));
        var same = near.Where(item => item.Amount == entry.Amount).OrderBy(item => DaysApart(item.Date, entry.Date)).ToList();
        if (same.Count > 0)
        {
            return same.TrueForAll(item => item.Sc == same[0].Sc) ? Booked(entry, [same[0]], "the amount and date fit") : new ProposedMatch(entry, [], $"it could be {string.Join(" or ", same.Take(4).Select(item => item.Key))}");
        }

        if (entry.IsInterest)
        {
            return new ProposedMatch(entry, [new Part(Use.Interest, "", Size(entry.Amount))], $"the bank's code says {(entry.Amount > Money.Zero ? "interest" : "a fee")}");
        }

        if (near.Where(item => item.Batch is not null).GroupBy(item => item.Batch).FirstOrDefault(batch => batch.Sum(item => item.Amount) == entry.Amount) is { } file)
        {
            return Booked(entry, [.. file], $"it is the total of {file.Key}");
        }

        var owed = invoices.Values.Where(open => entry.Amount > Money.Zero && open.Open == entry.Amount && open.Invoice.Date <= entry.Date).OrderBy(open => open.Invoice.Date).ToList();
        owed = owed.Exists(open => open.Invoice.Book == book.Book) ? owed.FindAll(open => open.Invoice.Book == book.Book) : owed;
        return owed.Count == 0 ? null
            : owed.TrueForAll(open => (open.Invoice.Sc, open.Invoice.Book) == (owed[0].Invoice.Sc, owed[0].Invoice.Book)) ? Deposit(entry, [owed[0]], $"it is what is open on {owed[0].Invoice.Number}")
            : new ProposedMatch(entry, [], $"it could pay {string.Join(" or ", owed.Take(4).Select(open => open.Invoice.Number))}");
    }

    private bool Fits(Held each, BankEntry entry) => each.Match.Book == book.Book ? each.ToLeave == -entry.Amount : each.Match.Owner == book.Book && each.ToArrive == entry.Amount;

    private ProposedMatch Transfer(BankEntry entry, Held transfer, string why)
    {
        held.Remove(transfer);
        return new ProposedMatch(entry, [new Part(Use.Clears, transfer.Match.Entry, Size(entry.Amount))], why);
    }

    private ProposedMatch Booked(BankEntry entry, List<CashItem> booked, string why)
    {
        items.RemoveAll(booked.Contains);
        return new ProposedMatch(entry, [.. booked.Select(item => new Part(Use.Booked, item.Key, Size(item.Amount)))], why);
    }

    /// <summary>Receipts already entered come first. Then each invoice takes what is open on it, and the rest is the first payer's, on account.</summary>
    private ProposedMatch Deposit(BankEntry entry, List<OpenInvoice> paid, string why)
    {
        var first = paid[0].Invoice;
        var entered = items.Where(item => item.Source.Kind == SourceKind.Receipt && item.Sc == first.Sc && DaysApart(item.Date, entry.Date) <= MostDaysToAQuotedReceipt)
            .OrderBy(item => DaysApart(item.Date, entry.Date)).ToList();
        var (parts, left) = (new List<Part>(), entry.Amount);

        // A receipt for only one of the invoices is looked for when what is open on them does not explain the deposit.
        var singly = paid.Sum(open => open.Open) >= entry.Amount ? [] : paid.Where(open => open.Invoice.Book == book.Book).Select(open => open.Invoice.AmountDue);
        foreach (var amount in singly.Prepend(entry.Amount))
        {
            if (entered.Find(item => item.Amount == amount && amount <= left && (amount == entry.Amount || item.Date >= book.Start)) is { } receipt)
            {
                parts.AddRange(Booked(entry, [receipt], why).Parts);
                entered.Remove(receipt);
                left -= amount;
            }
        }

        why += parts.Count > 0 ? $", and {first.Sc}'s receipt is entered already" : "";
        foreach (var open in paid)
        {
            if (Money.Min(left, open.Open) is { Cents: > 0 } amount)
            {
                parts.Add(new Part(Use.Invoice, open.Invoice.Number, amount));
                invoices[open.Invoice.Number] = open with { Open = open.Open - amount };
                left -= amount;
            }
        }

        parts.AddRange(left > Money.Zero ? [new Part(Use.Sc, first.Book == book.Book ? first.Sc : $"{first.Book.Code()}/{first.Sc}", left)] : []);
        return new ProposedMatch(entry, parts, paid.Exists(open => open.Invoice.Book != book.Book) ? $"{why}. That is another book's, so the money is commingled" : why);
    }
}
