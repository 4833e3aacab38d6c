namespace CostRecovery.BackOffice.Features.ReferenceData;

/// <summary>
/// SCs and units, as far as their reader may see them. Another's is refused just as one that does not exist.
/// </summary>
public sealed class PartyQueries(Office office)
{
    public PartyNames NamesFor(Actor actor) =>
        office.Books.Read(db =>
        {
            var scs = db.CoordinatorsFor(actor).Select(sc => new { sc.Id, sc.Name });
            var units = UnitRows(db, actor)
                .Select(unit => new
                {
                    unit.Id,
                    unit.Effective,
                    unit.Name,
                })
                .ToList();
            var latest = units.OrderByDescending(unit => unit.Effective).DistinctBy(unit => unit.Id);
            return new PartyNames(
                scs.ToDictionary(sc => sc.Id, sc => sc.Name),
                latest.ToDictionary(unit => unit.Id, unit => unit.Name)
            );
        });

    public Coordinator Sc(Actor actor, string id) => office.Books.Read(db => db.FindCoordinator(actor, id));

    /// <summary>Everyone who owns or has owned a unit that the actor may see.</summary>
    public IReadOnlyList<string> Owners(Actor actor) =>
        office.Books.Read(db => UnitRows(db, actor).Select(unit => unit.Owner).Distinct().ToList());

    /// <summary>The units that the SC schedules now.</summary>
    public IReadOnlyList<Resource> UnitsOf(Actor actor, string sc) =>
        office.Books.Read(db =>
        {
            var inForce = new Units(db.Resources).AllOn(office.Today);
            return inForce.Where(unit => unit.Sc == sc && actor.MaySee(sc, unit.Owner)).ToList();
        });

    /// <summary>A unit's rows, oldest first. A generator sees those from while the unit was its own.</summary>
    public IReadOnlyList<Resource> Unit(Actor actor, string id)
    {
        var rows = office.Books.Read(db => UnitRows(db, actor).Where(unit => unit.Id == id).ToList());
        return rows.Count > 0
            ? [.. rows.OrderBy(unit => unit.Effective)]
            : throw new NotFoundException($"There is no unit '{id}'.");
    }

    private static IQueryable<Resource> UnitRows(BooksContext db, Actor actor) =>
        actor.IsStaff
            ? db.Resources
            : db.Resources.Where(unit => unit.Sc == actor.Sc && (actor.Owner == null || unit.Owner == actor.Owner));
}
