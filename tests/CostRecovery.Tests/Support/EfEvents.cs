using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace CostRecovery.Tests.Support;

/// <summary>Listens to EF throughout the tests, so that the product needs no hooks for them.</summary>
internal sealed class EfEvents : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>
{
    [ThreadStatic]
    private static Action<string>? atTransaction;

    public static string[] Moments { get; } =
    [
        RelationalEventId.TransactionStarted.Name!,
        RelationalEventId.TransactionCommitting.Name!,
        RelationalEventId.TransactionCommitted.Name!,
    ];

    /// <summary>Is called at each of the <see cref="Moments"/> in this thread's transactions.</summary>
    public static void AtTransaction(Action<string>? listener) => atTransaction = listener;

    public void OnNext(DiagnosticListener value)
    {
        if (value.Name == DbLoggerCategory.Name)
        {
            value.Subscribe(this, IsWanted);
        }
    }

    public void OnNext(KeyValuePair<string, object?> value)
    {
        if (value.Value is QueryExpressionEventData query)
        {
            SqlServerShadow.Check(query.Expression);
        }
        else
        {
            atTransaction?.Invoke(value.Key);
        }
    }

    public void OnCompleted() { }

    public void OnError(Exception error) { }

    [ModuleInitializer]
    internal static void Listen() => DiagnosticListener.AllListeners.Subscribe(new EfEvents());

    private static bool IsWanted(string name) =>
        name == CoreEventId.QueryCompilationStarting.Name || (atTransaction is not null && Moments.Contains(name));
}
