using CostRecovery.App.Pages.Receipts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Records;

/// <summary>An invoice, or a market advice.</summary>
[Allow(Who.AnyUser)]
internal sealed class InvoicePage(
    Office office,
    InvoiceFiles invoices,
    AllocationQueries allocations,
    PaymentStages stages
) : OfficePage
{
    private const int MaxLinesShownOpen = 3;

    public InvoiceFile Details { get; private set; } = null!;

    public IReadOnlyList<PaymentProgress> Stages { get; private set; } = [];

    public InvoiceAccountView Account { get; private set; } = null!;

    public Invoice Invoice => Details.Invoice;

    public string Lead
    {
        get
        {
            var terms = BookTerms.Of(Invoice.Book);
            return Invoice.StandsFor is null
                ? $"{terms.ChargeName} for {Invoice.Month.InWords()}, issued on {Invoice.Date.InWords()}."
                : $"{Invoice.Lines[0].Description}, in the {terms.AccountName}.";
        }
    }

    /// <summary>Null unless something is unpaid and the reader may enter it.</summary>
    public string? ReceiptUrl =>
        Account.Standing.Balance.Unpaid > Money.Zero ? Links.To(new NewReceiptTopic(Invoice.Number), Actor) : null;

    public bool HasIntervalDetail => Invoice is { Book: Book.Market, StandsFor: null };

    public bool ShowsLinesOpen => Invoice.Lines.Count <= MaxLinesShownOpen;

    public IReadOnlyList<Figure> Figures => Invoice.IsOwedBySc ? InvoiceFigures() : AdviceFigures();

    /// <summary>Null unless it was open at a cutover.</summary>
    public CorrectionSubject? OpeningCorrections =>
        Invoice.StandsFor is { Kind: SourceKind.OpeningInvoice }
            ? new(MendKind.CorrectOpeningInvoice, Invoice.Book, Invoice.Number)
            : null;

    public CorrectionSubject WriteOffs =>
        new(MendKind.WriteOff, Invoice.Book, Invoice.Number, IsCorrectable: Details.Open > Money.Zero);

    public CorrectionSubject CreditNotes =>
        new(
            MendKind.CreditNote,
            Invoice.Book,
            Invoice.Number,
            IsCorrectable: Invoice.StandsFor is null && Credited < Invoice.NetTotal
        );

    public IEnumerable<WorkingsLine> RunLines =>
        Details.Runs.Reverse().Select(run => new WorkingsLine(run.Title, run.Workings));

    public IEnumerable<WorkingsLine> RecoveryLines =>
        Details.Recoveries.Select(each => new WorkingsLine(
            $"{each.Date.InWords()}: {each.Description}",
            each.Workings,
            each.Amount.Dollars()
        ));

    public string? JournalEntryUrl
    {
        get
        {
            var source = Invoice.StandsFor ?? new Source(SourceKind.Invoice, Invoice.Number);
            return Links.To(new EntryTopic(Invoice.Book, source), Actor);
        }
    }

    private Money Credited => Details.CreditNotes.Sum(note => note.Standing);

    public static WorkingsLine[] LinesOf(CreditNote note) =>
        [
            new($"{note.Date.InWords()}: {note.Number}", note.Entry.Workings, note.Amount.Dollars()),
            .. note.Reversals.Select(entry => new WorkingsLine(
                $"{entry.Date.InWords()}: reversed by {entry.Number}",
                entry.Workings,
                entry.Lines[0].Credited.Dollars()
            )),
        ];

    public static CorrectionSubject ReversalsOf(CreditNote note) =>
        new(MendKind.ReverseCreditNote, note.Book, note.Number, IsCorrectable: note.Standing > Money.Zero);

    public static string PdfUrl(CreditNote note) => Links.To(DocumentName.Of(note));

    public static string TitleOf(InvoiceLine line)
    {
        var chargeType =
            line.Charge is { } charge && ChargeTerms.Of(charge).Type is { } type ? $", charge type {type}" : "";
        var correction = line is { Kind: LineKind.Correction, Charge: not null } ? ": correction" : "";
        return $"{line.Line}. {line.Description}{chargeType}, {line.ForMonth.InWords()}{correction}";
    }

    public string ChangesUrl(Settlement run) => Links.To(new ComparisonTopic(run.Previous!, run.Number, Invoice.Sc));

    /// <summary>Null for a line that is not broken down by day.</summary>
    public GridView? DaysOf(InvoiceLine line)
    {
        var days = Invoice.Days.Where(day => day.Line == line.Line).ToList();
        if (days.Count == 0)
        {
            return null;
        }

        (ReportColumn, Func<InvoiceDay, Cell>)[] figures = line switch
        {
            { Charge: not null } => [("amount", day => Cell.Of(day.Amount, new DayTopic(day.Date)))],
            { Kind: LineKind.Charge } => [("mwh", day => day.Mwh), ("share_of_the_charge", day => day.Amount)],
            _ => [("change_in_mwh", day => day.Mwh)],
        };
        return GridView.Of($"Days of line {line.Line}", days, [("trade_date", day => day.Date), .. figures]);
    }

    internal override void LoadView()
    {
        Details = invoices.Open(Actor, Request.Text("number") ?? "");
        Account = new(allocations.OfInvoice(Actor, Invoice.Number), office.CurrentLetterhead.Name);
        Stages = Invoice.IsAdvice ? stages.OfDebt(Invoice.Book, Invoice.Number) : [];
    }

    private IEnumerable<Figure> CorrectionFigures()
    {
        if (Invoice.AppliedToWriteOffs > Money.Zero)
        {
            const string Note = "corrections of months that were never paid";
            yield return new("Applied to write-offs", Invoice.AppliedToWriteOffs.Dollars(), "#recoveries", Note);
        }

        if (Credited > Money.Zero)
        {
            yield return new("Credited", Credited.Dollars(), "#credit-notes");
        }

        if (Details.WrittenOff is { } writtenOff)
        {
            var report = Links.ToReport("write-offs", new Filter { Book = Invoice.Book, Sc = Invoice.Sc });
            var note = writtenOff.Recovered > Money.Zero ? $"after {writtenOff.Recovered.Dollars()} recovered" : null;
            yield return new("Written off", writtenOff.Standing.Dollars(), report, note);
        }
    }

    private List<Figure> AdviceFigures() =>
        [
            new("Due to the SC", (-Invoice.Total).Dollars(), "#line-1"),
            .. CorrectionFigures(),
            new("Still owed", (-Details.Open).Dollars(), Details.Runs.Count > 0 ? "#payments" : null),
        ];

    private List<Figure> InvoiceFigures() =>
        [
            new("Total", Invoice.Total.Dollars(), "#line-1"),
            .. CorrectionFigures(),
            new("Paid", Account.Paid.Dollars(), Account.Paid > Money.Zero ? "#payments-applied" : null),
            new("Still open", Details.Open.Dollars(), Links.To(Topic.ScLedger(Invoice.Book, Invoice.Sc))),
            new("Due", Invoice.DueDate.InWords(), Note: Account.Lateness),
        ];
}
