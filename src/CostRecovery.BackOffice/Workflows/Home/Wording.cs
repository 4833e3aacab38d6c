using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Home;

internal static class Wording
{
    public static string Dollars(Money amount) => Document.Dollars(amount);

    /// <summary>"the emissions trust and the market account".</summary>
    public static string NamesOf(IEnumerable<Book> books) =>
        Sentence.List([.. books.Distinct().Order().Select(book => $"the {book.Noun()}")]);
}
