using System.Collections;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using CostRecovery.SqlServer;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace CostRecovery.Tests.Support;

/// <summary>
/// Every query that any test runs is also translated for SQL Server, and its T-SQL parsed. One that fails, fails that
/// test. No server is reached.
/// </summary>
internal static class SqlServerShadow
{
    private static readonly SqlServerDatabase Unreached = new("");

    [ThreadStatic]
    private static bool isTranslating;

    private static int parsed;

    public static int QueriesParsed => parsed;

    public static void Parse(string sql)
    {
        new TSql160Parser(initialQuotedIdentifiers: true).Parse(new StringReader(sql), out var errors);
        var faults = string.Join('\n', errors.Select(error => $"Line {error.Line}: {error.Message}"));
        Assert.True(errors.Count == 0, $"{faults}\n{sql}");
    }

    public static void Check(Expression query)
    {
        if (isTranslating)
        {
            return;
        }

        isTranslating = true;
        try
        {
            Translate(query);
        }
        finally
        {
            isTranslating = false;
        }
    }

    private static void Translate(Expression query)
    {
        using var db = Unreached.Connect();
        var rerooting = new Rerooting(db.Model);
        var rerooted = rerooting.Visit(query);
        var isList = typeof(IQueryable).IsAssignableFrom(rerooted.Type);
        var resultType = isList
            ? typeof(IEnumerable<>).MakeGenericType(rerooted.Type.GenericTypeArguments)
            : rerooted.Type;
        var compile = typeof(IDatabase).GetMethod(nameof(IDatabase.CompileQuery))!.MakeGenericMethod(resultType);
        var run = (Delegate)compile.Invoke(db.GetService<IDatabase>(), [rerooted, false])!;

        // A single value is fetched as soon as it is asked for, so only a list gives its text without a server.
        if (!isList)
        {
            return;
        }

        var context = db.GetService<IQueryContextFactory>().Create();
        foreach (var (name, value) in rerooting.Parameters)
        {
            context.Parameters[name] = value;
        }

        Parse(((IQueryingEnumerable)run.DynamicInvoke(context)!).ToQueryString());
        Interlocked.Increment(ref parsed);
    }

    private sealed class Rerooting(IModel model) : ExpressionVisitor
    {
        public Dictionary<string, object?> Parameters { get; } = [];

        protected override Expression VisitExtension(Expression node)
        {
            if (node is QueryParameterExpression parameter)
            {
                Parameters[parameter.Name] = Sample(parameter.Type);
            }

            return node is EntityQueryRootExpression root
                ? new EntityQueryRootExpression(model.FindEntityType(root.EntityType.ClrType)!)
                : base.VisitExtension(node);
        }

        private static object Sample(Type type)
        {
            type = Nullable.GetUnderlyingType(type) ?? type;
            if (type == typeof(string))
            {
                return "x";
            }

            if (typeof(IEnumerable).IsAssignableFrom(type))
            {
                var list = Array.CreateInstance(type.GetElementType() ?? type.GenericTypeArguments[^1], 1);
                list.SetValue(Sample(list.GetType().GetElementType()!), 0);
                return list;
            }

            return type.IsEnum ? Enum.GetValues(type).GetValue(0)! : RuntimeHelpers.GetUninitializedObject(type);
        }
    }
}
