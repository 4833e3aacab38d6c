namespace CostRecovery.Data.Storage;

/// <summary>A provider's fast way to insert rows.</summary>
public abstract class Loader : IDisposable
{
    /// <param name="count">How many rows there are, if that is known.</param>
    /// <param name="putRow">
    /// Puts one row's values into the sink, in the order of the columns. False once there are no more.
    /// </param>
    public abstract void Insert(
        StoredTable table,
        IReadOnlyList<StoredColumn> columns,
        int? count,
        Func<RowSink, bool> putRow
    );

    /// <summary>Sends whatever was held back to save round trips.</summary>
    public virtual void Send() { }

    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    protected virtual void Release() { }
}
