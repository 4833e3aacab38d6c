namespace CostRecovery.Core.Ledger;

/// <summary>Where a book stood, at the end of a day, when an earlier office handed it over.</summary>
/// <param name="BilledThrough">The last trade month that the earlier office billed.</param>
/// <param name="Recovery">
/// The over-recovery (negative: under-recovery) that stands in for the rate effects of the months through that one.
/// </param>
public sealed record Opening(Book Book, LocalDate Date, Money Cash, YearMonth BilledThrough, Money Recovery)
    : IJournalled
{
    internal static Account Balances => new(AccountKind.Opening);

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Opening, "cash"),
            "Cash at cutover",
            new Digest().Add(BilledThrough).Add(Recovery).Finish(),
            JournalEntry.Transfer(Cash, Account.Cash, Balances)
        );
}

/// <summary>
/// What was open at cutover on one of the earlier office's invoices or, if negative, on a market advice.
/// </summary>
public sealed record OpeningInvoice(
    string Id,
    Book Book,
    string Sc,
    YearMonth Month,
    LocalDate Date,
    LocalDate DueDate,
    Money Amount,
    LocalDate Cutover
) : IJournalled
{
    private Account Account => Amount < Money.Zero ? Account.Payable(Book, Sc) : Account.Receivable(Sc);

    public Invoice StandIn()
    {
        const string Description = "Open at cutover";
        var step = new Working(
            Description,
            $"what the earlier office's books showed as open on {Cutover.Iso()}",
            "",
            $"{Amount}",
            BookTerms.Of(Book).AccountSection
        );
        return Invoice.StandingFor(ToEntry(), Id, Sc, Month, Date, DueDate, Amount, Description, new Workings([step]));
    }

    public JournalEntry ToEntry() =>
        new(
            Book,
            Cutover,
            new Source(SourceKind.OpeningInvoice, Id),
            $"{Id} open at cutover",
            new Digest().Add(Month).Add(Date).Add(DueDate).Finish(),
            JournalEntry.Transfer(Amount, Account, Opening.Balances)
        );
}

/// <summary>An SC's credit at cutover, and all that it had been charged, by which a surplus is shared.</summary>
public sealed record OpeningAccount(Book Book, string Sc, Money Credit, Money Charged, LocalDate Cutover) : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Cutover,
            new Source(SourceKind.OpeningAccount, Sc),
            "Credit at cutover",
            new Digest().Add(Charged).Finish(),
            Credit == Money.Zero ? [] : JournalEntry.Transfer(Credit, Opening.Balances, Account.Receivable(Sc))
        );
}
