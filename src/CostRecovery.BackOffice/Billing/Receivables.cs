namespace CostRecovery.BackOffice.Billing;

internal static class Receivables
{
    public static IQueryable<Invoice> InvoicesOf(this BooksContext db, Filter filter) => db.Invoices.Where(invoice =>
        (filter.Book == null || invoice.Book == filter.Book) && (filter.Sc == null || invoice.Sc == filter.Sc) && (filter.Month == null || invoice.Month == filter.Month));

    /// <summary>Each SC's invoices and receipts up to a day, or one SC's, settled against each other.</summary>
    public static IEnumerable<ScAccount> ScAccounts(this BooksContext db, Book book, string? sc, LocalDate day)
    {
        var invoices = db.InvoicesOf(new Filter { Book = book, Sc = sc }).Where(invoice => invoice.Date <= day).ToLookup(invoice => invoice.Sc);
        return db.Position(book, day).Balances
            .Where(balance => balance.Key.Kind == AccountKind.Receivable && (sc is null || balance.Key.Party == sc))
            .OrderBy(balance => balance.Key.Party, StringComparer.Ordinal)
            .Select(balance => ScAccount.Settle(book, balance.Key.Party, day, invoices[balance.Key.Party], balance.Value));
    }
}
