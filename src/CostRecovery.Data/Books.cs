using Microsoft.EntityFrameworkCore;

namespace CostRecovery.Data;

/// <summary>The stored books. All work on them is one reading or one writing transaction.</summary>
public sealed class Books(Database database, Anchors anchors, IClock clock)
{
    public Anchors Anchors => anchors;

    /// <summary>For ASP.NET Core Identity, whose store saves each change to a user by itself.</summary>
    public BooksContext Connect() => new(database.Options);

    public T Read<T>(Func<BooksContext, T> read)
    {
        using var db = Connect();
        using var transaction = db.Database.BeginTransaction(database.Reading);
        return read(db);
    }

    public void Read(Action<BooksContext> read) => Read(db =>
    {
        read(db);
        return true;
    });

    /// <summary>Stores all of the change, or none of it if it throws or is a trial.</summary>
    public T Write<T>(string author, Func<Change, T> write, bool isTrial = false)
    {
        using var db = Connect();
        using var transaction = db.Database.BeginTransaction(database.Writing);
        using var change = new Change(db, anchors, author, clock.GetCurrentInstant());
        var result = write(change);
        if (!isTrial)
        {
            db.SaveChanges();
            change.Journal.Commit(transaction);
        }

        return result;
    }

    public void Write(string author, Action<Change> write) => Write(author, change =>
    {
        write(change);
        return true;
    });
}
