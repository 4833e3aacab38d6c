using System.Text;

namespace CostRecovery.BackOffice.Shared.Approvals;

/// <summary>
/// What cannot be undone is done only to the figures that were shown. A page sends their fingerprint back, and the
/// transaction that acts compares it with its own.
/// </summary>
internal static class SeenFigures
{
    public static string Fingerprint(IEnumerable<string> figures) =>
        Files.HashOf(Encoding.UTF8.GetBytes(string.Join('\n', figures)));

    /// <param name="seen">Null from a command or a script, which was shown nothing.</param>
    public static void RequireUnchanged(string? seen, string now)
    {
        if (seen is not null && seen != now)
        {
            throw new ConflictException(
                "Nothing was done, because the figures or details have changed since you saw them. "
                    + "Check them again as they now stand."
            );
        }
    }
}
