using System.Text.Json;
using System.Text.Json.Serialization;

namespace CostRecovery.Core.Market;

/// <summary>All that one trade date's prices need from earlier ones. Prices are in cents.</summary>
/// <param name="Zones">Each zone's last posted price.</param>
/// <param name="Services">Each ancillary service's last posted price.</param>
/// <param name="Peaks">
/// By its start in Unix seconds, the highest hourly proxy price of each hour that can reset the non-emergency limit.
/// </param>
/// <param name="Unpriced">
/// An earlier month that had a Stage 1 emergency and cannot be priced, so that the limit is not known.
/// </param>
public sealed record Carry(
    SortedList<string, long> Zones,
    SortedList<string, long> Services,
    SortedList<long, long> Peaks,
    string? Unpriced
)
{
    /// <summary>
    /// Stands among the zones for any that is not yet on file. It was never congested, so it has the last shared price.
    /// </summary>
    internal const string AnyOtherZone = "";

    public static Carry Nothing =>
        new(new(StringComparer.Ordinal), new(StringComparer.Ordinal), Peaks: [], Unpriced: null);

    public static Carry Parse(string text) => JsonSerializer.Deserialize(text, CarryJson.Default.Carry)!.Copy();

    /// <summary>Past a month that cannot be priced, no last price is known.</summary>
    public Carry Past(YearMonth unpriced, MarketFacts facts)
    {
        var mayResetLimit = facts.Emergencies.Any(emergency => MayResetLimitIn(unpriced, emergency));
        var month = mayResetLimit ? unpriced.Iso() : null;
        return Nothing with { Peaks = Peaks, Unpriced = Unpriced ?? month };
    }

    /// <summary>Equal carries give equal texts. The text is part of the stored format.</summary>
    public override string ToString() => JsonSerializer.Serialize(this, CarryJson.Default.Carry);

    internal Carry Copy() =>
        new(new(Zones, StringComparer.Ordinal), new(Services, StringComparer.Ordinal), new(Peaks), Unpriced);

    internal Money? LastPriceIn(string zone) =>
        Zones.TryGetValue(zone, out var cents) || Zones.TryGetValue(AnyOtherZone, out cents) ? new Money(cents) : null;

    private static bool MayResetLimitIn(YearMonth month, Emergency emergency)
    {
        var firstProxyDay = LocalDate.Max(month.FirstDay(), Edition.May2001.Start());
        return emergency.Stage == 1
            && emergency.Start.PacificDate() <= month.LastDay()
            && emergency.End.PacificDate() >= firstProxyDay;
    }
}

[JsonSerializable(typeof(Carry))]
internal sealed partial class CarryJson : JsonSerializerContext;
