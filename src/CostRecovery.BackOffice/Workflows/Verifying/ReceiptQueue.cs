using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>A book's receipts may be millions. They are stored in the order of their entries, so sound books need only a page of them in memory.</summary>
internal sealed class ReceiptQueue(BooksContext db, Book book)
{
    private readonly IEnumerator<Receipt> stored = db.InOrderOfStorage(
            db.Receipts.Where(receipt => receipt.Book == book)
        )
        .GetEnumerator();
    private readonly Dictionary<string, Receipt> passed = [];

    /// <summary>Why a receipt could not be read. None after it is.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Null if there is no such receipt.</summary>
    public Receipt? Take(string? id)
    {
        if (id is not null && passed.Count > 0 && passed.Remove(id, out var early))
        {
            return early;
        }

        try
        {
            while (stored.MoveNext())
            {
                if (stored.Current.Id == id)
                {
                    return stored.Current;
                }

                passed[stored.Current.Id] = stored.Current;
            }
        }
        catch (Exception error) when (BookCheck.IsNonsense(error))
        {
            Failure = error;
        }

        return null;
    }

    /// <summary>Those that no entry has taken.</summary>
    public IEnumerable<Receipt> Rest()
    {
        Take(null);
        return passed.Values;
    }
}
