namespace CostRecovery.Core.Banking;

/// <summary>An entry is first tried by the records that the bank's text quotes.</summary>
public sealed partial class Matcher
{
    private ProposedMatch? ByReference(BankEntry entry)
    {
        var quotes = new Quotes($"{entry.Reference} {entry.Text}");
        return ByQuotedTransfer(entry, quotes)
            ?? ByQuotedItems(entry, quotes)
            ?? ByQuotedItemTakenBack(entry, quotes)
            ?? ByQuotedInvoices(entry, quotes);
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
}
