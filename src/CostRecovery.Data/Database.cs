using System.Data;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.Data;

/// <summary>What differs between database providers.</summary>
public abstract class Database
{
    public abstract DbContextOptions<BooksContext> Options { get; }

    /// <summary>The level at which a transaction sees one moment of the books and blocks no writer.</summary>
    public abstract IsolationLevel Reading { get; }

    /// <summary>The level at which a transaction is the only writer from its start.</summary>
    public abstract IsolationLevel Writing { get; }

    /// <summary>Creates the books, or brings older ones up to date. Books from a newer release are refused untouched.</summary>
    public void Prepare()
    {
        using var db = new BooksContext(Options);
        var known = db.Database.GetMigrations().ToList();
        var applied = db.Database.GetAppliedMigrations().ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new RefusedException($"These books were stored by a newer release (format {unknown}). Open them with that release.");
        }

        if (applied.Count < known.Count)
        {
            Migrate(db);
        }
    }

    protected abstract void Migrate(BooksContext db);
}
