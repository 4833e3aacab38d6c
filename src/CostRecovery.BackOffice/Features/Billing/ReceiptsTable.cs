using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Billing;

internal sealed class ReceiptsTable() : MoneyTable<Receipt>("receipts", "Money received from SCs", [Sc, Amount, Quote])
{
    private static readonly Column<string> Sc = ScColumn("The SC that paid");
    private static readonly Column<Money> Amount = Required("amount", Values.Cost, "The amount received, $");
    private static readonly Column<string?> Quote = OptionalText(
        "invoice",
        ParseQuote,
        "The number of the invoice that it pays. Blank: the SC's oldest first"
    );

    public override Series Series { get; } = new("REC-");

    protected override Receipt Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(InBook), cells.Get(Sc), cells.Get(Amount))
        {
            Invoice = cells.Get(Quote),
        };

    protected override string KeyOf(Receipt row) => row.Id;

    protected override LocalDate DateOf(Receipt row) => row.Date;

    protected override void Check(Receipt row, Cells cells) =>
        this.Refuse(cells, CutoverValidation.CheckDeposit(row.Date, cells.OpeningOf(row.Book)));

    /// <summary>A file may be sent again with or without its quotes. The receipt stays as it was stored.</summary>
    protected override Receipt? Merge(Receipt stored, Receipt row)
    {
        var quotesAgree =
            stored.Invoice is null
            || row.Invoice is null
            || ReferenceText.WithoutSpacing(stored.Invoice) == ReferenceText.WithoutSpacing(row.Invoice);
        return quotesAgree && stored == row with { Invoice = stored.Invoice } ? stored : null;
    }

    protected override void Complete(IReadOnlyCollection<Placed<Receipt>> rows, ImportCall call)
    {
        var quoting = rows.Where(placed => placed.Row.Invoice is not null);
        foreach (var inBook in quoting.GroupBy(placed => placed.Row.Book))
        {
            var writeOffs = call.Change.Db.WriteOffs(inBook.Key);
            var recovering = inBook.Where(placed => writeOffs.StandingOn(placed.Row.Invoice!) > Money.Zero).ToList();
            var receipts = NewlyStored(recovering, call).Select(placed => placed.Row);
            var recoveries = new ReceiptRecoveries(call.Change, inBook.Key).FollowNewReceipts(receipts);
            call.Notes.AddRange(recoveries.Select(WriteOffRecords.InWords));
        }

        // Only for a person who is signed in, and so is told. History and programs get what they sent.
        if (call.Options.IsAttended && !call.IsFromCommandLine)
        {
            AssignExactAmounts([.. rows.Where(placed => placed.Row.Invoice is null)], call);
        }
    }

    /// <summary>A person at a page can still turn back, while a stored receipt needs a reversal.</summary>
    protected override void Warn(IReadOnlyCollection<Placed<Receipt>> rows, ImportCall call)
    {
        WarnOfDuplicates(rows, call);
        WarnOfQuotes([.. rows.Where(placed => placed.Row.Invoice is not null)], call);
        call.Exceptions.AddRange(ReceiptChecks.LikelyDuplicates([.. rows.Select(placed => placed.Row)], call));

        // The command line loads history before its invoices exist.
        if (call.IsFromCommandLine)
        {
            return;
        }

        var today = call.Change.Now.PacificDate();
        foreach (var inBook in rows.GroupBy(placed => placed.Row.Book))
        {
            WarnOfOverpayments(inBook, call);
            WarnOfFirst(inBook, receipt => ReceiptValidation.WarnOfAge(receipt, today), call);
            WarnOfFirst(inBook, ReceiptValidation.WarnOfZero, call);
        }
    }

    /// <summary>No invoice's number has a space, so one that came with pasting is dropped.</summary>
    private static string ParseQuote(string text)
    {
        var quote = ReferenceText.Tidy(Values.Line(text)).ToUpperInvariant();
        var isNumber = quote.Contains('-', StringComparison.Ordinal);
        return isNumber ? ReferenceText.WithoutSpacing(quote) : quote;
    }

    private void AssignExactAmounts(List<Placed<Receipt>> withoutQuote, ImportCall call)
    {
        foreach (var inBook in NewlyStored(withoutQuote, call).Select(placed => placed.Row).ToLookup(row => row.Book))
        {
            call.Notes.AddRange(call.Change.AssignExact(inBook.Key, [.. inBook]));
        }
    }

    private static void WarnOfOverpayments(IGrouping<Book, Placed<Receipt>> inBook, ImportCall call)
    {
        var position = call.Change.Db.Position(inBook.Key);
        foreach (var sc in inBook.Select(placed => placed.Row.Sc).Distinct())
        {
            if (ReceiptValidation.WarnOfOverpayment(inBook.Key, sc, position) is { } warning)
            {
                call.Notes.Add(warning);
            }
        }
    }

    private static void WarnOfFirst(IEnumerable<Placed<Receipt>> rows, Func<Receipt, Fault?> rule, ImportCall call)
    {
        foreach (var placed in rows)
        {
            if (rule(placed.Row) is { } fault)
            {
                call.Warn(placed, fault);
                return;
            }
        }
    }

    private void WarnOfQuotes(List<Placed<Receipt>> quoting, ImportCall call)
    {
        var db = call.Change.Db;
        var newlyStored = NewlyStored(quoting, call).ToList();
        var invoices = db.InvoicesNumbered(newlyStored.Select(placed => placed.Row.Invoice!));
        Fault? FaultOf(Receipt receipt) =>
            ReceiptValidation.WarnOfQuote(receipt, invoices.GetValueOrDefault(receipt.Invoice!));

        // Every receipt of a history quotes an invoice that is not issued yet, so only the first of those is named.
        var byIssued = newlyStored.ToLookup(placed => invoices.ContainsKey(placed.Row.Invoice!));
        WarnOfFirst(byIssued[false], FaultOf, call);
        foreach (var placed in byIssued[true])
        {
            call.Warn(placed, FaultOf(placed.Row));
        }

        WarnOfLateQuotes([.. quoting.Except(newlyStored)], call);
    }

    private static void WarnOfLateQuotes(List<Placed<Receipt>> storedBefore, ImportCall call)
    {
        if (storedBefore.Count == 0)
        {
            return;
        }

        var stored = call.Change.Db.Receipts.Where(receipt => receipt.Invoice != null);
        var withQuote = stored.Select(receipt => receipt.Id).ToHashSet();
        var withoutQuote = storedBefore.Where(placed => !withQuote.Contains(placed.Row.Id));
        WarnOfFirst(withoutQuote, ReceiptValidation.WarnOfLateQuote, call);
    }

    private void WarnOfDuplicates(IReadOnlyCollection<Placed<Receipt>> rows, ImportCall call)
    {
        var earliest = rows.Min(placed => placed.Row.Date).PlusDays(-Matcher.MostDaysApart);
        var fromBank = call
            .Change.Db.Receipts.MadeHere()
            .Where(receipt => receipt.Date >= earliest)
            .ToLookup(receipt => receipt.Amount);
        if (fromBank.Count == 0)
        {
            return;
        }

        foreach (var placed in NewlyStored(rows, call))
        {
            call.Warn(placed, ReceiptValidation.WarnOfDuplicate(placed.Row, fromBank[placed.Row.Amount]));
        }
    }
}
