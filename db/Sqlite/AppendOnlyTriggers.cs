using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace CostRecovery.Sqlite;

internal sealed class AppendOnlyTriggers(
    MigrationsSqlGeneratorDependencies dependencies,
    IRelationalAnnotationProvider annotations
) : SqliteMigrationsSqlGenerator(dependencies, annotations)
{
    protected override void Generate(
        CreateTableOperation operation,
        IModel? model,
        MigrationCommandListBuilder builder,
        bool terminate = true
    )
    {
        // AUTOINCREMENT costs a second write for each row, only to keep a deleted row's id from being used again.
        operation.Columns.ForEach(column => column.RemoveAnnotation("Sqlite:Autoincrement"));

        // The journal is read in the order of its keys, so it is stored in that order.
        base.Generate(operation, model, builder, terminate: false);
        builder.AppendLine(operation.Name is "journal_entries" or "postings" ? " WITHOUT ROWID;" : ";").EndCommand();
        if (AppendOnlyTable.Of(operation, model) is { } table)
        {
            AddTriggers(table, builder);
        }
    }

    /// <summary>An imported table's trigger lists its fixed columns, so a new column must join it.</summary>
    protected override void Generate(
        AddColumnOperation operation,
        IModel? model,
        MigrationCommandListBuilder builder,
        bool terminate = true
    )
    {
        base.Generate(operation, model, builder, terminate);
        if (AppendOnlyTable.Named(operation.Table, model) is { IsImported: true } table)
        {
            builder.AppendLine($"DROP TRIGGER {table.Name}_no_update;").EndCommand();
            GuardFixedColumns(table, builder);
        }
    }

    /// <summary>To alter a table, EF copies it, drops it with its triggers, and renames the copy.</summary>
    protected override void Generate(RenameTableOperation operation, IModel? model, MigrationCommandListBuilder builder)
    {
        base.Generate(operation, model, builder);
        if (
            operation.Name == $"ef_temp_{operation.NewName}"
            && AppendOnlyTable.Named(operation.NewName!, model) is { } table
        )
        {
            AddTriggers(table, builder);
        }
    }

    /// <summary>
    /// EF turns foreign keys off around such a copy, which ends the transaction. The books have none, and a migration
    /// that is cut short must leave nothing behind.
    /// </summary>
    protected override void Generate(SqlOperation operation, IModel? model, MigrationCommandListBuilder builder)
    {
        if (!operation.Sql.StartsWith("PRAGMA foreign_keys", StringComparison.Ordinal))
        {
            base.Generate(operation, model, builder);
        }
    }

    private static void AddTriggers(AppendOnlyTable table, MigrationCommandListBuilder builder)
    {
        var name = table.Name;
        Guard(table, "no_delete", $"DELETE ON {name}", builder);
        if (table.IsImported)
        {
            GuardFixedColumns(table, builder);
            Guard(table, "replaced_once", $"UPDATE OF replaced_by ON {name} WHEN OLD.replaced_by IS NOT NULL", builder);
            return;
        }

        Guard(table, "no_update", $"UPDATE ON {name}", builder);

        // INSERT OR REPLACE would otherwise delete a row without firing the delete trigger.
        var hasSameKey = string.Join(" AND ", table.Key.Select(column => $"\"{column}\" = NEW.\"{column}\""));
        Guard(table, "no_replace", $"INSERT ON {name} WHEN EXISTS (SELECT 1 FROM {name} WHERE {hasSameKey})", builder);
    }

    private static void GuardFixedColumns(AppendOnlyTable table, MigrationCommandListBuilder builder)
    {
        var fixedColumns = string.Join(", ", table.Fixed.Select(column => $"\"{column}\""));
        Guard(table, "no_update", $"UPDATE OF {fixedColumns} ON {table.Name}", builder);
    }

    private static void Guard(AppendOnlyTable table, string guard, string when, MigrationCommandListBuilder builder)
    {
        var refuse = $"SELECT RAISE(ABORT, '{table.Refusal}');";
        builder.AppendLine($"CREATE TRIGGER {table.Name}_{guard} BEFORE {when} BEGIN {refuse} END;").EndCommand();
    }
}
