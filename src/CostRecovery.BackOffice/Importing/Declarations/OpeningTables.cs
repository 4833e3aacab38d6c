using CostRecovery.BackOffice.Agenda;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

/// <summary>A part of the position that an earlier office hands over. It is loaded before the book is worked, and never changes.</summary>
internal abstract class CutoverTable<T, TKey>(
    string name,
    string summary,
    IReadOnlyList<Column> key,
    IReadOnlyList<Column> others
) : Table<T, TKey>(name, $"Cutover: {summary}", key, others)
    where T : class
    where TKey : notnull
{
    protected static readonly Column<Book> InBook = BookColumn();
    protected static readonly Column<Book> InTrust = TrustColumn();

    public override bool IsFinal => true;

    protected static LocalDate CutoverOf(Book book, Column column, Cells cells)
    {
        cells.Require(
            cells.IsFaulty || cells.OpeningOf(book) is not null,
            column,
            $"the {book.Code()} book has no row in the opening table"
        );
        return cells.OpeningOf(book)?.Date ?? default;
    }

    protected abstract Book BookOf(T row);

    /// <summary>What stands in the way of a new row, and in which column.</summary>
    protected virtual (Column Column, string Cause)? Obstacle(T row, BooksContext db) => null;

    /// <summary>Whether the row is taken although the book has been worked since.</summary>
    protected virtual bool MayComeLate(T row, ImportCall call) => false;

    protected virtual void Stored(T row, Change change) { }

    protected override void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        var db = call.Change.Db;
        foreach (var placed in Fresh(rows, call))
        {
            var book = BookOf(placed.Row);
            var day = db.Openings.Single(opening => opening.Book == book).Date;
            var obstacle =
                MayComeLate(placed.Row, call) ? null
                : db.GoLive.Any() ? (Key[0], "the books are live, and an opening position is loaded before go-live")
                : db.Steps.Any(step => step.Book == book && (step.Date > day || step.Kind != StepKind.RateNotice))
                    ? (
                        Key[0],
                        $"the {book.Code()} book has been worked, and its opening position is loaded before that"
                    )
                : Obstacle(placed.Row, db);
            if (obstacle is var (column, cause))
            {
                call.Problems.Add(placed.Problem(column, cause));
                continue;
            }

            Stored(placed.Row, call.Change);
        }
    }
}

internal sealed class OpeningTable()
    : CutoverTable<Opening, Book>(
        "opening",
        "each book's cash on the day that it is taken over",
        [InBook],
        [Date, Cash, BilledThrough, Recovery]
    )
{
    private static readonly Column<LocalDate> Date = Required(
        "date",
        Values.Date,
        "The last day that the earlier office worked"
    );
    private static readonly Column<Money> Cash = Required(
        "cash",
        Values.Amount,
        "Its cash by its books at the end of that day, $"
    );
    private static readonly Column<YearMonth> BilledThrough = Required(
        "billed_through",
        Values.Month,
        "The last trade month that it billed"
    );
    private static readonly Column<Money> Recovery = Required(
        "recovery",
        Values.Amount,
        "Its over-recovery for the months through that one, $. An under-recovery is negative. 0 for the market"
    );

    protected override Opening Read(Cells cells) =>
        new(cells.Get(InBook), cells.Get(Date), cells.Get(Cash), cells.Get(BilledThrough), cells.Get(Recovery));

    protected override Book KeyOf(Opening row) => row.Book;

    protected override Book BookOf(Opening row) => row.Book;

    protected override void Check(Opening row, Cells cells)
    {
        cells.Require(row.Date <= cells.Today, Date, $"{row.Date.Iso()} is still to come");
        cells.Require(
            row.BilledThrough.LastDay() < row.Date,
            BilledThrough,
            $"{row.BilledThrough.Iso()} was not over before {row.Date.Iso()}, so it cannot have been billed"
        );
        cells.Require(
            row.Book != Book.Market || row.Recovery == Money.Zero,
            Recovery,
            "must be 0: the market has no rate to recover by"
        );
    }

    protected override (Column, string)? Obstacle(Opening row, BooksContext db) =>
        db.Steps.Any(step => step.Book == row.Book)
        || db.Receipts.Any(each => each.Book == row.Book && each.Date <= row.Date)
        || db.Interest.Any(each => each.Book == row.Book && each.Date <= row.Date)
            ? (
                Date,
                $"the {row.Book.Code()} book has history of its own by then. An office replays its history or loads its position, not both"
            )
            : null;

    protected override void Stored(Opening row, Change change) => change.MarkWorked(row.Book, row.Date);
}

internal sealed class OpeningInvoicesTable()
    : CutoverTable<OpeningInvoice, string>(
        "opening-invoices",
        "the invoices that are open",
        [Id],
        [InBook, Sc, Month, Date, DueDate, Amount]
    )
{
    private static readonly Column<string> Id = Required(
        "id",
        Number,
        "The earlier office's number for it, of letters, digits, hyphens and underscores"
    );
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "Its trade month");
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "Its date");
    private static readonly Column<LocalDate> DueDate = Required("due_date", Values.Date, "Its due date");
    private static readonly Column<Money> Amount = Required(
        "amount",
        Values.Amount,
        "What is still open on it, $. In the market, an unpaid advice is negative"
    );

    protected override OpeningInvoice Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(InBook),
            cells.Get(Sc),
            cells.Get(Month),
            cells.Get(Date),
            cells.Get(DueDate),
            cells.Get(Amount),
            CutoverOf(cells.Get(InBook), InBook, cells)
        );

    protected override string KeyOf(OpeningInvoice row) => row.Id;

    protected override Book BookOf(OpeningInvoice row) => row.Book;

    protected override Topic TopicOf(OpeningInvoice row) => new InvoiceTopic(row.Id);

    protected override void Check(OpeningInvoice row, Cells cells)
    {
        cells.Require(row.Date <= row.Cutover, Date, $"{row.Date.Iso()} is after the cutover, on {row.Cutover.Iso()}");
        cells.Require(
            row.Amount > Money.Zero || (row.Book == Book.Market && row.Amount < Money.Zero),
            Amount,
            "must be above zero. An SC's credit goes in opening-accounts"
        );
    }

    /// <summary>It stands in addresses, and beside our own numbers.</summary>
    private static string Number(string text) =>
        Values.Id(text).ToUpperInvariant() switch
        {
            var id when !id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_') =>
                throw new FormatException("may hold only letters, digits, hyphens and underscores"),
            [_, _, '-', _, _, _, '-', ..] and (['E', 'M', ..] or ['S', 'U', ..] or ['M', 'K', ..]) =>
                throw new FormatException(
                    "could be taken for one of this office's own numbers. Put something before it"
                ),
            var id => id,
        };
}

internal sealed class OpeningAccountsTable()
    : CutoverTable<OpeningAccount, (Book, string)>(
        "opening-accounts",
        "each SC's credit, and all that it has been charged",
        [InBook, Sc],
        [Credit, Charged]
    )
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<Money> Credit = Required(
        "credit",
        Values.Cost,
        "What it has paid beyond its invoices, $"
    );
    private static readonly Column<Money> Charged = Defaulted(
        "charged",
        Values.Cost,
        Money.Zero,
        "All that the earlier office billed it, $. A surplus is shared by this and later charges"
    );

    protected override OpeningAccount Read(Cells cells) =>
        new(
            cells.Get(InBook),
            cells.Get(Sc),
            cells.Get(Credit),
            cells.Get(Charged),
            CutoverOf(cells.Get(InBook), InBook, cells)
        );

    protected override (Book, string) KeyOf(OpeningAccount row) => (row.Book, row.Sc);

    protected override Book BookOf(OpeningAccount row) => row.Book;
}

internal sealed class OpeningClaimsTable()
    : CutoverTable<OpeningClaim, (Book, string)>(
        "opening-claims",
        "verified claims that are not paid off, and all those for months not yet billed",
        [InTrust, Id],
        [Unit, Month, Submitted, Payable, Paid, Evidence, SynchronizedAt]
    )
{
    private static readonly Column<string> Id = IdOf("claim");
    private static readonly Column<string> Unit = UnitColumn();
    private static readonly Column<YearMonth> Month = Required(
        "month",
        Values.Month,
        "The month in which the cost arose"
    );
    private static readonly Column<LocalDate> Submitted = Required(
        "submitted",
        Values.Date,
        "The day the ISO received it. Its month sets the order of payment"
    );
    private static readonly Column<Money> Payable = Required("payable", Values.Cost, "All that was verified, $");
    private static readonly Column<Money> Paid = Required("paid", Values.Cost, "What has been paid of that, $");
    private static readonly Column<string?> Evidence = OptionalText(
        "evidence",
        Values.Line,
        "An emissions claim's district statement, by which a duplicate is known"
    );
    private static readonly Column<Instant?> SynchronizedAt = Optional(
        "synchronized_at",
        Values.Time,
        "A start's synchronization, by which a duplicate is known"
    );

    protected override OpeningClaim Read(Cells cells)
    {
        var (book, unit, month, start) = (
            cells.Get(InTrust),
            cells.Get(Unit),
            cells.Get(Month),
            cells.Get(SynchronizedAt)
        );
        var payee = cells.IsFaulty ? null : cells.Units.On(unit, start?.PacificDate() ?? month.LastDay());
        cells.Require(cells.IsFaulty || payee is not null, Unit, $"has no resources row in force in {month.Iso()}");
        return new(
            cells.Get(Id),
            book,
            unit,
            month,
            cells.Get(Submitted),
            cells.Get(Payable),
            cells.Get(Paid),
            cells.Get(Evidence),
            start,
            payee?.Sc ?? "",
            payee?.Owner ?? "",
            CutoverOf(book, InTrust, cells)
        );
    }

    protected override (Book, string) KeyOf(OpeningClaim row) => (row.Book, row.Id);

    protected override Book BookOf(OpeningClaim row) => row.Book;

    protected override Topic TopicOf(OpeningClaim row) => new ClaimTopic(row.Book, row.Id);

    protected override void Check(OpeningClaim row, Cells cells)
    {
        cells.Require(row.Paid <= row.Payable, Paid, $"{row.Paid} is above the {row.Payable} payable");
        cells.Require(
            row.Submitted <= row.Cutover,
            Submitted,
            $"{row.Submitted.Iso()} is after the cutover, on {row.Cutover.Iso()}"
        );
    }

    protected override OpeningClaim? Merge(OpeningClaim stored, OpeningClaim row) =>
        row with { Sc = stored.Sc, Owner = stored.Owner } == stored ? stored : null;

    protected override (Column, string)? Obstacle(OpeningClaim row, BooksContext db)
    {
        var key = row.Judgement().DuplicateKey;
        return (
                row.Book == Book.Emissions
                    ? db.EmissionsClaims.Any(claim => claim.Id == row.Id)
                    : db.StartupClaims.Any(claim => claim.Id == row.Id)
            )
                ? (Id, "is a claim in the books already")
            : db.FinalJudgements.FirstOrDefault(claim =>
                claim.Book == row.Book && claim.DuplicateKey == key && claim.Rejection == null
            )
                is { } twin
                ? (Id, $"is for the same cost as claim {twin.Claim}")
            : null;
    }

    protected override void Stored(OpeningClaim row, Change change) => change.Add(row.Judgement());
}

internal sealed class OpeningRatesTable()
    : CutoverTable<OpeningRate, (Book, YearMonth)>(
        "opening-rates",
        "the rates that were published, at least for the months not yet billed",
        [InTrust, Month],
        [Rate, Published]
    )
{
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "The month in which it applies");
    private static readonly Column<Rate> Rate = Required("rate", Values.Rate, "The rate, $/MWh");
    private static readonly Column<LocalDate> Published = Required(
        "published",
        Values.Date,
        "The day it was published"
    );

    protected override OpeningRate Read(Cells cells) =>
        new(cells.Get(InTrust), cells.Get(Month), cells.Get(Rate), cells.Get(Published));

    protected override (Book, YearMonth) KeyOf(OpeningRate row) => (row.Book, row.Month);

    protected override Book BookOf(OpeningRate row) => row.Book;

    protected override Topic TopicOf(OpeningRate row) => new RateTopic(row.Book, row.Month);

    protected override void Check(OpeningRate row, Cells cells) =>
        cells.Require(
            CutoverOf(row.Book, InTrust, cells) is var day && (cells.IsFaulty || row.Published <= day),
            Published,
            $"{row.Published.Iso()} is after the cutover, on {day.Iso()}"
        );

    /// <summary>The calendar waits for a rate that was left out, and would wait for ever if it were refused.</summary>
    protected override bool MayComeLate(OpeningRate row, ImportCall call) =>
        call.Change.Db.AgendaOf(row.Book, call.Office.CalendarIn(call.Change.Db))?.AwaitsOpeningRate(row.Month) == true;

    protected override void Stored(OpeningRate row, Change change)
    {
        change.Add(row.Notice());
        change.Add(
            new DoneStep(
                row.Book,
                StepKind.RateNotice,
                row.Month,
                row.Published,
                row.Rate,
                $"published at {row.Rate} $/MWh by the earlier office",
                change.Db.InputsVersion(),
                change.Author,
                change.Now
            )
        );
    }
}
