using System.Collections.Concurrent;
using System.Data.Common;
using CostRecovery.Data;
using CostRecovery.Data.Storage;
using CostRecovery.Sqlite;
using Microsoft.EntityFrameworkCore;
using Respawn;

namespace CostRecovery.Tests.Support;

/// <summary>
/// One test's database. TEST_DATABASE=PROVIDER:CONNECTION puts every test's on that server, in databases named
/// costrecovery_test_N, which are emptied and used again.
/// </summary>
internal sealed class TestDatabase : IDisposable
{
    private static readonly ConcurrentDictionary<string, ConcurrentBag<int>> Idle = new();
    private static int made;

    private readonly string server;
    private readonly int number;
    private readonly BooksDatabase database;

    public TestDatabase(string folder, string? server = null)
    {
        this.server = server ?? DefaultServer;
        var parts = this.server.Split(':', 2);
        Provider = parts[0];
        number = Idle.GetOrAdd(this.server, _ => []).TryTake(out var idle) ? idle : Interlocked.Increment(ref made);
        Settings =
        [
            $"Database:Provider={Provider}",
            $"ConnectionStrings:CostRecovery={parts[1]};Database=costrecovery_test_{number}",
        ];
        database = TestOffice.LoadSettings([$"Data={folder}", .. Settings]).Database();
        if (database.IsShared)
        {
            var isNew = database.Prepare();
            if (!isNew)
            {
                Reset();
            }
        }
    }

    public static string DefaultServer => Environment.GetEnvironmentVariable("TEST_DATABASE") ?? TestOffice.Sqlite;

    public string Provider { get; }

    public IReadOnlyList<string> Settings { get; }

    /// <summary>Each row's values with colons between, and commas between the rows.</summary>
    public string Sql(string sql)
    {
        using var db = Open();
        using var command = db.Command(sql);
        using var rows = command.ExecuteReader();
        var texts = new List<string>();
        do
        {
            while (rows.Read())
            {
                texts.Add(RowText(rows));
            }
        } while (rows.NextResult());
        return string.Join(',', texts);
    }

    /// <summary>Works with the append-only guards off, as the database's owner could, and puts them back.</summary>
    public void Unguarded(Action work)
    {
        var (off, on) = GuardScripts();
        Sql(off);
        try
        {
            work();
        }
        finally
        {
            Sql(on);
        }
    }

    public void Reset() => Unguarded(() => EmptyTablesAsync().GetAwaiter().GetResult());

    public void Close() => (database as SqliteDatabase)?.Close();

    public void Dispose()
    {
        Close();
        Idle[server].Add(number);
    }

    private static string RowText(DbDataReader row) =>
        string.Join(':', Enumerable.Range(0, row.FieldCount).Select(column => ValueText(row[column])));

    private static string ValueText(object value) => value is DateOnly or DateTime ? $"{value:yyyy-MM-dd}" : $"{value}";

    private (string Off, string On) GuardScripts() =>
        Provider switch
        {
            "Sqlite" => (
                Sql("SELECT group_concat('DROP TRIGGER ' || name, ';') FROM sqlite_master WHERE type = 'trigger'"),
                Sql("SELECT group_concat(sql, ';') FROM sqlite_master WHERE type = 'trigger'")
            ),
            "PostgreSql" => (
                ForEachTable("'ALTER TABLE \"', table_name, '\" DISABLE TRIGGER USER'"),
                ForEachTable("'ALTER TABLE \"', table_name, '\" ENABLE TRIGGER USER'")
            ),
            _ => (
                ForEachTable("'ALTER TABLE [', table_name, '] DISABLE TRIGGER ALL'"),
                ForEachTable("'ALTER TABLE [', table_name, '] ENABLE TRIGGER ALL'")
            ),
        };

    private string ForEachTable(string sql) =>
        Sql($"SELECT concat({sql}, ';') FROM information_schema.tables WHERE table_schema IN ('public', 'dbo')")
            .Replace(",", "", StringComparison.Ordinal);

    private async Task EmptyTablesAsync()
    {
        using var db = Open();

        // Emptying a table costs a server the same whether it has rows or not.
        var filled = FilledTables(db);
        if (filled.Length == 0)
        {
            return;
        }

        var options = new RespawnerOptions
        {
            DbAdapter = Provider switch
            {
                "Sqlite" => DbAdapter.Sqlite,
                "PostgreSql" => DbAdapter.Postgres,
                _ => DbAdapter.SqlServer,
            },
            TablesToInclude = [.. filled.Select(table => new Respawn.Graph.Table(table))],
        };
        var connection = db.Database.GetDbConnection();
        var respawner = await Respawner.CreateAsync(connection, options).ConfigureAwait(false);
        await respawner.ResetAsync(connection).ConfigureAwait(false);
    }

    private string[] FilledTables(BooksContext db)
    {
        var tables = db.Model.GetEntityTypes().Select(entity => entity.GetTableName()!);
        var probes = tables.Select(table => $"SELECT '{table}' WHERE EXISTS (SELECT 1 FROM \"{table}\")");
        return Sql(string.Join(" UNION ALL ", probes)).Split(',', StringSplitOptions.RemoveEmptyEntries);
    }

    private BooksContext Open()
    {
        var db = database.Connect();
        db.Database.OpenConnection();
        return db;
    }
}
