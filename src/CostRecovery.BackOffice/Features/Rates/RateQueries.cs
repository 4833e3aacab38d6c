namespace CostRecovery.BackOffice.Features.Rates;

/// <summary>Finds notices with what has replaced or corrected them.</summary>
internal static class RateQueries
{
    public static RateRevisions RevisionsOf(this BooksContext db, Book book)
    {
        // A notice's workings are most of its bytes, and are left unread.
        var firstPublished = db
            .RateNotices.Where(notice => notice.Book == book)
            .Select(notice => new { notice.Month, notice.Rate })
            .ToDictionary(notice => notice.Month, notice => notice.Rate);
        return new RateRevisions(db.RevisedRates(book), firstPublished);
    }

    public static IQueryable<RevisedRate> RevisedRates(this BooksContext db, Book book) =>
        db.Table<RevisedRate>().Where(revision => revision.Book == book);

    /// <summary>Oldest month first.</summary>
    public static List<PostedRate> PostedRatesOf(this BooksContext db, Book book)
    {
        var revisions = db.RevisionsOf(book);
        var firstNotices = db.RateNotices.Where(notice => notice.Book == book).OrderBy(notice => notice.Month).ToList();
        return firstNotices.ConvertAll(revisions.Posted);
    }

    /// <summary>Null if the month has no notice of its own.</summary>
    public static PostedRate? PostedRateOf(this BooksContext db, Book book, YearMonth month)
    {
        var first = db.RateNotices.SingleOrDefault(notice => notice.Book == book && notice.Month == month);
        return first is null ? null : db.RevisionsOf(book).Posted(first);
    }

    /// <summary>The book's markers, each notice's with the rate that is now in force.</summary>
    public static List<DoneStep> StepsInForce(this BooksContext db, Book book)
    {
        var steps = db.Steps.Where(step => step.Book == book).ToList();
        return db.RevisedRates(book).Any() ? steps.ConvertAll(db.RevisionsOf(book).InForce) : steps;
    }

    /// <summary>What the invoices issued by a day leave to be credited or debited at these right rates.</summary>
    public static List<RateDifference> RateDifferences(
        this BooksContext db,
        Book book,
        IReadOnlyDictionary<YearMonth, RevisedRate> corrections,
        LocalDate through
    )
    {
        var differences = new List<RateDifference>();
        foreach (var (month, right) in corrections.OrderBy(each => each.Key))
        {
            var lines =
                from line in db.InvoiceLines
                join invoice in db.Invoices on line.Invoice equals invoice.Number
                where invoice.Book == book && invoice.Date <= through
                where line.ForMonth == month && line.Kind != LineKind.Adjustment
                select new
                {
                    invoice.Sc,
                    line.Mwh,
                    line.Amount,
                };
            foreach (var sc in lines.ToLookup(line => line.Sc).OrderBy(sc => sc.Key, StringComparer.Ordinal))
            {
                var mwh = sc.Sum(line => line.Mwh ?? Quantity.Zero);
                differences.Add(new RateDifference(right, month, sc.Key, mwh, sc.Sum(line => line.Amount)));
            }
        }

        return differences.FindAll(difference => difference.Amount != Money.Zero);
    }
}
