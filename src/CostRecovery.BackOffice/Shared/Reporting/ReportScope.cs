namespace CostRecovery.BackOffice.Shared.Reporting;

/// <summary>What a report's query works with.</summary>
internal sealed record ReportScope(BooksContext Db, Office Office, Filter Filter)
{
    /// <summary>For reports that need a day: the one asked for, else the one on which the books stand.</summary>
    public LocalDate Day => Filter.AsOf ?? Db.BooksDate(Office.Today) ?? Office.Today;

    public IEnumerable<Book> Books => Db.BooksInUse().Where(Filter.Has);

    public IEnumerable<T> EachTrust<T>(Func<Book, IEnumerable<T>> rows) =>
        Filter.Trusts.SelectMany(trust => rows(trust.Book));

    /// <summary>The correction that took a receipt or payment back, if one did.</summary>
    public Cell CorrectionOf(MendKind kind, string subject)
    {
        var number = CorrectionNumbers[(kind, subject)].FirstOrDefault();
        return number is null ? default : Cell.Of(number, new MendTopic(number));
    }

    private ILookup<(MendKind Kind, string Subject), string> CorrectionNumbers =>
        field ??= Db.Table<Mend>()
            .Select(correction => new
            {
                correction.Kind,
                correction.Subject,
                correction.Number,
            })
            .ToLookup(correction => (correction.Kind, correction.Subject), correction => correction.Number);
}
