namespace CostRecovery.BackOffice.Shared.Tabular;

internal static class Zones
{
    /// <summary>
    /// A misspelt zone would be priced as a zone of its own, or leave a congested one in the shared price.
    /// </summary>
    public static void WarnOfUnknownZones<T>(
        this ImportCall call,
        IEnumerable<Placed<T>> rows,
        Func<T, string> zone,
        Column column
    )
    {
        string Warning(Placed<T> placed) =>
            $"{placed.File}, column {column.Name}: no resource is in the zone {Spelling.Quote(zone(placed.Row))}. "
            + "Check its spelling.";

        var firstOfEachUnknown = rows.ExceptBy(call.Zones, placed => zone(placed.Row));
        var warnings = firstOfEachUnknown.Select(Warning).Take(ProblemList.Cap);
        call.Notes.AddRange(warnings.Except(call.Notes).ToList());
    }
}
