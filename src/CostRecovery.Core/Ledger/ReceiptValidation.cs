namespace CostRecovery.Core.Ledger;

/// <summary>What is unlikely about a receipt. None of it keeps the receipt out of the books.</summary>
public static class ReceiptValidation
{
    private const int DaysInAMonth = 31;

    /// <param name="fromBank">Receipts that were entered from the bank's statement.</param>
    public static Fault? WarnOfDuplicate(Receipt receipt, IEnumerable<Receipt> fromBank) =>
        fromBank.FirstOrDefault(other => LooksLike(receipt, other)) is { } twin
            ? new(nameof(receipt.Amount), $"this may be receipt {twin.Id}, which was entered from the bank's statement")
            : null;

    public static Fault? WarnOfAge(Receipt receipt, LocalDate today) =>
        receipt.Date < today.PlusDays(-DaysInAMonth)
            ? new(nameof(receipt.Date), $"{receipt.Date.Iso()} is more than a month ago")
            : null;

    public static Fault? WarnOfZero(Receipt receipt) =>
        receipt.Amount == Money.Zero ? new(nameof(receipt.Amount), "is zero") : null;

    /// <summary>What a receipt is likely to be: all that is open, or else what is written off.</summary>
    public static Money Expected(OpenInvoice invoice) => invoice.Open > Money.Zero ? invoice.Open : invoice.WrittenOff;

    /// <summary>Null for an amount that settles the invoice to the cent.</summary>
    public static string? QuestionAmount(Money amount, OpenInvoice invoice)
    {
        var number = invoice.Invoice.Number;
        var expected = Expected(invoice);
        if (expected == Money.Zero)
        {
            return $"Nothing is open on {number}. This money may have been entered already.";
        }

        if (amount == expected || amount == invoice.Unpaid)
        {
            return null;
        }

        var difference = amount < expected ? $"{expected - amount} less" : $"{amount - expected} more";
        return $"{amount} is {difference} than the {expected} that is unpaid on {number}.";
    }

    /// <param name="quoted">The invoice with the number that it quotes. Null if none has that number.</param>
    public static Fault? WarnOfQuote(Receipt receipt, Invoice? quoted)
    {
        var cause = quoted switch
        {
            null => "is not issued, so until it is",
            _ when quoted.Book != receipt.Book => $"is in the {quoted.Book.Code()} book, so",
            _ when quoted.Sc != receipt.Sc => $"is {quoted.Sc}'s, so",
            _ => null,
        };
        var effect = $"the receipt settles {receipt.Sc}'s oldest {receipt.Book.Code()} invoice first";
        return cause is null ? null : new(nameof(receipt.Invoice), $"{receipt.Invoice} {cause} {effect}");
    }

    /// <summary>For a row that quotes an invoice, when its receipt is stored without one.</summary>
    public static Fault WarnOfLateQuote(Receipt receipt) =>
        new(
            nameof(receipt.Invoice),
            $"receipt {receipt.Id} is in the books without it, and stays so. Assign the receipt to {receipt.Invoice}"
        );

    /// <param name="position">The book's, with the SC's receipts posted.</param>
    public static string? WarnOfOverpayment(Book book, string sc, Position position)
    {
        var credit = -position[Account.Receivable(sc)];
        return credit > Money.Zero
            ? $"That is more than {sc} owes in the {book.Code()} book: it then holds a credit of {credit}."
            : null;
    }

    private static bool LooksLike(Receipt receipt, Receipt other) =>
        other.Book == receipt.Book
        && other.Sc == receipt.Sc
        && other.Amount == receipt.Amount
        && Matcher.DaysApart(other.Date, receipt.Date) <= Matcher.MostDaysApart;
}
