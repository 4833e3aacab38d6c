using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.App;

/// <summary>Credit notes and recoveries, on the pages and through the API.</summary>
[Collection(nameof(Site))]
public class CreditPageTests
{
    private const string Invoice = "/invoices/EM-INV-000006";

    [Fact]
    public async Task A_credit_note_goes_from_its_invoices_page_to_its_own_SC_alone()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        var cany = await site.AsAsync("cany");
        var bay = await site.AsAsync("bay");

        var form = await clerk.FollowAsync(await clerk.GetAsync(Invoice), "a[href*='new/credit-note']");
        await clerk.SubmitAsync(form, "Propose it", "amount=300", "reason=A meter was read twice");
        var approved = await finance.SubmitAsync("/mends/EM-MND-000001", "Approve and post it");

        Assert.Contains("Download the credit note", approved.Text("body"));
        var page = await cany.GetAsync(Invoice);
        Expect.AllIn(page.Text(), "$300.00", "$4,700.00", "EM-CRN-000001");
        var pdf = page.Attribute("#credit-notes p a", "href")!;
        Assert.Contains("A meter was read twice", Pdf.Text((await cany.GetAsync(pdf)).Bytes));
        Assert.Equal(404, (await bay.GetAsync(pdf)).Status);
        Assert.DoesNotContain("EM-CRN-000001", (await bay.GetAsync("/reports/credit-notes")).Text());
    }

    [Fact]
    public async Task A_receipt_that_quotes_a_written_off_invoice_recovers_it_by_either_door()
    {
        const string Receipt = """
            {"date":"2001-11-16","book":"emissions","sc":"CANY","amount":1200,"invoice":"EM-INV-000006"}
            """;
        await using var site = await Site.StartAsync(TestBank.Live());
        site.Office.Correct("write-off", "EM-INV-000006");
        var clerk = await site.AsAsync("clerk");
        var program = await site.WithTokenAsync("clerk2");

        var entered = await program.PostAsync("/api/receipts", Receipt);
        string[] fields = ["date=2001-11-16", "book=emissions", "sc=CANY", "amount=800", "invoice=EM-INV-000006"];
        new FormDesk(site.Office.Open()).Enter(Tables.Receipts, Site.Form("clerk", fields));

        Assert.Equal("EM-INV-000006", (string?)entered.Json["invoice"]);
        Expect.AllIn((await clerk.GetAsync(Invoice)).Text(), "$3,000.00", "after $2,000.00 recovered", "$1,200.00");
    }
}
