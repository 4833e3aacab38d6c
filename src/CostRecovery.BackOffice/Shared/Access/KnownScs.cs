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

    public static IQueryable<Coordinator> CoordinatorsFor(this BooksContext db, Actor actor) =>
        actor.IsStaff ? db.Coordinators : db.Coordinators.Where(sc => sc.Id == actor.Sc);

    public static Coordinator FindCoordinator(this BooksContext db, Actor actor, string id) =>
        db.CoordinatorsFor(actor).SingleOrDefault(sc => sc.Id == id)
        ?? throw new NotFoundException($"There is no SC '{id}'.");
}
