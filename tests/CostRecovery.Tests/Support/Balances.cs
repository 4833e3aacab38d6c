namespace CostRecovery.Tests.Support;

/// <summary>One book's row of the balances report. A figure that a test leaves out must be zero.</summary>
internal sealed record Balances(
    decimal Cash = 0,
    decimal Receivable = 0,
    decimal Credits = 0,
    decimal Payable = 0,
    decimal Suspense = 0,
    decimal Commingled = 0
)
{
    public static Balances Of(ReportRow row) =>
        new(
            Cash: Number(row["cash"]),
            Receivable: Number(row["receivable"]),
            Credits: Number(row["credits"]),
            Payable: Number(row["payable"]),
            Suspense: Number(row["suspense"]),
            Commingled: Number(row["commingled"])
        );
}
