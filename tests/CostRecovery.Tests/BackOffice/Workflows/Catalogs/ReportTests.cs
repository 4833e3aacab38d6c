using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.Data;

namespace CostRecovery.Tests.BackOffice;

public class ReportTests
{
    private const string Awkward = "=A;  B:(c)";

    [Fact]
    public void Finance_reports_agree_with_the_small_sample_on_paper()
    {
        using var office = TestOffice.Small();
        office
            .Report("aged-receivables")
            .ShouldBe(
                "sc: BAYP, days_1_30: 0.00, receivable: 0.00, credit: 1000.00",
                "sc: CANY, days_1_30: 5000.00, receivable: 5000.00, credit: 0.00"
            );
        office
            .Report("aged-receivables", "--sc", "CANY", "--as-of", "2002-01-01")
            .ShouldBe("sc: CANY, days_1_30: 0.00, days_61_90: 5000.00");
        office
            .Report("claims-outstanding", "--book", "emissions")
            .ShouldBe(
                "submission_month: 2001-08, claims: 3, outstanding: 1987.66",
                "submission_month: 2001-09, claims: 1, outstanding: 15000.00"
            );
        office
            .Report("account-ledger", "--account", "emissions:assets:receivable:CANY", "--from", "2001-10-15")
            .ShouldBe(
                "date: 2001-10-15, source_id: (blank), balance: 5000.00",
                "date: 2001-10-25, source_id: EM-INV-000006, balance: 10500.00",
                "date: 2001-11-01, source_id: R-9, balance: 5000.00"
            );
    }

    [Fact]
    public void Every_report_comes_in_every_format_with_the_same_rows()
    {
        using var office = WithRowsForEveryReport();
        var workbook = Path.Combine(office.Folder, "report.xlsx");
        foreach (var report in Report.All)
        {
            var firstColumn = report.Columns[0].Name;
            var rows = office.Report(report.Name).Column(firstColumn).Length;
            Assert.True(rows > 0, report.Name);
            Assert.StartsWith(firstColumn, office.Do("report", report.Name));

            var json = JsonElement.Parse(office.Do("report", report.Name, "--format", "json"));
            Assert.Equal(rows, json.GetArrayLength());

            office.Do("report", report.Name, "--format", "xlsx", "--out", workbook);
            Assert.Equal(rows + 1, CountSheetRows(workbook));
        }
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_in_csv()
    {
        using var office = WithAwkwardSc();
        office.Report("receipts").ShouldContain($"sc: '{Awkward}");
    }

    [Theory]
    [InlineData("hledger", "--format", "%(account)  %(total)")]
    [InlineData("ledger", "--balance-format", "%(account)  %(display_total)\\n")]
    public void The_exported_journal_gives_the_same_balances_in(string program, string option, string format)
    {
        Assert.SkipUnless(
            Programs.Find(program) is not null || Environment.GetEnvironmentVariable("CI") == "true",
            $"{program} is not installed."
        );
        using var office = WithAwkwardSc();
        var journal = Path.Combine(office.Folder, "books.journal");
        File.WriteAllText(journal, office.Do("export", "journal"));

        using var process = TestOffice.Start(program, "-f", journal, "balance", "--flat", "--no-total", option, format);
        var lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal("", process.StandardError.ReadToEnd());

        var books = Trust.Both.Select(trust => trust.Book.Code());
        office.Report("balances").ShouldBe(books.Select(book => DescribeBalances(book, lines)));
    }

    /// <param name="lines">Each is an account and its balance, with a debit above zero.</param>
    private static string DescribeBalances(string book, string[] lines)
    {
        IEnumerable<decimal> Under(string account) =>
            lines
                .Where(line => line.TrimStart().StartsWith($"{book}:{account}", StringComparison.Ordinal))
                .Select(line => Number(Words(line)[1]));

        var cash = Under("assets:cash").Sum();
        var receivable = Under("assets:receivable").Where(balance => balance > 0).Sum();
        var credits = -Under("assets:receivable").Where(balance => balance < 0).Sum();
        var payable = -Under("liabilities").Sum();
        return FormattableString.Invariant(
            $"book: {book}, cash: {cash:F2}, receivable: {receivable:F2}, credits: {credits:F2}, payable: {payable:F2}"
        );
    }

    private static int CountSheetRows(string workbook)
    {
        using var zip = ZipFile.OpenRead(workbook);
        var sheet = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        return sheet.Descendants().Count(node => node.Name.LocalName == "row");
    }

    /// <summary>The full sample, with an import profile, mail and a dispute.</summary>
    private static TestOffice WithRowsForEveryReport()
    {
        var office = FullSample.Open();
        var address = office.Write("coordinators:id,name,mail\nALDR,Alder,office@alder.test");
        office.Do("import", address, "--map", "email=mail", "--save-profile", "short");
        office.Do("run", "--today", "2001-11-21");
        var dispute = Site.Form("bay", "amount=1", "grounds=We sent it");
        new DisputeDesk(office.Open()).Open(Matter.Claim, Book.Emissions, "E-7", dispute);

        office.SetDay("2001-11-21");
        office.Do("approve", "EM-MND-000001", "--user", "finance");
        office.Correct("credit-note", "EM-INV-000004", "--amount", "1");

        // October has only one SC's demand, which is an exception.
        office.Import(Input.Demand("ALDR", "2001-10-15", mwh: 1000));
        office.UnderControls().ProposeToControls("off");
        return office;
    }

    private static TestOffice WithAwkwardSc()
    {
        var office = TestOffice.Small();

        // An import would close up its two spaces, but earlier releases stored such ids.
        var sc = new Coordinator(Awkward, "X", Address: null, Email: null);
        office.Open().Books.Write("test", change => change.Add(sc, new Origin(1, 0)));
        office.Import(Input.Receipt("R; [=2009-01-01] a:: 1", "2001-11-10", Awkward, amount: 12.50m, book: "startup"));
        return office;
    }
}
