using CostRecovery.App.Web;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Records;

/// <summary>A journal entry.</summary>
[Allow(Who.Staff)]
internal sealed class EntryPage(Office office, AllocationQueries allocations) : OfficePage
{
    private Source source = default!;
    private SourcedEntry details = null!;

    public JournalEntry Entry => details.Chained.Entry;

    public string Title => $"{Entry.Book.Label()} entry {details.Chained.Sequence}";

    /// <summary>Null for anything but a receipt that pays an invoice.</summary>
    public GridView? InvoicesPaid { get; private set; }

    public string? AssignUrl =>
        IsClerk && source.Kind == SourceKind.Receipt ? Links.Address("/receipts/assign", ("id", source.Id)) : null;

    /// <summary>Null for a source that has no other page than this.</summary>
    public string? SourceUrl => Topic.Of(Entry.Book, source) is not EntryTopic and var topic ? Links.To(topic) : null;

    public CorrectionSubject? Reversals =>
        source.Kind switch
        {
            SourceKind.Receipt => new(MendKind.ReverseReceipt, Entry.Book, source.Id),
            SourceKind.Interest => new(MendKind.ReverseInterest, Entry.Book, source.Id),
            SourceKind.Adjustment => new(MendKind.CancelAdjustment, Entry.Book, source.Id),
            SourceKind.Refund => new(MendKind.CancelRefundOrder, Entry.Book, source.Id),
            SourceKind.Opening => new(MendKind.CorrectOpeningCash, Entry.Book, Entry.Book.Code()),
            SourceKind.OpeningAccount => new(MendKind.CorrectOpeningCredit, Entry.Book, source.Id),
            SourceKind.OpeningInvoice => new(MendKind.CorrectOpeningInvoice, Entry.Book, source.Id),
            SourceKind.OpeningClaim => new(MendKind.CorrectOpeningClaim, Entry.Book, source.Id),
            _ => null,
        };

    public IEnumerable<(string Name, string? Value)> Facts
    {
        get
        {
            var chained = details.Chained;
            (string Name, string? Value)[] facts =
            [
                ("Date", Entry.Date.InWords()),
                ("Source", $"{source.Kind.Label()} {source.Id}"),
                ("Reason", details.Remark),
                ("Came from", details.Origin is { } origin ? Prose.Of(origin) : null),
                ("Recorded", $"{chained.Recorded.Shown()} by {chained.Author}"),
                ("Hash", chained.Hash),
            ];
            return facts.Where(fact => fact.Value is not null);
        }
    }

    internal override void LoadView()
    {
        var kind = Request.Value("kind", Values.Choice<SourceKind>) ?? default;
        var book = Request.Filter().Book ?? default;
        source = new Source(kind, Request.Text("id") ?? "");
        details = Sources.Find(office, book, source);
        if (kind == SourceKind.Receipt && allocations.OfReceipt(source.Id) is { Count: > 0 } applied)
        {
            InvoicesPaid = InvoiceAccountView.InvoicesPaidBy(applied);
        }
    }
}
