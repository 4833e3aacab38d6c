namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What the bank held at the end of its latest final statement.</summary>
public sealed record BankBalance(Money Amount, LocalDate Date)
{
    /// <summary>Null while the book has no final statement.</summary>
    internal static BankBalance? Latest(BooksContext db, Book book)
    {
        var withdrawn = db.WithdrawnStatements();
        return db.Table<BankStatement>()
            .Where(each => each.Book == book && each.Page == 0 && !each.IsInterim && !withdrawn.Contains(each.Number))
            .OrderByDescending(each => each.Last)
            .ThenByDescending(each => each.Number)
            .Select(each => new BankBalance(each.Closing, each.Last))
            .FirstOrDefault();
    }
}
