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
        if (AppendOnlyTable.Of(operation, model) is not { Name: var name } table)
        {
            return;
        }

        void Guard(string guard, string when) =>
            builder
                .AppendLine(
                    $"CREATE TRIGGER {name}_{guard} BEFORE {when} BEGIN SELECT RAISE(ABORT, '{table.Refusal}'); END;"
                )
                .EndCommand();
        Guard("no_delete", $"DELETE ON {name}");
        if (table.IsImported)
        {
            Guard(
                "no_update",
                $"UPDATE OF {string.Join(", ", table.Fixed.Select(column => $"\"{column}\""))} ON {name}"
            );
            Guard("replaced_once", $"UPDATE OF replaced_by ON {name} WHEN OLD.replaced_by IS NOT NULL");
        }
        else
        {
            // INSERT OR REPLACE would otherwise delete a row without firing the delete trigger.
            Guard("no_update", $"UPDATE ON {name}");
            Guard(
                "no_replace",
                $"INSERT ON {name} WHEN EXISTS (SELECT 1 FROM {name} WHERE {string.Join(" AND ", table.Key.Select(column => $"\"{column}\" = NEW.\"{column}\""))})"
            );
        }
    }
}
