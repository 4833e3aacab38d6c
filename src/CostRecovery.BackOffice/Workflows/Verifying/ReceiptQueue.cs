using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>
/// A book's receipts may be millions. They are stored in the order of their entries, so sound books need only a page of
/// them in memory.
/// </summary>
internal sealed class ReceiptQueue(BooksContext db, Book book)
{
    private readonly IEnumerator<Receipt> stored = Open(db, book);
    private readonly Dictionary<string, Receipt> skipped = [];

    /// <summary>Why a receipt could not be read. None after it is.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Null if there is no such receipt.</summary>
    public Receipt? Take(string id)
    {
        if (skipped.Count > 0 && skipped.Remove(id, out var early))
        {
            return early;
        }

        while (ReadNext() is { } receipt)
        {
            if (receipt.Id == id)
            {
                return receipt;
            }

            skipped[receipt.Id] = receipt;
        }

        return null;
    }

    /// <summary>Those that no entry has taken.</summary>
    public IEnumerable<Receipt> Rest()
    {
        while (ReadNext() is { } receipt)
        {
            skipped[receipt.Id] = receipt;
        }

        return skipped.Values;
    }

    private static IEnumerator<Receipt> Open(BooksContext db, Book book) =>
        db.InOrderOfStorage(db.Receipts.Where(receipt => receipt.Book == book)).GetEnumerator();

    private Receipt? ReadNext()
    {
        try
        {
            return stored.MoveNext() ? stored.Current : null;
        }
        catch (Exception error) when (BookCheck.IsCorruption(error))
        {
            Failure = error;
            return null;
        }
    }
}
