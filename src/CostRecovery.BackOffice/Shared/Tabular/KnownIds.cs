namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Finds the books' own spelling of an id that a file gives in other letter case or spacing. It gives the one string, so that a million rows share a hundred ids.</summary>
internal sealed class KnownIds(BooksContext db, Holdings? holdings)
{
    public Func<string, string> LookUp(Register register) =>
        (register, holdings) switch
        {
            (Register.Coordinators, _) => Among(
                db.Whole<Coordinator>().Select(sc => sc.Id),
                "is an unknown SC: it is not in the coordinators table"
            ),
            (_, { } held) => Among(held.EverHeld.Select(unit => unit.Id), "is not one of your units"),
            _ => Among(db.Resources.Select(unit => unit.Id), "is an unknown unit: it is not in the resources table"),
        };

    /// <summary>For a column that may also hold something new. Null if it holds no ids.</summary>
    public Func<string, string>? Respell(Table table, Column column) =>
        column.Name switch
        {
            "zone" => Among(db.Resources.Select(unit => unit.Zone).Distinct(), null, learns: true),
            "owner" => Among(db.Resources.Select(unit => unit.Owner).Distinct(), null, learns: true),
            "id" => Among(table.StoredIds(db), null),
            _ => null,
        };

    private static Func<string, string> Among(IEnumerable<string> ids, string? unknown, bool learns = false)
    {
        static string Fold(string id) =>
            string.Concat(id.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        var exact = ids.ToHashSet();
        var folded = new Lazy<Dictionary<string, string?>>(() =>
            exact.GroupBy(Fold).ToDictionary(alike => alike.Key, alike => alike.Skip(1).Any() ? null : alike.First())
        );
        return id =>
            exact.TryGetValue(id, out var same) ? same
            : exact.Count == 0 && unknown is null && !learns ? id
            : folded.Value.TryGetValue(Fold(id), out same)
                ? same
                    ?? throw new FormatException(
                        "is more than one id, which differ only in letter case or spacing. Write it as the books do"
                    )
            : unknown is not null ? throw new FormatException(unknown)
            : learns ? folded.Value[Fold(id)] = id
            : id;
    }
}
