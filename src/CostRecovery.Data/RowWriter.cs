using System.Data.Common;
using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace CostRecovery.Data;

/// <summary>Writes rows through prepared commands built from the EF model, which is far faster than SaveChanges for bulk tables.</summary>
internal sealed class RowWriter(BooksContext db) : IDisposable
{
    private readonly Dictionary<Type, (DbCommand Command, IProperty[] Columns)> inserts = [];
    private readonly Dictionary<Type, DbCommand> replacements = [];
    private readonly List<DbCommand> commands = [];

    public void Insert(object row, Origin? origin = null)
    {
        if (!inserts.TryGetValue(row.GetType(), out var insert))
        {
            inserts[row.GetType()] = insert = PrepareInsert(Entity(row.GetType()));
        }

        foreach (var (index, column) in insert.Columns.Index())
        {
            var value = column.PropertyInfo is { } property ? property.GetValue(row) : ImportedRows.ShadowValue(column.Name, origin);
            insert.Command.Parameters[index].Value = (column.GetTypeMapping().Converter is { } converter ? converter.ConvertToProvider(value) : value) ?? DBNull.Value;
        }

        insert.Command.ExecuteNonQuery();
    }

    public void MarkReplaced(Type type, long rowId, long importId)
    {
        if (!replacements.TryGetValue(type, out var command))
        {
            replacements[type] = command = Prepare($"UPDATE {Quote(Entity(type).GetTableName()!)} SET replaced_by = @p0 WHERE row_id = @p1", 2);
        }

        command.Parameters[0].Value = importId;
        command.Parameters[1].Value = rowId;
        command.ExecuteNonQuery();
    }

    /// <summary>A command in the current transaction, with parameters named from @p0.</summary>
    public DbCommand Prepare(string sql, int parameters)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        commands.Add(command);
        command.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        command.CommandText = sql;
        for (var index = 0; index < parameters; index++)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = $"@p{index}";
            command.Parameters.Add(parameter);
        }

        return command;
    }

    public void Dispose() => commands.ForEach(command => command.Dispose());

    private (DbCommand, IProperty[]) PrepareInsert(IEntityType entity)
    {
        var columns = entity.GetProperties().Where(column => column.ValueGenerated == ValueGenerated.Never).ToArray();
        var names = string.Join(", ", columns.Select(column => Quote(column.GetColumnName())));
        var values = string.Join(", ", columns.Select((_, index) => $"@p{index}"));
        return (Prepare($"INSERT INTO {Quote(entity.GetTableName()!)} ({names}) VALUES ({values})", columns.Length), columns);
    }

    private IEntityType Entity(Type type) => db.Model.FindEntityType(type) ?? throw new InvalidOperationException($"{type.Name} is not stored.");

    private string Quote(string name) => db.GetService<ISqlGenerationHelper>().DelimitIdentifier(name);
}
