using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans the reopening of a month.</summary>
internal sealed class ReopeningCorrections(BooksContext db)
{
    public DatedPlan Reopen(MendRequest request)
    {
        var month = request.SubjectAs(Values.Month);
        var book = request.Book ?? OnlyBookWithCloses();
        var standing = db.StandingCloses(book);
        var close = Reopening.CloseToUndo(book, month, standing);
        var stillClosed = standing.SkipLast(1).LastOrDefault()?.Month;
        return new(Reopening.Plan(close, stillClosed, PostedLate(close)), close.Date);
    }

    private Book OnlyBookWithCloses() =>
        Enum.GetValues<Book>().Where(book => db.LastClosed(book) is not null).ToList() switch
        {
            [var only] => only,
            [] => throw new RefusedException("No month is closed."),
            _ => throw new RefusedException("More than one book has a closed month, so name the book."),
        };

    /// <summary>The entries with postings that the close put off to the day after its month.</summary>
    private List<JournalEntry> PostedLate(ClosedPeriod close)
    {
        var closedAt = db.EntryOf(close.Book, close.ToSource())!.Sequence;
        var firstOpenDay = close.Month.PlusMonths(1).FirstDay();
        var onThatDay = db
            .Entries.Where(entry => entry.Book == close.Book && entry.Sequence > closedAt && entry.Date == firstOpenDay)
            .OrderBy(entry => entry.Sequence)
            .ToList();
        return onThatDay
            .Where(row => row.Description.EndsWith(JournalEntry.PutOffEnding, StringComparison.Ordinal))
            .Select(row => db.Entry(close.Book, row.Sequence).Entry)
            .Where(entry => entry.Postings.Count > 0)
            .ToList();
    }
}
