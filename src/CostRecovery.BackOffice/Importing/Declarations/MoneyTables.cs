using CostRecovery.BackOffice.Billing;
using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

/// <summary>A table whose rows go into the journal, and so are never replaced.</summary>
internal abstract class MoneyTable<T>(string name, string summary, IReadOnlyList<Column> own)
    : Table<T, string>(name, summary, [Id], [Date, InBook, .. own])
    where T : class, IJournalled
{
    protected static readonly Column<string> Id = IdOf("record");
    protected static readonly Column<LocalDate> Date = Required("date", Values.Date, "The day it takes effect");
    protected static readonly Column<Book> InBook = BookColumn();

    public override bool IsFinal => true;

    public override Reporting.Filters ListedBy => Reporting.Filters.From;

    protected abstract LocalDate DateOf(T row);

    protected override IQueryable<T> Listed(IQueryable<T> stored, Filter filter) =>
        stored.Where(row => filter.From == null || EF.Property<LocalDate>(row, nameof(Date)) >= filter.From);

    protected override Topic TopicOf(T row) => new EntryTopic(row.ToEntry().Book, row.ToEntry().Source);

    protected override (Column, string)? Doubt(T row, LocalDate today) =>
        DateOf(row) > today ? (Date, $"{DateOf(row).Iso()} is in the future") : null;

    protected static void RequireAfterCutover(Book book, LocalDate date, Cells cells) =>
        cells.Require(
            !(date <= cells.OpeningOf(book)?.Date),
            Date,
            $"{date.Iso()} is on or before the cutover, so this is in the opening cash already"
        );

    protected sealed override void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        if (call.Options.IsAttended)
        {
            LocalDate FirstOpenDay(T row) => call.Change.Journal.FirstOpenDay(row.ToEntry().Book);
            call.Notes.AddRange(
                Fresh([.. rows.Where(placed => DateOf(placed.Row) < FirstOpenDay(placed.Row))], call)
                    .Take(ProblemList.Cap)
                    .ToList()
                    .Select(placed =>
                        $"{placed.Problem(Date, $"{DateOf(placed.Row).Iso()} is in a closed month, so it is posted on {FirstOpenDay(placed.Row).Iso()}")}."
                    )
            );
            Warn(rows, call);
        }
    }

    protected virtual void Warn(IReadOnlyCollection<Placed<T>> rows, ImportCall call) { }
}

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

internal sealed class InterestTable()
    : MoneyTable<InterestCredit>("interest", "Interest on the bank accounts", [Amount])
{
    private static readonly Column<Money> Amount = Required(
        "amount",
        Values.Amount,
        "The amount, $. A bank fee is negative"
    );

    public override Series Series { get; } = new("INT-");

    protected override InterestCredit Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(InBook), cells.Get(Amount));

    protected override string KeyOf(InterestCredit row) => row.Id;

    protected override LocalDate DateOf(InterestCredit row) => row.Date;

    protected override void Check(InterestCredit row, Cells cells) => RequireAfterCutover(row.Book, row.Date, cells);
}

internal sealed class AdjustmentsTable()
    : MoneyTable<Adjustment>(
        "adjustments",
        "Manual credits and debits for an SC's next invoice (2.5.23.3.6.5, 2.5.23.3.7.5)",
        [Sc, Amount, Reason]
    )
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<Money> Amount = Required(
        "amount",
        Values.Amount,
        "A debit to the SC, $. A credit is negative"
    );
    private static readonly Column<string> Reason = Prose("reason", "Why. It is printed on the invoice");

    public override Series Series { get; } = new("ADJ-");

    protected override Adjustment Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(InBook), cells.Get(Sc), cells.Get(Amount), cells.Get(Reason));

    protected override string KeyOf(Adjustment row) => row.Id;

    protected override LocalDate DateOf(Adjustment row) => row.Date;

    protected override void Warn(IReadOnlyCollection<Placed<Adjustment>> rows, ImportCall call)
    {
        call.Notes.AddRange(
            rows.Select(placed => placed.Row)
                .GroupBy(row => row.Book)
                .SelectMany(book => Warnings.OfAdjustments(book, call.Change.Db.Corrected(book.Key)))
        );
    }
}
