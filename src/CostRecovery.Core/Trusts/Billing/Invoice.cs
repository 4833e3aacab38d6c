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

    /// <summary>
    /// The part of its downward corrections that reduced write-offs, and so takes nothing off what the SC has to pay.
    /// It is not stored with the invoice: <see cref="WriteOffs.ApplyTo(Invoice)"/> sets it.
    /// </summary>
    public Money AppliedToWriteOffs { get; init; }

    /// <summary>What it adds to the SC's debt or, below zero, takes off it.</summary>
    public Money NetTotal => Total + AppliedToWriteOffs;

    /// <summary>An advice is owed too, if its corrections went to a write-off and left its charges to pay.</summary>
    public bool IsOwedBySc => !IsAdvice || NetTotal > Money.Zero;

    /// <summary>The part of this invoice that the SC's credit pays.</summary>
    public Money CreditUsed => Money.Max(Money.Zero, Money.Min(NetTotal, -PreviousBalance));

    public Money AmountDue => Money.Max(Money.Zero, NetTotal - CreditUsed);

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

    /// <summary>Whether it is the month's invoice, or raised what was billed for the month.</summary>
    internal bool Bills(YearMonth month)
    {
        var corrections = Lines.Where(line => line.ForMonth == month && line.CorrectsItsMonth);
        return Month == month || corrections.Sum(line => line.Amount) > Money.Zero;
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
