namespace CostRecovery.BackOffice.Features.Market;

internal sealed record TrialRow(YearMonth Month, ChargeDifference Total);

/// <summary>Settles billed months again without storing them, and gives what differs from their last runs.</summary>
/// <param name="only">The one month to show, or null for all.</param>
internal sealed class TrialSettlement(
    BooksContext db,
    MarketHistory history,
    YearMonth? only,
    IProgress<string>? progress
)
{
    public List<TrialRow> WaitingCorrections()
    {
        var rows = new List<TrialRow>();
        foreach (var month in TradedMonths().Where(month => IsShown(month) && history.CurrentRun(month) is null))
        {
            var settled = Settle(history.Inputs, month, history.OpeningOf(month));
            rows.AddRange(RowsOf(settled));
        }

        return rows;
    }

    /// <summary>A month that is not shown is still priced, since the orders may change what it carries on.</summary>
    public List<TrialRow> WithOrders(IReadOnlyList<TariffOrder> orders)
    {
        var inputs = new MarketInputs(db, history.Inputs.Version, orders);
        var first = orders.Min(order => order.Effective.ToYearMonth());
        var rows = new List<TrialRow>();
        Carry? carry = null;
        foreach (var month in TradedMonths().Where(month => month >= first))
        {
            var opening = carry ?? history.OpeningOf(month);
            if (IsShown(month))
            {
                var settled = Settle(inputs, month, opening);
                rows.AddRange(RowsOf(settled));
                carry = settled.Closing;
            }
            else
            {
                var priced = MarketHistory.CatchMissingInput(() => inputs.Price(month, opening));
                carry = priced.Month?.Closing ?? opening.Past(month, inputs.Facts);
            }
        }

        return rows;
    }

    private IEnumerable<YearMonth> TradedMonths() =>
        history.Months.Where(month => (only is null || month <= only) && db.HasTrades(month));

    private bool IsShown(YearMonth month) => history.Runs.ContainsKey(month) && (only is null || month == only);

    private MonthSettlement Settle(MarketInputs inputs, YearMonth month, Carry opening)
    {
        var (settled, missing) = MarketHistory.CatchMissingInput(() =>
            inputs.Settle(month, opening, progress: progress).Netted()
        );
        if (settled is null)
        {
            throw new RefusedException($"{month.Iso()} cannot be settled so: it waits for {missing}.");
        }

        return settled;
    }

    private IEnumerable<TrialRow> RowsOf(MonthSettlement settled)
    {
        var billed = db.AmountsOf(history.Runs[settled.Month].Number);
        return ChargeDifference.Between(billed, settled.Totals).Select(total => new TrialRow(settled.Month, total));
    }
}
