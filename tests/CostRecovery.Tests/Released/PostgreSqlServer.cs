using Npgsql;

namespace CostRecovery.Tests.Released;

/// <summary>
/// The PostgreSQL that TEST_DATABASE names, or else a scratch one. A test that asks for a database is skipped if there
/// is neither.
/// </summary>
public sealed class PostgreSqlServer : IDisposable
{
    private const string Prefix = "PostgreSql:";

    private readonly List<string> databases = [];
    private ScratchServer? scratch;

    private string ConnectionString => field ??= FindOrStart()[Prefix.Length..];

    public static void Execute(string connectionString, string sql)
    {
        // A dump changes its session's settings, which must not reach the pool.
        using var connection = new NpgsqlConnection($"{connectionString};Pooling=false;Command Timeout=600");
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }

    /// <summary>Makes a database without tables, and gives its connection string.</summary>
    public string CreateDatabase()
    {
        var name = $"costrecovery_released_{Guid.NewGuid():N}";
        Execute($"{ConnectionString};Database=postgres", $"CREATE DATABASE {name}");
        databases.Add(name);
        return $"{ConnectionString};Database={name}";
    }

    public void Dispose()
    {
        if (scratch is not null)
        {
            scratch.Dispose();
            return;
        }

        foreach (var name in databases)
        {
            Execute($"{ConnectionString};Database=postgres", $"DROP DATABASE {name} WITH (FORCE)");
        }
    }

    private string FindOrStart()
    {
        var named = Environment.GetEnvironmentVariable("TEST_DATABASE");
        if (named is not null && named.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return named;
        }

        scratch = new ScratchServer();
        return scratch.Server;
    }
}
