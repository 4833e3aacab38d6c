using static CostRecovery.Core.Tests.CorrectionRecords;
using static CostRecovery.Core.Tests.WriteOffRecords;

namespace CostRecovery.Core.Tests;

public class CreditNoteTests
{
    private static InvoiceLine[] LowerDemand =>
        [
            Line(LineKind.Correction, "2001-07", -400) with
            {
                Workings = new([new("Correction", "of July", "", "-400.00", "")]),
            },
            Line(LineKind.Correction, "2001-08", -9) with
            {
                Workings = new([new("Correction", "of August", "", "-9.00", "")]),
            },
        ];

    [Theory]
    [InlineData(0.01)]
    [InlineData(1000)]
    public void A_credit_note_lowers_what_was_billed_and_what_is_owed(decimal amount)
    {
        var posted = new Mends([Issue(Plan(amount))]);

        Assert.Equal(
            [new(Account.Receivable("A"), Usd(-amount)), new Posting(new(AccountKind.Adjustments), Usd(amount))],
            posted.All[0].ToEntry().Postings
        );
        Assert.Equal([("A", Usd(amount))], posted.NoLongerBilled());
        Assert.Equal(Usd(amount), posted.SettledWithoutMoney("INV-7"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(500.01)]
    public void It_never_exceeds_the_invoice_less_earlier_notes_and_corrections(decimal amount)
    {
        var calculation = new CreditNoteCalculation(
            July,
            new Mends([Issue(Plan(100))]),
            billedSince: LowerDemand,
            stillToBill: []
        );

        Assert.Equal(
            "A credit note on INV-7 is from 0.01 to the 500.00 left of it.",
            Refusal.Of(() => calculation.Plan(Usd(amount)))
        );
    }

    [Fact]
    public void An_invoice_that_is_wholly_credited_takes_no_more() =>
        Assert.Equal("Nothing is left of INV-7 to credit.", Refusal.Of(() => Plan(1, Issue(Plan(1000)))));

    [Theory]
    [InlineData(1, 400)]
    [InlineData(700, 300)]
    public void Without_an_amount_it_is_for_what_the_next_invoice_would_correct(decimal earlier, decimal amount)
    {
        var calculation = new CreditNoteCalculation(
            July,
            new Mends([Issue(Plan(earlier))]),
            billedSince: [],
            LowerDemand
        );

        Assert.Equal(Usd(amount), calculation.Plan(asked: null).Amount);
    }

    [Theory]
    [InlineData(Book.Startup, "The demand and rates now on file take nothing more off INV-7.")]
    [InlineData(Book.Market, "The market is settled again only with its next invoices.")]
    public void With_nothing_to_correct_it_needs_an_amount(Book book, string why)
    {
        var calculation = new CreditNoteCalculation(July with { Book = book }, new Mends([]), [], []);

        Assert.Equal($"{why} Give the amount to credit.", Refusal.Of(() => calculation.Plan(asked: null)));
    }

    [Fact]
    public void An_advice_or_an_earlier_offices_invoice_takes_none()
    {
        var advice = July with { Book = Book.Market, Total = Usd(-5) };
        var earlier = new OpeningInvoice(
            "INV-7",
            Book.Emissions,
            "A",
            July.Month,
            July.Date,
            July.DueDate,
            Usd(5),
            Today
        );

        Assert.All([advice, earlier.StandIn()], invoice =>
            Assert.Equal(
                "INV-7 is not an invoice that was issued here, so it takes no credit note. Enter an adjustment.",
                Refusal.Of(() => new CreditNoteCalculation(invoice, new Mends([]), [], []).Plan(Usd(1)))
            )
        );
    }

    [Theory]
    [InlineData(250, 250, 0)]
    [InlineData(700, 600, 100)]
    public void It_reduces_a_write_off_first(decimal amount, decimal offWriteOff, decimal offAccount)
    {
        var entry = Issue(Plan(amount, WriteOff(July, 600)));

        Assert.Equal(new Debits(Receivable: -offAccount, WriteOffs: -offWriteOff), Debits.Of(entry));
        Assert.Equal(Usd(offWriteOff), CreditNote.IssuedBy(entry)!.AppliedToWriteOff);
        Assert.Equal(Usd(600 - offWriteOff), new Mends([WriteOff(July, 600), entry]).WriteOffs.StandingOn("INV-7"));
    }

    [Fact]
    public void Notes_are_numbered_and_listed_in_the_order_of_their_approval()
    {
        var writeOff = AccountMends.WriteOff(new OpenInvoice(July, Usd(1)), part: null);
        var posted = new Mends([Issue(Plan(5), issued: 1), WriteOff(July, 1), Issue(Plan(7))]);

        Assert.Equal(["EM-CRN-000001", "EM-CRN-000002"], posted.CreditNotes.Select(note => note.Number));
        Assert.All(posted.CreditNotes, note =>
            Assert.Equal((Book.Emissions, Today, "INV-7"), (note.Book, note.Date, note.Invoice))
        );
        Assert.Same(writeOff, CreditNote.Numbered(writeOff, issued: 0));
    }

    [Theory]
    [InlineData(-500, 100, 50)]
    [InlineData(-120, 100, 20)]
    [InlineData(-100, 100, null)]
    [InlineData(500, null, null)]
    public void A_downward_correction_meets_the_oldest_note_first(decimal correction, int? ofFirst, int? ofSecond)
    {
        UnusedCreditNote[] notes =
        [
            new("CRN-0", July with { Sc = "B" }, Usd(3)),
            new("CRN-1", July, Usd(100)),
            new("CRN-2", August, Usd(9)),
            new("CRN-3", July, Usd(50)),
        ];
        DraftLine[] drafts =
        [
            new("A", Line(LineKind.Correction, "2001-07", correction), []),
            new("B", Line(LineKind.Correction, "2001-07", -8), []),
        ];

        var met = UnusedCreditNote
            .Against(drafts, notes)
            .ToDictionary(draft => draft.Line.Basis!, draft => (int?)draft.Line.Amount.ToDecimal());

        Assert.Equal(3, met["CRN-0"]);
        Assert.Equal(ofFirst, met.GetValueOrDefault("CRN-1"));
        Assert.DoesNotContain("CRN-2", met.Keys);
        Assert.Equal(ofSecond, met.GetValueOrDefault("CRN-3"));
    }

    [Theory]
    [InlineData(400, 1)]
    [InlineData(404, 2)]
    public void A_note_is_met_only_once_however_many_months_its_invoice_billed(decimal unused, int lines)
    {
        var august = August with { Lines = [Line(LineKind.Correction, "2001-07", 500)] };

        var met = UnusedCreditNote.Against(
            LowerDemand.Select(line => new DraftLine("A", line, [])),
            [new("CRN-1", august, Usd(unused))]
        );

        Assert.Equal(lines, met.Count);
        Assert.Equal(Usd(unused), met.Sum(draft => draft.Line.Amount));
    }

    [Fact]
    public void Each_credit_note_has_its_entry_and_workings()
    {
        var forDemand = new CreditNoteCalculation(July, new Mends([WriteOff(July, 150)]), [], LowerDemand).Plan(
            asked: null
        );
        var inMarket = new CreditNoteCalculation(
            July with
            {
                Book = Book.Market,
            },
            new Mends([Issue(Plan(1))]),
            LowerDemand,
            []
        );
        var met = UnusedCreditNote.Against([new("A", LowerDemand[0], [])], [new("CRN-1", July, Usd(30))]);

        Approved.Match([
            forDemand.Description,
            .. Wording(CreditNote.Numbered(forDemand, issued: 0), MendKind.CreditNote),
            .. Wording(CreditNote.Numbered(inMarket.Plan(Usd(20)), issued: 1), MendKind.CreditNote),
            met[0].Line,
        ]);
    }

    private static MendPlan Plan(decimal amount, params Mend[] earlier) =>
        new CreditNoteCalculation(July, new Mends(earlier), billedSince: [], stillToBill: []).Plan(Usd(amount));

    private static Mend Issue(MendPlan plan, int issued = 0) =>
        Approve(CreditNote.Numbered(plan, issued), MendKind.CreditNote, "MND-9");
}
