using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

/// <summary>What the approval of a release needs beyond any proposal's, since it spans the features.</summary>
internal static class Releases
{
    /// <summary>Null while all that it covers still stands, as its proposer saw it.</summary>
    public static string? WhyStale(BooksContext db, Office office, Proposal release)
    {
        var standing = new ExceptionQueries(db, office).ToDo().Select(each => Holds.Figures(each.Item));
        return HoldRegister.FiguresIn(release).Except(standing).Any()
            ? "its figures have changed, or its step is done. Decline it, and propose another if need be."
            : null;
    }

    /// <summary>A calendar step waits for the next run, but a claim's verification date counts at once.</summary>
    public static void CarryOut(Change change, Office office) => change.FreezeVerified(office);
}
