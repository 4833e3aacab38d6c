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

    protected override void Check(Receipt row, Cells cells) => RequireAfterCutover(row.Book, row.Date, cells);

    /// <summary>A person at a page can still turn back, while a stored receipt needs a reversal. History is loaded before its invoices exist, so it is not warned of.</summary>
    protected override void Warn(IReadOnlyCollection<Placed<Receipt>> rows, ImportCall call)
    {
        var earliest = rows.Min(placed => placed.Row.Date).PlusDays(-Matcher.MostDaysApart);
        var fromBank = call
            .Change.Db.Receipts.MadeHere()
            .Where(made => made.Date >= earliest)
            .ToLookup(made => (made.Book, made.Sc, made.Amount));
        call.Notes.AddRange(
            from placed in Fresh(fromBank.Count == 0 ? [] : rows, call)
            from twin in fromBank[(placed.Row.Book, placed.Row.Sc, placed.Row.Amount)]
                .Where(twin => Matcher.DaysApart(twin.Date, placed.Row.Date) <= Matcher.MostDaysApart)
                .Take(1)
            select $"{placed.Problem(Amount, $"this may be receipt {twin.Id}, which was entered from the bank's statement")}."
        );
        var longAgo = call.Change.Now.PacificDate().PlusDays(-31);
        foreach (var book in rows.Where(_ => call.Options.Sender is not null).GroupBy(placed => placed.Row.Book))
        {
            var position = call.Change.Db.Position(book.Key);
            call.Notes.AddRange(
                book.Select(placed => placed.Row.Sc)
                    .Distinct()
                    .Where(sc => position[Account.Receivable(sc)] < Money.Zero)
                    .Select(sc =>
                        $"That is more than {sc} owes in the {book.Key.Code()} book: it then holds a credit of {-position[Account.Receivable(sc)]}."
                    )
            );
            call.Notes.AddRange(
                book.Where(placed => placed.Row.Date < longAgo)
                    .Take(1)
                    .Select(placed => $"{placed.Problem(Date, $"{placed.Row.Date.Iso()} is more than a month ago")}.")
            );
            call.Notes.AddRange(
                book.Where(placed => placed.Row.Amount == Money.Zero)
                    .Take(1)
                    .Select(placed => $"{placed.Problem(Amount, "is zero")}.")
            );
        }
    }
}
