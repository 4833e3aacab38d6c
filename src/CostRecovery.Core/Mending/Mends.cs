namespace CostRecovery.Core.Mending;

/// <summary>What one book's correcting entries add up to, for the rules that must follow them.</summary>
public sealed class Mends(IReadOnlyList<Mend> all)
{
    private readonly ILookup<(Mended About, string Item), (Mend Mend, MendLine Line)> byItem = IndexByItem(all);

    public IReadOnlyList<Mend> All => all;

    /// <summary>What has undone write-offs without a correcting entry of its own.</summary>
    public IReadOnlyList<WriteOffRecovery> Recoveries { get; init; } = [];

    public WriteOffs WriteOffs => field ??= new WriteOffs(Lines, Recoveries);

    public IEnumerable<(Mend Mend, MendLine Line)> Lines => byItem.SelectMany(lines => lines);

    /// <summary>
    /// The entry that began the winding up. Its subject is the last trade month that the trust charges.
    /// </summary>
    public Mend? WindUp => all.FirstOrDefault(entry => entry.Kind == MendKind.WindUp);

    public bool HasEnded => all.Any(entry => entry.Kind == MendKind.ReturnSurplus);

    /// <summary>In the order of their numbers.</summary>
    public IEnumerable<CreditNote> CreditNotes =>
        all.Select(CreditNote.IssuedBy)
            .OfType<CreditNote>()
            .Select(WithReversals)
            .OrderBy(note => note.Number, StringComparer.Ordinal);

    public Money CreditedOn(string invoice) => Sum(Mended.Invoice, invoice, line => line.Credited);

    public Mend? Find(MendKind kind, string subject) =>
        all.FirstOrDefault(entry => entry.Kind == kind && entry.Subject == subject);

    public IEnumerable<Mend> Of(Mended about, string item) =>
        byItem[(about, item)].Select(each => each.Mend).Distinct();

    /// <summary>The entries that changed what a claim comes to, in order.</summary>
    public IEnumerable<Mend> AmendmentsOf(string claim) =>
        byItem[(Mended.Claim, claim)].Where(each => each.Line.Cost != Money.Zero).Select(each => each.Mend);

    public Money Sum(Mended about, string item, Func<MendLine, Money> amount) =>
        byItem[(about, item)].Sum(each => amount(each.Line));

    /// <summary>What was billed to each SC and no longer counts so, for the rate and for a surplus.</summary>
    public IEnumerable<(string Sc, Money Amount)> NoLongerBilled() =>
        WriteOffs
            .All.Select(each => (each.Sc, each.Standing))
            .Concat(CreditNotes.Select(note => (note.Sc, note.Standing)));

    /// <summary>The part of an invoice that is not open although no money has paid it.</summary>
    public Money SettledWithoutMoney(string invoice) => WriteOffs.SettledOn(invoice) + CreditedOn(invoice);

    /// <summary>The account, with what stands written off and credited on each of its invoices.</summary>
    public ScAccount ApplyTo(ScAccount account)
    {
        var invoices = WriteOffs.ApplyTo(account).Invoices;
        return account with
        {
            Invoices = [.. invoices.Select(open => open with { Credited = CreditedOn(open.Invoice.Number) })],
        };
    }

    /// <summary>Undoing a debt that was written off would turn the write-off into a credit.</summary>
    public void RefuseUndoingWrittenOffDebt(MendPlan plan)
    {
        var undoingDebts = plan.Lines.Where(line => line.About == Mended.Claim && line.Receivable < Money.Zero);
        var earlierEntries = undoingDebts.SelectMany(line => Of(Mended.Claim, line.Item));
        if (earlierEntries.FirstOrDefault(IsWrittenOff) is { } debt)
        {
            throw new RefusedException(
                $"This would undo the debt {debt.Number}, which was written off. Reverse that write-off first."
            );
        }
    }

    /// <summary>
    /// The claim as its amendments leave it. One that was rejected stands once an amendment awards it something.
    /// </summary>
    public Judgement Amended(Judgement claim)
    {
        var amendments = byItem[(Mended.Claim, claim.Claim)].Where(each => each.Line.Cost != Money.Zero);
        var amended = claim;
        foreach (var (amendment, line) in amendments)
        {
            amended = amended with
            {
                Payable = amended.Payable + line.Cost,
                Rejection = null,
                Workings = new Workings([.. amended.Workings.Steps, .. amendment.Workings.Steps]),
            };
        }

        var ofEarlierPayments = Of(Mended.OpeningPaid, claim.Claim).SelectMany(entry => entry.Workings.Steps).ToList();
        return ofEarlierPayments.Count == 0
            ? amended
            : amended with
            {
                Workings = new Workings([.. amended.Workings.Steps, .. ofEarlierPayments]),
            };
    }

    /// <summary>
    /// Debts that no invoice bears: what was overpaid on a claim, an earlier office's receipt that bounced, and a
    /// refund that a bounce has left uncovered.
    /// </summary>
    public IEnumerable<Invoice> Debts() =>
        Lines.Where(each => IsDebt(each.Line)).Select(each => ToDebt(each.Mend, each.Line));

    private static ILookup<(Mended, string), (Mend, MendLine)> IndexByItem(IReadOnlyList<Mend> entries)
    {
        var lines = entries.SelectMany(entry => entry.Lines, (entry, line) => (Entry: entry, Line: line));
        return lines.ToLookup(each => (each.Line.About, each.Line.Item));
    }

    private static bool IsDebt(MendLine line) =>
        line.About is Mended.Claim or Mended.Account && line.Receivable > Money.Zero;

    private static Invoice ToDebt(Mend entry, MendLine line)
    {
        var description = line.About == Mended.Claim ? $"Overpaid on claim {line.Item}" : entry.Description;
        var workings = line.Payout is null ? entry.Workings : RefundWorkings(entry.Book, line);
        return Invoice.StandingFor(
            entry.ToEntry(),
            number: line.Payout ?? entry.Number,
            line.Sc,
            entry.Date.ToYearMonth(),
            entry.Date,
            due: entry.Date,
            line.Receivable,
            description,
            workings
        );
    }

    private static Workings RefundWorkings(Book book, MendLine line)
    {
        var section = BookTerms.Of(book).AccountSection;
        return new Workings([new("Credit refunded", $"paid out as {line.Payout}", "", $"{line.Receivable}", section)]);
    }

    private CreditNote WithReversals(CreditNote note)
    {
        var reversals = all.Where(entry => entry.Kind == MendKind.ReverseCreditNote && entry.Subject == note.Number);
        return note with { Reversals = [.. reversals] };
    }

    private bool IsWrittenOff(Mend debt) => WriteOffs.StandingOn(debt.Number) > Money.Zero;
}
