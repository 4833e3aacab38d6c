using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

/// <summary>A's invoices of 1,000.00 for July and August, and what is written off on them on 15 November.</summary>
internal static class WriteOffRecords
{
    public static Invoice July => InvoiceToA("INV-7");

    public static Invoice August => InvoiceToA("INV-8") with { Month = Month("2001-08") };

    public static Mend WriteOff(Invoice invoice, decimal amount, string number = "MND-1") =>
        Approve(AccountMends.WriteOff(new OpenInvoice(invoice, Usd(amount)), part: null), MendKind.WriteOff, number);

    public static InvoiceLine Line(LineKind kind, string month, decimal amount) =>
        new("", 0, kind, Month(month), Mwh: null, Rate: null, Usd(amount), AdjustmentId: null, "", new Workings([]));

    /// <summary>A's invoice for September, of 27 November.</summary>
    public static Invoice September(params InvoiceLine[] lines) =>
        InvoiceToA("INV-9") with
        {
            Month = Month("2001-09"),
            Date = Day("2001-11-27"),
            Total = lines.Sum(line => line.Amount),
            Lines = lines,
        };

    public static WriteOffRecovery Recovered(decimal amount, RecoveryCause cause, string basis = "R-1") =>
        new("RCV", Book.Emissions, "INV-7", "A", Day("2001-11-20"), cause, basis, Usd(amount), new Workings([]));
}
