using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace CostRecovery.Data.Storage;

/// <summary>
/// What a provider needs to give a table its guards as it is created, so that no migration can forget them.
/// </summary>
/// <param name="Fixed">The columns that never change. In an imported table, replaced_by may be set once.</param>
public sealed record AppendOnlyTable(
    string Name,
    IReadOnlyList<string> Key,
    IReadOnlyList<string> Fixed,
    bool IsImported
)
{
    public string Refusal => $"{Name} is append-only";

    public static AppendOnlyTable? Of(CreateTableOperation table, IModel? model)
    {
        const string ReplacedBy = "replaced_by";
        var entity = model?.GetEntityTypes().FirstOrDefault(each => each.GetTableName() == table.Name);
        if (entity?.FindAnnotation(Mappings.AppendOnly) is null)
        {
            return null;
        }

        var key = entity.FindPrimaryKey()!.Properties.Select(property => property.GetColumnName());
        var columns = table.Columns.ConvertAll(column => column.Name);
        return new(
            table.Name,
            [.. key],
            Fixed: [.. columns.Except([ReplacedBy])],
            IsImported: columns.Contains(ReplacedBy)
        );
    }
}
