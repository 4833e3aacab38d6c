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

    private static void AddTriggers(AppendOnlyTable table, MigrationCommandListBuilder builder)
    {
        var name = table.Name;
        void Guard(string guard, string when)
        {
            var refuse = $"SELECT RAISE(ABORT, '{table.Refusal}');";
            builder.AppendLine($"CREATE TRIGGER {name}_{guard} BEFORE {when} BEGIN {refuse} END;").EndCommand();
        }

        Guard("no_delete", $"DELETE ON {name}");
        if (table.IsImported)
        {
            var fixedColumns = string.Join(", ", table.Fixed.Select(column => $"\"{column}\""));
            Guard("no_update", $"UPDATE OF {fixedColumns} ON {name}");
            Guard("replaced_once", $"UPDATE OF replaced_by ON {name} WHEN OLD.replaced_by IS NOT NULL");
        }
        else
        {
            Guard("no_update", $"UPDATE ON {name}");

            // INSERT OR REPLACE would otherwise delete a row without firing the delete trigger.
            var hasSameKey = string.Join(" AND ", table.Key.Select(column => $"\"{column}\" = NEW.\"{column}\""));
            Guard("no_replace", $"INSERT ON {name} WHEN EXISTS (SELECT 1 FROM {name} WHERE {hasSameKey})");
        }
    }
}
