namespace CostRecovery.Tests.Support;

/// <summary>Books in which an SC has not paid.</summary>
internal static class Defaults
{
    /// <summary>CANY's invoice for September: 100,000 MWh × 0.05138 = 5,138.00.</summary>
    public const string September = "EM-INV-000009";

    /// <summary>CANY's next, with a charge of 100,000 MWh × 0.05404 = 5,404.00.</summary>
    public const string October = "EM-INV-000012";

    /// <summary>It takes 40,000 MWh × 0.05138 = 2,055.20 off September.</summary>
    public static string LowerDemand { get; } = Input.Demand("CANY", "2001-09-15", mwh: 60_000);

    /// <summary>The small sample on 2001-12-10, when CANY has paid all but its invoice for September.</summary>
    public static TestOffice SeptemberUnpaid() => PreparedBooks.Named(nameof(SeptemberUnpaid), () =>
        {
            var office = TestOffice.Small();
            office.Import(
                Input.Demand("CANY", "2001-09-15", mwh: 100_000),
                Input.Receipt("R-AUG", "2001-11-16", "CANY", amount: 5000)
            );
            office.Replay("2001-12-10");
            return office;
        });

    /// <summary>
    /// The market on 2003-04-04. At 110.00 A sold 3 MWh and B 7. C has paid its 825.00, and D has not paid the 275.00
    /// of MK-INV-000002, so that A and B are still owed as much.
    /// </summary>
    public static TestOffice MarketUnpaid() => PreparedBooks.Named(nameof(MarketUnpaid), () =>
        {
            var office = TestMarket.Open("2003-01-02", "2003-02-03");
            office.Import(
                Input.Dispatch("2003-01-02", hour: 1, "GAS", mwh: 3, bid: 100),
                Input.Dispatch("2003-01-02", hour: 1, "DAM", mwh: 7, bid: 50),
                Input.Deviation("2003-01-02", hour: 1, "C", mwh: -7.5m),
                Input.Deviation("2003-01-02", hour: 1, "D", mwh: -2.5m),
                Input.Receipt("R", "2003-04-02", "C", amount: 825, book: "market")
            );
            office.Replay("2003-04-04");
            return office;
        });

    public static List<ReportRow> InvoicesOfCany(this TestOffice office) =>
        office.Report("invoices", "--sc", "CANY", "--book", "emissions");

    /// <summary>The text of the one PDF whose name ends with this number.</summary>
    public static string PdfText(this TestOffice office, string number, string kind = "invoice")
    {
        var folder = office.Write();
        office.Do("documents", "--out", folder, "--kind", kind);
        return string.Join(' ', Pdf.PagesAsRead(Directory.GetFiles(folder, $"*{number}.pdf").Single()));
    }
}
