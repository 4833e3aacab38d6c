using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace CostRecovery.Data.Storage;

/// <summary>What a provider needs to give a table its guards as it is created, so that no migration can forget them.</summary>
/// <param name="Fixed">The columns that never change. In an imported table, replaced_by may be set once.</param>
public sealed record AppendOnlyTable(
    string Name,
    IReadOnlyList<string> Key,
    IReadOnlyList<string> Fixed,
    bool IsImported
)
{
    public string Refusal => $"{Name} is append-only";

    public static AppendOnlyTable? Of(CreateTableOperation table, IModel? model) =>
        model?.GetEntityTypes().FirstOrDefault(entity => entity.GetTableName() == table.Name) is not { } entity
        || entity.FindAnnotation(Mappings.AppendOnly) is null
            ? null
            : new(
                table.Name,
                [.. entity.FindPrimaryKey()!.Properties.Select(key => key.GetColumnName())],
                [.. table.Columns.Select(column => column.Name).Except(["replaced_by"])],
                table.Columns.Exists(column => column.Name == "replaced_by")
            );
}
