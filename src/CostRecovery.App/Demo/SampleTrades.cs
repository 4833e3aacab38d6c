using System.Text;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Demo;

/// <summary>
/// Gives the demo a real-time market: the market sample's trade dates that fall in its year, on its own demand and
/// gas prices.
/// </summary>
internal sealed class SampleTrades(Office office, InvoiceFiles invoices, Importer importer)
{
    // A later day is moved into the month that the demo bills next.
    private const string Moved = "2002-10-29";
    private const string MovedTo = "2002-06-18";

    private static readonly string[] DatedTables =
    [
        "congestion",
        "dispatch",
        "deviations",
        "ancillary-awards",
        "ancillary-obligations",
    ];

    /// <summary>The months that are billed before the demo begins.</summary>
    public static IReadOnlyList<YearMonth> Months { get; } = [new(2001, 6), new(2001, 7), new(2001, 10), new(2001, 12)];

    public void Load() =>
        Import([
            .. DatedTables.Select(table => Part(table, IsInDemoMonth)),
            Part("resources", line => !line.StartsWith("GAS", StringComparison.Ordinal)),
            Part("emergencies", line => line.Contains("2001-07", StringComparison.Ordinal)),
            Part("tariff", line => line.StartsWith("2001", StringComparison.Ordinal)),
        ]);

    /// <summary>Every SC pays the month's invoice on its due date, except that one never pays December's.</summary>
    public void Pay(YearMonth month)
    {
        var billed = invoices.List(SampleMarket.Clerk, new Filter { Book = Book.Market, Month = month });
        var owed = billed.Select(open => open.Invoice).Where(invoice => invoice.AmountDue > Money.Zero);
        var paid = month == Months[^1] ? owed.Skip(1) : owed;
        Import([Receipts(paid)]);
    }

    /// <summary>
    /// Files all but one resource's latest justifications, and corrects a deviation, so that the next invoices carry
    /// a re-settlement.
    /// </summary>
    public void Finish()
    {
        var due = Report.Named("justifications-due").Run(office, new Filter());
        var days = due.Rows.Select(row => (Resource: row[1].Plain, Date: row[2].Plain, DueBy: row[9].Plain)).Distinct();
        var justifications = days.Where(day => day is not { Resource: "GAS01", Date: MovedTo })
            .Select(day => $"J-{day.Date}-{day.Resource},{day.Resource},{day.Date},{day.DueBy}");
        Import([
            Csv("justifications", "id,resource,date,filed", justifications),
            Csv("deviations", "date,hour,interval,sc,zone,mwh", ["2001-12-20,18,1,BAYP,NP15,-40"]),
            .. SampleBids.Files,
        ]);
    }

    public static InputFile Csv(string table, string header, IEnumerable<string> rows) =>
        new($"{table}.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header))));

    /// <summary>Receipts that pay each invoice in full on its due date.</summary>
    public static InputFile Receipts(IEnumerable<Invoice> paid) =>
        Csv("receipts", "id,date,book,sc,amount,invoice", paid.Select(ReceiptRow));

    private static string ReceiptRow(Invoice invoice) =>
        $"R-{invoice.Number},{invoice.DueDate.Iso()},{invoice.Book.Code()},{invoice.Sc},"
        + $"{invoice.AmountDue.ToDecimal()},{invoice.Number}";

    private static bool IsInDemoMonth(string line) =>
        line.StartsWith(MovedTo, StringComparison.Ordinal)
        || Months.Any(month => line.StartsWith(month.Iso(), StringComparison.Ordinal));

    private static InputFile Part(string table, Func<string, bool> keeps)
    {
        var lines = File.ReadAllLines(Path.Combine(SampleMarket.Folder, "market", $"{table}.csv"));
        var rows = lines.Skip(1).Select(line => line.Replace(Moved, MovedTo, StringComparison.Ordinal));
        return Csv(table, header: lines[0], rows.Where(keeps));
    }

    private void Import(IReadOnlyList<InputFile> files) =>
        importer.Upload(files, statements: [], SampleMarket.Clerk.Name, new ImportOptions());
}
