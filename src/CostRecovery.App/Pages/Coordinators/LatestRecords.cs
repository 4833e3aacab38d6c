using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Coordinators;

/// <summary>The latest few of one kind of record, with the way to all of them.</summary>
/// <param name="All">Null where the grid has them all.</param>
internal sealed record LatestRecords(GridView Grid, Link? All)
{
    public bool IsEmpty => Grid.Table.Rows.Count == 0;

    public static GridView Invoices(IEnumerable<InvoiceStanding> invoices, Actor reader)
    {
        var grid = GridView.Of(
            "Invoices",
            invoices,
            ("invoice", each => Cell.Of(each.Invoice.Number, new InvoiceTopic(each.Invoice.Number))),
            ("trust", each => each.Invoice.Book),
            ("month", each => each.Invoice.Month),
            ("due_date", each => each.Invoice.DueDate),
            ("status", each => each.Status.Code()),
            ("total", each => each.Invoice.Total),
            ("open", each => each.Open),
            ("receipt", each => ReceiptLink(each))
        );
        return reader.Is(Roles.Clerk) ? grid : grid with { Table = grid.Table.Without("receipt") };
    }

    public static GridView Receipts(IEnumerable<ReceiptLine> receipts) =>
        GridView.Of(
            "Receipts",
            receipts,
            ("receipt", each => Cell.Of(each.Receipt.Id, EntryOf(each.Receipt))),
            ("date", each => each.Receipt.Date),
            ("trust", each => each.Receipt.Book),
            ("status", each => each.Reversal is null ? "received" : "reversed"),
            ("amount", each => each.Receipt.Amount)
        );

    public static GridView ToAssign(IEnumerable<ExactPayment> payments) =>
        GridView.Of(
            "Receipts to assign",
            payments,
            ("receipt", each => Cell.Of(each.Receipt.Id, EntryOf(each.Receipt))),
            ("date", each => each.Receipt.Date),
            ("invoice", each => Cell.Of(each.Invoice, new InvoiceTopic(each.Invoice))),
            ("amount", each => each.Amount)
        );

    public static GridView Claims(IEnumerable<ClaimStanding> claims) =>
        GridView.Of(
            "Claims",
            claims,
            ("claim", each => Cell.Of(each.Judgement.Claim, new ClaimTopic(each.Judgement.Book, each.Judgement.Claim))),
            ("trust", each => each.Judgement.Book),
            ("unit", each => each.Judgement.Unit),
            ("submitted", each => each.Judgement.Submitted),
            ("status", each => each.Status.Code()),
            ("payable", each => each.Judgement.Payable),
            ("paid", each => each.Paid)
        );

    public static GridView Disputes(IEnumerable<DisputeHistory> disputes) =>
        GridView.Of(
            "Disputes",
            disputes,
            ("dispute", each => Cell.Of(each.Dispute.Number, new DisputeTopic(each.Dispute.Number))),
            ("over", each => Cell.Of(each.Dispute.Reference, each.Subject)),
            ("opened", each => each.Dispute.Opened),
            ("stage", each => each.Stage.Code()),
            ("amount", each => each.Dispute.Amount)
        );

    public static GridView Documents(IEnumerable<DocumentName> documents) =>
        GridView.Of(
            "Documents",
            documents,
            ("PDF", each => Cell.Of(TitleOf(each), new DocumentTopic(each))),
            ("trust", each => each.Book)
        );

    public static GridView Units(IEnumerable<Resource> units) =>
        GridView.Of("Units", units, ("unit", unit => unit.Id), ("owner", unit => unit.Owner));

    public static GridView Users(IEnumerable<UserLine> users) =>
        GridView.Of(
            "Users",
            users,
            ("user", each => Cell.Of(each.Name, new UserTopic(each.Name))),
            ("sees", each => each.Owner ?? "The whole SC"),
            ("status", each => each.Status)
        );

    private static Cell ReceiptLink(InvoiceStanding standing) =>
        standing.Open > Money.Zero
            ? Cell.Of("Enter receipt", new Pages.Receipts.NewReceiptTopic(standing.Invoice.Number))
            : default;

    private static EntryTopic EntryOf(Receipt receipt) => new(receipt.Book, new Source(SourceKind.Receipt, receipt.Id));

    private static string TitleOf(DocumentName name) =>
        $"{name.Kind.Label()} {name.Number ?? $"for {name.Month.InWords()}"}";
}
