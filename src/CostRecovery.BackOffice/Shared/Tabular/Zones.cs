using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular;

internal static class Zones
{
    /// <summary>A misspelt zone would be priced as a zone of its own, or leave a congested one in the shared price.</summary>
    public static void DoubtZones<T>(
        this ImportCall call,
        IEnumerable<Placed<T>> rows,
        Func<T, string> zone,
        Column column
    ) =>
        call.Notes.AddRange(
            rows.ExceptBy(call.Zones, placed => zone(placed.Row))
                .Select(placed =>
                    $"{placed.File}, column {column.Name}: no resource is in the zone {Spelling.Quote(zone(placed.Row))}. Check its spelling."
                )
                .Take(ProblemList.Cap)
                .Except(call.Notes)
                .ToList()
        );
}
