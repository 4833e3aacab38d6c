using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

/// <summary>A payment file has whole account numbers, so only Finance gets one.</summary>
[Allow(Roles.Finance)]
public sealed class PayPage : OfficePage
{
    public static Column<PaymentFormat> Format { get; } =
        Columns.Required("format", Values.Choice<PaymentFormat>, "The one that your bank takes");

    public string Number => Request.Text("number")?.ToUpperInvariant() ?? "";

    [DoneBy(Roles.Finance)]
    public IActionResult OnPost() =>
        Done($"/payment-files/{Uri.EscapeDataString(Number)}", Fetch().Notes.Prepend("The file is ready to download."));

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostDownload()
    {
        var file = Fetch().File;
        return File(file.Content, "application/octet-stream", file.Name);
    }

    private BankOrder Fetch() =>
        new PaymentFiles(Office).Fetch(Number, new TypedValues(Texts).Only(Format), Actor.Name);
}
