using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Billing;

internal static class Receivables
{
    public static IQueryable<Invoice> InvoicesOf(this BooksContext db, Filter filter) => db.Invoices.Where(invoice =>
        (filter.Book == null || invoice.Book == filter.Book) && (filter.Sc == null || invoice.Sc == filter.Sc) && (filter.Month == null || invoice.Month == filter.Month));

    /// <summary>Each SC's invoices and receipts up to a day, or one SC's, settled against each other.</summary>
    public static IEnumerable<ScAccount> ScAccounts(this BooksContext db, Book book, string? sc, LocalDate day)
    {
        var invoices = db.InvoicesOf(new Filter { Book = book, Sc = sc }).Where(invoice => invoice.Date <= day).AsEnumerable().Where(invoice => !invoice.IsAdvice).ToLookup(invoice => invoice.Sc);
        return db.Position(book, day).Balances
            .Where(balance => balance.Key.Kind == AccountKind.Receivable && (sc is null || balance.Key.Party == sc))
            .OrderBy(balance => balance.Key.Party, StringComparer.Ordinal)
            .Select(balance => ScAccount.Settle(book, balance.Key.Party, day, invoices[balance.Key.Party], balance.Value));
    }

    public static IEnumerable<OpenInvoice> OpenInvoices(this BooksContext db, Filter filter) => filter.Books
        .SelectMany(book => db.ScAccounts(book, filter.Sc, filter.LastDay).SelectMany(account => account.Invoices).Concat(db.OpenAdvices(book, filter)).OrderBy(open => open.Invoice.Number, StringComparer.Ordinal))
        .Where(open => filter.Has(open.Invoice.Month));

    public static IQueryable<Adjustment> UnbilledAdjustments(this BooksContext db, Book book) =>
        db.Adjustments.Where(adjustment => adjustment.Book == book && !db.InvoiceLines.Select(line => line.AdjustmentId).Contains(adjustment.Id));

    public static IEnumerable<Receipt> ReceiptsOf(this BooksContext db, Filter filter) =>
        db.Receipts.Where(receipt => filter.Sc == null || receipt.Sc == filter.Sc).OrderBy(receipt => receipt.Book).ThenBy(receipt => receipt.Date).ThenBy(receipt => receipt.Id)
            .AsEnumerable().Where(receipt => filter.Has(receipt.Book) && filter.Has(receipt.Date.ToYearMonth()));

    /// <param name="actor">Null on the command line, which sees all.</param>
    public static Invoice FindInvoice(this BooksContext db, Actor? actor, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.WithLines(db.Invoices.Where(invoice => invoice.Number == wanted)).Find(invoice => actor?.MaySee(invoice.Sc) != false)
            ?? throw new NotFoundException($"There is no invoice '{number}'. The invoices report lists them.");
    }

    /// <summary>Each SC and month that has been billed a correction.</summary>
    public static HashSet<(string Sc, YearMonth Month)> Corrected(this BooksContext db, Book book) =>
    [
        .. (from line in db.InvoiceLines
            join invoice in db.Invoices on line.Invoice equals invoice.Number
            where invoice.Book == book && line.Kind == LineKind.Correction
            select new { invoice.Sc, line.ForMonth }).AsEnumerable().Select(line => (line.Sc, line.ForMonth)),
    ];

    /// <summary>The pairs of an adjustment and a correction that these invoices would complete.</summary>
    public static IEnumerable<string> AdjustmentWarnings(this BooksContext db, Book book, IReadOnlyList<Invoice> coming)
    {
        var adjustments = db.Adjustments.Where(adjustment => adjustment.Book == book).ToList();
        var lines = coming.SelectMany(invoice => invoice.Lines.Select(line => (invoice.Sc, Line: line))).ToList();
        return Warnings.OfAdjustments(adjustments, lines.Where(x => x.Line.Kind == LineKind.Correction).Select(x => (x.Sc, x.Line.ForMonth)).ToHashSet())
            .Union(Warnings.OfAdjustments(adjustments.IntersectBy(lines.Select(x => x.Line.AdjustmentId), adjustment => adjustment.Id), db.Corrected(book)));
    }

    /// <summary>What is open on an advice is negative, like its total.</summary>
    private static IEnumerable<OpenInvoice> OpenAdvices(this BooksContext db, Book book, Filter filter)
    {
        var owed = book == Book.Market ? db.OwedAdvices(filter.LastDay).ToDictionary(advice => advice.Claim, advice => advice.Outstanding) : null;
        return owed is null ? [] : db.InvoicesOf(filter with { Book = book }).AsEnumerable().Where(invoice => invoice.IsAdvice && invoice.Date <= filter.LastDay)
            .Select(advice => new OpenInvoice(advice, -owed.GetValueOrDefault(advice.Number)));
    }
}
