namespace CostRecovery.BackOffice.Features.Market;

/// <summary>One interval's charge in a run, and what the run before had for it.</summary>
internal sealed record IntervalDifference(IntervalCharge Charge, Money Before)
{
    public Money Difference => Charge.Amount - Before;

    /// <summary>An SC's charges that differ. They are not stored, so each day is settled again as it stood.</summary>
    /// <param name="before">Null for a month's first run.</param>
    public static IEnumerable<IntervalDifference> Between(
        BooksContext db,
        Settlement? before,
        Settlement after,
        string sc
    )
    {
        var earlier = before is null ? null : new RunCharges(db, before, sc);
        var later = new RunCharges(db, after, sc);
        return after.Month.ToDateInterval().SelectMany(date => Between(earlier?.On(date) ?? [], later.On(date)));
    }

    private static IEnumerable<IntervalDifference> Between(
        Dictionary<ChargeKey, IntervalCharge> before,
        Dictionary<ChargeKey, IntervalCharge> after
    )
    {
        IntervalDifference Of(ChargeKey key)
        {
            var charge = after.GetValueOrDefault(key) ?? NoLongerCharged(before[key]);
            return new(charge, before.GetValueOrDefault(key)?.Amount ?? Money.Zero);
        }

        return after
            .Keys.Union(before.Keys)
            .Select(Of)
            .Where(each => each.Difference != Money.Zero)
            .OrderBy(each => (TradeHour.Order(each.Charge.Hour), each.Charge.Interval, each.Charge.Charge))
            .ThenBy(each => each.Charge.Item, StringComparer.Ordinal);
    }

    private static IntervalCharge NoLongerCharged(IntervalCharge charge) =>
        charge with
        {
            Amount = Money.Zero,
            Units = null,
            Price = null,
            Numbers = "no longer charged",
        };

    private readonly record struct ChargeKey(int Hour, int Interval, MarketCharge Charge, string Item);

    private sealed class RunCharges(BooksContext db, Settlement run, string sc)
    {
        private readonly MarketInputs inputs = new(db, run.InputsVersion);
        private readonly Dictionary<LocalDate, SettledDay> days = db.Table<SettledDay>()
            .Where(day => day.Settlement == run.Number)
            .ToDictionary(day => day.Date);

        public Dictionary<ChargeKey, IntervalCharge> On(LocalDate date)
        {
            if (!days.TryGetValue(date, out var day))
            {
                return [];
            }

            var charges = inputs.Settle(day, new Focus(sc)).Charges;
            return charges.ToDictionary(each => new ChargeKey(each.Hour, each.Interval, each.Charge, each.Item));
        }
    }
}
