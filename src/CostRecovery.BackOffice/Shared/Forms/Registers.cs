namespace CostRecovery.BackOffice.Importing;

/// <summary>The SCs and units that a form offers a user.</summary>
public static class Registers
{
    public static IReadOnlyList<(string Id, string Name)> Entries(this Register register, Office office, Actor actor) =>
        office.Books.Read(db =>
        {
            var entries = register == Register.Coordinators ? Coordinators(db, actor) : Units(db, actor, office.Today);
            return entries.OrderBy(entry => entry.Id, StringComparer.Ordinal).ToList();
        });

    private static IEnumerable<(string Id, string Name)> Coordinators(BooksContext db, Actor actor)
    {
        var visible = db.Coordinators.AsEnumerable().Where(sc => actor.IsStaff || actor.Sc == sc.Id);
        return visible.Select(sc => (sc.Id, sc.Name));
    }

    private static IEnumerable<(string Id, string Name)> Units(BooksContext db, Actor actor, LocalDate today)
    {
        var rowsByUnit = new Holdings(actor, db, today).EverHeld.GroupBy(unit => unit.Id);
        return rowsByUnit.Select(rows => (rows.Key, rows.Last().Name));
    }
}
