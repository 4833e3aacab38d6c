namespace CostRecovery.Tests.Documents;

public class PdfTests
{
    private static readonly string[] Bank =
    [
        "--set",
        "Remittance:Emissions:Bank=First Bank",
        "--set",
        "Remittance:Emissions:RoutingNumber=123",
        "--set",
        "Remittance:Emissions:AccountNumber=987654",
    ];

    [Fact]
    public void Each_kind_of_document_shows_its_figures()
    {
        using var office = TestOffice.Small();
        var folder = Write(office, Bank);
        string Text(string file) => string.Join(' ', Pdf.PagesAsRead(Path.Combine(folder, file)));
        void Shows(string file, params string[] texts) => Expect.AllIn(Text(file), texts);

        // The line is MWh × rate = amount, and its day has the date, MWh and amount.
        Shows(
            "emissions-invoice-2001-07-CANY-EM-INV-000003.pdf",
            "Cañada Valley Utility",
            "October 1, 2001",
            "100,000.000 0.05000 5,000.00",
            "2001-07-15 100,000.000 5,000.00",
            "987654"
        );

        // The share paid, what was owed, what is paid now and what remains. The total is for two claims.
        Shows("emissions-advice-2001-10-BAYP-EM-ADV-000001.pdf", "41.66% 20,000.00 8,333.34 11,666.66", "$16,666.67");

        // Verified costs less the forecast give the cost effect.
        Shows("emissions-rate-notice-2001-10.pdf", "$0.05404/MWh", "60,000.00 30,100.00 29,900.00");
        Assert.DoesNotContain("BAY1", Text("emissions-rate-notice-2001-10.pdf"));

        var chainHead = office.Do("verify").Split('\n')[0];
        Shows("emissions-statement-2001-10-CANY.pdf", "$10,500.00", chainHead);

        // Money in less money out is the balance.
        Shows("emissions-trust-statement-2001-10.pdf", "Carried forward 25,012.34 25,000.00 12.34");
    }

    [Fact]
    public void An_invoice_keeps_its_bytes_once_it_has_bank_details()
    {
        using var office = TestOffice.Small();
        byte[] Invoice(params string[] options)
        {
            var folder = Write(office, ["--kind", "invoice", "--sc", "ALDR", .. options]);
            return File.ReadAllBytes(Directory.GetFiles(folder, "*EM-INV-000001.pdf").Single());
        }

        var provisional = Invoice();
        var issued = Invoice(Bank);
        office.Import(Input.Sc("ALDR", "Renamed"));
        Assert.NotEqual(provisional, issued);
        Assert.Equal(issued, Invoice([.. Bank, "--set", "Operator:Name=Another"]));
        Assert.Equal(issued, Invoice());
    }

    [Fact]
    public void A_long_invoice_repeats_its_header_cuts_no_row_and_prints_any_name()
    {
        using var office = TestOffice.Plain();
        var lines = Enumerable.Range(1, 300).ToList();
        office.Import([
            Input.Sc("A", "Łódź Energia 電"),
            Input.Demand("B", "2001-07-02", mwh: 10),
            .. lines.Select(line => Input.Adjustment($"J{line:D3}", "2001-08-01", "A", amount: 1, reason: "Reason")),
        ]);
        office.Replay("2001-09-24");
        Assert.Contains(
            "the font lacks 電",
            office.Try("documents", "--out", office.Folder, "--kind", "invoice", "--sc", "A").Error
        );

        var pages = Pdf.PagesAsRead(Directory.GetFiles(office.Folder, "*.pdf").Single());
        Assert.Contains("Łódź Energia [U+96FB]", pages[0]);
        IEnumerable<string> PagesWith(string text) =>
            pages.Where(page => page.Contains(text, StringComparison.Ordinal));
        Assert.All(PagesWith("Adjustment J"), page => Assert.Contains("Line Description For month", page));
        Assert.All(lines, line => Assert.Single(PagesWith($"{line} Adjustment J{line:D3}: Reason 2001-08 1.00")));
        Assert.Single(PagesWith("Total 300.00"));
    }

    private static string Write(TestOffice office, string[] options)
    {
        var folder = Path.Combine(office.Folder, "pdf");
        office.Do(["documents", "--out", folder, .. options]);
        return folder;
    }
}
