namespace CostRecovery.Core.Mending;

/// <summary>
/// A credit note mostly comes ahead of a correction for the same cause. So a downward correction of its invoice's month
/// is billed net of it, and nothing is credited twice (2.5.23.3.6.5, 2.5.23.3.7.5).
/// </summary>
/// <param name="Invoice">The invoice that it is on, with its lines.</param>
/// <param name="Amount">The part of it that no correction has met yet.</param>
public sealed record UnusedCreditNote(string Number, Invoice Invoice, Money Amount)
{
    /// <summary>The lines that take back what one billing's corrections would credit a second time.</summary>
    /// <param name="notes">Oldest first.</param>
    public static List<DraftLine> Against(IEnumerable<DraftLine> drafts, IReadOnlyList<UnusedCreditNote> notes)
    {
        var linesBySc = drafts.ToLookup(draft => draft.Sc, draft => draft.Line);
        var takenBack = new List<DraftLine>();
        foreach (var note in notes)
        {
            var sc = note.Invoice.Sc;
            var byEarlierNotes = takenBack.Where(draft => draft.Sc == sc).Select(draft => draft.Line);
            takenBack.AddRange([.. note.Against([.. linesBySc[sc], .. byEarlierNotes])]);
        }

        return takenBack;
    }

    private IEnumerable<DraftLine> Against(List<InvoiceLine> lines)
    {
        var unused = Amount;
        foreach (var (month, reduction) in InvoiceLine.Reductions(lines).Where(each => Invoice.Bills(each.Month)))
        {
            if (unused > Money.Zero)
            {
                var line = ToLine(month, reduction, unused);
                unused -= line.Amount;
                yield return new DraftLine(Invoice.Sc, line, Days: []);
            }
        }
    }

    private InvoiceLine ToLine(YearMonth month, Money reduction, Money unused)
    {
        var amount = Money.Min(reduction, unused);
        var description = $"Already credited by {Number}";
        var step = new Working(
            description,
            $"the lesser of the downward correction of {month.Iso()} and what no correction has yet met of that note",
            $"lesser of {reduction} and {unused}",
            $"{amount}",
            BookTerms.CreditSectionOf(Invoice.Book)
        );
        var line = InvoiceLine.Unnumbered(LineKind.Adjustment, month, amount, description, new Workings([step]));
        return line with { Basis = Number };
    }
}
