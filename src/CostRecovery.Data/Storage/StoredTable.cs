using System.Collections.Concurrent;
using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace CostRecovery.Data.Storage;

/// <param name="Type">As it is stored: one that a <see cref="RowSink"/> takes.</param>
/// <param name="IsNumbered">The database gives it the next id.</param>
public sealed record StoredColumn(string Name, string Quoted, Type Type, bool IsNumbered);

/// <summary>
/// A table as the EF model maps it, with compiled code that writes and reads its rows without EF's cost for each.
/// </summary>
public sealed class StoredTable
{
    private static readonly ConcurrentDictionary<IEntityType, StoredTable> Known = new();

    private readonly IEntityType entity;
    private readonly List<IProperty> properties;

    private StoredTable(IEntityType entity, ISqlGenerationHelper sql)
    {
        this.entity = entity;
        properties = [.. entity.GetProperties().OrderBy(property => property.Name, StringComparer.Ordinal)];
        Name = entity.GetTableName()!;
        Quoted = sql.DelimitIdentifier(Name);
        Columns = properties.ConvertAll(property => ColumnOf(property, sql));
        Inserted = [.. Columns.Where(column => !column.IsNumbered)];
        IsImported = entity.FindProperty(ImportedRows.ReplacedBy) is not null;
    }

    public string Name { get; }

    public string Quoted { get; }

    /// <summary>In the same order for every provider.</summary>
    public IReadOnlyList<StoredColumn> Columns { get; }

    internal IReadOnlyList<StoredColumn> Inserted { get; }

    internal bool IsImported { get; }

    /// <summary>Puts a record's <see cref="Inserted"/> values.</summary>
    internal Action<object, Origin, RowSink> Write => field ??= RowCompiler.Writer(entity, properties);

    /// <summary>Makes a record of the current row, given where each of <see cref="Columns"/> stands in it.</summary>
    internal Func<RowSource, int[], object> Read => field ??= RowCompiler.Reader(entity, properties, Columns);

    /// <summary>Passes on a row that has all <see cref="Columns"/>, in order.</summary>
    internal Action<RowSource, RowSink> Copy => field ??= RowCompiler.Copier(Columns);

    public static string Names(IEnumerable<StoredColumn> columns) =>
        string.Join(", ", columns.Select(column => column.Quoted));

    internal static StoredTable Of(BooksContext db, Type type) =>
        Known.GetOrAdd(
            db.Model.FindEntityType(type) ?? throw new InvalidOperationException($"{type.Name} is not stored."),
            (entity, context) => new StoredTable(entity, context.GetService<ISqlGenerationHelper>()),
            db
        );

    private static StoredColumn ColumnOf(IProperty property, ISqlGenerationHelper sql)
    {
        var name = property.GetColumnName();
        var type = property.GetTypeMapping().Converter?.ProviderClrType ?? property.ClrType;
        return new StoredColumn(
            name,
            sql.DelimitIdentifier(name),
            Nullable.GetUnderlyingType(type) ?? type,
            IsNumbered: property.ValueGenerated != ValueGenerated.Never
        );
    }
}
