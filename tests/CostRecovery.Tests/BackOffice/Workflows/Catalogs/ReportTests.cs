using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.Tests.BackOffice;

public class ReportTests
{
    private const string Awkward = "=A;  B:(c)";

    [Fact]
    public void Finance_reports_agree_with_the_small_sample_on_paper()
    {
        using var office = TestOffice.Small();
        Assert.Equal(
            ["BAYP,0.00,0.00,1000.00", "CANY,5000.00,5000.00,0.00"],
            office.Rows("aged-receivables", "sc,days_1_30,receivable,credit")
        );
        Assert.Equal(
            ["CANY,0.00,5000.00"],
            office.Rows("aged-receivables", "sc,days_1_30,days_61_90", "--sc", "CANY", "--as-of", "2002-01-01")
        );
        Assert.Equal(
            ["2001-08,3,1987.66", "2001-09,1,15000.00"],
            office.Rows("claims-outstanding", "submission_month,claims,outstanding", "--book", "emissions")
        );
        Assert.Equal(
            ["2001-10-15,,5000.00", "2001-10-25,EM-INV-000006,10500.00", "2001-11-01,R-9,5000.00"],
            office.Rows(
                "account-ledger",
                "date,source_id,balance",
                "--account",
                "emissions:assets:receivable:CANY",
                "--from",
                "2001-10-15"
            )
        );
    }

    [Fact]
    public void Every_report_comes_in_every_format_with_the_same_rows()
    {
        using var office = Site.Market();
        office.Do(
            "import",
            office.Write("coordinators:id,name,mail\nALDR,Alder,office@alder.test"),
            "--map",
            "email=mail",
            "--save-profile",
            "short"
        );
        office.Do("run", "--today", "2001-11-21");
        new DisputeDesk(office.Open()).Open(
            CostRecovery.Data.Matter.Claim,
            Book.Emissions,
            "E-7",
            Site.Form("bay", "amount=1", "grounds=We sent it")
        );
        var workbook = Path.Combine(office.Folder, "report.xlsx");
        foreach (var report in Report.All)
        {
            var rows = office.Rows(report.Name, report.Columns[0].Name).Length;
            Assert.True(rows > 0, report.Name);
            Assert.StartsWith(report.Columns[0].Name, office.Do("report", report.Name));
            Assert.Equal(
                rows,
                JsonElement.Parse(office.Do("report", report.Name, "--format", "json")).GetArrayLength()
            );

            office.Do("report", report.Name, "--format", "xlsx", "--out", workbook);
            using var zip = ZipFile.OpenRead(workbook);
            Assert.Equal(
                rows + 1,
                System
                    .Xml.Linq.XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open())
                    .Descendants()
                    .Count(node => node.Name.LocalName == "row")
            );
        }
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_in_csv()
    {
        using var office = WithAwkwardSc();
        Assert.Contains($"'{Awkward}", office.Rows("receipts", "sc"));
    }

    [Theory]
    [InlineData("explain rate emissions 2001-10", "0.05000 + (0.00 + 29,900.00 + 0.00 - 828.00) / 7,200,000")]
    [InlineData("explain invoice EM-INV-000002 --line 1", "0.05000 × 200,000")]
    [InlineData("explain claim S-2", "1,600 × 4.50 × 180 / 240")]
    [InlineData("explain claim E-6", "claim E-1 is for the same cost")]
    [InlineData("explain payment E-1 --date 2001-10-02", "25,000.00 × 20,000.00 / 60,000.00 = 8,333.333333…")]
    [InlineData("explain run EM-RUN-000002", "34,012.34 - 1,000.00")]
    public void Explain_prints_the_numbers_put_in(string command, string numbers)
    {
        using var office = TestOffice.Small();
        Assert.Contains(numbers, office.Do(command.Split(' ')));
    }

    [Theory]
    [InlineData("hledger", "balance|--flat|--no-total|--format|%(account)  %(total)")]
    [InlineData("ledger", "balance|--flat|--no-total|--balance-format|%(account)  %(display_total)\\n")]
    public void The_exported_journal_gives_the_same_balances_in(string program, string args)
    {
        var isInstalled = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));
        Assert.SkipUnless(
            isInstalled || Environment.GetEnvironmentVariable("CI") == "true",
            $"{program} is not installed."
        );
        using var office = WithAwkwardSc();
        var journal = Path.Combine(office.Folder, "books.journal");
        File.WriteAllText(journal, office.Do("export", "journal"));

        using var process = TestOffice.Start(program, ["-f", journal, .. args.Split('|')]);
        var accounts = process
            .StandardOutput.ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        Assert.Equal("", process.StandardError.ReadToEnd());
        string Sum(string account, int sign, bool onlyThatSign = false) =>
            accounts
                .Where(line => line[0].StartsWith(account, StringComparison.Ordinal))
                .Select(line => sign * decimal.Parse(line[1], CultureInfo.InvariantCulture))
                .Where(amount => !onlyThatSign || amount > 0)
                .Sum()
                .ToString("F2", CultureInfo.InvariantCulture);

        Assert.Equal(
            office.Rows("balances", "book,cash,receivable,credits,payable"),
            Trust
                .Both.Select(trust => trust.Book.Code())
                .Select(book =>
                    $"{book},{Sum($"{book}:assets:cash", 1)},{Sum($"{book}:assets:receivable", 1, true)},{Sum($"{book}:assets:receivable", -1, true)},{Sum($"{book}:liabilities", -1)}"
                )
        );
    }

    private static TestOffice WithAwkwardSc()
    {
        var office = TestOffice.Small();
        office.Import(
            $"coordinators:id,name\n{Awkward},X",
            TestOffice.Receipts + $"R; [=2009-01-01] a:: 1,2001-11-10,startup,{Awkward},12.50"
        );
        return office;
    }
}
