using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

/// <summary>A part of the position that an earlier office hands over. It is loaded before the book is worked, and never changes.</summary>
internal abstract class CutoverTable<T, TKey>(
    string name,
    string summary,
    IReadOnlyList<Column> key,
    IReadOnlyList<Column> others
) : Table<T, TKey>(name, $"Cutover: {summary}", key, others)
    where T : class
    where TKey : notnull
{
    protected static readonly Column<Book> InBook = BookColumn();
    protected static readonly Column<Book> InTrust = TrustColumn();

    public override bool IsFinal => true;

    protected static LocalDate CutoverOf(Book book, Column column, Cells cells)
    {
        cells.Require(
            cells.IsFaulty || cells.OpeningOf(book) is not null,
            column,
            $"the {book.Code()} book has no row in the opening table"
        );
        return cells.OpeningOf(book)?.Date ?? default;
    }

    protected abstract Book BookOf(T row);

    /// <summary>What stands in the way of a new row, and in which column.</summary>
    protected virtual (Column Column, string Cause)? Obstacle(T row, BooksContext db) => null;

    /// <summary>Whether the row is taken although the book has been worked since.</summary>
    protected virtual bool MayComeLate(T row, ImportCall call) => false;

    protected virtual void Stored(T row, Change change) { }

    protected override void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var db = call.Change.Db;
        foreach (var placed in Fresh(rows, call))
        {
            var book = BookOf(placed.Row);
            var day = db.Openings.Single(opening => opening.Book == book).Date;
            var obstacle =
                MayComeLate(placed.Row, call) ? null
                : db.GoLive.Any() ? (Key[0], "the books are live, and an opening position is loaded before go-live")
                : db.Steps.Any(step => step.Book == book && (step.Date > day || step.Kind != StepKind.RateNotice))
                    ? (
                        Key[0],
                        $"the {book.Code()} book has been worked, and its opening position is loaded before that"
                    )
                : Obstacle(placed.Row, db);
            if (obstacle is var (column, cause))
            {
                call.Problems.Add(placed.Problem(column, cause));
                continue;
            }

            Stored(placed.Row, call.Change);
        }
    }
}
