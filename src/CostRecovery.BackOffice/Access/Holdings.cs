namespace CostRecovery.BackOffice.Access;

/// <summary>The units and owners for which a user may act.</summary>
internal sealed class Holdings(Actor actor, BooksContext db, LocalDate today)
{
    private readonly Units units = new(db.Resources);

    /// <summary>Those held at any time, since a claim can be for a day before the unit changed hands.</summary>
    public IEnumerable<Resource> EverHeld => units.AllRows.Where(Holds);

    public bool Holds(Resource unit) => actor.MaySee(unit.Sc, unit.Owner);

    public bool Holds(string unit, LocalDate? day = null) => units.On(unit, day ?? today) is { } row && Holds(row);

    public bool HoldsOwner(string owner, LocalDate day) => EverHeld.Any(unit => unit.Owner == owner && units.On(unit.Id, day) == unit);
}
