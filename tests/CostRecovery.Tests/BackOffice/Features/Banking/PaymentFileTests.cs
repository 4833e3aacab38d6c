using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using System.Xml.Schema;

namespace CostRecovery.Tests.BackOffice;

/// <summary>EM-RUN-000002 pays 22,008.23 to BAYP as EM-ADV-000003, and 11,004.11 to CANY as EM-ADV-000004.</summary>
public class PaymentFileTests
{
    private const string Run = "EM-RUN-000002";
    private const string Secret = "99887766554";

    [Fact]
    public void A_NACHA_file_has_its_layout_hash_and_totals()
    {
        using var office = WithPayees();

        var lines = office.Do("bank", "pay", Run, "--format", "nacha").Split("\r\n")[..^1];

        Assert.Equal("1567678999", string.Concat(lines.Select(line => line[0])));
        Assert.All(lines, line => Assert.Equal(94, Encoding.UTF8.GetByteCount(line)));
        Assert.Equal(
            "101 123456780  100000000111161200A094101TRUST BANK             INDEPENDENT SYSTEM OPER        ",
            lines[0]
        );
        Assert.Equal(
            "5220INDEPENDENT SYSTEM-RUN-000002       10000000  CCDEMISSIONS       011116   1123456780000001",
            lines[1]
        );
        Assert.Equal(
            "62201100001599887766554      0001100411EM-ADV-000004  CANADA & LODZ ENERGIA   1123456780000002",
            lines[4]
        );
        Assert.Equal(@"705RMR*ZZ*EM-ADV-000003**22008.23\NTE*ZZZ*E-1 E-2\".PadRight(83) + "00010000001", lines[3]);

        // Two entries and two addenda, twice the bank 01100001, and 33,012.34 of credits in one block.
        Assert.StartsWith("8220" + "000004" + "0002200002" + "000000000000" + "000003301234", lines[6]);
        Assert.StartsWith("9000001000001" + "00000004" + "0002200002" + "000000000000" + "000003301234 ", lines[7]);
    }

    [Fact]
    public async Task An_independent_parser_reads_the_NACHA_file()
    {
        var parser = Path.Combine(Repository, "tests", "peers", "node_modules", "@midlandsbank", "node-nacha");
        Assert.SkipUnless(
            Directory.Exists(parser) || Environment.GetEnvironmentVariable("CI") is not null,
            "Run 'npm ci' in tests/peers for the independent NACHA parser"
        );
        using var office = WithPayees();
        var file = office.File(office.Do("bank", "pay", Run, "--format", "nacha"));

        using var node = TestOffice.Start(
            "node",
            "-e",
            "console.log(JSON.stringify(require(process.argv[1]).from(require('fs').readFileSync(process.argv[2], 'utf8')).data))",
            parser,
            file
        );
        var batch = JsonNode.Parse(await node.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken))![
            "batches"
        ]![0]!;

        var entries = batch["entries"]!.AsArray();
        Assert.Equal("CCD", $"{batch["entryClassCode"]}");
        Assert.Equal(
            ["22 EM-ADV-000003 2200823 12345", $"22 EM-ADV-000004 1100411 {Secret}"],
            entries.Select(entry =>
                $"{entry!["transactionCode"]} {entry["identificationNumber"]} {entry["amount"]} {entry["dfiAccount"]}"
            )
        );
        Assert.StartsWith("RMR*ZZ*EM-ADV-000004**11004.11", $"{entries[1]!["addenda"]!["info"]}");
        long Sum(string field) => entries.Sum(entry => long.Parse($"{entry![field]}", CultureInfo.InvariantCulture));
        Assert.Equal(
            $"{Sum("receivingDFIIdentification")} {Sum("amount")}",
            $"{batch["footer"]!["entryHash"]} {batch["footer"]!["totalCredit"]}"
        );
    }

    [Theory]
    [InlineData("pain001", "pain.001.001.03")]
    [InlineData("pain001-v9", "pain.001.001.09")]
    public void A_pain001_file_adds_up_and_validates(string format, string schema)
    {
        using var office = WithPayees();

        var document = XDocument.Parse(office.Do("bank", "pay", Run, "--format", format));

        string Texts(string name) =>
            string.Join(' ', document.Descendants(document.Root!.Name.Namespace + name).Select(field => field.Value));
        Assert.Equal(
            ("22008.23 11004.11", "33012.34 33012.34", "EM-ADV-000003 EM-ADV-000004", Run),
            (Texts("InstdAmt"), Texts("CtrlSum"), Texts("EndToEndId"), Texts("MsgId"))
        );
        var schemas = new XmlSchemaSet();
        using var xsd = System.Xml.XmlReader.Create(TestBank.Shared($"bank/xsd/{schema}.xsd"));
        Assert.Equal(document.Root!.Name.NamespaceName, schemas.Add(null, xsd)!.TargetNamespace);
        document.Validate(schemas, (_, fault) => Assert.Fail(fault.Message));
    }

    [Fact]
    public void Downloading_again_gives_the_same_bytes_and_pays_nothing_even_after_the_details_change()
    {
        using var office = WithPayees();
        var (first, balances) = (office.Do("bank", "pay", Run, "--format", "nacha"), office.Balances());
        office.Payee("CANY", "1111222233");
        office.SetDay("2001-11-19");

        var again = office.Try("bank", "pay", Run, "--format", "nacha");
        var other = office.Try("bank", "pay", Run, "--format", "pain001");

        Assert.Equal((first, balances), (again.Output, office.Balances()));
        Assert.Contains("do not send it twice", again.Error);
        Assert.Contains("send only one of them", other.Error);
        Assert.Contains(Secret, other.Output);
        office.Do("verify");
    }

    [Fact]
    public void Only_an_approved_run_with_approved_details_that_has_not_cleared_gets_a_file()
    {
        using var office = TestBank.Live();
        office.Payee("BAYP");
        office.Payee("CANY", isApproved: false);

        Assert.Contains(
            "No bank details are approved for CANY",
            office.Refused("bank", "pay", Run, "--format", "nacha")
        );
        Assert.Contains("someone else must approve it", office.Refused("approve", "PAY-000002", "--user", "CLERK"));
        office.Do("approve", "PAY-000002", "--user", "finance");
        office.Send(Book.Emissions, "2001-11-05", "2001-11-05", "0", "2001-11-05 -33012.34");
        office.Do("bank", "confirm", "--all");
        Assert.Contains("a new file would pay it again", office.Refused("bank", "pay", Run, "--format", "nacha"));

        office.Do("run", "--today", "2001-11-21");
        office.Do("run", "--today", "2001-12-03");
        Assert.Contains(
            "SU-RUN-000003 is pending",
            office.Refused("bank", "pay", "SU-RUN-000003", "--format", "nacha")
        );
    }

    [Fact]
    public void Account_numbers_are_in_no_stored_byte_and_no_report_and_need_the_key()
    {
        using var office = WithPayees();
        office.Do("bank", "pay", Run, "--format", "nacha");
        office.Send(
            Book.Emissions,
            "2001-11-05",
            "2001-11-05",
            "0",
            $"2001-11-05 -1 to account-00{Secret}",
            $"2001-11-05 -2 to {Secret[..3]}./{Secret[3..6]} - {Secret[6..]}"
        );

        Assert.All(Directory.GetFiles(office.Data, "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotContain(Secret, File.ReadAllText(file, Encoding.Latin1))
        );
        Assert.Equal(["••••45", "••••6554"], office.Rows("payees", "account"));
        Assert.Equal(["to account-00••••6554", "to ••••6554"], office.Rows("bank-entries", "text"));

        var key = Path.Combine(office.Data, "keys", "bank.key");
        File.WriteAllText(key, Convert.ToBase64String(new byte[32]));
        Assert.Contains("cannot be decrypted", office.Refused("bank", "pay", Run, "--format", "nacha"));
        File.Delete(key);
        Assert.Contains("bank.key is missing", office.Refused("bank", "pay", Run, "--format", "pain001"));
    }

    [Fact]
    public void A_NACHA_return_reopens_the_claim_in_the_month_it_was_first_submitted()
    {
        using var office = WithPayees();
        var sent = office.Do("bank", "pay", Run, "--format", "nacha").Split("\r\n");
        string Returned(string trace) => office.File(TestBank.Returned(sent, trace));

        Assert.Contains(
            "line 3: no payment file of ours has the trace number",
            office.Refused("bank", "import", Returned("123456780000009"))
        );
        Assert.Contains(
            "EM-MND-000001 proposes the return of EM-ADV-000004, for 11,004.11 (R02, account closed)",
            office.Do("bank", "import", Returned(sent[4][79..]), "--user", "clerk")
        );
        Assert.Contains("is EM-MND-000001 already", office.Do("bank", "import", Returned(sent[4][79..])));
        office.Do("approve", "EM-MND-000001", "--user", "finance");

        Assert.Contains("would now pay it twice", office.Refused("bank", "pay", Run, "--format", "nacha"));
        Assert.Equal(
            ["2001-08,12991.77", "2001-09,15000.00"],
            office.Rows("claims-outstanding", "submission_month,outstanding", "--book", "emissions")
        );
        office.Do("run", "--today", "2001-11-21");
        office.Do("run", "--today", "2001-12-03", "--user", "clerk");
        office.Do("approve", "EM-RUN-000003", "--today", "2001-12-03", "--user", "finance");

        // 12,004.11 of funds over August's 662.55, 662.55 and 11,666.67. September's claim still gets nothing.
        Assert.Equal(
            ["E-1,612.18", "E-2,612.18", "E-3,10779.75"],
            office.Rows("payments", "claim,amount", "--book", "emissions", "--month", "2001-12")
        );
        Assert.Contains(
            "An earlier payment to CANY's account ••••6554 was returned",
            office.Try("bank", "pay", "EM-RUN-000003", "--format", "nacha").Error
        );
        office.Do("verify");
    }

    private static TestOffice WithPayees()
    {
        var office = TestBank.Live();
        office.Payee("BAYP", "12345", "Bayshore Power");
        office.Payee("CANY", Secret);
        return office;
    }
}
