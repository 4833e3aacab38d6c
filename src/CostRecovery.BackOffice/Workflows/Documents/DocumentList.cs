using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Workflows.Documents;

/// <summary>Names the documents that the books can give.</summary>
internal static class DocumentList
{
    public static List<DocumentName> Of(BooksContext db, Filter filter, DocumentKind? kind, LocalDate today)
    {
        var kinds = kind is { } only ? [only] : Enum.GetValues<DocumentKind>();
        var names =
            from book in filter.Books
            from each in kinds
            from name in OfKind(db, book, each, filter, today)
            where filter.Has(name.Month) && name.Month.LastDay() >= filter.FirstDay
            where filter.Sc is null || name.Sc == filter.Sc
            select name;
        return [.. names];
    }

    /// <summary>Those for the filter's month, and also the invoices and rate notices that were issued in it.</summary>
    public static List<DocumentName> IssuedIn(BooksContext db, Filter filter, LocalDate today)
    {
        var first = filter.Month!.Value.FirstDay();
        var last = filter.Month.Value.LastDay();
        var invoices = db
            .Invoices.Where(invoice => invoice.Date >= first && invoice.Date <= last)
            .OrderBy(invoice => invoice.Number)
            .ToList();
        var notices = filter
            .Books.SelectMany(db.PostedRatesOf)
            .SelectMany(rate => rate.Notices)
            .Where(posted => posted.Notice.Published >= first && posted.Notice.Published <= last)
            .Select(DocumentName.Of);
        var issued = invoices.Select(DocumentName.Of).Concat(notices).Where(name => filter.Has(name.Book));
        return [.. Of(db, filter, kind: null, today).Union(issued)];
    }

    private static IEnumerable<DocumentName> OfKind(
        BooksContext db,
        Book book,
        DocumentKind kind,
        Filter filter,
        LocalDate today
    ) =>
        kind switch
        {
            DocumentKind.Invoice => Billed(db, book, kind, filter),
            DocumentKind.CreditNote => db.Mends(book).CreditNotes.Select(DocumentName.Of),
            DocumentKind.Advice when book == Book.Market => Paid(db, book).Concat(Billed(db, book, kind, filter)),
            DocumentKind.Advice => Paid(db, book),
            DocumentKind.RateNotice => RateNotices(db, book),
            DocumentKind.Reconciliation => Reconciliations(db, book),
            _ => Statements(db, book, kind, filter, today),
        };

    private static IEnumerable<DocumentName> Billed(BooksContext db, Book book, DocumentKind kind, Filter filter)
    {
        var fromMonth = filter with { Book = book, From = filter.From?.ToYearMonth().FirstDay() };
        var invoices = db.InvoicesOf(fromMonth).OrderBy(invoice => invoice.Number).AsEnumerable();
        return invoices.Select(DocumentName.Of).Where(name => name.Kind == kind);
    }

    private static IEnumerable<DocumentName> Paid(BooksContext db, Book book)
    {
        var advices = db
            .Payments.Where(payment => payment.Book == book)
            .Select(payment => new
            {
                payment.Advice,
                payment.Payee,
                payment.Date,
            })
            .Distinct()
            .OrderBy(advice => advice.Advice)
            .ToList();
        return advices.Select(each => new DocumentName(
            DocumentKind.Advice,
            book,
            each.Date.ToYearMonth(),
            each.Payee,
            each.Advice
        ));
    }

    /// <summary>Each month's as it stands, and those that were kept when a month was reopened.</summary>
    private static IEnumerable<DocumentName> Reconciliations(BooksContext db, Book book)
    {
        var standing = db.StatementMonths(book)
            .Select(month => new DocumentName(DocumentKind.Reconciliation, book, month));
        var kept = db.ReopenedCloses(book).Select(close => close.Reconciliation);
        return standing.Concat(kept).OrderBy(name => name.Month);
    }

    private static IEnumerable<DocumentName> RateNotices(BooksContext db, Book book)
    {
        var months = db.RateNotices.Where(notice => notice.Book == book).Select(notice => notice.Month).ToList();
        var replacements = db.RevisedRates(book)
            .Where(each => each.ReplacesNotice)
            .OrderBy(each => each.Number)
            .ToList();
        IEnumerable<DocumentName> names =
        [
            .. months.Select(month => new DocumentName(DocumentKind.RateNotice, book, month)),
            .. replacements.Select(each => new DocumentName(
                DocumentKind.RateNotice,
                book,
                each.Month,
                Sc: null,
                each.Number
            )),
        ];
        return names.OrderBy(name => name.Month);
    }

    /// <summary>An account has a statement for every month from its first posting to the books' date.</summary>
    private static IEnumerable<DocumentName> Statements(
        BooksContext db,
        Book book,
        DocumentKind kind,
        Filter filter,
        LocalDate today
    )
    {
        var lastMonth = db.BooksDate(today)?.ToYearMonth();
        IEnumerable<DocumentName> Monthly(string? sc, LocalDate opened) =>
            LocalDate
                .Max(opened, filter.FirstDay)
                .ToYearMonth()
                .Onwards()
                .TakeWhile(month => month <= lastMonth)
                .Select(month => new DocumentName(kind, book, month, sc));

        var parties = FirstPostings(db, book);
        if (kind == DocumentKind.TrustStatement)
        {
            return parties is [var earliest, ..] ? Monthly(sc: null, earliest.Date) : [];
        }

        return parties
            .Where(first => first.Party.Length > 0)
            .OrderBy(first => first.Party, StringComparer.Ordinal)
            .SelectMany(first => Monthly(first.Party, first.Date));
    }

    /// <summary>Each party's, earliest first. A mistake that is dated before the book began opens no account.</summary>
    private static List<FirstPosting> FirstPostings(BooksContext db, Book book)
    {
        var began = db.FirstStandingDate(book);

        // Grouped as the index is, and only then by party.
        var byAccount =
            from posting in db.Postings
            where posting.Book == book && (began == null || posting.Date >= began)
            group posting.Date by new { posting.Account, posting.Party } into account
            select new FirstPosting(account.Key.Party, account.Min());
        return [.. byAccount.AsEnumerable().OrderBy(first => first.Date).DistinctBy(first => first.Party)];
    }

    private sealed record FirstPosting(string Party, LocalDate Date);
}
