namespace CostRecovery.Core.Banking;

/// <summary>
/// Proposes what each open bank entry is: first by reference, then by amount and date. Where two answers are equally
/// good, it gives none.
/// </summary>
public sealed partial class Matcher
{
    public const int MostDaysApart = 7;

    /// <summary>
    /// The most that one person may say the bank took out of a deposit. More would be a write-off by another name.
    /// </summary>
    public static readonly Money LargestFee = new(10_000);

    // A receipt entered by hand must not be entered again from the statement, so a quoted invoice looks further for
    // one.
    private const int MostDaysToAQuotedReceipt = 31;

    private const int MostCandidatesNamed = 4;

    private readonly CashBook book;
    private readonly IReadOnlyList<Coordinator> coordinators;

    // Each has the amount that is still open on it. A proposal takes what it uses out of the first three.
    private readonly List<CashItem> items;
    private readonly Dictionary<string, OpenInvoice> invoices;
    private readonly List<Held> held;
    private readonly List<BankEntry> entries;
    private readonly List<BankEntry> reversals;

    // The keys of items that are not expected at the bank.
    private readonly HashSet<string> cancelled;

    private Matcher(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held,
        IReadOnlyList<Coordinator> coordinators
    )
    {
        this.book = book;
        this.coordinators = coordinators;
        items = book
            .Items.Where(item => !item.IsOpening)
            .Select(item => item with { Amount = book.OpenOn(item) })
            .Where(item => item.Amount != Money.Zero)
            .ToList();
        this.invoices = invoices.Where(open => open.Invoice.IsOwedBySc).ToDictionary(open => open.Invoice.Number);
        this.held = [.. held.Where(each => each.IsOpen)];
        entries = [.. book.Unmatched.Select(entry => entry with { Amount = book.OpenOn(entry) })];
        reversals = entries.FindAll(entry => entry.IsReversal);

        // A mistake and its reversal never reach the bank, unless it shows the reversal too.
        var reversalsNotShown = items.Where(item => item.Reverses is not null && !BankShows(item.Amount));
        cancelled = [.. reversalsNotShown.Select(item => item.Reverses!)];
    }

    /// <summary>A copy to try proposals on, which takes nothing from the original.</summary>
    private Matcher(Matcher original)
    {
        book = original.book;
        coordinators = original.coordinators;
        items = [.. original.items];
        invoices = new(original.invoices);
        held = [.. original.held];
        entries = original.entries;
        reversals = original.reversals;
        cancelled = original.cancelled;
    }

    /// <param name="invoices">Those of all books, since money can reach the wrong one.</param>
    public static Dictionary<string, ProposedMatch> Propose(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held
    ) => Propose(book, invoices, held, coordinators: []);

    /// <param name="coordinators">Their names tell whose money a deposit is not.</param>
    public static Dictionary<string, ProposedMatch> Propose(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held,
        IReadOnlyList<Coordinator> coordinators
    )
    {
        var matcher = new Matcher(book, invoices, held, coordinators);
        var proposals = new Dictionary<string, ProposedMatch>();
        matcher.AddProposals(proposals, entry => entry.IsReversal ? matcher.AsReversal(entry) : null);
        matcher.AddProposals(proposals, matcher.AsReversedDeposit);
        matcher.AddProposals(proposals, entry => IsBatchDeposit(entry) ? null : matcher.ByReference(entry));
        matcher.AddProposals(proposals, matcher.ByBatchDetails);
        matcher.AddProposals(proposals, matcher.ByAmountAndDate);
        return proposals;
    }

    public static int DaysApart(LocalDate a, LocalDate b) => Math.Abs(Period.DaysBetween(a, b));

    private void AddProposals(Dictionary<string, ProposedMatch> proposals, Func<BankEntry, ProposedMatch?> propose)
    {
        foreach (var entry in entries.Where(entry => !proposals.ContainsKey(entry.Number)))
        {
            if (propose(entry) is { } proposal)
            {
                proposals[entry.Number] = proposal;
            }
        }
    }

    private ProposedMatch? ByReference(BankEntry entry)
    {
        var quotes = new Quotes($"{entry.Reference} {entry.Text}");
        return ByQuotedTransfer(entry, quotes)
            ?? ByQuotedItems(entry, quotes)
            ?? ByQuotedItemTakenBack(entry, quotes)
            ?? ByQuotedInvoices(entry, quotes);
    }

    private ProposedMatch? ByAmountAndDate(BankEntry entry)
    {
        var near = items.FindAll(item =>
            !cancelled.Contains(item.Key)
            && DaysApart(item.Date, entry.Date) <= MostDaysApart
            && (!entry.IsInterest || item.Sc.Length == 0)
        );
        return ByCommingledAmount(entry)
            ?? ByItemAmount(entry, near)
            ?? ByInterestCode(entry)
            ?? ByBatchTotal(entry, near)
            ?? ByInvoiceAmount(entry);
    }

    private ProposedMatch? ByQuotedTransfer(BankEntry entry, Quotes quotes)
    {
        var transfer = held.Find(each => quotes.Has(each.Match.Entry) && Clears(entry, each));
        return transfer is null
            ? null
            : TakeTransfer(entry, transfer, $"it quotes {transfer.Match.Entry}", Certainty.Sure);
    }

    /// <summary>All the items that it names, or else one of them, or else the whole of a batch that it names.</summary>
    private ProposedMatch? ByQuotedItems(BankEntry entry, Quotes quotes)
    {
        bool AddUp(List<CashItem> candidates) => candidates.Sum(item => item.Amount) == entry.Amount;
        string QuotedName(CashItem item) => item.Names.First(quotes.Has);
        ProposedMatch TakeQuoted(List<CashItem> quoted, string? names) =>
            TakeItems(entry, quoted, $"it quotes {names}", CertaintyOfQuote(entry, quoted.Select(item => item.Sc)));

        var sameDirection = items.FindAll(item => (item.Amount > Money.Zero) == (entry.Amount > Money.Zero));
        var named = sameDirection.FindAll(item => item.Names.Any(quotes.Has));
        if (AddUp(named))
        {
            return TakeQuoted(named, string.Join(", ", named.Select(QuotedName)));
        }

        if (named.Find(item => item.Amount == entry.Amount) is { } one)
        {
            return TakeQuoted([one], QuotedName(one));
        }

        var batch = sameDirection.FindAll(item => item.Batch is not null && quotes.Has(item.Batch));
        return AddUp(batch) ? TakeQuoted(batch, batch[0].Batch) : null;
    }

    private ProposedMatch? ByQuotedItemTakenBack(BankEntry entry, Quotes quotes)
    {
        var takenBack = book.Items.FirstOrDefault(item =>
            item.Reverses is null && item.Amount == -entry.Amount && item.Sc.Length > 0 && item.Names.Any(quotes.Has)
        );
        if (takenBack is null)
        {
            return null;
        }

        var correction = takenBack.IsPayout ? "return" : "reversal";
        return Hint(
            entry,
            $"it seems to take back {takenBack.Key}. Propose that {correction}, and match this once it is approved"
        );
    }

    private ProposedMatch? ByQuotedInvoices(BankEntry entry, Quotes quotes)
    {
        if (entry.Amount <= Money.Zero)
        {
            return null;
        }

        var quoted = QuotedInvoices(quotes);
        if (quoted.Count == 0)
        {
            return null;
        }

        var numbers = string.Join(", ", quoted.Select(open => open.Invoice.Number));
        var certainty = CertaintyOfQuote(entry, quoted.Select(open => open.Invoice.Sc));
        return Deposit(entry, quoted, $"it quotes {numbers}").AtMost(certainty);
    }

    private List<OpenInvoice> QuotedInvoices(Quotes quotes) =>
        invoices
            .Values.Where(open => quotes.Has(open.Invoice.Number))
            .OrderByDescending(IsOfThisBook)
            .ThenBy(open => open.Invoice.Date)
            .ToList();

    private ProposedMatch? ByCommingledAmount(BankEntry entry)
    {
        var transfer = held.Find(each =>
            each.Match.Kind == MatchKind.Commingled && each.Match.Date <= entry.Date && Clears(entry, each)
        );
        return transfer is null
            ? null
            : TakeTransfer(entry, transfer, $"it is the amount that {transfer.Match.Entry} holds", Certainty.Likely);
    }

    private ProposedMatch? ByItemAmount(BankEntry entry, List<CashItem> near)
    {
        var candidates = near.Where(item => item.Amount == entry.Amount)
            .OrderBy(item => DaysApart(item.Date, entry.Date))
            .ToList();
        if (candidates is not [var nearest, ..])
        {
            return null;
        }

        if (candidates.Exists(item => item.Sc != nearest.Sc))
        {
            return Hint(entry, $"it could be {AnyOf(candidates.Select(item => item.Key))}");
        }

        var certainty = CertaintyOfAmount(entry, nearest.Sc, candidates.Count);
        return IfFromAnotherSc(entry, nearest.Sc, nearest.Key)
            ?? TakeItems(entry, [nearest], "the amount and date fit", certainty);
    }

    private static ProposedMatch? ByInterestCode(BankEntry entry)
    {
        if (!entry.IsInterest)
        {
            return null;
        }

        var part = new Part(Use.Interest, Amount: Money.Abs(entry.Amount));
        var kind = entry.Amount > Money.Zero ? "interest" : "a fee";
        return new ProposedMatch(entry, [part], $"the bank's code says {kind}") { Certainty = Certainty.Sure };
    }

    private ProposedMatch? ByBatchTotal(BankEntry entry, List<CashItem> near)
    {
        var batches = near.Where(item => item.Batch is not null).GroupBy(item => item.Batch);
        var batch = batches.FirstOrDefault(batch => batch.Sum(item => item.Amount) == entry.Amount);
        return batch is null ? null : TakeItems(entry, [.. batch], $"it is the total of {batch.Key}", Certainty.Likely);
    }

    private ProposedMatch? ByInvoiceAmount(BankEntry entry)
    {
        if (entry.Amount <= Money.Zero)
        {
            return null;
        }

        var inAnyBook = invoices
            .Values.Where(open => open.Open == entry.Amount && open.Invoice.Date <= entry.Date)
            .OrderBy(open => open.Invoice.Date)
            .ToList();
        var candidates = inAnyBook.Exists(IsOfThisBook) ? inAnyBook.FindAll(IsOfThisBook) : inAnyBook;
        if (candidates is not [var oldest, ..])
        {
            return null;
        }

        if (candidates.Exists(open => open.Invoice.Sc != oldest.Invoice.Sc || open.Invoice.Book != oldest.Invoice.Book))
        {
            return Hint(entry, $"it could pay {AnyOf(candidates.Select(open => open.Invoice.Number))}");
        }

        var certainty = CertaintyOfAmount(entry, oldest.Invoice.Sc, candidates.Count);
        return IfFromAnotherSc(entry, oldest.Invoice.Sc, oldest.Invoice.Number)
            ?? Deposit(entry, [oldest], $"it is what is open on {oldest.Invoice.Number}").AtMost(certainty);
    }

    /// <summary>
    /// A deposit that pays these invoices. A receipt that is entered already is preferred to a new one.
    /// </summary>
    private ProposedMatch Deposit(BankEntry entry, List<OpenInvoice> paid, string why)
    {
        var entered = EnteredReceipts(entry, paid);
        if (paid.Exists(IsOfThisBook) && entered.Find(item => item.Amount == entry.Amount) is { } whole)
        {
            return TakeItems(entry, [whole], $"{why}, and {whole.Sc}'s receipt is entered already", Certainty.Sure);
        }

        // Before the statements begin, every receipt is unmatched.
        entered.RemoveAll(item => item.Date < book.Start);
        var allocation = new DepositAllocation(book.Book, entry.Amount, paid, entered);
        if (!allocation.IsExact && paid.Exists(open => open.Invoice.Sc != paid[0].Invoice.Sc))
        {
            return Hint(entry, $"{why}, so {SeveralPayers}");
        }

        var unused = entered.Except(allocation.Receipts);
        if (allocation.Parts.Exists(IsNewReceipt) && unused.FirstOrDefault(item => MayBe(entry, item)) is { } receipt)
        {
            return Hint(
                entry,
                $"{why}, but {receipt.Sc}'s {receipt.Key} of {receipt.Amount} is not matched yet, and may be this money"
            );
        }

        Take(allocation);
        if (!paid.TrueForAll(IsOfThisBook))
        {
            var commingled = $"{why}. What is for another account is commingled";
            return new ProposedMatch(entry, allocation.Parts, commingled) { Certainty = Certainty.Doubtful };
        }

        var certainty = allocation.IsExact ? Certainty.Sure : Certainty.Likely;
        return new ProposedMatch(entry, allocation.Parts, why) { Certainty = certainty };
    }

    /// <summary>The open receipts of the invoices' SCs, nearest in date first.</summary>
    private List<CashItem> EnteredReceipts(BankEntry entry, List<OpenInvoice> paid)
    {
        bool IsCandidate(CashItem item) =>
            item.Source.Kind == SourceKind.Receipt
            && !cancelled.Contains(item.Key)
            && paid.Exists(open => open.Invoice.Sc == item.Sc)
            && DaysApart(item.Date, entry.Date) <= MostDaysToAQuotedReceipt;

        return [.. items.Where(IsCandidate).OrderBy(item => DaysApart(item.Date, entry.Date))];
    }

    /// <summary>Whether confirming the part would enter a receipt in this book.</summary>
    private bool IsNewReceipt(Part part) =>
        part.Use switch
        {
            Use.Invoice => IsOfThisBook(invoices[part.Name]),
            Use.Sc => part.Payer.Book is null || part.Payer.Book == book.Book,
            _ => false,
        };

    /// <summary>
    /// Whether a receipt of another amount may be this deposit. A later one for much more is other money.
    /// </summary>
    private bool MayBe(BankEntry entry, CashItem receipt)
    {
        var isOtherMoney = receipt.Date > entry.Date && receipt.Amount > entry.Amount + LargestFee;
        return !isOtherMoney && DaysApart(receipt.Date, entry.Date) <= MostDaysApart && !BankShows(receipt.Amount);
    }

    private bool BankShows(Money amount) => entries.Exists(entry => entry.Amount == amount);

    private bool IsOfThisBook(OpenInvoice open) => open.Invoice.Book == book.Book;

    private bool Clears(BankEntry entry, Held transfer) => transfer.DueIn(book.Book) == entry.Amount;

    private ProposedMatch TakeTransfer(BankEntry entry, Held transfer, string why, Certainty certainty)
    {
        held.Remove(transfer);
        var part = new Part(Use.Clears, transfer.Match.Entry, Money.Abs(entry.Amount));
        return new ProposedMatch(entry, [part], why) { Certainty = certainty };
    }

    private ProposedMatch TakeItems(BankEntry entry, List<CashItem> booked, string why, Certainty certainty)
    {
        items.RemoveAll(booked.Contains);
        var parts = booked.ConvertAll(item => new Part(Use.Booked, item.Key, Money.Abs(item.Amount)));
        return new ProposedMatch(entry, parts, why) { Certainty = certainty };
    }

    private void Take(DepositAllocation allocation)
    {
        items.RemoveAll(allocation.Receipts.Contains);
        foreach (var part in allocation.Parts.Where(part => part.Use == Use.Invoice))
        {
            invoices[part.Name] = invoices[part.Name].After(part.Amount!.Value);
        }
    }

    private static ProposedMatch Hint(BankEntry entry, string why) => new(entry, Parts: [], why);

    private static string AnyOf(IEnumerable<string> names) => string.Join(" or ", names.Take(MostCandidatesNamed));
}
