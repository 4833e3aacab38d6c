namespace CostRecovery.Core.Market;

/// <summary>The Non-Emergency Clearing Price Limit (2.5.23.3.1.2): 85% of the highest hourly proxy price of the last Stage 1 emergency, unless an order has set it since.</summary>
internal static class NonEmergencyLimit
{
    private const string Label = "Non-Emergency Clearing Price Limit, $/MWh";
    private const string Section = "2.5.23.3.1.2";

    /// <summary>Whether an hour's proxy price can reset the limit: Stage 1 covered all of it, and no higher stage touched it.</summary>
    public static bool Counts(Instant start, IReadOnlyList<Emergency> emergencies) =>
        emergencies.Any(each => each.Stage == 1 && Covers(each, start))
        && !emergencies.Any(each => each.Stage > 1 && Overlaps(each, start));

    public static bool Overlaps(Emergency emergency, Instant hourStart) =>
        emergency.Start < hourStart + Duration.FromHours(1) && emergency.End > hourStart;

    public static (Money Limit, Working Step) In(TradeHour hour, Instant start, MarketFacts facts, Carry carry)
    {
        var (since, value, byOrder) = facts
            .Tariff.History(Parameter.NonEmergencyLimit)
            .Last(each => each.From <= hour.Date);
        if (carry.Unpriced is { } month && !(byOrder && string.CompareOrdinal(since.Iso()[..7], month) > 0))
        {
            throw new MissingInputException(
                $"the prices of {month}, whose Stage 1 emergency sets the non-emergency limit"
            );
        }

        // On a tie the order holds: it is FERC's word on that very day.
        foreach (
            var emergency in facts
                .Emergencies.Reverse()
                .Where(each =>
                    each.Stage == 1
                    && each.End <= start
                    && !(byOrder && each.End <= PacificTime.Zone.AtStartOfDay(since).ToInstant())
                )
        )
        {
            if (
                carry
                    .Peaks.Where(peak => Covers(emergency, Instant.FromUnixTimeSeconds(peak.Key)))
                    .Max(peak => (long?)peak.Value) is
                { } cents
            )
            {
                var exact = new Money(cents).Exact * new Fraction(85, 100);
                return (
                    Money.Round(exact),
                    Working.Rounding(
                        Label,
                        $"85% of the highest hourly proxy price in the whole Stage 1 hours of the emergency that ended at {emergency.End.Iso()}",
                        $"0.85 × {new Money(cents)}",
                        exact,
                        Section
                    )
                );
            }
        }

        var limit = Money.Round(value.Exact);
        return (
            limit,
            new(
                Label,
                byOrder
                    ? $"set by order from {since.Iso()}"
                    : "the figure that the ISO published, since no Stage 1 emergency on file has reset it",
                "",
                $"{limit}",
                Section
            )
        );
    }

    private static bool Covers(Emergency emergency, Instant hourStart) =>
        emergency.Start <= hourStart && emergency.End >= hourStart + Duration.FromHours(1);
}
