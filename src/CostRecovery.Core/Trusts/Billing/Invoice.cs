namespace CostRecovery.Core.Trusts;

public enum LineKind
{
    Charge,
    Correction,
    Refund,
    Adjustment,
}

/// <summary>One SC's bill for a trade month. <paramref name="PreviousBalance"/> is what it owed on the invoice date, or held as credit if negative.</summary>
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

    /// <summary>Set on what is owed like an invoice, but was not issued as one here: an overpayment, or an earlier office's invoice.</summary>
    public Source? StandsFor { get; private init; }

    /// <summary>In the market, a bill in the SC's favour is a payment advice: a debt of the book's, not a credit.</summary>
    public bool IsAdvice => Book == Book.Market && Total < Money.Zero;

    public string Title =>
        IsAdvice ? "Payment advice"
        : StandsFor?.Kind == SourceKind.Mend ? "Debt"
        : "Invoice";

    /// <summary>The part of this invoice that the SC's credit pays.</summary>
    public Money CreditUsed => Money.Max(Money.Zero, Money.Min(Total, -PreviousBalance));

    public Money AmountDue => Money.Max(Money.Zero, Total - CreditUsed);

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Invoice, Number),
            $"{Title} {Number} to {Sc} for {Month.Iso()}",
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
                .Finish(),
            [
                new(IsAdvice ? Account.Payable(Book, Sc) : Account.Receivable(Sc), Total),
                .. Lines.Select(line => new Posting(IncomeAccount(line.Kind), -line.Amount)),
            ]
        );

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
    ) =>
        new(number, entry.Book, sc, month, date, due, Money.Zero, total)
        {
            StandsFor = entry.Source,
            Lines =
            [
                new InvoiceLine(number, 1, LineKind.Adjustment, month, null, null, total, null, description, workings),
            ],
        };

    private static Account IncomeAccount(LineKind kind) =>
        new(
            kind switch
            {
                LineKind.Charge => AccountKind.Charges,
                LineKind.Correction or LineKind.Refund => AccountKind.Corrections,
                _ => AccountKind.Adjustments,
            }
        );
}

/// <summary>On a correction, <paramref name="Mwh"/> is the change. An adjustment has neither MWh nor rate.</summary>
public sealed record InvoiceLine(
    string Invoice,
    int Line,
    LineKind Kind,
    YearMonth ForMonth,
    Quantity? Mwh,
    Rate? Rate,
    Money Amount,
    string? AdjustmentId,
    string Description,
    Workings Workings
)
{
    /// <summary>Which of the market's charges it is. A market line has neither MWh nor rate.</summary>
    public MarketCharge? Charge { get; init; }

    /// <summary>The settlement or refund order that a market line comes from.</summary>
    public string? Basis { get; init; }
}

/// <summary>A day behind a line: for a charge its MWh and its share of the amount, for a correction the change in its MWh, and in the market its amount alone.</summary>
public sealed record InvoiceDay(string Invoice, int Line, LocalDate Date, Quantity Mwh, Money? Amount);
