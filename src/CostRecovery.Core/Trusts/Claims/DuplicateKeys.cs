namespace CostRecovery.Core.Trusts;

/// <summary>
/// When two claims are for one cost (2.5.23.3.6.6, 2.5.23.3.7.6). A key is stored as its claim wrote it, so the rule
/// lies in how keys are compared.
/// </summary>
public static class DuplicateKeys
{
    /// <summary>Spacing and invisible marks in a district statement's reference do not count.</summary>
    public static IEqualityComparer<string> SameCost { get; } =
        EqualityComparer<string>.Create(
            (one, other) => WithoutSpacing(one!) == WithoutSpacing(other!),
            key => WithoutSpacing(key).GetHashCode(StringComparison.Ordinal)
        );

    /// <summary>The first releases' rule, by which the claims that they decided are recomputed.</summary>
    public static IEqualityComparer<string> SameSpelling => StringComparer.Ordinal;

    private static string WithoutSpacing(string key) =>
        key.Split('\n') is [var unit, var month, var statement]
            ? $"{unit}\n{month}\n{ReferenceText.WithoutSpacing(statement)}"
            : key;
}
