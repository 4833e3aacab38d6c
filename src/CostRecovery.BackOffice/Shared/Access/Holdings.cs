namespace CostRecovery.BackOffice.Shared.Access;

/// <summary>The units and owners for which a user may act.</summary>
internal sealed class Holdings(Actor actor, BooksContext db, LocalDate today)
{
    private readonly Units units = new(db.Resources);

    /// <summary>Those held at any time, since a claim can be for a day before the unit changed hands.</summary>
    public IEnumerable<Resource> EverHeld => units.AllRows.Where(Holds);

    public bool HoldsSc(string sc) => actor.MaySee(sc);

    public bool Holds(Resource unit) => actor.MaySee(unit.Sc, unit.Owner);

    public bool Holds(string unit, LocalDate? day = null) => units.On(unit, day ?? today) is { } row && Holds(row);

    public bool Holds(GasTransaction deal)
    {
        var ownersUnits = units
            .AllRows.Where(unit => unit.Owner == deal.Owner && units.On(unit.Id, deal.Date) == unit)
            .ToList();
        if (!ownersUnits.Exists(Holds))
        {
            return false;
        }

        // What staff filed names no SC, and is shown only where no rival SC has a unit of that owner.
        return deal.Sc is null ? ownersUnits.TrueForAll(Holds) : deal.Sc == actor.Sc;
    }
}
