using System.Data.Common;
using CostRecovery.Data;
using CostRecovery.Data.Storage;
using CostRecovery.Sqlite;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace CostRecovery.Benchmarks;

/// <summary>How many rows are written and read.</summary>
internal enum Calls
{
    /// <summary>The product's own.</summary>
    Product,

    /// <summary>The product's loader and source, with SQLitePCL.raw in place of its native calls.</summary>
    Raw,

    /// <summary>Microsoft.Data.Sqlite's prepared command and data reader.</summary>
    Driver,
}

/// <summary>The product's SQLite database in everything but its calls for many rows.</summary>
internal sealed class PeerDatabase(SqliteDatabase product, Calls calls) : BooksDatabase
{
    public override string Place => product.Place;

    public override IDbContextTransaction BeginReading(BooksContext db) => product.BeginReading(db);

    public override IDbContextTransaction BeginWriting(BooksContext db) => product.BeginWriting(db);

    public override Loader Loader(BooksContext db) =>
        calls switch
        {
            Calls.Raw => new SqliteLoader(HandleOf(db)),
            Calls.Driver => new DriverLoader(db),
            _ => product.Loader(db),
        };

    public override RowSource Source(BooksContext db, DbDataReader reader) =>
        calls switch
        {
            Calls.Raw => new SqliteSource(HandleOf(db), (SqliteDataReader)reader),
            Calls.Driver => new RowSource(reader),
            _ => product.Source(db, reader),
        };

    protected override DbContextOptionsBuilder<BooksContext> Configure(DbContextOptionsBuilder<BooksContext> options)
    {
        using var db = product.Connect();
        return options.UseSqlite(db.Database.GetConnectionString());
    }

    protected override void Migrate() => throw new NotSupportedException("The product's database makes the books.");

    private static SQLitePCL.sqlite3 HandleOf(BooksContext db) =>
        ((SqliteConnection)db.Database.GetDbConnection()).Handle!;
}
