using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>What is open on invoices and market advices.</summary>
internal static class Receivables
{
    private static readonly int[] MonthsLookedBack = [6, 24];

    /// <summary>Each SC's invoices and receipts up to a day, or one SC's, settled against each other.</summary>
    /// <param name="from">Leaves out earlier invoices. Debt lies on the newest, so the rest is the same.</param>
    public static List<ScAccount> ScAccounts(
        this BooksContext db,
        Book book,
        string? sc,
        LocalDate day,
        LocalDate? from = null
    )
    {
        var ledger = new ReceivablesLedger(db, book, day);
        var invoices = db.InvoicesOf(
            new Filter
            {
                Book = book,
                Sc = sc,
                From = from,
            }
        );
        return ledger.Settle(ledger.Scs(only: sc), invoices, from);
    }

    /// <summary>
    /// The same with only the open invoices.
    /// Older ones are read only for an SC whose latest do not account for its debt.
    /// </summary>
    public static List<ScAccount> Unpaid(this BooksContext db, Book book, string? sc, LocalDate day)
    {
        var ledger = new ReceivablesLedger(db, book, day);
        var invoices = db.InvoicesOf(new Filter { Book = book, Sc = sc });
        var latest = invoices.Where(invoice => invoice.Date <= day).Max(invoice => (LocalDate?)invoice.Date);
        LocalDate?[] lookBackTo = [.. MonthsLookedBack.Select(months => latest?.PlusMonths(-months)), null];

        var accounts = new List<ScAccount>();
        var unexplained = ledger.Scs(only: sc);
        foreach (var from in lookBackTo)
        {
            if (unexplained.Count == 0)
            {
                break;
            }

            var owing = unexplained.FindAll(party => ledger.BalanceOf(party) > Money.Zero);
            var recent = invoices.Where(invoice =>
                (from == null || invoice.Date >= from) && owing.Contains(invoice.Sc)
            );
            var explained = ledger
                .Settle(unexplained, recent, from)
                .FindAll(account => from is null || account.Owed >= ledger.BalanceOf(account.Sc));
            accounts.AddRange(explained);
            unexplained = [.. unexplained.Except(explained.Select(account => account.Sc))];
        }

        return [.. accounts.OrderBy(account => account.Sc, StringComparer.Ordinal).Select(WithOnlyOpenInvoices)];
    }

    /// <summary>The invoices on which an SC owes something now.</summary>
    public static IEnumerable<OpenInvoice> UnpaidInvoices(this BooksContext db, Book book) =>
        db.Unpaid(book, sc: null, LocalDate.MaxIsoValue).SelectMany(account => account.Invoices);

    /// <summary>Every invoice and advice that the filter selects, with what is open on it.</summary>
    public static IEnumerable<OpenInvoice> OpenInvoices(this BooksContext db, Filter filter) =>
        filter.Books.SelectMany(book => db.OpenInvoices(book, filter)).Where(open => filter.Has(open.Invoice.Month));

    public static OpenInvoice OpenOn(this BooksContext db, Invoice invoice)
    {
        var ofItsSc = db.OpenInvoices(new Filter { Book = invoice.Book, Sc = invoice.Sc });
        return ofItsSc.SingleOrDefault(open => open.Invoice.Number == invoice.Number)
            ?? new OpenInvoice(invoice, Money.Zero);
    }

    public static Allocation AllocationOf(this BooksContext db, Book book, string sc) =>
        new ReceivablesLedger(db, book, LocalDate.MaxIsoValue).Allocations([sc])[0];

    /// <summary>The advices issued by a day, less what was paid and set off by it.</summary>
    public static List<OwedClaim> OwedAdvices(this BooksContext db, LocalDate day)
    {
        var paid = db.PaidByClaim(Book.Market, day);
        var setOff = db
            .SetOffs.Where(each => each.Date <= day)
            .Select(each => new { each.Advice, each.Amount })
            .SumBy(each => each.Advice, each => each.Amount);

        OwedClaim Owed(Invoice advice)
        {
            var settled = paid.GetValueOrDefault(advice.Number) + setOff.GetValueOrDefault(advice.Number);
            return new OwedClaim(advice.Number, advice.Sc, advice.Month, -advice.Total - settled);
        }

        var issued = db.Advices().Where(advice => advice.Date <= day);
        return [.. issued.Select(Owed).Where(advice => advice.Outstanding > Money.Zero)];
    }

    private static IEnumerable<OpenInvoice> OpenInvoices(this BooksContext db, Book book, Filter filter)
    {
        var invoices = db.ScAccounts(book, filter.Sc, filter.LastDay, filter.From).SelectMany(sc => sc.Invoices);
        var advices = book == Book.Market ? db.OpenAdvices(filter) : [];
        return invoices.Concat(advices).OrderBy(open => open.Invoice.Number, StringComparer.Ordinal);
    }

    /// <summary>What is open on an advice is negative, like its total.</summary>
    private static IEnumerable<OpenInvoice> OpenAdvices(this BooksContext db, Filter filter)
    {
        var owed = db.OwedAdvices(filter.LastDay).ToDictionary(advice => advice.Claim, advice => advice.Outstanding);
        return db.Advices()
            .Select(db.WriteOffs(Book.Market, filter.LastDay).ApplyTo)
            .Where(advice => !advice.IsOwedBySc)
            .Where(advice => filter.Sc is null || advice.Sc == filter.Sc)
            .Where(advice => advice.Date >= filter.FirstDay && advice.Date <= filter.LastDay)
            .Select(advice => new OpenInvoice(advice, -owed.GetValueOrDefault(advice.Number)));
    }

    private static ScAccount WithOnlyOpenInvoices(ScAccount account) =>
        account with
        {
            Invoices = [.. account.Invoices.Where(open => open.Open > Money.Zero)],
        };
}
