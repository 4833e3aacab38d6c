namespace CostRecovery.Core.Banking;

/// <summary>A deposit that holds several payments is split by the bank's own details, never by what is owed.</summary>
public sealed partial class Matcher
{
    private const string SeveralPayers =
        "it holds several payers' money, and the bank does not say how much is whose. Ask the bank for the amounts";

    private static bool IsBatchDeposit(BankEntry entry) =>
        entry is { Details: not null, IsReversal: false } && entry.Amount > Money.Zero;

    private ProposedMatch? ByBatchDetails(BankEntry entry)
    {
        if (!IsBatchDeposit(entry))
        {
            return null;
        }

        var details = BatchDetail.Read(entry.Details);
        var isItemized =
            details.All(detail => detail.Amount > Money.Zero)
            && details.Sum(detail => detail.Amount!.Value) == entry.Amount;
        if (!IsFromOnePayer(details))
        {
            return isItemized ? ByEachPayment(entry, details) : Hint(entry, SeveralPayers);
        }

        // One payer's payments may have been entered as one receipt.
        var isEntered = items.Exists(item => item.Amount == entry.Amount);
        if (isItemized && !isEntered && ByEachPayment(entry, details) is { Parts.Count: > 0 } split)
        {
            return split;
        }

        return AsOnePayment(entry);
    }

    private bool IsFromOnePayer(IReadOnlyList<BatchDetail> details)
    {
        var quoted = details.Select(detail => QuotedInvoices(new Quotes(detail.Text))).ToList();
        var scs = quoted.SelectMany(each => each).Select(open => open.Invoice.Sc).Distinct().Count();
        var names = details.Select(detail => detail.Party).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var hasOneName = names is [{ Length: > 0 }];
        var allQuoteInvoices = quoted.TrueForAll(each => each.Count > 0);
        return scs <= 1 && (hasOneName || allQuoteInvoices);
    }

    /// <summary>An entry is matched whole, so one payment that is not known leaves it all to the clerk.</summary>
    private ProposedMatch ByEachPayment(BankEntry entry, IReadOnlyList<BatchDetail> details)
    {
        var trial = new Matcher(this);
        var unknown = details.FirstOrDefault(detail => trial.AsPayment(entry, detail) is not { Parts.Count: > 0 });
        if (unknown is not null)
        {
            var payer = unknown.Party.Length > 0 ? $" from {unknown.Party}" : "";
            return Hint(entry, $"of its {details.Count} payments, the {unknown.Amount}{payer} is not identified");
        }

        var payments = details.Select(detail => AsPayment(entry, detail)!).ToList();
        var reasons = payments.Select(payment => $"for {payment.Entry.Amount}, {payment.Why}");
        var why = $"the bank lists {details.Count} payments in it: {string.Join("; ", reasons)}";
        return new ProposedMatch(entry, [.. payments.SelectMany(payment => payment.Parts)], why)
        {
            Certainty = payments.Min(payment => payment.Certainty),
        };
    }

    private ProposedMatch? AsPayment(BankEntry entry, BatchDetail detail)
    {
        var text = $"{detail.Text} {detail.Party}";
        return AsOnePayment(entry with { Amount = detail.Amount!.Value, Reference = "", Text = text });
    }

    private ProposedMatch? AsOnePayment(BankEntry entry) => ByReference(entry) ?? ByAmountAndDate(entry);
}
