namespace CostRecovery.Core.Banking;

/// <summary>A deposit that pays invoices may be receipts that are entered already, or new ones.</summary>
public sealed partial class Matcher
{
    // A receipt entered by hand must not be entered again from the statement, so a quoted invoice looks further for
    // one.
    private const int MostDaysToAQuotedReceipt = 31;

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

    private void Take(DepositAllocation allocation)
    {
        items.RemoveAll(allocation.Receipts.Contains);
        foreach (var part in allocation.Parts.Where(part => part.Use == Use.Invoice))
        {
            invoices[part.Name] = invoices[part.Name].After(part.Amount!.Value);
        }
    }
}
