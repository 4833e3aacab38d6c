using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace CostRecovery.Data.Storage;

/// <summary>
/// A database on a server. Writers take turns under one lock, which the server frees if its holder dies.
/// </summary>
public abstract class ServerDatabase : BooksDatabase
{
    private const int MigrationTries = 5;

    public override bool IsShared => true;

    /// <summary>Takes the lock until the transaction ends.</summary>
    protected abstract string LockSql { get; }

    public override IDbContextTransaction BeginReading(BooksContext db) =>
        db.Database.BeginTransaction(IsolationLevel.Snapshot);

    /// <summary>
    /// A snapshot would be taken before the wait for the lock, and would miss what the last writer stored.
    /// </summary>
    public override IDbContextTransaction BeginWriting(BooksContext db)
    {
        var transaction = db.Database.BeginTransaction(IsolationLevel.ReadCommitted);
        using var command = db.Command(LockSql);
        command.ExecuteNonQuery();
        return transaction;
    }

    /// <summary>
    /// Nodes that start together race to create the database. The loser finds it done on its next try.
    /// </summary>
    protected override void Migrate()
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                using var db = Connect();
                db.Database.Migrate();
                return;
            }
            catch (DbException error) when (attempt < MigrationTries && !error.IsTransient)
            {
                Thread.Sleep(200 * attempt);
            }
        }
    }

    /// <summary>
    /// A server's connection has room for one open result. EF reads each result whole if it believes that failures are
    /// retried. None is: only the caller knows whether its transaction may be done again.
    /// </summary>
    protected sealed class WholeResults(ExecutionStrategyDependencies dependencies) : IExecutionStrategy
    {
        public bool RetriesOnFailure => true;

        public TResult Execute<TState, TResult>(
            TState state,
            Func<DbContext, TState, TResult> operation,
            Func<DbContext, TState, ExecutionResult<TResult>>? verifySucceeded
        ) => operation(dependencies.CurrentContext.Context, state);

        public Task<TResult> ExecuteAsync<TState, TResult>(
            TState state,
            Func<DbContext, TState, CancellationToken, Task<TResult>> operation,
            Func<DbContext, TState, CancellationToken, Task<ExecutionResult<TResult>>>? verifySucceeded,
            CancellationToken cancellationToken = default
        ) => operation(dependencies.CurrentContext.Context, state, cancellationToken);
    }
}
