namespace CostRecovery.BackOffice.Importing;

/// <summary>The SCs and units that a form offers a user.</summary>
public static class Registers
{
    public static IReadOnlyList<(string Id, string Name)> Entries(this Register register, Office office, Actor actor) =>
        office.Books.Read(db =>
            (
                register == Register.Coordinators
                    ? db
                        .Coordinators.AsEnumerable()
                        .Where(sc => actor.IsStaff || actor.Sc == sc.Id)
                        .Select(sc => (sc.Id, sc.Name))
                    : new Holdings(actor, db, office.Today)
                        .EverHeld.GroupBy(unit => unit.Id)
                        .Select(rows => (Id: rows.Key, rows.Last().Name))
            )
                .OrderBy(entry => entry.Id, StringComparer.Ordinal)
                .ToList()
        );
}
