namespace CostRecovery.Core.Ledger;

/// <summary>The words and sections in which a book is billed and paid out. All three books do that alike.</summary>
/// <param name="Debt">What the book owes on: a claim, or an advice.</param>
/// <param name="MonthOfDebts">Completes "… 2001-07", for the debts that are paid together.</param>
public sealed record BookTerms(
    string ChargeName,
    string AccountName,
    string AccountSection,
    string PaymentSection,
    string Debt,
    string MonthOfDebts,
    string MonthHeading
)
{
    /// <summary>The filings leave the market's billing and payment to the tariff's Section 11 at large.</summary>
    public const string Settlements = "11";

    public static BookTerms Of(Book book) => book == Book.Market ? OfMarket() : Of(Trust.Of(book));

    /// <summary>The section under which an SC is credited or debited.</summary>
    internal static string CreditSectionOf(Book book) =>
        book == Book.Market ? Settlements : Trust.Of(book).Sections.CreditsAndDebits;

    private static BookTerms OfMarket() =>
        new(
            ChargeName: "Real-time market",
            AccountName: "Market Clearing Account",
            AccountSection: Settlements,
            PaymentSection: Settlements,
            Debt: "advice",
            MonthOfDebts: "advices for",
            MonthHeading: "Trade month"
        );

    private static BookTerms Of(Trust trust) =>
        new(
            trust.ChargeName,
            trust.AccountName,
            trust.Sections.Account,
            trust.Sections.Payment,
            Debt: "claim",
            MonthOfDebts: "claims submitted in",
            MonthHeading: "Submitted in"
        );
}
