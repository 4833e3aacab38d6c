using UglyToad.PdfPig;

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
        void Shows(string file, params string[] texts) =>
            Assert.All(texts, text => Assert.Contains(text, string.Join(' ', Pages(Path.Combine(folder, file)))));

        Shows(
            "emissions-invoice-2001-07-CANY-EM-INV-000003.pdf",
            "Cañada Valley Utility",
            "October 1, 2001",
            "100,000.000 0.05000 5,000.00",
            "2001-07-15 100,000.000 5,000.00",
            "987654"
        );
        Shows("emissions-advice-2001-10-BAYP-EM-ADV-000001.pdf", "41.66% 20,000.00 8,333.34 11,666.66", "$16,666.67");
        Shows("emissions-rate-notice-2001-10.pdf", "$0.05404/MWh", "60,000.00 30,100.00 29,900.00");
        Shows("emissions-statement-2001-10-CANY.pdf", "$10,500.00", office.Do("verify").Split('\n')[0]);
        Shows("emissions-trust-statement-2001-10.pdf", "Carried forward 25,012.34 25,000.00 12.34");
        Assert.DoesNotContain("BAY1", string.Concat(Pages(Path.Combine(folder, "emissions-rate-notice-2001-10.pdf"))));
    }

    [Fact]
    public void An_invoice_keeps_its_bytes_once_it_has_bank_details()
    {
        using var office = TestOffice.Small();
        byte[] Invoice(params string[] options) =>
            File.ReadAllBytes(
                Directory
                    .GetFiles(Write(office, ["--kind", "invoice", "--sc", "ALDR", .. options]), "*EM-INV-000001.pdf")
                    .Single()
            );

        var provisional = Invoice();
        var issued = Invoice(Bank);
        office.Import("coordinators:id,name\nALDR,Renamed");
        Assert.NotEqual(provisional, issued);
        Assert.Equal(issued, Invoice([.. Bank, "--set", "Operator:Name=Another"]));
        Assert.Equal(issued, Invoice());
    }

    [Fact]
    public void A_long_invoice_repeats_its_header_cuts_no_row_and_prints_any_name()
    {
        using var office = TestOffice.Plain();
        office.Import(
            "coordinators:id,name\nA,Łódź Energia 電",
            TestOffice.DemandRows + "B,2001-07-02,,10",
            TestOffice.Adjustments
                + string.Join('\n', Enumerable.Range(1, 300).Select(n => $"J{n:D3},2001-08-01,emissions,A,1,Reason"))
        );
        office.Do("replay", "--through", "2001-09-24");
        Assert.Contains(
            "the font lacks 電",
            office.Try("documents", "--out", office.Folder, "--kind", "invoice", "--sc", "A").Error
        );

        var pages = Pages(Directory.GetFiles(office.Folder, "*.pdf").Single());
        Assert.Contains("Łódź Energia [U+96FB]", pages[0]);
        Assert.All(pages.Where(page => page.Contains("Adjustment J", StringComparison.Ordinal)), page =>
            Assert.Contains("Line Description For month", page)
        );
        Assert.All(Enumerable.Range(1, 300), n =>
            Assert.Single(pages, page =>
                page.Contains($"{n} Adjustment J{n:D3}: Reason 2001-08 1.00", StringComparison.Ordinal)
            )
        );
        Assert.Single(pages, page => page.Contains("Total 300.00", StringComparison.Ordinal));
    }

    private static string Write(TestOffice office, string[] options)
    {
        var folder = Path.Combine(office.Folder, "pdf");
        office.Do(["documents", "--out", folder, .. options]);
        return folder;
    }

    private static List<string> Pages(string file)
    {
        using var pdf = PdfDocument.Open(file);
        return
        [
            .. pdf.GetPages()
                .Select(page =>
                    string.Join(
                        ' ',
                        page.GetWords()
                            .OrderByDescending(word => Math.Round(word.Letters[0].StartBaseLine.Y))
                            .ThenBy(word => word.BoundingBox.Left)
                            .Select(word => word.Text)
                    )
                ),
        ];
    }
}
