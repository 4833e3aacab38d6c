namespace CostRecovery.Core.Market;

/// <summary>
/// The Non-Emergency Clearing Price Limit (2.5.23.3.1.2): 85% of the highest hourly proxy price of the last Stage 1
/// emergency, unless an order has set it since.
/// </summary>
internal static class NonEmergencyLimit
{
    private const string Label = "Non-Emergency Clearing Price Limit, $/MWh";
    private const string Section = "2.5.23.3.1.2";

    /// <summary>
    /// Whether an hour's proxy price can reset the limit: Stage 1 covered all of it, and no higher stage touched it.
    /// </summary>
    public static bool CanBeResetBy(Instant hourStart, IReadOnlyList<Emergency> emergencies) =>
        emergencies.Any(each => each.Stage == 1 && each.CoversHour(hourStart))
        && !emergencies.Any(each => each.Stage > 1 && each.OverlapsHour(hourStart));

    public static PriceLimit In(TradeHour hour, Instant start, MarketFacts facts, Carry carry)
    {
        var inForce = facts.Tariff.History(Parameter.NonEmergencyLimit).Last(each => each.From <= hour.Date);
        LocalDate? orderedFrom = inForce.ByOrder ? inForce.From : null;
        RequireKnown(carry, orderedFrom);

        foreach (var emergency in EndedSinceOrder(facts, orderedFrom, start))
        {
            if (HighestHourlyProxy(emergency, carry) is { } peak)
            {
                return ResetBy(emergency, peak);
            }
        }

        var limit = Money.Round(inForce.Value.Exact);
        var source = inForce.ByOrder
            ? $"set by order from {inForce.From.Iso()}"
            : "the figure that the ISO published, since no Stage 1 emergency on file has reset it";
        return new PriceLimit(limit, new Working(Label, source, "", $"{limit}", Section));
    }

    /// <summary>After a Stage 1 month that cannot be priced, only an order of a later month gives the limit.</summary>
    private static void RequireKnown(Carry carry, LocalDate? orderedFrom)
    {
        if (carry.Unpriced is not { } month)
        {
            return;
        }

        var monthOfOrder = orderedFrom?.ToYearMonth().Iso();
        if (monthOfOrder is null || string.CompareOrdinal(monthOfOrder, month) <= 0)
        {
            throw new MissingInputException(
                $"the prices of {month}, whose Stage 1 emergency sets the non-emergency limit"
            );
        }
    }

    /// <summary>
    /// The Stage 1 emergencies that ended after the order, if any, and by the hour's start. Latest first.
    /// </summary>
    private static IEnumerable<Emergency> EndedSinceOrder(MarketFacts facts, LocalDate? orderedFrom, Instant hourStart)
    {
        // On a tie the order holds: it is FERC's word on that very day.
        var since = orderedFrom is { } day ? PacificTime.Zone.AtStartOfDay(day).ToInstant() : Instant.MinValue;
        return facts.Emergencies.Reverse().Where(each => each.Stage == 1 && each.End > since && each.End <= hourStart);
    }

    private static Money? HighestHourlyProxy(Emergency emergency, Carry carry) =>
        carry
            .Peaks.Where(peak => emergency.CoversHour(Instant.FromUnixTimeSeconds(peak.Key)))
            .Max(peak => (Money?)new Money(peak.Value));

    private static PriceLimit ResetBy(Emergency emergency, Money peak)
    {
        var exact = peak.Exact * new Fraction(85, 100);
        var formula =
            "85% of the highest hourly proxy price in the whole Stage 1 hours "
            + $"of the emergency that ended at {emergency.End.Iso()}";
        var step = Working.Rounding(Label, formula, $"0.85 × {peak}", exact, Section);
        return new PriceLimit(Money.Round(exact), step);
    }
}
