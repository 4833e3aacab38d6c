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

    /// <summary>Settles from today's inputs as if these orders were on file too. With none, it shows the corrections that are waiting.</summary>
    public static Trial Of(
        Office office,
        IReadOnlyList<TariffOrder> orders,
        YearMonth? only = null,
        IProgress<string>? progress = null
    ) =>
        office.Books.Read(db =>
        {
            var history = new MarketHistory(db, office.Priced);
            var (inputs, from) = (
                new MarketInputs(db, history.Inputs.Version, orders),
                orders.Min(order => (YearMonth?)order.Effective.ToYearMonth())
            );
            var rows = new List<(YearMonth Month, string Sc, MarketCharge Charge, Money Before, Money After)>();
            Carry? carry = null;
            foreach (
                var month in history.Months.Where(month => !(month < from) && !(month > only) && db.HasTrades(month))
            )
            {
                var opening = carry ?? history.OpeningOf(month);
                var isShown =
                    history.Runs.ContainsKey(month)
                    && (only ?? month) == month
                    && (orders.Count > 0 || history.CurrentRun(month) is null);
                if (!isShown && orders.Count == 0)
                {
                    continue;
                }

                var (settled, missing) = MarketHistory.Try(() =>
                    isShown ? inputs.Settle(month, opening, null, progress).Netted() : inputs.Price(month, opening)
                );
                if (isShown)
                {
                    var totals = settled?.Totals
                        ?? throw new RefusedException($"{month.Iso()} cannot be settled so: it waits for {missing}.");
                    rows.AddRange(
                        Differences
                            .ByCharge(db.AmountsOf(history.Runs[month].Number), totals)
                            .Select(total => (month, total.Sc, total.Charge, total.Before, total.After))
                    );
                }

                carry = orders.Count == 0 ? null : settled?.Closing ?? opening.Past(month, inputs.Facts);
            }

            var nets = rows.SumBy(row => row.Sc, row => row.After - row.Before)
                .OrderBy(sc => sc.Key, StringComparer.Ordinal);
            return new Trial(
                ReportTable.Of(
                    "trial",
                    nets,
                    ("book", r => Book.Market),
                    ("sc", r => r.Key),
                    (Summed("would_pay"), r => Money.Max(Money.Zero, r.Value)),
                    (Summed("would_receive"), r => Money.Max(Money.Zero, -r.Value))
                ),
                ReportTable.Of(
                    "trial",
                    rows,
                    ("month", r => r.Month),
                    ("sc", r => r.Sc),
                    ("charge", r => r.Charge.Code()),
                    ("billed", r => r.Before),
                    ("trial", r => r.After),
                    (Summed("difference"), r => r.After - r.Before)
                )
            );
        });
}
