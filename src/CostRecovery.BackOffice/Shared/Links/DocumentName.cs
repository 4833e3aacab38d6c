namespace CostRecovery.BackOffice.Documents;

public enum DocumentKind
{
    Invoice,
    Advice,
    Statement,
    TrustStatement,
    RateNotice,
    Reconciliation,
    CreditNote,
}

/// <summary>
/// Names one document. Its month is the trade month of an invoice or market advice,
/// the month of payment of any other advice, that of a credit note's date, and otherwise the month that it covers.
/// </summary>
public sealed record DocumentName(
    DocumentKind Kind,
    Book Book,
    YearMonth Month,
    string? Sc = null,
    string? Number = null
)
{
    public string FileName =>
        string.Join(
            '-',
            new[]
            {
                Book.Code(),
                Kind.Code(),
                Month.Iso(),
                Sc is null ? null : Escaping.Name(Sc),
                Number,
            }.OfType<string>()
        ) + ".pdf";

    public static DocumentName Of(Invoice invoice) =>
        new(
            invoice.IsAdvice ? DocumentKind.Advice : DocumentKind.Invoice,
            invoice.Book,
            invoice.Month,
            invoice.Sc,
            invoice.Number
        );

    public static DocumentName Of(PostedNotice posted) =>
        new(DocumentKind.RateNotice, posted.Notice.Book, posted.Notice.Month, Sc: null, posted.Number);

    public static DocumentName Of(CreditNote note) =>
        new(DocumentKind.CreditNote, note.Book, note.Date.ToYearMonth(), note.Sc, note.Number);

    public static DocumentName Of(Payment payment) =>
        new(DocumentKind.Advice, payment.Book, payment.Date.ToYearMonth(), payment.Payee, payment.Advice);
}
