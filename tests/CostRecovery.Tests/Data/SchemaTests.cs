using System.Data.Common;
using CostRecovery.Data;
using CostRecovery.Data.Storage;
using CostRecovery.PostgreSql;
using CostRecovery.Sqlite;
using CostRecovery.SqlServer;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace CostRecovery.Tests.Data;

public class SchemaTests
{
    [Theory]
    [InlineData("Sqlite")]
    [InlineData("PostgreSql")]
    [InlineData("SqlServer")]
    public void The_model_its_migrations_and_the_script_agree(string provider)
    {
        BooksDatabase database = provider switch
        {
            "Sqlite" => new SqliteDatabase(":memory:"),
            "PostgreSql" => new PostgreSqlDatabase(""),
            _ => new SqlServerDatabase(""),
        };
        using var db = database.Connect();
        var script = ScriptOf(provider);

        Assert.False(db.Database.HasPendingModelChanges(), "Run db/add-migration.");
        Assert.Equal(db.GetService<IMigrator>().GenerateScript().ReplaceLineEndings(), script.ReplaceLineEndings());

        bool HasTrigger(string? table) =>
            script.Contains($"TRIGGER {table}_", StringComparison.Ordinal)
            || script.Contains($"TRIGGER [{table}_", StringComparison.Ordinal);
        var tables = db.Model.GetEntityTypes().Select(entity => entity.GetTableName());
        Assert.Equal(
            [
                "api_tokens",
                "claim_draft_files",
                "claim_drafts",
                "drafts",
                "news_readers",
                "sign_in_keys",
                "user_logins",
                "user_secrets",
                "users",
            ],
            tables.Where(table => !HasTrigger(table)).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void SQL_Servers_script_and_triggers_parse()
    {
        var script = ScriptOf("SqlServer");
        SqlServerShadow.Parse(script);

        var triggers = script
            .Split('\n')
            .Where(line => line.StartsWith("EXEC(N'CREATE TRIGGER", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(triggers);
        foreach (var line in triggers)
        {
            var quoted = line.TrimEnd()["EXEC(N'".Length..^"');".Length];
            SqlServerShadow.Parse(quoted.Replace("''", "'", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Every_query_is_checked_for_SQL_Server()
    {
        using var office = new TestOffice();
        var books = office.Open().Books;
        var before = SqlServerShadow.QueriesParsed;
        books.Read(db => db.Receipts.Where(receipt => receipt.Id == "asked nowhere else").ToList());
        Assert.True(SqlServerShadow.QueriesParsed > before);

        if (office.Database.Provider == "Sqlite")
        {
            void OnlyForSqlite() => books.Read(db => db.Receipts.Any(receipt => EF.Functions.Glob(receipt.Id, "R*")));
            Assert.Contains("could not be translated", Assert.ThrowsAny<Exception>(OnlyForSqlite).ToString());
        }
    }

    [Fact]
    public void Books_from_a_newer_release_are_refused_untouched()
    {
        using var office = TestOffice.Plain();
        office.Sql("INSERT INTO \"__EFMigrationsHistory\" VALUES ('99990101000000_Later', '99')");
        var refusal = office.TryImport(Input.Interest("I", "2001-11-30", amount: 1, book: "startup"));
        office.Sql("DELETE FROM \"__EFMigrationsHistory\" WHERE \"ProductVersion\" = '99'");

        Assert.Equal(1, refusal.Exit);
        Assert.Equal(0, office.CountRows("interest"));
        Assert.Contains("newer release", refusal.Error);
    }

    [Theory]
    [InlineData("UPDATE demand SET replaced_by = 9 WHERE replaced_by IS NOT NULL", null)]
    [InlineData("UPDATE demand SET mwh = 9", null)]
    [InlineData("DELETE FROM demand", null)]
    [InlineData("TRUNCATE journal_entries", "PostgreSql")]
    [InlineData("TRUNCATE demand", "PostgreSql")]
    [InlineData("INSERT OR REPLACE INTO imports SELECT * FROM imports", "Sqlite")]
    public void No_statement_changes_what_is_stored(string sql, string? provider)
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-07-02", mwh: 1));
        office.Import(Input.Demand("A", "2001-07-02", mwh: 2));

        // Another provider's statement would fail for its syntax alone.
        var isUnderstood = provider is null || provider == office.Database.Provider;
        var refusal = Assert.ThrowsAny<DbException>(() => office.Sql(isUnderstood ? sql : "DELETE FROM imports"));

        Assert.Contains("append-only", refusal.Message);
    }

    [Fact]
    public void An_imported_row_is_not_stored_without_its_origin()
    {
        using var office = new TestOffice();

        static int AddWithoutOrigin(Change change)
        {
            change.Add(new Coordinator("A", "Alder", null, null));
            return 0;
        }

        var books = office.Open().Books;
        var refusal = Assert.Throws<InvalidOperationException>(() => books.Write("clerk", AddWithoutOrigin));

        Assert.Equal("An imported row needs its origin.", refusal.Message);
        Assert.Equal(0, office.CountRows("coordinators"));
    }

    [Fact]
    public void Texts_sort_and_compare_by_their_codes_and_many_rows_load_like_few()
    {
        using var office = new TestOffice();
        string[] ids = ["B", "a", "a-2", "a1", "É", .. Enumerable.Range(0, 120).Select(serial => $"é{serial:000}")];
        office.Import(ids.Reverse().Select(id => Input.Sc(id, $"Łódź {id}")));

        Assert.Equal(
            ids.Select(id => new Coordinator(id, $"Łódź {id}", null, null)),
            office.Open().Books.Read(db => db.Scan(db.Coordinators.OrderBy(sc => sc.Id)))
        );
        Assert.False(office.Open().Books.Read(db => db.Coordinators.Any(sc => sc.Id == "b")));
    }

    private static string ScriptOf(string provider) =>
        File.ReadAllText(Path.Combine(Repository, "db", provider, "schema.sql"));
}
