namespace CostRecovery.Core.Mending;

/// <summary>What was written off on one invoice, and what has become of it.</summary>
/// <param name="LatestEntry">The number of its latest write-off.</param>
/// <param name="Date">The day of that write-off.</param>
public sealed record WrittenOffInvoice(
    string Invoice,
    string Sc,
    string LatestEntry,
    LocalDate Date,
    Money WrittenOff,
    Money Reversed,
    Money Recovered
)
{
    public Money Standing => WrittenOff - Reversed - Recovered;
}

/// <summary>
/// What stands written off in one book. A written-off debt is given up for the rate and is not forgiven, so whatever
/// undoes part of it counts as billed again (2.5.23.3.6.4, 2.5.23.3.7.4).
/// </summary>
public sealed class WriteOffs
{
    private readonly Dictionary<string, WrittenOffInvoice> byInvoice;
    private readonly ILookup<string, WriteOffRecovery> recoveriesByInvoice;

    internal WriteOffs(IEnumerable<(Mend Mend, MendLine Line)> lines, IReadOnlyList<WriteOffRecovery> recoveries)
    {
        Recoveries = recoveries;
        recoveriesByInvoice = recoveries.ToLookup(recovery => recovery.Invoice);
        byInvoice = lines
            .Where(each => each.Line.WrittenOff != Money.Zero)
            .GroupBy(each => each.Line.Item)
            .Where(invoice => invoice.Any(each => each.Mend.Kind == MendKind.WriteOff))
            .ToDictionary(invoice => invoice.Key, Summarise);
    }

    public IReadOnlyList<WriteOffRecovery> Recoveries { get; }

    /// <summary>In the order in which they were written off.</summary>
    public IEnumerable<WrittenOffInvoice> All =>
        byInvoice.Values.OrderBy(each => each.Date).ThenBy(each => each.LatestEntry, StringComparer.Ordinal);

    /// <summary>Those on which something is still written off.</summary>
    public IEnumerable<WrittenOffInvoice> Standing => All.Where(each => each.Standing > Money.Zero);

    public WrittenOffInvoice? Find(string invoice) => byInvoice.GetValueOrDefault(invoice);

    public Money StandingOn(string invoice) => Find(invoice)?.Standing ?? Money.Zero;

    public Money StandingAgainst(string sc) => Standing.Where(each => each.Sc == sc).Sum(each => each.Standing);

    public IEnumerable<WriteOffRecovery> RecoveriesOn(string invoice) => recoveriesByInvoice[invoice];

    /// <summary>
    /// What the invoice's write-offs keep from being open on it: what stands, and what a correction or an advice took
    /// over. Money is left out, since it settles the invoice as any other does.
    /// </summary>
    public Money SettledOn(string invoice)
    {
        var withoutMoney = RecoveriesOn(invoice).Where(recovery => recovery.Cause != RecoveryCause.Receipt);
        return StandingOn(invoice) + withoutMoney.Sum(recovery => recovery.Amount);
    }

    /// <summary>The recoveries that the corrections on an invoice brought about.</summary>
    public IEnumerable<WriteOffRecovery> CausedBy(Invoice invoice) =>
        Recoveries.Where(recovery => recovery.Cause == RecoveryCause.Correction && recovery.Basis == invoice.Number);

    /// <summary>The invoice, knowing how much of its corrections went to write-offs.</summary>
    public Invoice ApplyTo(Invoice invoice) =>
        invoice with
        {
            AppliedToWriteOffs = CausedBy(invoice).Sum(recovery => recovery.Amount),
        };

    /// <summary>The account, with what stands written off on each of its invoices.</summary>
    public ScAccount ApplyTo(ScAccount account) =>
        account with
        {
            Invoices = [.. account.Invoices.Select(open => open with { WrittenOff = StandingOn(open.Invoice.Number) })],
        };

    /// <summary>The part of a receipt's money for an invoice that has recovered nothing yet.</summary>
    public Assignment LessRecovered(Assignment money)
    {
        var recovered = RecoveriesOn(money.Invoice)
            .Where(recovery => recovery.Cause == RecoveryCause.Receipt && recovery.Basis == money.Receipt)
            .Sum(recovery => recovery.Amount);
        return money with { Amount = money.Amount - recovered };
    }

    /// <summary>The SC's written-off invoices whose numbers the bank's text for an entry quotes.</summary>
    public IEnumerable<WrittenOffInvoice> QuotedBy(BankEntry entry, string sc)
    {
        var quotes = new Quotes($"{entry.Reference} {entry.Text}");
        return Standing.Where(each => each.Sc == sc && quotes.Has(each.Invoice));
    }

    private WrittenOffInvoice Summarise(IGrouping<string, (Mend Mend, MendLine Line)> invoice)
    {
        Money PostedBy(MendKind kind) =>
            invoice.Where(each => each.Mend.Kind == kind).Sum(each => each.Line.WrittenOff);

        var writtenOff = PostedBy(MendKind.WriteOff);
        var reversed = -PostedBy(MendKind.ReverseWriteOff);
        var undoneByOtherEntries = writtenOff - reversed - invoice.Sum(each => each.Line.WrittenOff);
        var recovered = undoneByOtherEntries + RecoveriesOn(invoice.Key).Sum(recovery => recovery.Amount);
        var (latest, line) = invoice.Last(each => each.Mend.Kind == MendKind.WriteOff);
        return new(invoice.Key, line.Sc, latest.Number, latest.Date, writtenOff, reversed, recovered);
    }
}
