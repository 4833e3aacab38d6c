using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Features.Claims;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Billing;

internal static class Receivables
{
    private static readonly int?[] MonthsLookedBack = [6, 24, null];

    public static IQueryable<Invoice> InvoicesOf(this BooksContext db, Filter filter) =>
        db.Invoices.Where(invoice =>
            (filter.Book == null || invoice.Book == filter.Book)
            && (filter.Sc == null || invoice.Sc == filter.Sc)
            && (filter.Month == null || invoice.Month == filter.Month)
            && (filter.From == null || invoice.Date >= filter.From)
        );

    /// <summary>Each SC's invoices and receipts up to a day, or one SC's, settled against each other.</summary>
    /// <param name="from">Leaves out earlier invoices. What is owed lies on the newest, so the rest come out the same.</param>
    public static List<ScAccount> ScAccounts(
        this BooksContext db,
        Book book,
        string? sc,
        LocalDate day,
        LocalDate? from = null
    ) =>
        db.Settle(
            book,
            day,
            db.Position(book, day),
            party => sc is null || party == sc,
            db.InvoicesOf(
                new Filter
                {
                    Book = book,
                    Sc = sc,
                    From = from,
                }
            ),
            from
        );

    /// <summary>The same with only the open invoices. Older ones are read only for an SC whose latest do not account for its debt.</summary>
    public static List<ScAccount> Unpaid(this BooksContext db, Book book, string? sc, LocalDate day)
    {
        var (position, invoices) = (db.Position(book, day), db.InvoicesOf(new Filter { Book = book, Sc = sc }));
        var latest = invoices.Where(invoice => invoice.Date <= day).Max(invoice => (LocalDate?)invoice.Date);
        var (accounts, behind) = (
            new List<ScAccount>(),
            position
                .Balances.Keys.Where(account =>
                    account.Kind == AccountKind.Receivable && (sc ?? account.Party) == account.Party
                )
                .Select(account => account.Party)
                .ToHashSet()
        );
        foreach (
            var from in MonthsLookedBack
                .Select(months => months is null ? null : latest?.PlusMonths(-months.Value))
                .TakeWhile(_ => behind.Count > 0)
        )
        {
            var owing = behind.Where(party => position[Account.Receivable(party)] > Money.Zero).ToList();
            accounts.AddRange(
                db.Settle(
                        book,
                        day,
                        position,
                        behind.Contains,
                        invoices.Where(invoice => (from == null || invoice.Date >= from) && owing.Contains(invoice.Sc)),
                        from
                    )
                    .Where(account => from is null || account.Owed >= position[Account.Receivable(account.Sc)])
            );
            behind.ExceptWith(accounts.Select(account => account.Sc));
        }

        return
        [
            .. accounts
                .OrderBy(account => account.Sc, StringComparer.Ordinal)
                .Select(account =>
                    account with
                    {
                        Invoices = [.. account.Invoices.Where(open => open.Open > Money.Zero)],
                    }
                ),
        ];
    }

    /// <summary>The invoices on which an SC owes something now.</summary>
    public static IEnumerable<OpenInvoice> UnpaidInvoices(this BooksContext db, Book book) =>
        db.Unpaid(book, null, LocalDate.MaxIsoValue).SelectMany(account => account.Invoices);

    public static IEnumerable<OpenInvoice> OpenInvoices(this BooksContext db, Filter filter) =>
        filter
            .Books.SelectMany(book =>
                db.ScAccounts(book, filter.Sc, filter.LastDay, filter.From)
                    .SelectMany(account => account.Invoices)
                    .Concat(db.OpenAdvices(book, filter))
                    .OrderBy(open => open.Invoice.Number, StringComparer.Ordinal)
            )
            .Where(open => filter.Has(open.Invoice.Month));

    /// <summary>What is owed like an invoice or advice, but was not issued here.</summary>
    public static IEnumerable<Invoice> StandIns(this BooksContext db, Book book, Mends? mends = null) =>
        db.Table<OpeningInvoice>()
            .Where(invoice => invoice.Book == book)
            .ToList()
            .Select(invoice => invoice.StandIn())
            .Concat((mends ?? db.Mends(book)).Debts());

    public static IEnumerable<Invoice> Advices(this BooksContext db) =>
        db
            .Invoices.Where(invoice => invoice.Book == Book.Market)
            .OrderBy(invoice => invoice.Number)
            .ToList()
            .Concat(db.StandIns(Book.Market))
            .Where(invoice => invoice.IsAdvice);

    public static OpenInvoice OpenOn(this BooksContext db, Invoice invoice) =>
        db.OpenInvoices(new Filter { Book = invoice.Book, Sc = invoice.Sc })
            .SingleOrDefault(open => open.Invoice.Number == invoice.Number)
        ?? new OpenInvoice(invoice, Money.Zero);

    public static Receipt FindReceipt(this BooksContext db, string id) =>
        db.Receipts.SingleOrDefault(receipt => receipt.Id == id)
        ?? throw new NotFoundException($"There is no receipt '{id}'. The receipts report lists them.");

    public static IQueryable<Adjustment> UnbilledAdjustments(this BooksContext db, Book book) =>
        db.Adjustments.Where(adjustment =>
            adjustment.Book == book && !db.InvoiceLines.Select(line => line.AdjustmentId).Contains(adjustment.Id)
        );

    public static IEnumerable<Receipt> ReceiptsOf(this BooksContext db, Filter filter)
    {
        var (first, last) = (new[] { filter.From, filter.Month?.FirstDay() }.Max(), filter.Month?.LastDay());
        return db
            .Receipts.Where(receipt =>
                (filter.Book == null || receipt.Book == filter.Book)
                && (filter.Sc == null || receipt.Sc == filter.Sc)
                && (first == null || receipt.Date >= first)
                && (last == null || receipt.Date <= last)
            )
            .OrderBy(receipt => receipt.Book)
            .ThenBy(receipt => receipt.Date)
            .ThenBy(receipt => receipt.Id);
    }

    /// <param name="actor">Null on the command line, which sees all.</param>
    public static Invoice FindInvoice(this BooksContext db, Actor? actor, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.WithLines(db.Invoices.Where(invoice => invoice.Number == wanted))
            .Concat(Enum.GetValues<Book>().SelectMany(book => db.StandIns(book)))
            .FirstOrDefault(invoice => invoice.Number == wanted && actor?.MaySee(invoice.Sc) != false)
            ?? throw new NotFoundException($"There is no invoice '{number}'. The invoices report lists them.");
    }

    /// <summary>Each SC and month that has been billed a correction.</summary>
    public static HashSet<(string Sc, YearMonth Month)> Corrected(this BooksContext db, Book book) =>
        [
            .. (
                from line in db.InvoiceLines
                join invoice in db.Invoices on line.Invoice equals invoice.Number
                where invoice.Book == book && line.Kind == LineKind.Correction
                select new { invoice.Sc, line.ForMonth }
            )
                .AsEnumerable()
                .Select(line => (line.Sc, line.ForMonth)),
        ];

    /// <summary>The pairs of an adjustment and a correction that these invoices would complete.</summary>
    public static IEnumerable<string> AdjustmentWarnings(this BooksContext db, Book book, IReadOnlyList<Invoice> coming)
    {
        var adjustments = db.Adjustments.Where(adjustment => adjustment.Book == book).ToList();
        var lines = coming.SelectMany(invoice => invoice.Lines.Select(line => (invoice.Sc, Line: line))).ToList();
        return Warnings
            .OfAdjustments(
                adjustments,
                lines.Where(x => x.Line.Kind == LineKind.Correction).Select(x => (x.Sc, x.Line.ForMonth)).ToHashSet()
            )
            .Union(
                Warnings.OfAdjustments(
                    adjustments.IntersectBy(lines.Select(x => x.Line.AdjustmentId), adjustment => adjustment.Id),
                    db.Corrected(book)
                )
            );
    }

    private static List<ScAccount> Settle(
        this BooksContext db,
        Book book,
        LocalDate day,
        Position position,
        Func<string, bool> isWanted,
        IQueryable<Invoice> issued,
        LocalDate? from
    )
    {
        var mends = db.Mends(book, day);
        var invoices = issued
            .AsEnumerable()
            .Concat(db.StandIns(book, mends))
            .Where(invoice => invoice.Date <= day && !(invoice.Date < from) && !invoice.IsAdvice)
            .ToLookup(invoice => invoice.Sc);
        var assigned = Assignments.InForce(db, book, day, mends).SumBy(each => each.Invoice, each => each.Amount);
        Money Settled(Invoice invoice) =>
            assigned.GetValueOrDefault(invoice.Number)
            + mends.Sum(Mended.Invoice, invoice.Number, line => line.WrittenOff);
        return
        [
            .. position
                .Balances.Where(balance => balance.Key.Kind == AccountKind.Receivable && isWanted(balance.Key.Party))
                .OrderBy(balance => balance.Key.Party, StringComparer.Ordinal)
                .Select(balance =>
                    ScAccount.Settle(book, balance.Key.Party, day, invoices[balance.Key.Party], balance.Value, Settled)
                ),
        ];
    }

    /// <summary>What is open on an advice is negative, like its total.</summary>
    private static IEnumerable<OpenInvoice> OpenAdvices(this BooksContext db, Book book, Filter filter)
    {
        var owed =
            book == Book.Market
                ? db.OwedAdvices(filter.LastDay).ToDictionary(advice => advice.Claim, advice => advice.Outstanding)
                : null;
        return owed is null
            ? []
            : db.Advices()
                .Where(invoice =>
                    (filter.Sc is null || invoice.Sc == filter.Sc)
                    && invoice.Date <= filter.LastDay
                    && !(invoice.Date < filter.From)
                )
                .Select(advice => new OpenInvoice(advice, -owed.GetValueOrDefault(advice.Number)));
    }

    /// <summary>The advices issued by a day, less what was paid and set off by it.</summary>
    public static List<OwedClaim> OwedAdvices(this BooksContext db, LocalDate day)
    {
        var settled = db.PaidByClaim(Book.Market, day)
            .Select(paid => new { Advice = paid.Key, Amount = paid.Value })
            .Concat(
                db.SetOffs.Where(setOff => setOff.Date <= day).Select(setOff => new { setOff.Advice, setOff.Amount })
            )
            .SumBy(each => each.Advice, each => each.Amount);
        return
        [
            .. db.Advices()
                .Where(advice => advice.Date <= day)
                .Select(advice => new OwedClaim(
                    advice.Number,
                    advice.Sc,
                    advice.Month,
                    -advice.Total - settled.GetValueOrDefault(advice.Number)
                ))
                .Where(advice => advice.Outstanding > Money.Zero),
        ];
    }
}
