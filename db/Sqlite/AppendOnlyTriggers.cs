using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace CostRecovery.Sqlite;

/// <summary>Gives each append-only table its guards as it is created, so that no migration can forget them.</summary>
internal sealed class AppendOnlyTriggers(MigrationsSqlGeneratorDependencies dependencies, IRelationalAnnotationProvider annotations)
    : SqliteMigrationsSqlGenerator(dependencies, annotations)
{
    protected override void Generate(CreateTableOperation operation, IModel? model, MigrationCommandListBuilder builder, bool terminate = true)
    {
        base.Generate(operation, model, builder, terminate);
        var table = operation.Name;
        var entity = model?.GetEntityTypes().FirstOrDefault(entity => entity.GetTableName() == table);
        if (entity?.FindAnnotation(Mappings.AppendOnly) is null)
        {
            return;
        }

        void Guard(string name, string when) => builder
            .AppendLine($"CREATE TRIGGER {table}_{name} BEFORE {when} BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END;")
            .EndCommand();

        Guard("no_delete", $"DELETE ON {table}");
        if (operation.Columns.Exists(column => column.Name == "replaced_by"))
        {
            var others = operation.Columns.Where(column => column.Name != "replaced_by").Select(column => $"\"{column.Name}\"");
            Guard("no_update", $"UPDATE OF {string.Join(", ", others)} ON {table}");
            Guard("replaced_once", $"UPDATE OF replaced_by ON {table} WHEN OLD.replaced_by IS NOT NULL");
        }
        else
        {
            // INSERT OR REPLACE would otherwise delete a row without firing the delete trigger.
            var sameKey = string.Join(" AND ", entity.FindPrimaryKey()!.Properties.Select(key => key.GetColumnName()).Select(column => $"\"{column}\" = NEW.\"{column}\""));
            Guard("no_update", $"UPDATE ON {table}");
            Guard("no_replace", $"INSERT ON {table} WHEN EXISTS (SELECT 1 FROM {table} WHERE {sameKey})");
        }
    }
}
