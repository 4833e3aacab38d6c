namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// Finds the books' own spelling of an id that a file gives in other letter case or spacing, or with invisible marks.
/// It gives the one string, so that a million rows share a hundred ids.
/// </summary>
internal sealed class KnownIds(BooksContext db, Holdings? holdings)
{
    /// <summary>For a column whose ids must be in the register.</summary>
    public Func<string, string> LookUp(Register register)
    {
        if (register == Register.Coordinators)
        {
            var coordinators = db.Whole<Coordinator>().Select(sc => sc.Id);
            return OneOf(coordinators, "is an unknown SC: it is not in the coordinators table");
        }

        return holdings is null
            ? OneOf(db.Resources.Select(unit => unit.Id), "is an unknown unit: it is not in the resources table")
            : OneOf(holdings.EverHeld.Select(unit => unit.Id), "is not one of your units");
    }

    /// <summary>For a column that may also hold something new. Null if it holds no ids.</summary>
    public Func<string, string>? Respell(Table table, Column column) =>
        column.Name switch
        {
            "zone" => new IdSet(db.Resources.Select(unit => unit.Zone).Distinct()).FindOrLearn,
            "owner" => new IdSet(db.Resources.Select(unit => unit.Owner).Distinct()).FindOrLearn,
            "id" => new IdSet(table.StoredIds(db)).FindOrKeep,
            _ => null,
        };

    private static Func<string, string> OneOf(IEnumerable<string> ids, string unknown)
    {
        var known = new IdSet(ids);
        return id => known.Find(id) ?? throw new FormatException(unknown);
    }
}
