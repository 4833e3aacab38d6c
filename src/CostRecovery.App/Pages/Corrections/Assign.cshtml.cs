using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Roles.Clerk)]
internal sealed class AssignPage(Assignments assignments) : OfficePage
{
    private ReceiptFile details = null!;

    public Receipt Receipt => details.Receipt;

    public IEnumerable<FieldView> Fields =>
        details.Invoices.Where(each => each.Most > Money.Zero).Reverse().Select(each => FieldOf(each.Open, each.Most));

    public void OnGet()
    {
        foreach (var (open, assigned, _) in details.Invoices.Where(each => each.Assigned > Money.Zero))
        {
            Texts[open.Invoice.Number] = $"{assigned}";
        }
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var typed = new TypedValues(Texts);
        var invoices = details.Invoices.Select(each => each.Open.Invoice);
        var amounts = invoices.Select(invoice => (invoice.Number, Amount: typed.Get(AmountColumn(invoice))));
        var parts = amounts.Where(part => part.Amount > Money.Zero).ToList();
        typed.ThrowIfWrong();

        var outcome = assignments.Assign(Receipt.Id, parts, Submission);
        return RedirectTo(Links.ToReport("invoices", new Filter { Book = Receipt.Book, Sc = Receipt.Sc }), outcome);
    }

    // Outside a handler, the refusal of a reversed receipt is shown as a problem and not as this form.
    internal override void Load() => details = assignments.Open(Request.Text("id") ?? "");

    private static Column<Money?> AmountColumn(Invoice invoice) =>
        Columns.Optional(invoice.Number, Values.Cost, help: "");

    private FieldView FieldOf(OpenInvoice open, Money most)
    {
        var writtenOff = open.WrittenOff > Money.Zero ? $", {open.WrittenOff} is written off" : "";
        var help = $"{open.Invoice.Month.InWords()}: {open.Open} is open{writtenOff}, and it can take {most}";
        return Field(AmountColumn(open.Invoice), open.Invoice.Number, help) with { ShowsOptional = false };
    }
}
