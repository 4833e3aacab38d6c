using CostRecovery.Tests.App.Journey;

namespace CostRecovery.Tests.App;

/// <summary>
/// Four people take an office from empty books to a closed month, in Chromium, with no command after serve. Axe checks
/// each step of the set-up, and each confirmation.
/// </summary>
[Collection(nameof(Site))]
public class JourneyTests
{
    // The rate is 1,550.00 / 15,500 MWh = 0.10000, and Bayshore takes 31 days × 500 MWh.
    private const decimal Invoice = 1550.00m;

    // 1,234.50 × 600 MWh dispatched / 1,000 MWh in all.
    private const decimal Claim = 740.70m;
    private const decimal CashLeft = Invoice - Claim;

    private const string Statement = "The district's statement";
    private const string AldersAccount = "99887766554";

    [Fact]
    public async Task An_office_goes_from_empty_books_to_a_closed_month_in_the_browser()
    {
        await using var chromium = await Chromium.StartAsync();
        await using var mail = new MailServer();
        mail.Start();
        using var office = new TestOffice();
        office.SetDay("2001-06-21");
        await using var serve = await ServeCommand.StartAsync(office);
        var administrator = new Administrator(await chromium.OpenAsync(serve.Address));
        var clerk = new Clerk(await chromium.OpenAsync(serve.Address));
        var finance = new Finance(await chromium.OpenAsync(serve.Address));
        var generator = new Generator(await chromium.OpenAsync(serve.Address));

        await administrator.ClaimOfficeAsync(serve.Link, "ada");
        var generatorsLink = await SetUpAsync(administrator, mail);
        await administrator.IsStoppedAsync("No clerk can sign in yet");
        await clerk.JoinAsync("carl", mail.LinkSentTo("carl@example.test"));
        await finance.JoinAsync("fay", mail.LinkSentTo("fay@example.test"));
        await generator.JoinAsync("alder", generatorsLink);
        await administrator.GoLiveAsync();
        await clerk.ConfirmAsync("Review the rate", "Publish the rate of $0.10000 per MWh for July 2001");

        office.SetDay("2001-08-10");
        await ClaimAsync(generator, clerk);

        office.SetDay("2001-09-24");
        var days = Enumerable.Range(1, 31).Select(day => $"B,2001-07-{day:00},500\n");
        await clerk.UploadDemandAsync(string.Concat(days.Prepend("sc,date,mwh\n")));
        await clerk.ConfirmAsync("Review the invoices", "Issue 1 invoice for $1,550.00");
        office.SetDay("2001-10-01");
        await clerk.EnterReceiptAsync("Record the receipt of $1,550.00");

        office.SetDay("2001-10-02");
        await PayAsync(clerk, finance, generator);

        office.SetDay("2001-11-01");
        await CloseOctoberAsync(clerk, finance);

        Assert.Empty(chromium.Errors);
        Assert.Equal(new Balances(Cash: CashLeft, Receivable: 0, Credits: 0, Payable: 0), office.Balances());
        office.Report("claims").ShouldBe("id: EM-CLM-000001, status: paid, paid: 740.70");
        office.Report("reconciliations", "--book", "emissions").With("month: 2001-10").ShouldBe("status: closed");
        office.Do("verify", "--recompute");
    }

    /// <summary>Gives the link of the generator's user.</summary>
    private static async Task<string> SetUpAsync(Administrator administrator, MailServer mail)
    {
        await administrator.SaveLetterheadAsync("Western Grid", "1 Grid Way", Images.Png(300, 80));
        await administrator.SaveEmissionsAccountAsync(TestBank.Routing, TestBank.AccountOf(Book.Emissions), "1000000");
        await administrator.SaveAndTestMailAsync(mail);
        Assert.Equal("A test message from Western Grid", Assert.Single(mail.Received).Subject);

        await administrator.InviteAsync("carl", "clerk");
        await administrator.InviteAsync("fay", "finance");
        await administrator.AddScsAsync(("A", "Alder"), ("B", "Bayshore"));
        await administrator.UploadUnitsAsync(Input.Files([Input.GasUnit("U", sc: "A")]).Single().Content);
        var link = await administrator.InviteGeneratorAsync("alder", sc: "A");
        await administrator.ForecastEmissionsAsync("July 2001", cost: "$1,550", mwh: "15,500");
        await administrator.StartAfreshAsync();
        Expect.AllIn(await administrator.ReadSampleInvoiceAsync(), "Sample invoice", "Western Grid", "Trust Bank");
        return link;
    }

    private static async Task ClaimAsync(Generator generator, Clerk clerk)
    {
        string[] fields =
        [
            "unit=U",
            "month=July 2001",
            "district_cost=$1,234.50",
            "total_mwh=1,000",
            "evidence=AQMD-1",
        ];
        await generator.FillInClaimAsync(Statement, fields);

        // A mistake first: the form must keep the texts and the file.
        await generator.WorkOutAsync("Dispatched MWh 6,000 is above Total MWh, 1,000.", "dispatched_mwh=6,000");
        await generator.WorkOutAsync("1,234.50 × 600 / 1,000", "dispatched_mwh=600");
        await generator.SendAsync("EM-CLM-000001");

        var read = await clerk.VerifyClaimAsync("statement.txt", "Verify 1 claim for $740.70");
        Assert.Equal(Statement, System.Text.Encoding.UTF8.GetString(read));
    }

    private static async Task PayAsync(Clerk clerk, Finance finance, Generator generator)
    {
        await clerk.ConfirmAsync("Review the payment run", "Prepare 1 payment run for $740.70");
        await clerk.ProposeBankDetailsAsync("A", routing: "011000015", AldersAccount);
        await finance.ApproveAsync("Approve these details");
        await finance.ApproveAsync("Approve and pay $740.70 to 1 payee", afterSeeing: ["Alder", AldersAccount[^4..]]);

        var file = await finance.SendPaymentFileAsync();
        var credit = Assert.Single(file, line => line.StartsWith("622", StringComparison.Ordinal));
        Assert.Equal((AldersAccount, "0000074070"), (credit[12..29].Trim(), credit[29..39]));

        var advice = await generator.ReadAdviceAsync("EM-CLM-000001", "EM-ADV-000001");
        Expect.AllIn(advice, "Western Grid", "EM-CLM-000001", "740.70");
    }

    private static async Task CloseOctoberAsync(Clerk clerk, Finance finance)
    {
        CamtEntry[] entries = [new("2001-10-01", Invoice, "EM-INV-000001"), new("2001-10-03", -Claim, "EM-ADV-000001")];
        var statement = new CamtStatement("2001-10-01", "2001-10-31", Opening: 0).ToXml(entries);
        await clerk.ImportAndMatchAsync(statement, "2 sure matches");
        await clerk.ConfirmAsync("Review the close", "Propose closing October 2001 with cash of $809.30");
        await finance.ApproveAsync("Approve and close", afterSeeing: ["809.30"]);
    }
}
