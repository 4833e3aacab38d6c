using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Infrastructure.Internal;
using Npgsql.EntityFrameworkCore.PostgreSQL.Migrations;

namespace CostRecovery.PostgreSql;

#pragma warning disable EF1001 // The provider's generator is public, and takes one internal service.
internal sealed class AppendOnlyTriggers(
    MigrationsSqlGeneratorDependencies dependencies,
    INpgsqlSingletonOptions options
) : NpgsqlMigrationsSqlGenerator(dependencies, options)
#pragma warning restore EF1001
{
    private static readonly SqlOperation Function = new()
    {
        Sql =
            "CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql "
            + "AS $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;",
    };

    public override IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
    )
    {
        var newTables = operations.OfType<CreateTableOperation>();
        var needsFunction = newTables.Any(table => AppendOnlyTable.Of(table, model) is not null);
        return base.Generate(needsFunction ? [Function, .. operations] : operations, model, options);
    }

    protected override void Generate(
        CreateTableOperation operation,
        IModel? model,
        MigrationCommandListBuilder builder,
        bool terminate = true
    )
    {
        base.Generate(operation, model, builder, terminate);
        if (AppendOnlyTable.Of(operation, model) is not { Name: var name } table)
        {
            return;
        }

        // TRUNCATE passes triggers on rows, so these are on statements.
        void Guard(string guard, string when) =>
            builder
                .AppendLine($"CREATE TRIGGER {name}_{guard} BEFORE {when} EXECUTE FUNCTION refuse_change();")
                .EndCommand();
        var fixedColumns = string.Join(", ", table.Fixed.Select(column => $"\"{column}\""));
        var update = table.IsImported ? $"UPDATE OF {fixedColumns}" : "UPDATE";
        Guard("append_only", $"DELETE OR TRUNCATE OR {update} ON {name} FOR EACH STATEMENT");
        if (table.IsImported)
        {
            Guard("replaced_once", $"UPDATE OF replaced_by ON {name} FOR EACH ROW WHEN (OLD.replaced_by IS NOT NULL)");
        }
    }
}
