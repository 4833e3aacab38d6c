using CostRecovery.App.Web;
using CostRecovery.BackOffice;

namespace CostRecovery.Tests.App;

/// <summary>
/// An SC's page, its invoices and its receipts. In the small sample CANY missed July's 5,000.00, and then paid August's
/// 5,500.00 to the cent with R-9, which names no invoice.
/// </summary>
[Collection(nameof(Site))]
public class AccountPageTests
{
    private const string July = "/invoices/EM-INV-000003";
    private const string August = "/invoices/EM-INV-000006";

    [Fact]
    public async Task An_invoice_that_was_paid_to_the_cent_is_put_right_and_the_missed_one_is_then_paid()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        var before = site.Office.Balances();
        Expect.AllIn((await clerk.GetAsync(August)).Text("#to-assign"), "looks paid", "R-9");

        await clerk.SubmitAsync("/coordinators/CANY", "Assign 1 receipt as listed");

        site.Office.InvoicesOfCany().ShouldBe("open: 5000.00, status: overdue", "open: 0.00, status: paid");
        Assert.Equal(before, site.Office.Balances());
        var august = await clerk.GetAsync(August);
        Expect.AllIn(august.Text("#payments-applied"), "Receipt R-9", "assigned", "5,500.00");

        // 110,000 MWh against July's 100,000, both at 0.05000.
        Expect.AllIn(august.Text("#changes"), "$500.00 more than EM-INV-000003", "10,000, × 0.05000");
        Expect.AllIn((await clerk.GetAsync(July)).Text("#how-to-pay"), "$5,000.00", "EM-INV-000003");
        Assert.DoesNotContain("EM-INV-000006", (await clerk.GetAsync("/reports/invoices?only=overdue")).Text("tbody"));

        var form = await clerk.FollowAsync(await clerk.GetAsync("/receipts/new?q=canada"), "tbody a[href*='receipts']");
        Assert.Equal("5,000.00", form.Value("amount"));
        var review = await clerk.SubmitAsync(form, "Review the receipt");
        Assert.Contains("$5,000.00 pays EM-INV-000003, and leaves nothing open", review.Text());
        Assert.Equal(before, site.Office.Balances());
        await clerk.SubmitAsync(review, "Record the receipt of $5,000.00");
        var again = await clerk.SubmitAsync(review, "Record the receipt of $5,000.00");

        Assert.Equal("Paid", again.Text(".badge.large"));
        site.Office.Report("receipts")
            .With("invoice: EM-INV-000003")
            .ShouldBe("sc: CANY, book: emissions, amount: 5000.00");

        // Newest first: 5,000 paid, 5,500 paid, 5,500 billed, 5,000 billed.
        var ledger = await clerk.FollowAsync(again, ".figures a[href*='sc-ledger']");
        var balances = ledger.Page.QuerySelectorAll("tbody td:last-child").Select(cell => cell.TextContent.Trim());
        Assert.Equal(["0.00", "5,000.00", "10,500.00", "5,000.00"], balances);
        site.Office.Do("verify", "--recompute");
    }

    [Fact]
    public async Task An_amount_that_differs_is_questioned_and_money_is_not_entered_by_two_clerks()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        const string Form = "/receipts/new?invoice=EM-INV-000006";

        // R-9 has left 500.00 on August, which money that names August sets free.
        var over = await clerk.SubmitAsync(Form, "Review the receipt", "amount=5,200");
        Expect.AllIn(over.Text(), "$5,000.00 pays EM-INV-000006", "$200.00 is held");

        site.Office.Correct("reverse-receipt", "R-9");
        var receipts = site.Office.Report("receipts").Count;

        // 11,000.00 pays August's 5,500.00 and July's 5,000.00, and leaves 500.00.
        var review = await clerk.SubmitAsync(Form, "Review the receipt", "amount=11,000");
        Expect.AllIn(
            review.Text(),
            "5,500.00 more than the 5,500.00",
            "$5,000.00 pays EM-INV-000003",
            "$500.00 is held"
        );
        await clerk.SubmitAsync(review, "Record the receipt");
        Assert.Equal(422, (await clerk.SubmitAsync(Form, "Review the receipt", "amount=lots")).Status);
        Assert.Equal(receipts, site.Office.Report("receipts").Count);

        string[] byHand = ["date=2001-11-16", "book=emissions", "sc=CANY", "amount=5500"];
        var preview = await clerk.SubmitAsync("/tables/receipts/new", "Check", byHand);
        Assert.Contains("is the amount of EM-INV-000006 to the cent", preview.Text());
        await clerk.SubmitAsync(preview, "Store");
        var stale = await clerk.SubmitAsync(review, "Record the receipt", "_accept=amount");

        Assert.Contains("0.00 is now unpaid on EM-INV-000006", stale.Alert);
        site.Office.InvoicesOfCany().ShouldBe("open: 5000.00", "open: 0.00");
    }

    [Fact]
    public async Task A_disputed_invoice_is_still_overdue_and_its_write_off_is_recovered_once()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        site.Office.Correct("reverse-receipt", "R-9");
        site.Office.Correct("write-off", "EM-INV-000006");
        await clerk.SubmitAsync("/disputes/new/emissions/invoice?id=EM-INV-000003", "Open", "amount=5", "grounds=No");

        foreach (var tab in new[] { "overdue", "disputed" })
        {
            Assert.Contains("EM-INV-000003", (await clerk.GetAsync($"/reports/invoices?only={tab}")).Text("tbody"));
        }

        // Nothing is open on a written-off invoice, before its recovery or after.
        var first = await clerk.SubmitAsync("/receipts/new?invoice=EM-INV-000006", "Review the receipt");
        var second = await clerk.SubmitAsync("/receipts/new?invoice=EM-INV-000006", "Review the receipt");
        await clerk.SubmitAsync(first, "Record the receipt");
        var stale = await clerk.SubmitAsync(second, "Record the receipt");

        Assert.Contains("0.00 is now unpaid on EM-INV-000006, and no longer 5,500.00", stale.Alert);
    }

    [Fact]
    public async Task Each_reader_sees_of_an_SC_what_the_role_allows_whatever_its_id_holds()
    {
        string[] oddIds = ["A/B", "..", "50%2F", "Ä b?#&+", "x\\y"];
        var office = TestBank.Live();
        office.Import(oddIds.Select((id, index) => Input.Sc(id, $"Odd {index}")));
        await using var site = await Site.StartAsync(office);
        var admin = await site.AsAsync("admin");
        var bay = await site.AsAsync("bay");
        var owner = await site.AsAsync("bayshore-only");

        var own = await bay.GetAsync("/coordinators");
        Assert.Equal("Bayshore Power, Inc.", own.Heading);
        Expect.AllIn(own.Text(), "EM-INV-000005", "R-8", "Bayshore 1 BAY1", "Credit held");
        Assert.Null(own.Page.QuerySelector("#users, a[href*='receipts/new']"));
        Assert.Contains("bayshore-only", (await admin.GetAsync("/coordinators/BAYP")).Text("#users"));

        var ownersView = await owner.GetAsync("/coordinators/BAYP");
        Assert.Contains("BAY1", ownersView.Text("#claims"));
        Assert.Null(ownersView.Page.QuerySelector("#balances, #invoices, #receipts, #documents, #contact"));
        Assert.DoesNotContain("EM-INV", ownersView.Text());

        Assert.Equal(404, (await bay.GetAsync("/coordinators/CANY")).Status);
        Assert.Equal(404, (await bay.GetAsync("/units/CAN1")).Status);
        Assert.DoesNotContain("CANY", (await bay.GetAsync("/reports/sc-ledger?sc=CANY")).Text("table"));
        foreach (var (index, id) in oddIds.Index())
        {
            Assert.Equal($"Odd {index}", (await admin.GetAsync(Links.To(new CoordinatorTopic(id)))).Heading);
        }

        var found = await admin.GetAsync("/reports/invoices/download?q=valley");
        Assert.Contains("EM-INV-000003,CANY,", found.Body);
        Assert.DoesNotContain("Valley", found.Body);
    }
}
