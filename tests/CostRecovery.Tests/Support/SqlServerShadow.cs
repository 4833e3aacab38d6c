using System.Collections;
using System.Linq.Expressions;
using CostRecovery.SqlServer;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace CostRecovery.Tests.Support;

/// <summary>Every query that any test runs is also translated for SQL Server, and its T-SQL parsed. One that fails, fails that test. No server is reached.</summary>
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
        Assert.True(
            errors.Count == 0,
            $"{string.Join('\n', errors.Select(error => $"Line {error.Line}: {error.Message}"))}\n{sql}"
        );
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
            using var db = Unreached.Connect();
            var (rooted, context) = (new Rerooting(db.Model), db.GetService<IQueryContextFactory>().Create());
            var own = rooted.Visit(query);
            var isList = typeof(IQueryable).IsAssignableFrom(own.Type);
            var compile = typeof(IDatabase)
                .GetMethod(nameof(IDatabase.CompileQuery))!
                .MakeGenericMethod(
                    isList ? typeof(IEnumerable<>).MakeGenericType(own.Type.GenericTypeArguments) : own.Type
                );
            var run = (Delegate)compile.Invoke(db.GetService<IDatabase>(), [own, false])!;

            // A single value is fetched as soon as it is asked for, so only a list gives its text without a server.
            if (isList)
            {
                rooted.Parameters.ToList().ForEach(parameter => context.Parameters[parameter.Key] = parameter.Value);
                Parse(((IQueryingEnumerable)run.DynamicInvoke(context)!).ToQueryString());
                Interlocked.Increment(ref parsed);
            }
        }
        finally
        {
            isTranslating = false;
        }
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
            if (type != typeof(string) && typeof(IEnumerable).IsAssignableFrom(type))
            {
                var list = Array.CreateInstance(type.GetElementType() ?? type.GenericTypeArguments[^1], 1);
                list.SetValue(Sample(list.GetType().GetElementType()!), 0);
                return list;
            }

            return type == typeof(string) ? "x"
                : type.IsEnum ? Enum.GetValues(type).GetValue(0)!
                : System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(type);
        }
    }
}
