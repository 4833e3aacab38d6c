using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace CostRecovery.Data.Storage;

/// <summary>
/// Gathers a change's rows, and sends them by the provider's bulk path before anything is next read.
/// Many are sent on another thread, while the caller prepares more.
/// </summary>
internal sealed class RowWriter(BooksContext db) : IDisposable
{
    private const int RowsSentApart = 2000;
    private const int MostBatchesAhead = 150;
    private const int IdsInOneUpdate = 1000;

    private readonly Loader loader = db.Storage.Loader(db);
    private Batch batch = new();
    private Task sending = Task.CompletedTask;
    private Task earlier = Task.CompletedTask;
    private int batchesSentApart;
    private bool isLookingUp;

    public static IInterceptor WritesBeforeReads { get; } = new Flusher();

    /// <summary>Small tables that were read whole, and that this change has not touched since.</summary>
    public Dictionary<Type, object> Remembered { get; } = [];

    /// <summary>The last import's id, once it is known.</summary>
    public long? InputsVersion { get; set; }

    public void Insert(object row, Origin origin)
    {
        if (!batch.Rows.TryGetValue(row.GetType(), out var same))
        {
            batch.Rows[row.GetType()] = same = (StoredTable.Of(db, row.GetType()), []);
            Remembered.Remove(row.GetType());
        }

        if (same.Table.IsImported && origin == default)
        {
            throw new InvalidOperationException("An imported row needs its origin.");
        }

        same.Rows.Add((row, origin));
        if (++batch.Count >= RowsSentApart)
        {
            // A caller that is faster than the database must not pile up its rows in memory.
            if (++batchesSentApart % MostBatchesAhead == 0)
            {
                Task.WaitAny(earlier);
                earlier = sending;
            }

            (var full, batch) = (batch, new Batch());
            sending = sending.ContinueWith(
                before =>
                {
                    before.GetAwaiter().GetResult();
                    Send(full);
                },
                TaskScheduler.Default
            );
        }
    }

    public void MarkReplaced(Type type, long rowId, long importId)
    {
        batch.Replaced.Add((StoredTable.Of(db, type), importId, rowId));
        batch.Count++;
        Remembered.Remove(type);
    }

    /// <summary>Frees the connection. Rows that are still gathered stay so.</summary>
    public void Wait() => sending.GetAwaiter().GetResult();

    public void Flush()
    {
        Wait();
        if (batch.Count > 0)
        {
            (var rest, batch) = (batch, new Batch());
            Send(rest);
        }
    }

    /// <summary>Whether such a row is still here, where no query would find it.</summary>
    public bool HasGathered<T>(Func<T, bool> isSought) =>
        batch.Rows.TryGetValue(typeof(T), out var same) && same.Rows.Exists(each => isSought((T)each.Row));

    /// <summary>Runs a query without sending the gathered rows first, unless one of them is sought.</summary>
    public List<TResult> LookUp<T, TResult>(IQueryable<TResult> query, Func<T, bool> isSought)
    {
        Wait();
        isLookingUp = batch.Replaced.Count == 0 && !HasGathered(isSought);
        try
        {
            return [.. query];
        }
        finally
        {
            isLookingUp = false;
        }
    }

    public void Dispose()
    {
        // A failure has been reported by Wait, or is second to the one that ends the change.
        Task.WaitAny(sending);
        loader.Dispose();
    }

    private void Send(Batch gathered)
    {
        // A replaced row must give up its key before the new one takes it.
        foreach (
            var rows in gathered
                .Replaced.GroupBy(row => (row.Table, row.ImportId))
                .SelectMany(same => same.Chunk(IdsInOneUpdate))
        )
        {
            using var update = db.Command(
                $"UPDATE {rows[0].Table.Quoted} SET replaced_by = {rows[0].ImportId} WHERE row_id IN ({string.Join(", ", rows.Select(row => row.RowId))})"
            );
            update.ExecuteNonQuery();
        }

        foreach (var (table, rows) in gathered.Rows.Values)
        {
            var (write, index) = (table.Write, -1);
            loader.Insert(table, table.Inserted, rows.Count, sink =>
            {
                if (++index < rows.Count)
                {
                    write(rows[index].Row, rows[index].Origin, sink);
                }

                return index < rows.Count;
            });
        }

        loader.Send();
    }

    private sealed class Batch
    {
        public Dictionary<Type, (StoredTable Table, List<(object Row, Origin Origin)> Rows)> Rows { get; } = [];

        public List<(StoredTable Table, long ImportId, long RowId)> Replaced { get; } = [];

        public int Count { get; set; }
    }

    private sealed class Flusher : DbCommandInterceptor
    {
        public override InterceptionResult<DbCommand> CommandCreating(
            CommandCorrelatedEventData eventData,
            InterceptionResult<DbCommand> result
        )
        {
            if (eventData.Context is BooksContext { Writer: { isLookingUp: false } writer })
            {
                writer.Flush();
            }

            return result;
        }
    }
}
