namespace CostRecovery.BackOffice.Shared.Reporting;

/// <summary>What a report's query works with.</summary>
internal sealed record ReportScope(BooksContext Db, Office Office, Filter Filter)
{
    /// <summary>For reports that need a day: the one asked for, else the one on which the books stand.</summary>
    public LocalDate Day => Filter.AsOf ?? Db.BooksDate(Office.Today) ?? Office.Today;

    public IEnumerable<Book> Books => Db.BooksInUse().Where(Filter.Has);

    public IEnumerable<T> EachTrust<T>(Func<Book, IEnumerable<T>> rows) =>
        Filter.Trusts.SelectMany(trust => rows(trust.Book));

    /// <summary>The mend that took a receipt or payment back, if one did.</summary>
    public Cell CorrectionOf(MendKind kind, string subject) =>
        Mends[(kind, subject)].FirstOrDefault() is { } number ? Cell.Of(number, new MendTopic(number)) : default;

    private ILookup<(MendKind, string), string> Mends =>
        field ??= Db.Table<Mend>()
            .Select(mend => new
            {
                mend.Kind,
                mend.Subject,
                mend.Number,
            })
            .ToLookup(mend => (mend.Kind, mend.Subject), mend => mend.Number);
}
