using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Home;

internal static class Wording
{
    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Dollars(Money amount) => Document.Dollars(amount);

    /// <summary>"emissions trust".</summary>
    public static string NameOf(Book book) =>
        book switch
        {
            Book.Emissions => "emissions trust",
            Book.Startup => "start-up trust",
            _ => "market account",
        };

    /// <summary>"the emissions trust and the market account".</summary>
    public static string NamesOf(IEnumerable<Book> books) =>
        Sentence.List([.. books.Distinct().Order().Select(book => $"the {NameOf(book)}")]);

    public static string Capitalize(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
