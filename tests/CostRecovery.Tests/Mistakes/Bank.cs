namespace CostRecovery.Tests.Mistakes;

/// <summary>
/// The money that really moved since the books went live: the right receipts and interest, whatever was typed, and
/// every payment that was approved, whether it was right or not.
/// </summary>
internal sealed class Bank(TestOffice office)
{
    private readonly List<Movement> movements =
    [
        .. RightRows.Month.Where(row => row.Table.Name is "receipts" or "interest").Select(Deposit),
        .. office.Report("payments").GroupBy(row => row["advice"]).Select(advice => Payment("trust", advice)),
        .. office
            .Report("market-payments")
            .Where(row => row["remittance"] != "")
            .GroupBy(row => row["remittance"])
            .Select(advice => Payment("book", advice)),
    ];

    public decimal CashOf(Book book) => OpeningOf(book) + In(book).Sum(movement => movement.Entry.Amount);

    /// <summary>What an SC has paid in, less what it has been paid.</summary>
    public decimal NetFrom(string sc, Book book) =>
        In(book).Where(movement => movement.Sc == sc).Sum(movement => movement.Entry.Amount);

    /// <summary>Saves a book's statement through the end of the year, and gives its path.</summary>
    public string Statement(Book book)
    {
        var statement = new CamtStatement("2001-11-16", "2001-12-31", OpeningOf(book), book);
        return office.SaveBankFile(statement.ToXml([.. In(book).Select(movement => movement.Entry)]));
    }

    private static decimal OpeningOf(Book book) =>
        RightRows
            .SetUp.Where(row => row.Table.Name == "opening" && row["book"] == book.Code())
            .Sum(row => Number(row["cash"]));

    private static Movement Deposit(Row row) => new(row["book"], row["sc"], new(row["date"], Number(row["amount"])));

    private static Movement Payment(string bookColumn, IGrouping<string, ReportRow> advice)
    {
        var first = advice.First();
        var entry = new CamtEntry(first["date"], -advice.Sum(row => row.Amount("amount")), Text: advice.Key);
        return new Movement(first[bookColumn], first["sc"], entry);
    }

    private IEnumerable<Movement> In(Book book) => movements.Where(movement => movement.Book == book.Code());

    private sealed record Movement(string Book, string Sc, CamtEntry Entry);
}
