using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Update;

namespace CostRecovery.SqlServer;

/// <summary>No trigger sees a TRUNCATE here. Only a login without ALTER is kept from it.</summary>
internal sealed class AppendOnlyTriggers(MigrationsSqlGeneratorDependencies dependencies, ICommandBatchPreparer batches)
    : SqlServerMigrationsSqlGenerator(dependencies, batches)
{
    // Readers see one moment of the books by it.
    private static readonly SqlOperation Snapshots = new()
    {
        Sql = "ALTER DATABASE CURRENT SET ALLOW_SNAPSHOT_ISOLATION ON;",
        SuppressTransaction = true,
    };

    public override IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
    )
    {
        var createsBooks = operations.Any(operation => operation is CreateTableOperation { Name: "journal_entries" });
        return base.Generate(createsBooks ? [Snapshots, .. operations] : operations, model, options);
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

        // CREATE TRIGGER must stand alone in its batch, which EXEC gives it.
        void Guard(string guard, string when, string condition)
        {
            var trigger = $"CREATE TRIGGER [{name}_{guard}] ON [{name}] AFTER {when}";
            builder.AppendLine($"EXEC(N'{trigger} AS {condition}THROW 50000, ''{table.Refusal}'', 1;');").EndCommand();
        }

        Guard("no_delete", "DELETE", condition: "");
        Guard("no_update", "UPDATE", condition: table.IsImported ? UnlessFirstReplacement(table) : "");
    }

    /// <summary>The one update that an imported row may have sets its replaced_by, and nothing else.</summary>
    private static string UnlessFirstReplacement(AppendOnlyTable table)
    {
        var changesFixedColumn = string.Join(" OR ", table.Fixed.Select(column => $"UPDATE([{column}])"));
        return $"IF {changesFixedColumn} OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) ";
    }
}
