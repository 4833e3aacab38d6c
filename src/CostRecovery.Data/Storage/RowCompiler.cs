using System.Linq.Expressions;
using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using static System.Linq.Expressions.Expression;

namespace CostRecovery.Data.Storage;

/// <summary>Compiles a <see cref="StoredTable"/>'s code from the EF model, with its conversions inlined.</summary>
internal static class RowCompiler
{
    public static Action<object, Origin, RowSink> Writer(IEntityType entity, List<IProperty> properties)
    {
        var row = Parameter(typeof(object));
        var origin = Parameter(typeof(Origin));
        var sink = Parameter(typeof(RowSink));
        var record = Convert(row, entity.ClrType);

        var inserted = properties.Where(property => property.ValueGenerated == ValueGenerated.Never);
        var puts = inserted.Select(property =>
            property.PropertyInfo is null ? PutOrigin(sink, origin, property) : PutProperty(sink, record, property)
        );
        return Lambda<Action<object, Origin, RowSink>>(Block(puts), row, origin, sink).Compile();
    }

    public static Func<RowSource, int[], object> Reader(
        IEntityType entity,
        List<IProperty> properties,
        IReadOnlyList<StoredColumn> columns
    )
    {
        var source = Parameter(typeof(RowSource));
        var ordinals = Parameter(typeof(int[]));
        Expression ValueOf(IProperty property)
        {
            var index = properties.IndexOf(property);
            var ordinal = ArrayIndex(ordinals, Constant(index));
            return GetProperty(source, ordinal, columns[index].Type, property);
        }

        var binding = (ConstructorBinding)entity.ConstructorBinding!;
        var passed = binding.ParameterBindings.Select(each => (IProperty)each.ConsumedProperties[0]).ToList();
        var initialized = properties.Except(passed).Where(property => property.PropertyInfo is not null);

        var construction = New(binding.Constructor, passed.Select(ValueOf));
        var initializers = initialized.Select(property => Bind(property.PropertyInfo!, ValueOf(property)));
        var record = MemberInit(construction, initializers);
        return Lambda<Func<RowSource, int[], object>>(record, source, ordinals).Compile();
    }

    public static Action<RowSource, RowSink> Copier(IReadOnlyList<StoredColumn> columns)
    {
        var source = Parameter(typeof(RowSource));
        var sink = Parameter(typeof(RowSink));
        Expression Copy(StoredColumn column, int index)
        {
            var ordinal = Constant(index);
            var value = Get(source, column.Type, ordinal);
            return IfThenElse(IsNull(source, ordinal), PutNull(sink), Put(sink, value));
        }

        return Lambda<Action<RowSource, RowSink>>(Block(columns.Select(Copy)), source, sink).Compile();
    }

    /// <summary>An imported table's own columns, which its record does not have.</summary>
    private static MethodCallExpression PutOrigin(Expression sink, Expression origin, IProperty property) =>
        property.Name switch
        {
            ImportedRows.ReplacedBy => PutNull(sink),
            ImportedRows.ImportId => Put(sink, Property(origin, nameof(Origin.ImportId))),
            _ => Put(sink, Property(origin, nameof(Origin.Row))),
        };

    private static Expression PutProperty(Expression sink, Expression record, IProperty property)
    {
        var value = Property(record, property.PropertyInfo!);
        var underlyingType = Nullable.GetUnderlyingType(value.Type);
        var toStored = property.GetTypeMapping().Converter?.ConvertToProviderExpression;
        var stored = Inline(toStored, Convert(value, underlyingType ?? value.Type));
        var put = Put(sink, stored);
        if (underlyingType is not null)
        {
            return IfThenElse(Property(value, nameof(Nullable<>.HasValue)), put, PutNull(sink));
        }

        if (value.Type.IsValueType)
        {
            return put;
        }

        return IfThenElse(ReferenceEqual(value, Constant(null)), PutNull(sink), put);
    }

    private static Expression GetProperty(Expression source, Expression ordinal, Type storedType, IProperty property)
    {
        // A conversion may name its argument several times, and the column is to be read once.
        var stored = Variable(storedType);
        var read = Assign(stored, Get(source, storedType, ordinal));
        var fromStored = property.GetTypeMapping().Converter?.ConvertFromProviderExpression;
        var converted = Convert(Inline(fromStored, stored), property.ClrType);
        var value = Block([stored], read, converted);
        return property.IsNullable ? Condition(IsNull(source, ordinal), Default(property.ClrType), value) : value;
    }

    private static Expression Inline(LambdaExpression? conversion, Expression value)
    {
        if (conversion is null)
        {
            return value;
        }

        var parameter = conversion.Parameters[0];
        return ReplacingExpressionVisitor.Replace(parameter, Convert(value, parameter.Type), conversion.Body);
    }

    private static MethodCallExpression Put(Expression sink, Expression value) =>
        Call(sink, typeof(RowSink).GetMethod(nameof(RowSink.Put), [value.Type])!, value);

    private static MethodCallExpression PutNull(Expression sink) =>
        Call(sink, nameof(RowSink.PutNull), typeArguments: null);

    private static MethodCallExpression Get(Expression source, Type type, Expression ordinal)
    {
        var method = type == typeof(byte[]) ? nameof(RowSource.GetBytes) : $"Get{type.Name}";
        return Call(source, method, typeArguments: null, ordinal);
    }

    private static MethodCallExpression IsNull(Expression source, Expression ordinal) =>
        Call(source, nameof(RowSource.IsNull), typeArguments: null, ordinal);
}
