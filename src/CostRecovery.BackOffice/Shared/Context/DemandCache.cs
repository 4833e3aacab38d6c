using System.Collections.Concurrent;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>
/// Each month's demand summed by day, as it is now and as it was billed, with the last import that bore on it.
/// </summary>
internal sealed class DemandCache
    : ConcurrentDictionary<(YearMonth Month, bool IsCurrent), (long Version, IReadOnlyList<FiledDay> Days)>;
