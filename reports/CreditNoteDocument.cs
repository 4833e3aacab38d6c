using static CostRecovery.Documents.Document;

namespace CostRecovery.Documents;

public static class CreditNoteDocument
{
    public static Document Of(CreditNote note, Invoice invoice, Coordinator sc, Letterhead letterhead) =>
        new(
            letterhead,
            "Credit note",
            BookTerms.Of(note.Book).ChargeName,
            note.Number,
            AddressOf(sc),
            [
                new("Number", note.Number),
                new("Date", note.Date.InWords()),
                new("On invoice", invoice.Number),
                new("Invoice date", invoice.Date.InWords()),
                new("Trade month", invoice.Month.InWords()),
            ],
            [
                Figures(note, invoice),
                new Paragraph(Effect(note)),
                new Paragraph("A later downward correction of what that invoice billed is net of this credit note."),
                new Heading("Reason"),
                new Paragraph(note.Entry.Reason),
                new Heading("Workings"),
                .. Steps(note.Entry.Workings),
            ]
        );

    /// <summary>What the note does to the SC's account.</summary>
    public static string Effect(CreditNote note)
    {
        var toAccount = note.Amount - note.AppliedToWriteOff;
        var sentences = new List<string>();
        if (note.AppliedToWriteOff > Money.Zero)
        {
            sentences.Add($"{Dollars(note.AppliedToWriteOff)} reduces what was written off unpaid on {note.Invoice}.");
        }

        if (toAccount > Money.Zero)
        {
            sentences.Add(
                $"{Dollars(toAccount)} comes off what you have to pay on {note.Invoice}. If you have paid it already, "
                    + "it goes to your oldest open invoice, and any rest is held as your credit."
            );
        }

        return string.Join(' ', sentences);
    }

    private static KeyFigures Figures(CreditNote note, Invoice invoice) =>
        new([new("Invoice total", Dollars(invoice.Total)), new("Credited by this note", Dollars(note.Amount))]);
}
