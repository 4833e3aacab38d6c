namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// Finds the books' own spelling of an id that a file gives in other letter case or spacing. It gives the one string,
/// so that a million rows share a hundred ids.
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

    private sealed class IdSet(IEnumerable<string> ids)
    {
        private readonly HashSet<string> exact = ids.ToHashSet();

        /// <summary>Null stands for several ids that fold alike.</summary>
        private Dictionary<string, string?> ByFolded =>
            field ??= exact.GroupBy(Fold).ToDictionary(alike => alike.Key, TheOnlyOne);

        public string? Find(string id)
        {
            if (exact.TryGetValue(id, out var same))
            {
                return same;
            }

            if (!ByFolded.TryGetValue(Fold(id), out var alike))
            {
                return null;
            }

            return alike
                ?? throw new FormatException(
                    "is more than one id, which differ only in letter case or spacing. Write it as the books do"
                );
        }

        public string FindOrKeep(string id) => exact.Count == 0 ? id : Find(id) ?? id;

        /// <summary>The first spelling of a new id holds for the rest of the file.</summary>
        public string FindOrLearn(string id)
        {
            if (Find(id) is { } known)
            {
                return known;
            }

            ByFolded[Fold(id)] = id;
            return id;
        }

        private static string? TheOnlyOne(IEnumerable<string> alike) => alike.Skip(1).Any() ? null : alike.First();

        private static string Fold(string id) =>
            string.Concat(id.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
    }
}
