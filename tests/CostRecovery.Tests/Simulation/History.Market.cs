namespace CostRecovery.Tests.Simulation;

/// <summary>The market's inputs.</summary>
internal sealed partial class History
{
    private const int TradeHour = 14;

    /// <summary>A sells most and C buys most, but either may end a month on the other side.</summary>
    private string[] NewTrade((string Sc, YearMonth Month) key)
    {
        var trade = new Trade(
            Mwh: dice.Between(1, key.Sc == "A" ? 20 : 8),
            Bid: dice.Between(2000, 11_500),
            Deviation: dice.Between(key.Sc == "C" ? -25 : -12, 4)
        );
        market.Trades[key] = trade;

        var date = key.Month.OnDayOfMonth(10).Iso();
        return
        [
            Input.Dispatch(date, TradeHour, $"U{key.Sc}", trade.Mwh, Dollars(trade.Bid)),
            Input.Deviation(date, TradeHour, key.Sc, trade.Deviation),
        ];
    }

    private void CorrectTrade() => Import(NewTrade(AnyPastMonthOfAnSc()));
}
