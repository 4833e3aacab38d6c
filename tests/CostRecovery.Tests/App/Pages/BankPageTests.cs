namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class BankPageTests
{
    [Fact]
    public async Task Several_matches_are_told_in_one_line_with_the_totals_that_were_shown()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        var path = Sample("bank/emissions-2001-10.xml");
        var october = await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);
        var list = await clerk.SubmitAsync("/bank", "Import the files", $"statements@october.xml={october}");
        var count = list.Page.QuerySelectorAll("input[name=_entry]").Length;
        var totals = list.Text("form:has([data-ticks]) .row .help").Split(". Each")[0];

        var confirmed = await clerk.SubmitAsync(list, "Confirm");

        Assert.Equal($"Matched {count} entries: {totals}.", confirmed.Text(".notice.good"));
    }

    [Fact]
    public async Task A_clerk_takes_a_statement_from_upload_to_a_closed_month()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");

        var cutShort = await clerk.SubmitAsync(
            "/bank",
            "Import the files",
            "statements@x.bai=01,A,B,011103,0200,1,,,2/"
        );
        Assert.Contains("x.bai, line 1: the file is cut short", cutShort.Alert);

        var october = await File.ReadAllTextAsync(
            Sample("bank/emissions-2001-10.xml"),
            TestContext.Current.CancellationToken
        );
        var list = await clerk.SubmitAsync("/bank", "Import the files", $"statements@october.xml={october}");
        var stale = await clerk.SubmitAsync(list, "Confirm", "_entry=EM-BNK-000001 suspense");
        Assert.Contains("has changed since you saw it", stale.Alert);

        // Only the sure ones have a box to tick. Each of the others has a button of its own.
        await Task.WhenAll(clerk.SubmitAsync(list, "Confirm"), clerk.SubmitAsync(list, "Confirm"));
        var unsure = await clerk.GetAsync("/bank");
        Assert.Empty(unsure.Page.QuerySelectorAll("input[name=_entry]"));
        Assert.Contains("Doubtful: It quotes", unsure.Text(".in-books.doubtful"));
        foreach (var button in unsure.Page.QuerySelectorAll("button[name=_entry]"))
        {
            await clerk.SubmitAsync(unsure, "Match it", $"_entry={button.GetAttribute("value")}");
        }

        var found = await clerk.SubmitAsync("/bank/entries/EM-BNK-000006", "Search", "_find=canada em-inv-000006");
        Assert.Equal("invoice:EM-INV-000006", found.Value("part_1"));
        var wrong = await clerk.SubmitAsync(found, "Match it", "part_1=invoice:EM-INV-000006", "amount_1=$100");
        Assert.Equal(422, wrong.Status);
        Assert.Equal("$100", wrong.Value("amount_1"));
        var searchedAgain = await clerk.SubmitAsync(wrong, "Search", "_find=alder");
        await clerk.SubmitAsync(searchedAgain, "Match it", "part_9=suspense");
        var month = await clerk.GetAsync("/reconciliations/emissions/2001-10");
        var outdated = await clerk.SubmitAsync(month, "Close October 2001", "_seen=other figures");
        Assert.Contains("have changed since you saw them", outdated.Alert);
        var closed = await clerk.SubmitAsync(outdated, "Close October 2001 with cash of $3,337.34");

        Assert.Contains("closed through October 2001, with cash of 3,337.34", closed.Text());
        Assert.Equal(
            TestBank.LiveBalances with
            {
                Cash = 4325.00m,
                Receivable = 2900.00m,
                Suspense = 150.00m,
                Commingled = 1100.00m,
            },
            site.Office.Balances()
        );
    }

    [Fact]
    public async Task A_download_and_its_options_can_still_be_posted_to_the_banks_own_page()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain().WithAccounts());
        var clerk = await site.AsAsync("clerk");
        const string Token = "__RequestVerificationToken";
        string[] form =
        [
            $"{Token}={(await clerk.GetAsync("/bank")).Value(Token)}",
            "statements@web.csv=Day,Amount,Balance\n2002-05-30,-20.00,130.00\n",
        ];
        string[] options = ["book=startup", "map=date=Day", "save_profile=web"];

        var preview = await clerk.PostFormAsync("/bank?handler=Preview", [.. form, .. options]);

        Assert.Contains("1 new entry", preview.Text());
        Assert.Equal(0, site.Office.CountRows("drafts") + site.Office.CountRows("bank_entries"));

        await clerk.PostFormAsync("/bank?handler=Import", [.. form, .. options]);
        var again = await clerk.PostFormAsync("/bank?handler=Import", [.. form, "profile=web"]);

        Assert.Contains("0 new entries, 1 known", again.Text());
        site.Office.Report("bank-entries").ShouldBe("book: startup, amount: -20.00");
    }

    [Fact]
    public async Task Finance_approves_what_a_clerk_proposes_and_gets_the_payment_file()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var mistyped = await clerk.SubmitAsync(
            "/payees",
            "Propose them",
            "sc=BAYP",
            "holder=Bayshore",
            "routing_number=011000016",
            "account_number=55667788",
            "reason=Form"
        );
        Assert.Equal(422, mistyped.Status);
        Assert.DoesNotContain("55667788", mistyped.Body);
        await clerk.SubmitAsync(mistyped, "Propose them", "routing_number=011000015", "account_number=55667788");
        Assert.Contains(
            "BAYP is paid to ••••7788",
            (await finance.SubmitAsync("/payees", "Approve these details")).Text()
        );

        var unknown = await clerk.SubmitAsync("/mends/new/reverse-receipt", "Propose it", "receipt=NONE", "reason=x");
        Assert.Equal(422, unknown.Status);
        var found = await clerk.SubmitAsync("/mends/new/reverse-receipt", "Search", "_find=16,500", "reason=Bounced");
        Assert.Equal("emissions/R-7", found.Value("record"));
        Assert.Contains("is not chosen", (await clerk.SubmitAsync(found, "Propose it")).Alert);
        var form = await clerk.GetAsync("/mends/new/refund-credit?sc=BAYP");
        var sent = await Task.WhenAll(
            clerk.SubmitAsync(form, "Propose it", "reason=Asked"),
            clerk.SubmitAsync(form, "Propose it", "reason=Asked")
        );
        Assert.All(sent, reply => Assert.Equal("/mends/EM-MND-000001", reply.Address.AbsolutePath));
        await finance.SubmitAsync("/mends/EM-MND-000001", "Approve and pay");

        var written = await finance.SubmitAsync("/payment-files/EM-MND-000001", "Write the file", "format=pain001-v9");
        var file = await finance.SubmitAsync(written, "Download");
        Assert.Contains("<Id>55667788</Id>", file.Body);
        Assert.Equal(TestBank.LiveBalances with { Cash = 0.00m, Credits = 0.00m }, site.Office.Balances());
    }

    [Fact]
    public async Task A_correcting_entry_takes_its_subject_and_its_trust_from_the_record_that_is_picked()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var clerk = await site.AsAsync("clerk");

        await clerk.SubmitAsync("/mends/new/amend-claim", "Propose it", "record=emissions/E-2", "amount=1", "reason=x");
        await clerk.SubmitAsync("/mends/new/reverse-receipt?receipt=R-1", "Propose it", "reason=Bounced");

        site.Office.Report("mends").ShouldBe("book: emissions, subject: E-2", "book: emissions, subject: R-1");
    }

    [Fact]
    public async Task An_SC_sees_its_amended_claim_and_the_debt_that_it_leaves()
    {
        await using var site = await Site.StartAsync(TestBank.Live());
        var number = site.Office.Correct("amend-claim", "E-1", "--amount", "18000");
        var bay = await site.AsAsync("bay");

        Assert.Contains("Found wrong", (await bay.GetAsync("/claims/emissions?id=E-1")).Text());

        Assert.Matches(@"Still open ?\$337\.45", (await bay.GetAsync($"/invoices/{number}")).Text());
        var cany = await site.AsAsync("cany");
        Assert.Equal(404, (await cany.GetAsync($"/invoices/{number}")).Status);
    }
}
