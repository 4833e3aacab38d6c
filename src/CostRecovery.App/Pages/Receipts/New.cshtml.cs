using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Receipts;

/// <summary>The form for a receipt that pays this invoice.</summary>
internal sealed record NewReceiptTopic(string Invoice) : Topic;

/// <summary>A clerk picks the invoice that was paid, checks the suggested amount, and sees what it will do.</summary>
[Allow(Roles.Clerk)]
internal sealed class NewReceiptPage(Office office, ReceiptService receipts, AllocationQueries allocations) : OfficePage
{
    public const string Path = "/receipts/new";

    /// <summary>The invoices to pick from. Null once one is picked.</summary>
    public ListView? OpenInvoices { get; private set; }

    public OpenInvoice Picked { get; private set; } = null!;

    public InvoiceAccount Account { get; private set; } = null!;

    public ReceiptReview? Review { get; private set; }

    public string WithoutInvoiceUrl =>
        Links.Address("/tables/receipts/new", ("sc", Request.Text("sc")), ("book", Request.Text("book")));

    public string InvoiceUrl => Links.To(new InvoiceTopic(Picked.Invoice.Number));

    public IEnumerable<Figure> Figures =>
        [
            new("Total", Picked.Invoice.Total.Dollars(), InvoiceUrl),
            new("Still open", Picked.Open.Dollars(), Note: WrittenOffNote),
            new("Due", Picked.Invoice.DueDate.InWords()),
        ];

    public IEnumerable<FieldView> Fields =>
        [
            Field(ColumnNamed("amount"), "Amount received", "Change it only if the bank shows another amount"),
            Field(ColumnNamed("date"), "Date received", "The day it reached the bank account"),
            Field(ColumnNamed("id"), "Receipt number", "Blank: it gets the next number") with
            {
                IsOptional = true,
            },
        ];

    private string? Number => Request.Text("invoice");

    private string? WrittenOffNote =>
        Picked.WrittenOff > Money.Zero ? $"and {Picked.WrittenOff.Dollars()} written off" : null;

    public void OnGet()
    {
        if (Number is not null)
        {
            var suggested = ReceiptValidation.Expected(Picked);
            Texts["amount"] = suggested > Money.Zero ? $"{suggested}" : "";
            Texts["date"] = office.WorkingDay.Iso();
        }
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        if (receipts.Preview(RequireInvoice(), Submission) is not { } preview)
        {
            return RedirectTo(InvoiceUrl, "That receipt is recorded already. Nothing more was stored.");
        }

        Review = new ReceiptReview(preview, Picked) { TypedId = Texts.GetValueOrDefault("id", "") };
        return Page();
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostRecord()
    {
        var invoice = RequireInvoice();
        if (!ReceiptReview.IsAccepted(Request.Form, out var unpaidWhenShown))
        {
            return OnPost();
        }

        var id = receipts.Record(invoice, Submission, unpaidWhenShown);
        return RedirectTo(InvoiceUrl, $"Receipt {id} is recorded.");
    }

    internal override void Load()
    {
        if (Number is { } number)
        {
            Picked = receipts.Find(number);
        }
    }

    internal override void LoadView()
    {
        if (Number is { } number)
        {
            Account = allocations.OfInvoice(Actor, number);
            return;
        }

        var grid = GridView.Of(
            "Open invoices",
            receipts.OpenInvoices(Request.Filter()),
            ("sc", each => each.Invoice.Sc),
            ("invoice", each => Cell.Of(each.Invoice.Number, new InvoiceTopic(each.Invoice.Number))),
            ("trust", each => each.Invoice.Book),
            ("due_date", each => each.Invoice.DueDate),
            ("status", each => each.Status.Code()),
            ("open", each => each.Open),
            ("receipt", each => Cell.Of("Enter receipt", new NewReceiptTopic(each.Invoice.Number)))
        );
        OpenInvoices = ListOf(grid, defaultSort: "-due_date") with { Filters = Filters.Book | Filters.Sc };
    }

    private static Column ColumnNamed(string name) => Tables.Receipts.Columns.Single(column => column.Name == name);

    private string RequireInvoice() => Number ?? throw new RefusedException("Pick the invoice that was paid first.");
}
