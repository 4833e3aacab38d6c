using System.Data;
using CostRecovery.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Migrations;

namespace CostRecovery.Sqlite;

/// <summary>The embedded database: one file, with nothing to install.</summary>
public sealed class SqliteDatabase : Database
{
    private const int BusySeconds = 300;

    private readonly string path;

    public SqliteDatabase(string path)
    {
        this.path = path;

        // Without a pool the last connection folds the write-ahead log into the file, so that books at rest are one file.
        var connection = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = BusySeconds, Pooling = false }.ToString();
        Options = new DbContextOptionsBuilder<BooksContext>()
            .UseSqlite(connection, sqlite => sqlite.MigrationsAssembly(typeof(SqliteDatabase).Assembly))
            .ReplaceService<IMigrationsSqlGenerator, AppendOnlyTriggers>()
            .Options;
    }

    public override DbContextOptions<BooksContext> Options { get; }

    /// <summary>The driver takes this to mean BEGIN DEFERRED. Without a shared cache, nothing uncommitted is ever read.</summary>
    public override IsolationLevel Reading => IsolationLevel.ReadUncommitted;

    /// <summary>BEGIN IMMEDIATE.</summary>
    public override IsolationLevel Writing => IsolationLevel.Serializable;

    protected override void Migrate(BooksContext db)
    {
        // EF's own lock is a table row, which a killed process would leave set for ever. A file lock dies with its holder.
        using var held = HoldLock();
        db.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock");
        db.Database.Migrate();
    }

    private FileStream HoldLock()
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(path + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < BusySeconds * 10 && File.Exists(path + ".lock"))
            {
                Thread.Sleep(100);
            }
        }
    }
}

/// <summary>For dotnet-ef, which needs the model and no database.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<BooksContext>
{
    public BooksContext CreateDbContext(string[] args) => new(new SqliteDatabase(":memory:").Options);
}
