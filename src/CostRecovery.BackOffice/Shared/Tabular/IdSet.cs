namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Ids that are found whatever their letter case, spacing and invisible marks.</summary>
internal sealed class IdSet(IEnumerable<string> ids)
{
    private readonly HashSet<string> exact = ids.ToHashSet();
    private readonly Dictionary<string, string> newByUnspaced = [];

    /// <summary>Null stands for several ids that differ in nothing else.</summary>
    private Dictionary<string, string?> ByUnspaced =>
        field ??= exact
            .GroupBy(ReferenceText.WithoutSpacing, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(alike => alike.Key, TheOnlyOne, StringComparer.OrdinalIgnoreCase);

    public string? Find(string id)
    {
        if (exact.TryGetValue(id, out var same))
        {
            return same;
        }

        if (!ByUnspaced.TryGetValue(ReferenceText.WithoutSpacing(id), out var alike))
        {
            return null;
        }

        return alike
            ?? throw new FormatException(
                "is more than one id, which differ only in letter case or spacing. Write it as the books do"
            );
    }

    /// <summary>A new id keeps its letter case. Its first spacing holds for the rest of the file.</summary>
    public string FindOrKeep(string id)
    {
        if (Find(id) is { } known)
        {
            return known;
        }

        var tidy = ReferenceText.Tidy(id);
        var unspaced = ReferenceText.WithoutSpacing(tidy);
        return newByUnspaced.TryAdd(unspaced, tidy) ? tidy : newByUnspaced[unspaced];
    }

    /// <summary>The first spelling of a new id holds for the rest of the file.</summary>
    public string FindOrLearn(string id)
    {
        if (Find(id) is { } known)
        {
            return known;
        }

        var tidy = ReferenceText.Tidy(id);
        ByUnspaced[ReferenceText.WithoutSpacing(tidy)] = tidy;
        return tidy;
    }

    private static string? TheOnlyOne(IEnumerable<string> alike) => alike.Skip(1).Any() ? null : alike.First();
}
