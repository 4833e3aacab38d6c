namespace CostRecovery.Core.Trusts;

/// <summary>
/// One SC's bill for a trade month. <paramref name="PreviousBalance"/> is what it owed on the invoice date, or held as
/// credit if negative.
/// </summary>
public sealed record Invoice(
    string Number,
    Book Book,
    string Sc,
    YearMonth Month,
    LocalDate Date,
    LocalDate DueDate,
    Money PreviousBalance,
    Money Total
) : IJournalled
{
    public IReadOnlyList<InvoiceLine> Lines { get; init; } = [];

    public IReadOnlyList<InvoiceDay> Days { get; init; } = [];

    /// <summary>
    /// Set on what is owed like an invoice, but was not issued as one here: an overpayment, or an earlier office's
    /// invoice.
    /// </summary>
    public Source? StandsFor { get; private init; }

    /// <summary>
    /// In the market, a bill in the SC's favour is a payment advice: a debt of the book's, not a credit.
    /// </summary>
    public bool IsAdvice => Book == Book.Market && Total < Money.Zero;

    public string Title =>
        this switch
        {
            { IsAdvice: true } => "Payment advice",
            { StandsFor.Kind: SourceKind.Mend } => "Debt",
            _ => "Invoice",
        };

    /// <summary>The part of this invoice that the SC's credit pays.</summary>
    public Money CreditUsed => Money.Max(Money.Zero, Money.Min(Total, -PreviousBalance));

    public Money AmountDue => Money.Max(Money.Zero, Total - CreditUsed);

    public JournalEntry ToEntry()
    {
        var scAccount = IsAdvice ? Account.Payable(Book, Sc) : Account.Receivable(Sc);
        var income = Lines.Select(line => new Posting(IncomeAccount(line.Kind), -line.Amount));
        return new(
            Book,
            Date,
            new Source(SourceKind.Invoice, Number),
            $"{Title} {Number} to {Sc} for {Month.Iso()}",
            SourceDigest(),
            [new(scAccount, Total), .. income]
        );
    }

    internal static Invoice StandingFor(
        JournalEntry entry,
        string number,
        string sc,
        YearMonth month,
        LocalDate date,
        LocalDate due,
        Money total,
        string description,
        Workings workings
    )
    {
        var line = InvoiceLine.Unnumbered(LineKind.Adjustment, month, total, description, workings);
        return new(number, entry.Book, sc, month, date, due, PreviousBalance: Money.Zero, total)
        {
            StandsFor = entry.Source,
            Lines = [line with { Invoice = number, Line = 1 }],
        };
    }

    private static Account IncomeAccount(LineKind kind) =>
        kind switch
        {
            LineKind.Charge => new(AccountKind.Charges),
            LineKind.Correction or LineKind.Refund or LineKind.RateDifference => new(AccountKind.Corrections),
            _ => new(AccountKind.Adjustments),
        };

    private string SourceDigest() =>
        new Digest()
            .Add(Month)
            .Add(DueDate)
            .Add(PreviousBalance)
            .AddEach(Lines, (digest, line) =>
                digest
                    .Add(line.Line)
                    .Add(line.ForMonth)
                    .Add(line.Mwh?.Millionths)
                    .Add(line.Rate?.HundredThousandths)
                    .Add(line.AdjustmentId)
                    .Add(line.Description)
                    .Add(line.Workings)
                    .Add(line.Charge?.Code())
                    .Add(line.Basis)
            )
            .AddEach(Days, (digest, day) =>
                digest.Add(day.Line).Add(day.Date).Add(day.Mwh.Millionths).Add(day.Amount?.Cents)
            )
            .Finish();
}
