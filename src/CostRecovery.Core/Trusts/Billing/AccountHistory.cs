namespace CostRecovery.Core.Trusts;

/// <summary>Something that pays an SC's invoices: a receipt, a set-off, or a credit that it was given.</summary>
public sealed record AccountCredit(Source Source, LocalDate Date, Money Amount, string Description);

/// <summary>All that bears on one SC's invoices in one book, up to a day.</summary>
/// <param name="Balance">All that the SC was billed, less all that it paid.</param>
/// <param name="Invoices">With whatever else it owes like an invoice.</param>
/// <param name="Receipts">In the order in which they were entered.</param>
public sealed record AccountHistory(
    Book Book,
    string Sc,
    LocalDate Day,
    Money Balance,
    IReadOnlyList<Invoice> Invoices,
    IReadOnlyList<Receipt> Receipts
)
{
    /// <summary>Each receipt's latest round. The invoice that a receipt quotes is its round 0.</summary>
    public IReadOnlyList<Assignment> Assignments { get; init; } = [];

    public Mends Corrections { get; init; } = new([]);

    public IReadOnlyList<SetOff> SetOffs { get; init; } = [];

    public OpeningAccount? Opening { get; init; }

    internal IEnumerable<Invoice> OldestFirst =>
        Invoices.OrderBy(invoice => invoice.Date).ThenBy(invoice => invoice.Number, StringComparer.Ordinal);

    private IEnumerable<(Mend Entry, MendLine Line)> CorrectionLines =>
        Corrections.Lines.Where(each => each.Line.Sc == Sc && each.Line.Receivable != Money.Zero);

    /// <summary>Oldest first. A receipt that was reversed counts as never having come.</summary>
    internal List<AccountCredit> Credits()
    {
        var standing = Receipts.Where(receipt => !Corrections.Of(Mended.Receipt, receipt.Id).Any());
        IEnumerable<AccountCredit> credits =
        [
            .. OpeningCredit(),
            .. Invoices.Where(invoice => invoice.NetTotal < Money.Zero).Select(CreditOn),
            .. CorrectionLines.Where(each => GivesCredit(each.Line)).Select(each => CreditBy(each.Entry, each.Line)),
            .. standing.Select(CreditBy),
            .. SetOffs.Where(setOff => !setOff.IsAgainstWriteOff).Select(CreditBy),
        ];
        return [.. credits.Where(credit => credit.Amount > Money.Zero).OrderBy(credit => credit.Date)];
    }

    /// <summary>What each write-off and credit note took off an invoice. Below zero, one was undone.</summary>
    internal IEnumerable<(string Invoice, LocalDate Date, Money Amount)> Reductions()
    {
        var byEntries = CorrectionLines
            .Where(each => each.Line.About == Mended.Invoice)
            .Select(each => (each.Line.Item, each.Entry.Date, -each.Line.Receivable));
        var byReceipts = Corrections
            .Recoveries.Where(recovery => recovery.Sc == Sc && recovery.Cause == RecoveryCause.Receipt)
            .Select(recovery => (recovery.Invoice, recovery.Date, -recovery.Amount));
        return byEntries.Concat(byReceipts);
    }

    /// <summary>As when a refund comes back, or an overpayment of a claim is undone.</summary>
    private static bool GivesCredit(MendLine line) =>
        line.About is Mended.Account or Mended.Claim && line.Receivable < Money.Zero;

    private static AccountCredit CreditOn(Invoice invoice) =>
        new(new(SourceKind.Invoice, invoice.Number), invoice.Date, -invoice.NetTotal, $"Credit on {invoice.Number}");

    private static AccountCredit CreditBy(Mend entry, MendLine line) =>
        new(new(SourceKind.Mend, entry.Number), entry.Date, -line.Receivable, entry.Description);

    private static AccountCredit CreditBy(Receipt receipt) =>
        new(new(SourceKind.Receipt, receipt.Id), receipt.Date, receipt.Amount, $"Receipt {receipt.Id}");

    private static AccountCredit CreditBy(SetOff setOff) =>
        new(setOff.Source, setOff.Date, setOff.Amount, $"Advice {setOff.Advice} set off");

    private IEnumerable<AccountCredit> OpeningCredit()
    {
        var corrections = CorrectionLines.Where(each => each.Line.About == Mended.OpeningCredit).ToList();
        var amount = (Opening?.Credit ?? Money.Zero) - corrections.Sum(each => each.Line.Receivable);
        var date = Opening?.Cutover ?? corrections.Min(each => (LocalDate?)each.Entry.Date);
        return date is null ? [] : [new(new(SourceKind.OpeningAccount, Sc), date.Value, amount, "Credit at cutover")];
    }
}
