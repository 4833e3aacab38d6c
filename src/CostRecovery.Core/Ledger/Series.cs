using System.Globalization;

namespace CostRecovery.Core.Ledger;

/// <summary>One of a book's unbroken number series, such as EM-INV-000001 onwards.</summary>
public sealed record Series(string Prefix)
{
    public static Series MarketAdvices { get; } = Of(Book.Market, "ADV");

    public static Series Settlements { get; } = Of(Book.Market, "SET");

    public static Series PayeeAccounts { get; } = new("PAY-");

    public static Series Proposals { get; } = new("PRP-");

    public static Series Invoices(Book book) => Of(book, "INV");

    public static Series PaymentRuns(Book book) => Of(book, "RUN");

    /// <summary>
    /// The advices that come with a run's payments. The market calls them remittances, since it has advices of its own.
    /// </summary>
    public static Series Advices(Book book) => Of(book, book == Book.Market ? "REM" : "ADV");

    public static Series Claims(Book book) => Of(book, "CLM");

    public static Series Mends(Book book) => Of(book, "MND");

    /// <summary>Payments of an SC's credit, or of its share of a surplus.</summary>
    public static Series Refunds(Book book) => Of(book, "REF");

    public static Series CreditNotes(Book book) => Of(book, "CRN");

    /// <summary>What undoes part of a write-off.</summary>
    public static Series Recoveries(Book book) => Of(book, "RCV");

    public static Series Statements(Book book) => Of(book, "STM");

    public static Series BankEntries(Book book) => Of(book, "BNK");

    public string Number(int serial) => Prefix + serial.ToString("D6", CultureInfo.InvariantCulture);

    private static Series Of(Book book, string kind)
    {
        var initials = book switch
        {
            Book.Emissions => "EM",
            Book.Startup => "SU",
            _ => "MK",
        };
        return new($"{initials}-{kind}-");
    }
}
