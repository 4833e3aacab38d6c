using System.Data.Common;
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
        using var db = (
            provider switch
            {
                "Sqlite" => new SqliteDatabase(":memory:"),
                "PostgreSql" => new PostgreSqlDatabase(""),
                _ => (BooksDatabase)new SqlServerDatabase(""),
            }
        ).Connect();
        var script = File.ReadAllText(Path.Combine(Repository, "db", provider, "schema.sql"));

        Assert.False(db.Database.HasPendingModelChanges(), "Run db/add-migration.");
        Assert.Equal(db.GetService<IMigrator>().GenerateScript().ReplaceLineEndings(), script.ReplaceLineEndings());
        Assert.Equal(
            ["api_tokens", "drafts", "sign_in_keys", "user_logins", "user_secrets", "users"],
            db.Model.GetEntityTypes()
                .Select(entity => entity.GetTableName())
                .Where(table =>
                    !script.Contains($"TRIGGER {table}_", StringComparison.Ordinal)
                    && !script.Contains($"TRIGGER [{table}_", StringComparison.Ordinal)
                )
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void SQL_Servers_script_and_triggers_parse_and_its_queries_are_checked()
    {
        var script = File.ReadAllText(Path.Combine(Repository, "db", "SqlServer", "schema.sql"));
        SqlServerShadow.Parse(script);
        var triggers = script
            .Split('\n')
            .Where(line => line.StartsWith("EXEC(N'CREATE TRIGGER", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(triggers);
        triggers.ForEach(line =>
            SqlServerShadow.Parse(line.TrimEnd()[7..^3].Replace("''", "'", StringComparison.Ordinal))
        );

        using var office = new TestOffice();
        var before = SqlServerShadow.QueriesParsed;
        office.Open().Books.Read(db => db.Receipts.Where(receipt => receipt.Id == "asked nowhere else").ToList());
        Assert.True(SqlServerShadow.QueriesParsed > before);
        if (office.Database.Provider == "Sqlite")
        {
            Assert.Contains(
                "could not be translated",
                Assert
                    .ThrowsAny<Exception>(() =>
                        office.Open().Books.Read(db => db.Receipts.Any(receipt => EF.Functions.Glob(receipt.Id, "R*")))
                    )
                    .ToString()
            );
        }
    }

    [Fact]
    public void Books_from_a_newer_release_are_refused_untouched()
    {
        using var office = TestOffice.Plain();
        office.Sql("INSERT INTO \"__EFMigrationsHistory\" VALUES ('99990101000000_Later', '99')");
        var refusal = office.Try("import", office.Write(TestOffice.Interest + "I,2001-11-30,startup,1"));
        office.Sql("DELETE FROM \"__EFMigrationsHistory\" WHERE \"ProductVersion\" = '99'");

        Assert.Equal((1, "0"), (refusal.Exit, office.Sql("SELECT count(*) FROM interest")));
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
        office.Import(TestOffice.DemandRows + "A,2001-07-02,,1");
        office.Import(TestOffice.DemandRows + "A,2001-07-02,,2");

        Assert.Contains(
            "append-only",
            Assert
                .ThrowsAny<DbException>(() =>
                    office.Sql(
                        (provider ?? office.Database.Provider) == office.Database.Provider ? sql : "DELETE FROM imports"
                    )
                )
                .Message
        );
    }

    [Fact]
    public void An_imported_row_is_not_stored_without_its_origin()
    {
        using var office = new TestOffice();

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            office
                .Open()
                .Books.Write("clerk", change =>
                {
                    change.Add(new Coordinator("A", "Alder", null, null));
                    return 0;
                })
        );

        Assert.Equal(
            ("An imported row needs its origin.", "0"),
            (refusal.Message, office.Sql("SELECT count(*) FROM coordinators"))
        );
    }

    [Fact]
    public void Texts_sort_and_compare_by_their_codes_and_many_rows_load_like_few()
    {
        using var office = new TestOffice();
        string[] ids = ["B", "a", "a-2", "a1", "É", .. Enumerable.Range(0, 120).Select(serial => $"é{serial:000}")];
        office.Import("coordinators:id,name\n" + string.Join('\n', ids.Reverse().Select(id => $"{id},Łódź {id}")));

        Assert.Equal(
            ids.Select(id => new Coordinator(id, $"Łódź {id}", null, null)),
            office.Open().Books.Read(db => db.Scan(db.Coordinators.OrderBy(sc => sc.Id)))
        );
        Assert.False(office.Open().Books.Read(db => db.Coordinators.Any(sc => sc.Id == "b")));
    }
}
