using System.Collections.Concurrent;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>A month priced from today's inputs, or what that lacks.</summary>
internal sealed record Pricing(MonthSettlement? Month, string? Missing);

/// <summary>Months priced for pages, so that each is worked once for each state of its inputs.</summary>
internal sealed class PricingCache : ConcurrentDictionary<YearMonth, (long Version, string Opening, Pricing Pricing)>;
