using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace CostRecovery.Data.Storage;

/// <summary>
/// Texts must compare and sort by their characters' codes, as in SQLite, whatever the server's language is.
/// </summary>
public abstract class BinaryCollation(ModelCustomizerDependencies dependencies, string name)
    : RelationalModelCustomizer(dependencies)
{
    public override void Customize(ModelBuilder modelBuilder, DbContext context)
    {
        base.Customize(modelBuilder, context);
        foreach (var column in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            var storedType = column.GetValueConverter()?.ProviderClrType ?? column.ClrType;
            if (storedType == typeof(string))
            {
                column.SetCollation(name);
            }
        }
    }
}
