namespace CostRecovery.Data.Storage;

public static class ReadAhead
{
    /// <summary>
    /// Makes the next item on another thread while the caller works on this one. The caller must leave the source's
    /// connection alone until it is done.
    /// </summary>
    public static IEnumerable<T> Ahead<T>(this IEnumerable<T> source)
    {
        using var items = source.GetEnumerator();
        var next = Task.Run(items.MoveNext);
        try
        {
            while (next.GetAwaiter().GetResult())
            {
                var current = items.Current;
                next = Task.Run(items.MoveNext);
                yield return current;
            }
        }
        finally
        {
            Task.WaitAny(next);
        }
    }
}
