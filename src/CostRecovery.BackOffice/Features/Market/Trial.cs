using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.ReferenceData;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Settling;

/// <summary>Who would owe what if billed months were settled again, as in a refund case. It only reads.</summary>
/// <param name="BySc">Each SC's net. A positive difference would be billed to it.</param>
public sealed record Trial(ReportTable BySc, ReportTable ByCharge)
{
    /// <summary>Reads one order as the tariff table would, without storing it.</summary>
    public static TariffOrder Order(IReadOnlyDictionary<string, string> texts) =>
        TariffTable.Order(new TypedValues(texts));

    /// <summary>
    /// Settles from today's inputs as if these orders were on file too. With none, it shows the corrections that are
    /// waiting.
    /// </summary>
    public static Trial Of(
        Office office,
        IReadOnlyList<TariffOrder> orders,
        YearMonth? only = null,
        IProgress<string>? progress = null
    ) =>
        office.Books.Read(db =>
        {
            var trial = new TrialSettlement(db, new MarketHistory(db, office.Priced), only, progress);
            var rows = orders.Count == 0 ? trial.WaitingCorrections() : trial.WithOrders(orders);
            return new Trial(TableBySc(rows), TableByCharge(rows));
        });

    private static ReportTable TableBySc(List<TrialRow> rows)
    {
        var nets = rows.SumBy(row => row.Total.Sc, row => row.Total.Difference);
        return ReportTable.Of(
            "trial",
            nets.OrderBy(net => net.Key, StringComparer.Ordinal),
            ("book", r => Book.Market),
            ("sc", r => r.Key),
            (Summed("would_pay"), r => Money.Max(Money.Zero, r.Value)),
            (Summed("would_receive"), r => Money.Max(Money.Zero, -r.Value))
        );
    }

    private static ReportTable TableByCharge(List<TrialRow> rows) =>
        ReportTable.Of(
            "trial",
            rows,
            ("month", r => r.Month),
            ("sc", r => r.Total.Sc),
            ("charge", r => r.Total.Charge.Code()),
            ("billed", r => r.Total.Before),
            ("trial", r => r.Total.After),
            (Summed("difference"), r => r.Total.Difference)
        );
}
