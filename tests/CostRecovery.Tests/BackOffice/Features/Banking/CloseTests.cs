using System.IO.Compression;
using CostRecovery.Data.Model;
using UglyToad.PdfPig;

namespace CostRecovery.Tests.BackOffice;

public class CloseTests
{
    [Fact]
    public void A_month_closes_only_once_it_reconciles_and_has_ended()
    {
        using var office = TestBank.Live();
        Assert.Contains("No bank statement covers October 2001", office.Refused("close", "emissions", "2001-10"));
        office.Do("bank", "import", Sample("bank/emissions-2001-10.xml"), Sample("bank/emissions-2001-11-02.bai"));
        office.Do("bank", "confirm", "--all");

        Assert.Contains("1 bank entry is not matched", office.Refused("close", "emissions", "2001-10"));
        office.Do("bank", "match", "EM-BNK-000006", "suspense");

        Assert.Contains(
            "closed through October 2001, with cash of 3,337.34",
            office.Do("close", "emissions", "2001-10")
        );
        Assert.Contains("was closed on 2001-11-16", office.Do("close", "emissions", "2001-10"));
        Assert.Contains("It is not over", office.Refused("close", "emissions", "2001-11"));
        Assert.Contains(
            "The bank's statements end on 2001-11-02",
            office.Refused("close", "emissions", "2001-11", "--today", "2001-12-03")
        );
    }

    [Fact]
    public void Items_on_their_way_are_listed_and_history_before_the_statements_is_proven_by_their_opening_balance()
    {
        using var office = TestBank.Live();
        office.Import(TestOffice.Receipts + "LATE,2001-11-30,emissions,ALDR,40\nSLIP,2001-11-15,emissions,ALDR,9");
        office.Correct("reverse-receipt", "SLIP");
        office.SetDay("2001-12-04");

        // The statements begin after the payments of 2 November, one of which had not cleared by then.
        office.Send(Book.Emissions, "2001-11-05", "2001-11-30", "12004.11");
        Assert.Contains(
            "differs from the ledger's cash by 11,004.11. That arose before the statements begin",
            office.Refused("bank", "reconcile", "emissions", "2001-11")
        );
        office.Send(Book.Emissions, "2001-12-03", "2001-12-03", "12004.11", "2001-12-03 -11004.11 EM-ADV-000004");
        office.Do("bank", "confirm", "--all");

        var items = office
            .Do("bank", "reconcile", "emissions", "2001-11")
            .Split("not yet at the bank\n")[1]
            .Split("\n\n")[0]
            .Split('\n')
            .Skip(2)
            .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal(
            [
                "payment EM-ADV-000004 2001-11-02 -11,004.11 CANY, cleared 2001-12-03",
                "receipt LATE 2001-11-30 40.00 ALDR, 0 days old",
            ],
            items
        );
    }

    [Fact]
    public async Task No_door_posts_into_a_closed_month()
    {
        var office = Closed();
        string October() =>
            string.Concat(
                ((string[])["trial-balance", "claims-outstanding", "invoices"]).Select(report =>
                    office.Do("report", report, "--book", "emissions", "--as-of", "2001-10-31")
                )
            ) + office.Do("bank", "reconcile", "emissions", "2001-10");
        var before = October();
        await using var site = await Site.StartAsync(office);

        var note = office
            .Try(
                "import",
                office.Write(
                    TestOffice.Receipts + "FILE,2001-10-05,emissions,CANY,1",
                    TestOffice.Interest + "FEE,2001-09-30,emissions,-2",
                    TestOffice.Claims + "OLD,BAY1,2001-09,2001-10-01,2001-10-02,4,1,1,Z"
                )
            )
            .Error;
        Assert.Equal(
            201,
            (
                await (await site.WithTokenAsync("clerk")).PostAsync(
                    "/api/receipts",
                    """{"id":"API","date":"2001-10-06","book":"emissions","sc":"CANY","amount":8}"""
                )
            ).Status
        );
        office.Correct("reverse-receipt", "R-1");
        office.Do("bank", "match", "EM-BNK-000006", "sc:CANY");
        office.Do("bank", "unmatch", "EM-BNK-000005", "--reason", "Look again");
        office.Do("assign", "R-2", "EM-INV-000005");

        Assert.Contains("2001-10-05 is in a closed month, so it is posted on 2001-11-01", note);
        Assert.Equal(before, October());
        Assert.Equal(
            ["2001-10-06"],
            office
                .Rows("receipts", "id,date")
                .Where(row => row.StartsWith("API", StringComparison.Ordinal))
                .Select(row => row[4..])
        );
        Assert.Contains(
            "2001-11-01 (emissions-",
            office
                .Do("export", "journal")
                .Split('\n')
                .Single(line =>
                    line.EndsWith(
                        "Receipt API from CANY (dated 2001-10-06, in a closed month)",
                        StringComparison.Ordinal
                    )
                )
        );
        office.Do("verify");

        office.Unguarded(() => office.Sql("UPDATE receipts SET date = '2001-10-07' WHERE id = 'API'"));
        Assert.Contains("receipt API", office.Refused("verify"));
    }

    [Theory]
    [InlineData("UPDATE bank_entries SET amount = 1 WHERE number = 'EM-BNK-000002'", "statement EM-STM-000001")]
    [InlineData("DELETE FROM bank_matches WHERE entry = 'EM-BNK-000001'", "match EM-BNK-000001/1")]
    [InlineData("DELETE FROM closed_periods", "close 2001-10")]
    [InlineData("UPDATE mend_lines SET item = 'E-2'", "mend EM-MND-000001")]
    [InlineData(
        "DELETE FROM decisions WHERE proposal LIKE 'EM%'",
        "EM-MND-000001 was not posted as a second person approved it"
    )]
    [InlineData("UPDATE payee_accounts SET routing = '123456780'", "payee PAY-000001")]
    [InlineData("UPDATE assignments SET amount = 1", "assignment EM-BNK-000004/1/EM-INV-000006")]
    public void Verify_shows_an_altered_bank_record_or_mend(string sql, string fault)
    {
        using var office = Closed();
        office.Correct("amend-claim", "E-1", "--amount", "19999");
        office.Payee("BAYP");

        office.Unguarded(() => office.Sql(sql));

        Assert.Contains(fault, office.Refused("verify"));
    }

    [Fact]
    public void The_audit_pack_holds_the_months_inputs_documents_journal_and_chain_head()
    {
        using var office = Closed();
        var path = Path.Combine(office.Folder, "pack.zip");

        office.Do("audit-pack", "2001-10", "--out", path);

        using var zip = ZipFile.OpenRead(path);
        byte[] Bytes(string name) => new BinaryReader(zip.GetEntry(name)!.Open()).ReadBytes(int.MaxValue >> 8);
        string Text(string name) => System.Text.Encoding.UTF8.GetString(Bytes(name));
        Assert.Equal(
            zip.Entries.Where(entry => entry.Name != "SHA256SUMS")
                .Select(entry => $"{Files.HashOf(Bytes(entry.FullName))}  {entry.FullName}"),
            Text("SHA256SUMS").TrimEnd().Split('\n')
        );
        Assert.Equal(
            File.ReadAllBytes(Sample("bank/emissions-2001-10.xml")),
            Bytes("inputs/bank/EM-STM-000001-emissions-2001-10.xml")
        );
        Assert.Equal(
            (true, false),
            (
                Text("inputs/receipts.csv").Contains("R-1,2001-10-01", StringComparison.Ordinal),
                Text("inputs/receipts.csv").Contains("R-7", StringComparison.Ordinal)
            )
        );
        Assert.NotNull(zip.GetEntry("documents/emissions-invoice-2001-08-CANY-EM-INV-000006.pdf"));
        Assert.Contains(
            "Emissions Cost Trust Account: closed\nStart-Up Fuel Cost Trust Account: NOT CLOSED",
            Text("README.txt")
        );
        Assert.Matches(
            @"2001-10-01 Brought forward\n +emissions:assets:receivable:ALDR +15000.00 USD",
            Text("journal.ledger")
        );
        office.Do([
            "verify",
            .. Text("chain-heads.txt").TrimEnd().Split('\n').SelectMany(head => new[] { "--head", head }),
        ]);

        using var pdf = PdfDocument.Open(Bytes("documents/emissions-reconciliation-2001-10.pdf"));
        Assert.All(["Reconciles", "$3,337.34", "EM-BNK-000006", "Commingled"], text =>
            Assert.Contains(text, string.Concat(pdf.GetPages().Select(page => page.Text)))
        );
    }

    private static TestOffice Closed()
    {
        var office = TestBank.Live();
        office.Do("bank", "import", Sample("bank/emissions-2001-10.xml"));
        office.Do("bank", "confirm", "--all");
        office.Do("bank", "match", "EM-BNK-000006", "suspense");
        office.Do("close", "emissions", "2001-10");
        return office;
    }
}
