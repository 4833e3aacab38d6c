using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Workflows.Documents;

internal static class DocumentList
{
    public static List<DocumentName> Of(BooksContext db, Filter filter, DocumentKind? kind, LocalDate today) =>
        [
            .. from book in filter.Books
            from each in kind is { } only ? [only] : Enum.GetValues<DocumentKind>()
            from name in Of(db, book, each, filter, today)
            where
                filter.Has(name.Month)
                && !(name.Month.LastDay() < filter.From)
                && (filter.Sc is null || name.Sc == filter.Sc)
            select name,
        ];

    /// <summary>Those for the filter's month, and also the invoices and rate notices that were issued in it.</summary>
    public static List<DocumentName> IssuedIn(BooksContext db, Filter filter, LocalDate today)
    {
        var (first, last) = (filter.Month!.Value.FirstDay(), filter.Month.Value.LastDay());
        var issued = db
            .Invoices.Where(invoice => invoice.Date >= first && invoice.Date <= last)
            .OrderBy(invoice => invoice.Number)
            .ToList()
            .Select(DocumentName.Of)
            .Concat(
                db.RateNotices.Where(notice => notice.Published >= first && notice.Published <= last)
                    .Select(notice => new DocumentName(DocumentKind.RateNotice, notice.Book, notice.Month, null, null))
            );
        return [.. Of(db, filter, null, today).Union(issued.Where(name => filter.Has(name.Book)))];
    }

    private static IEnumerable<DocumentName> Of(
        BooksContext db,
        Book book,
        DocumentKind kind,
        Filter filter,
        LocalDate today
    ) =>
        kind switch
        {
            DocumentKind.Invoice => Billed(db, book, kind, filter),
            DocumentKind.Advice => db
                .Payments.Where(payment => payment.Book == book)
                .Select(payment => new
                {
                    payment.Advice,
                    payment.Payee,
                    payment.Date,
                })
                .Distinct()
                .OrderBy(advice => advice.Advice)
                .AsEnumerable()
                .Select(advice => new DocumentName(kind, book, advice.Date.ToYearMonth(), advice.Payee, advice.Advice))
                .Concat(Billed(db, book, kind, filter)),
            DocumentKind.RateNotice => db
                .RateNotices.Where(notice => notice.Book == book)
                .Select(notice => notice.Month)
                .OrderBy(month => month)
                .AsEnumerable()
                .Select(month => new DocumentName(kind, book, month)),
            DocumentKind.Reconciliation => PeriodDesk
                .Months(db, book)
                .Select(month => new DocumentName(kind, book, month)),
            _ => Statements(db, book, kind, filter, db.BooksDate(today)?.ToYearMonth()),
        };

    private static IEnumerable<DocumentName> Billed(BooksContext db, Book book, DocumentKind kind, Filter filter) =>
        kind == DocumentKind.Advice && book != Book.Market
            ? []
            : db.InvoicesOf(filter with { Book = book, From = filter.From?.ToYearMonth().FirstDay() })
                .OrderBy(invoice => invoice.Number)
                .AsEnumerable()
                .Select(DocumentName.Of)
                .Where(name => name.Kind == kind);

    /// <summary>An account has a statement for every month from its first posting to the day on which the books stand.</summary>
    private static IEnumerable<DocumentName> Statements(
        BooksContext db,
        Book book,
        DocumentKind kind,
        Filter filter,
        YearMonth? last
    )
    {
        // Grouped as the index is, and only then by party.
        var opened = db
            .Postings.Where(posting => posting.Book == book)
            .GroupBy(
                posting => new { posting.Account, posting.Party },
                (account, postings) => new { account.Party, First = postings.Min(posting => posting.Date) }
            )
            .AsEnumerable()
            .OrderBy(account => account.First)
            .DistinctBy(account => account.Party);
        var accounts =
            kind == DocumentKind.TrustStatement
                ? opened.Take(1).Select(account => (Sc: (string?)null, account.First))
                : opened
                    .Where(account => account.Party.Length > 0)
                    .OrderBy(account => account.Party, StringComparer.Ordinal)
                    .Select(account => (Sc: (string?)account.Party, account.First));
        return accounts.SelectMany(account =>
            LocalDate
                .Max(account.First, filter.From ?? account.First)
                .ToYearMonth()
                .Onwards()
                .TakeWhile(month => month <= last)
                .Select(month => new DocumentName(kind, book, month, account.Sc))
        );
    }
}
