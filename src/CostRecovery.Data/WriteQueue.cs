namespace CostRecovery.Data;

/// <summary>Stores an author's small changes that wait at the same time in one transaction, so that they share its lock and its waits for the disk.</summary>
internal sealed class WriteQueue(Books books)
{
    private const int MostTogether = 50;

    /// <summary>An author is here from its first waiting change until the transaction that takes them has found no more.</summary>
    private readonly Dictionary<string, Queue<Waiting>> open = [];

    public async Task<T> WriteAsync<T>(string author, Func<Change, T> write)
    {
        T result = default!;
        var waiting = new Waiting(change => result = write(change));
        lock (open)
        {
            if (!open.TryGetValue(author, out var queue))
            {
                open[author] = queue = new();
                _ = Task.Run(() => Store(author));
            }

            queue.Enqueue(waiting);
        }

        await waiting.Stored.Task;
        return result;
    }

    private void Store(string author)
    {
        var (taken, isTaking, isWorking) = (new List<Waiting>(), true, false);
        var failure = Attempt(author, change =>
        {
            isWorking = true;
            while (isTaking = Take(author, taken, MostTogether))
            {
                taken[^1].Write(change);
            }

            change.Db.Writer!.Flush();
            isWorking = false;
        });

        // After a refusal the rest get a new transaction. If none could be begun, they share that failure.
        while (isTaking)
        {
            isTaking = Take(author, taken, isWorking ? 0 : int.MaxValue);
        }

        // One change's refusal must not be the others'. A failed commit may yet have been stored, so it is never tried again.
        foreach (var waiting in taken)
        {
            if ((isWorking && taken.Count > 1 ? Attempt(author, waiting.Write) : failure) is { } error)
            {
                waiting.Stored.SetException(error);
            }
            else
            {
                waiting.Stored.SetResult();
            }
        }
    }

    /// <summary>False once this transaction takes no more. Any that are left get another.</summary>
    private bool Take(string author, List<Waiting> taken, int most)
    {
        lock (open)
        {
            if (open[author].Count == 0)
            {
                open.Remove(author);
                return false;
            }

            if (taken.Count >= most)
            {
                _ = Task.Run(() => Store(author));
                return false;
            }

            taken.Add(open[author].Dequeue());
            return true;
        }
    }

    private Exception? Attempt(string author, Action<Change> write)
    {
        try
        {
            books.Write(author, write);
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    private sealed record Waiting(Action<Change> Write)
    {
        public TaskCompletionSource Stored { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
