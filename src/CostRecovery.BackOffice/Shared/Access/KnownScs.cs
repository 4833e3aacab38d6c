namespace CostRecovery.BackOffice.Shared.Access;

internal static class KnownScs
{
    public static void RequireSc(this BooksContext db, string sc)
    {
        if (!db.Coordinators.Any(coordinator => coordinator.Id == sc))
        {
            throw new RefusedException($"No SC has the id '{sc}'.");
        }
    }
}
