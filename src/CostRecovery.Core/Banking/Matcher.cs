namespace CostRecovery.Core.Banking;

/// <summary>Proposes what each open bank entry is: first by reference, then by amount and date. Where two answers are equally good, it gives none.</summary>
public sealed class Matcher
{
    public const int MostDaysApart = 7;

    /// <summary>The most that one person may say the bank took out of a deposit. More would be a write-off by another name.</summary>
    public static readonly Money LargestFee = new(10_000);

    // A receipt entered by hand must not be entered again from the statement, so a quoted invoice looks further for one.
    private const int MostDaysToAQuotedReceipt = 31;

    private readonly CashBook book;
    private readonly List<CashItem> items;
    private readonly Dictionary<string, OpenInvoice> invoices;
    private readonly List<Held> held;
    private readonly HashSet<string> cancelled;
    private readonly List<BankEntry> entries;

    private Matcher(CashBook book, IEnumerable<OpenInvoice> invoices, IEnumerable<Held> held)
    {
        this.book = book;
        items =
        [
            .. book
                .Items.Where(item => item.Key != CashItem.OpeningKey)
                .Select(item => item with { Amount = book.OpenOn(item) })
                .Where(item => item.Amount != Money.Zero),
        ];
        this.invoices = invoices.Where(open => !open.Invoice.IsAdvice).ToDictionary(open => open.Invoice.Number);
        this.held = [.. held.Where(each => each.IsOpen)];
        entries = [.. book.Unmatched.Select(entry => entry with { Amount = book.OpenOn(entry) })];

        // A mistake and its reversal never reach the bank, unless it shows the reversal too.
        cancelled =
        [
            .. items
                .Where(item => item.Reverses is not null && !entries.Exists(entry => entry.Amount == item.Amount))
                .Select(item => item.Reverses!),
        ];
    }

    /// <param name="invoices">Those of all books, since money can reach the wrong one.</param>
    public static Dictionary<string, ProposedMatch> Propose(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held
    )
    {
        var (matcher, proposals) = (new Matcher(book, invoices, held), new Dictionary<string, ProposedMatch>());
        foreach (var propose in new Func<BankEntry, ProposedMatch?>[] { matcher.ByReference, matcher.ByAmountAndDate })
        {
            foreach (var entry in matcher.entries.Where(entry => !proposals.ContainsKey(entry.Number)))
            {
                if (propose(entry) is { } proposal)
                {
                    proposals[entry.Number] = proposal;
                }
            }
        }

        return proposals;
    }

    public static int DaysApart(LocalDate a, LocalDate b) => Math.Abs(Period.DaysBetween(a, b));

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
        if (
            new[] { named, named.Where(item => item.Amount == entry.Amount).Take(1).ToList(), batch }.FirstOrDefault(
                found => found.Sum(item => item.Amount) == entry.Amount
            ) is
            { } booked
        )
        {
            return Booked(
                entry,
                booked,
                $"it quotes {(booked == batch ? booked[0].Batch : string.Join(", ", booked.Select(item => item.Names.First(quotes.Has))))}"
            );
        }

        if (
            book.Items.FirstOrDefault(item =>
                item.Reverses is null
                && item.Amount == -entry.Amount
                && item.Sc.Length > 0
                && item.Names.Any(quotes.Has)
            ) is
            { } undone
        )
        {
            return new ProposedMatch(
                entry,
                [],
                $"it seems to take back {undone.Key}. Propose that {(undone.IsPayout ? "return" : "reversal")}, and match this once it is approved"
            );
        }

        var quoted = invoices
            .Values.Where(open => quotes.Has(open.Invoice.Number))
            .OrderBy(open => open.Invoice.Book != book.Book)
            .ThenBy(open => open.Invoice.Date)
            .ToList();
        return entry.Amount > Money.Zero && quoted.Count > 0
            ? Deposit(entry, quoted, $"it quotes {string.Join(", ", quoted.Select(open => open.Invoice.Number))}")
            : null;
    }

    private ProposedMatch? ByAmountAndDate(BankEntry entry)
    {
        if (
            held.Find(each =>
                each.Match.Kind == MatchKind.Commingled && each.Match.Date <= entry.Date && Fits(each, entry)
            ) is
            { } transfer
        )
        {
            return Transfer(entry, transfer, $"it is the amount that {transfer.Match.Entry} holds");
        }

        var near = items.FindAll(item =>
            !cancelled.Contains(item.Key)
            && DaysApart(item.Date, entry.Date) <= MostDaysApart
            && (!entry.IsInterest || item.Sc.Length == 0)
        );
        var same = near.Where(item => item.Amount == entry.Amount)
            .OrderBy(item => DaysApart(item.Date, entry.Date))
            .ToList();
        if (same.Count > 0)
        {
            return same.TrueForAll(item => item.Sc == same[0].Sc)
                ? Booked(entry, [same[0]], "the amount and date fit")
                : new ProposedMatch(
                    entry,
                    [],
                    $"it could be {string.Join(" or ", same.Take(4).Select(item => item.Key))}"
                );
        }

        if (entry.IsInterest)
        {
            return new ProposedMatch(
                entry,
                [new Part(Use.Interest, "", Money.Abs(entry.Amount))],
                $"the bank's code says {(entry.Amount > Money.Zero ? "interest" : "a fee")}"
            );
        }

        if (
            near.Where(item => item.Batch is not null)
                .GroupBy(item => item.Batch)
                .FirstOrDefault(batch => batch.Sum(item => item.Amount) == entry.Amount) is
            { } file
        )
        {
            return Booked(entry, [.. file], $"it is the total of {file.Key}");
        }

        var owed = invoices
            .Values.Where(open =>
                entry.Amount > Money.Zero && open.Open == entry.Amount && open.Invoice.Date <= entry.Date
            )
            .OrderBy(open => open.Invoice.Date)
            .ToList();
        owed = owed.Exists(open => open.Invoice.Book == book.Book)
            ? owed.FindAll(open => open.Invoice.Book == book.Book)
            : owed;
        return owed.Count == 0 ? null
            : owed.TrueForAll(open =>
                (open.Invoice.Sc, open.Invoice.Book) == (owed[0].Invoice.Sc, owed[0].Invoice.Book)
            )
                ? Deposit(entry, [owed[0]], $"it is what is open on {owed[0].Invoice.Number}")
            : new ProposedMatch(
                entry,
                [],
                $"it could pay {string.Join(" or ", owed.Take(4).Select(open => open.Invoice.Number))}"
            );
    }

    private bool Fits(Held each, BankEntry entry) => each.DueIn(book.Book) == entry.Amount;

    private ProposedMatch Transfer(BankEntry entry, Held transfer, string why)
    {
        held.Remove(transfer);
        return new ProposedMatch(entry, [new Part(Use.Clears, transfer.Match.Entry, Money.Abs(entry.Amount))], why);
    }

    private ProposedMatch Booked(BankEntry entry, List<CashItem> booked, string why)
    {
        items.RemoveAll(booked.Contains);
        return new ProposedMatch(
            entry,
            [.. booked.Select(item => new Part(Use.Booked, item.Key, Money.Abs(item.Amount)))],
            why
        );
    }

    /// <summary>Receipts already entered come first. Then each invoice takes what is open on it, and the rest is on account.</summary>
    private ProposedMatch Deposit(BankEntry entry, List<OpenInvoice> paid, string why)
    {
        var entered = items
            .Where(item =>
                item.Source.Kind == SourceKind.Receipt
                && !cancelled.Contains(item.Key)
                && paid.Exists(each => each.Invoice.Sc == item.Sc)
                && DaysApart(item.Date, entry.Date) <= MostDaysToAQuotedReceipt
            )
            .OrderBy(item => DaysApart(item.Date, entry.Date))
            .ToList();
        if (
            paid.Exists(each => each.Invoice.Book == book.Book)
            && entered.Find(item => item.Amount == entry.Amount) is { } whole
        )
        {
            return Booked(entry, [whole], $"{why}, and {whole.Sc}'s receipt is entered already");
        }

        // Before the statements begin, every receipt is unmatched.
        entered.RemoveAll(item => item.Date < book.Start);
        var (parts, booked, left) = (new List<Part>(), new List<CashItem>(), entry.Amount);
        foreach (var (invoice, open, _) in paid)
        {
            var receipt =
                invoice.Book == book.Book
                    ? entered
                        .Except(booked)
                        .FirstOrDefault(item =>
                            item.Sc == invoice.Sc && item.Amount == invoice.AmountDue && item.Amount <= left
                        )
                    : null;
            var amount = receipt?.Amount
                ?? Money.Min(left, invoice.Book != book.Book && open == Money.Zero ? invoice.AmountDue : open);
            booked.AddRange(receipt is null ? [] : [receipt]);
            parts.AddRange(
                amount == Money.Zero
                    ? []
                    :
                    [
                        receipt is not null ? new Part(Use.Booked, receipt.Key, amount)
                        : open == Money.Zero ? OnAccount(invoice, amount)
                        : new Part(Use.Invoice, invoice.Number, amount),
                    ]
            );
            left -= amount;
        }

        parts.AddRange(left > Money.Zero ? [OnAccount(paid[0].Invoice, left)] : []);
        var isNew = parts.Exists(part =>
            part.Use != Use.Booked
            && (part.Use == Use.Sc ? part.Payer.Book ?? book.Book : invoices[part.Name].Invoice.Book) == book.Book
        );

        // A later receipt for much more is other money.
        entered.RemoveAll(item =>
            booked.Contains(item) || (item.Date > entry.Date && item.Amount > entry.Amount + LargestFee)
        );
        if (
            isNew
            && entered.Find(item =>
                DaysApart(item.Date, entry.Date) <= MostDaysApart
                && !entries.Exists(other => other.Amount == item.Amount)
            )
                is { } perhaps
        )
        {
            return new ProposedMatch(
                entry,
                [],
                $"{why}, but {perhaps.Sc}'s {perhaps.Key} of {perhaps.Amount} is not matched yet, and may be this money"
            );
        }

        items.RemoveAll(booked.Contains);
        parts
            .FindAll(part => part.Use == Use.Invoice)
            .ForEach(part =>
                invoices[part.Name] = invoices[part.Name] with { Open = invoices[part.Name].Open - part.Amount!.Value }
            );
        return new ProposedMatch(
            entry,
            parts,
            paid.Exists(each => each.Invoice.Book != book.Book) ? $"{why}. What is for another book is commingled" : why
        );
    }

    private Part OnAccount(Invoice invoice, Money amount) =>
        new(Use.Sc, invoice.Book == book.Book ? invoice.Sc : $"{invoice.Book.Code()}/{invoice.Sc}", amount);
}
