namespace CostRecovery.BackOffice.Verifying;

/// <summary>A head noted outside the database, through which its chain must still pass.</summary>
/// <param name="Keeper">Completes "… records entry 12".</param>
public sealed record Seal(Book Book, ChainHead Head, string Keeper)
{
    /// <summary>Reads "BOOK:LENGTH:HASH".</summary>
    public static (Book Book, ChainHead Head) Parse(string text)
    {
        if (text.Split(':', 2) is not [var book, var rest] || Anchors.Parse(rest) is not { } head)
        {
            throw new FormatException("is not a book, a length and a hash, with colons between");
        }

        return (Values.Choice<Book>(book), head);
    }
}
