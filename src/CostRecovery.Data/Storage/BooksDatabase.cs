using System.Collections.Concurrent;
using System.Data.Common;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.Caching.Memory;

namespace CostRecovery.Data.Storage;

/// <summary>What differs between database providers.</summary>
public abstract class BooksDatabase
{
    /// <summary>How long a writer waits for the one before it, and a command for its answer.</summary>
    protected const int WaitSeconds = 600;

    // EF's own cache holds about 1,000 compiled queries, which is fewer than there are. Each counts for 10.
    // It keeps the model there too, under a key that does not name the provider, so each provider has its own.
    private static readonly ConcurrentDictionary<Type, MemoryCache> CompiledQueries = new();

    /// <summary>Where the books are, without any secret.</summary>
    public abstract string Place { get; }

    /// <summary>Other machines may write to it too.</summary>
    public virtual bool IsShared => false;

    private DbContextOptions<BooksContext> Options =>
        field ??= Configure(
            new DbContextOptionsBuilder<BooksContext>()
                .AddInterceptors(RowWriter.WritesBeforeReads)
                .UseMemoryCache(
                    CompiledQueries.GetOrAdd(GetType(), _ => new(new MemoryCacheOptions { SizeLimit = 100_000 }))
                )
        ).Options;

    public BooksContext Connect() => new(Options, this);

    /// <summary>
    /// Creates the books, or brings older ones up to date. Books from a newer release are refused untouched. True if
    /// they are new.
    /// </summary>
    public bool Prepare()
    {
        BuildModelInBackground();
        var known = KnownMigrations();
        var applied = AppliedMigrations();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new RefusedException(
                $"These books were stored by a newer release (format {unknown}). Open them with that release."
            );
        }

        if (applied.Count < known.Count)
        {
            Migrate();
        }

        return applied.Count == 0;
    }

    /// <summary>A transaction that sees one moment of the books, and blocks no writer.</summary>
    public abstract IDbContextTransaction BeginReading(BooksContext db);

    /// <summary>
    /// A transaction that is the only writer from its start, and whose commit is on disk when it returns.
    /// </summary>
    public abstract IDbContextTransaction BeginWriting(BooksContext db);

    /// <summary>Inserts rows in the transaction that <paramref name="db"/> has begun.</summary>
    public abstract Loader Loader(BooksContext db);

    public virtual RowSource Source(BooksContext db, DbDataReader reader) => new(reader);

    /// <summary>Rows were copied in with their ids, so new ones must be numbered from there on.</summary>
    public virtual void ContinueIds(BooksContext db, StoredTable table) { }

    /// <summary>The append-only triggers that are gone, turned off or not as the migrations made them.</summary>
    public virtual IReadOnlyList<string> BrokenTriggers(BooksContext db) => [];

    protected abstract DbContextOptionsBuilder<BooksContext> Configure(DbContextOptionsBuilder<BooksContext> options);

    protected virtual List<string> AppliedMigrations()
    {
        using var db = Connect();
        return [.. db.Database.GetAppliedMigrations()];
    }

    protected abstract void Migrate();

    /// <summary>EF takes most of a second to build its model, which can pass while the command gets ready.</summary>
    private void BuildModelInBackground()
    {
        var db = Connect();
        _ = Task.Run(() =>
        {
            using (db)
            {
                return db.Model;
            }
        });
    }

    private List<string> KnownMigrations()
    {
        var types = GetType().Assembly.GetTypes();
        return [.. types.Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>()];
    }
}
