using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Mends;

[Allow(Roles.Clerk)]
public sealed class AssignPage : OfficePage
{
    public ReceiptFile ReceiptFile => field ??= new Assignments(Office).Open(Request.Text("id") ?? "");

    public static Column<Money?> AmountFor(Invoice invoice) => Columns.Optional(invoice.Number, Values.Cost, "");

    public void OnGet()
    {
        foreach (var (open, assigned, _) in ReceiptFile.Invoices.Where(each => each.Assigned > Money.Zero))
        {
            Texts[open.Invoice.Number] = $"{assigned}";
        }
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var (typed, receipt) = (new TypedValues(Texts), ReceiptFile.Receipt);
        var parts = ReceiptFile
            .Invoices.Select(each => (each.Open.Invoice.Number, Amount: typed.Get(AmountFor(each.Open.Invoice))))
            .Where(part => part.Amount > Money.Zero)
            .ToList();
        typed.ThrowIfWrong();
        return Done(
            Links.ToReport("invoices", new Filter { Book = receipt.Book, Sc = receipt.Sc }),
            new Assignments(Office).Assign(receipt.Id, parts, Submission)
        );
    }

    // Outside a handler, the refusal of a reversed receipt is shown as a problem and not as this form.
    protected override void Load() => _ = ReceiptFile;
}
