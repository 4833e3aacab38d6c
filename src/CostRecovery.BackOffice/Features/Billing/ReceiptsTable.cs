using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Billing;

internal sealed class ReceiptsTable() : MoneyTable<Receipt>("receipts", "Money received from SCs", [Sc, Amount])
{
    private static readonly Column<string> Sc = ScColumn("The SC that paid");
    private static readonly Column<Money> Amount = Required("amount", Values.Cost, "The amount received, $");

    public override Series Series { get; } = new("REC-");

    protected override Receipt Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(InBook), cells.Get(Sc), cells.Get(Amount));

    protected override string KeyOf(Receipt row) => row.Id;

    protected override LocalDate DateOf(Receipt row) => row.Date;

    protected override void Check(Receipt row, Cells cells) =>
        this.Refuse(cells, CutoverValidation.CheckDeposit(row.Date, cells.OpeningOf(row.Book)));

    /// <summary>A person at a page can still turn back, while a stored receipt needs a reversal.</summary>
    protected override void Warn(IReadOnlyCollection<Placed<Receipt>> rows, ImportCall call)
    {
        WarnOfDuplicates(rows, call);

        // The command line loads history before its invoices exist.
        if (call.Options.Sender is null)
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
