using System.Collections.Concurrent;
using System.Linq.Expressions;
using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using static System.Linq.Expressions.Expression;

namespace CostRecovery.Data.Storage;

/// <param name="Type">As it is stored: one that a <see cref="RowSink"/> takes.</param>
/// <param name="IsNumbered">The database gives it the next id.</param>
public sealed record StoredColumn(string Name, string Quoted, Type Type, bool IsNumbered);

/// <summary>A table as the EF model maps it, with compiled code that writes and reads its rows without EF's cost for each.</summary>
public sealed class StoredTable
{
    private static readonly ConcurrentDictionary<IEntityType, StoredTable> Known = new();

    private readonly IEntityType entity;
    private readonly List<IProperty> properties;

    private StoredTable(IEntityType entity, ISqlGenerationHelper sql)
    {
        (this.entity, properties) = (
            entity,
            [.. entity.GetProperties().OrderBy(property => property.Name, StringComparer.Ordinal)]
        );
        (Name, Quoted) = (entity.GetTableName()!, sql.DelimitIdentifier(entity.GetTableName()!));
        Columns = properties.ConvertAll(property => new StoredColumn(
            property.GetColumnName(),
            sql.DelimitIdentifier(property.GetColumnName()),
            Plain(property.GetTypeMapping().Converter?.ProviderClrType ?? property.ClrType),
            property.ValueGenerated != ValueGenerated.Never
        ));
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
    internal Action<object, Origin, RowSink> Write => field ??= CompileWrite();

    /// <summary>Makes a record of the current row, given where each of <see cref="Columns"/> stands in it.</summary>
    internal Func<RowSource, int[], object> Read => field ??= CompileRead();

    /// <summary>Passes on a row that has all <see cref="Columns"/>, in order.</summary>
    internal Action<RowSource, RowSink> Copy => field ??= CompileCopy();

    public static string Names(IEnumerable<StoredColumn> columns) =>
        string.Join(", ", columns.Select(column => column.Quoted));

    internal static StoredTable Of(BooksContext db, Type type) =>
        Known.GetOrAdd(
            db.Model.FindEntityType(type) ?? throw new InvalidOperationException($"{type.Name} is not stored."),
            (entity, context) => new StoredTable(entity, context.GetService<ISqlGenerationHelper>()),
            db
        );

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private static Expression Apply(LambdaExpression? conversion, Expression value) =>
        conversion is null
            ? value
            : ReplacingExpressionVisitor.Replace(
                conversion.Parameters[0],
                Convert(value, conversion.Parameters[0].Type),
                conversion.Body
            );

    private static MethodCallExpression Put(Expression sink, Expression value) =>
        Call(sink, typeof(RowSink).GetMethod(nameof(RowSink.Put), [value.Type])!, value);

    private static MethodCallExpression PutNull(Expression sink) => Call(sink, nameof(RowSink.PutNull), null);

    private static MethodCallExpression Get(Expression source, Type type, Expression place) =>
        Call(source, type == typeof(byte[]) ? nameof(RowSource.GetBytes) : $"Get{type.Name}", null, place);

    private static MethodCallExpression IsNull(Expression source, Expression place) =>
        Call(source, nameof(RowSource.IsNull), null, place);

    private Action<object, Origin, RowSink> CompileWrite()
    {
        var (row, origin, sink) = (Parameter(typeof(object)), Parameter(typeof(Origin)), Parameter(typeof(RowSink)));
        Expression Value(IProperty property)
        {
            if (property.PropertyInfo is null)
            {
                return property.Name == ImportedRows.ReplacedBy
                    ? PutNull(sink)
                    : Put(
                        sink,
                        Property(
                            origin,
                            property.Name == ImportedRows.ImportId ? nameof(Origin.ImportId) : nameof(Origin.Row)
                        )
                    );
            }

            var value = Property(Convert(row, entity.ClrType), property.PropertyInfo);
            var put = Put(
                sink,
                Apply(
                    property.GetTypeMapping().Converter?.ConvertToProviderExpression,
                    Convert(value, Plain(value.Type))
                )
            );
            return Plain(value.Type) != value.Type
                    ? IfThenElse(Property(value, nameof(Nullable<>.HasValue)), put, PutNull(sink))
                : value.Type.IsValueType ? put
                : IfThenElse(ReferenceEqual(value, Constant(null)), PutNull(sink), put);
        }

        return Lambda<Action<object, Origin, RowSink>>(
                Block(properties.Where(property => property.ValueGenerated == ValueGenerated.Never).Select(Value)),
                row,
                origin,
                sink
            )
            .Compile();
    }

    private Func<RowSource, int[], object> CompileRead()
    {
        var (source, places) = (Parameter(typeof(RowSource)), Parameter(typeof(int[])));
        Expression Value(IProperty property)
        {
            var (place, stored) = (
                ArrayIndex(places, Constant(properties.IndexOf(property))),
                Variable(Columns[properties.IndexOf(property)].Type)
            );
            var value = Block(
                [stored],
                Assign(stored, Get(source, stored.Type, place)),
                Convert(
                    Apply(property.GetTypeMapping().Converter?.ConvertFromProviderExpression, stored),
                    property.ClrType
                )
            );
            return property.IsNullable ? Condition(IsNull(source, place), Default(property.ClrType), value) : value;
        }

        var constructor = (ConstructorBinding)entity.ConstructorBinding!;
        var passed = constructor
            .ParameterBindings.Select(parameter => (IProperty)parameter.ConsumedProperties[0])
            .ToList();
        var others = properties
            .Except(passed)
            .Where(property => property.PropertyInfo is not null)
            .Select(property => Bind(property.PropertyInfo!, Value(property)));
        return Lambda<Func<RowSource, int[], object>>(
                MemberInit(New(constructor.Constructor, passed.Select(Value)), others),
                source,
                places
            )
            .Compile();
    }

    private Action<RowSource, RowSink> CompileCopy()
    {
        var (source, sink) = (Parameter(typeof(RowSource)), Parameter(typeof(RowSink)));
        var values = Columns.Select(
            (column, index) =>
                IfThenElse(
                    IsNull(source, Constant(index)),
                    PutNull(sink),
                    Put(sink, Get(source, column.Type, Constant(index)))
                )
        );
        return Lambda<Action<RowSource, RowSink>>(Block(values), source, sink).Compile();
    }
}
