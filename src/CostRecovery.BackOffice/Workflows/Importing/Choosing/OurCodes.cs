namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>The SCs, units and choices that a column takes, as far as this user may see them.</summary>
internal sealed class OurCodes(Office office, Actor actor)
{
    private const int ShortestTellingName = 4;

    private readonly Dictionary<Register, IReadOnlyList<(string Id, string Name)>> registers = [];

    public static bool AreTakenBy(Column column) =>
        column.RefersTo is not null || column.Choices is [_, ..] and not ["yes", "no"];

    /// <summary>A choice has no name.</summary>
    public IReadOnlyList<(string Id, string Name)> Of(Column column)
    {
        if (column.RefersTo is not { } register)
        {
            return [.. column.Choices.Select(choice => (choice, ""))];
        }

        if (!registers.TryGetValue(register, out var entries))
        {
            entries = register.Entries(office, actor);
            registers[register] = entries;
        }

        return entries;
    }

    public bool Has(Column column, string text) =>
        column.RefersTo is null
            ? column.Choices.Any(choice => FileSample.IsAlike(choice, text))
            : Of(column).Any(each => Unspaced(each.Id).Equals(Unspaced(text), StringComparison.OrdinalIgnoreCase));

    /// <summary>The one id that a text has among its words, or whose name the text begins. Null if in doubt.</summary>
    public string? MeantBy(Column column, string text)
    {
        var key = Spelling.Key(text);
        var words = text.Split(' ', '-', '_', '/', '.', '(', ')');
        bool IsMeant((string Id, string Name) entry) =>
            words.Contains(entry.Id, StringComparer.OrdinalIgnoreCase)
            || FileSample.IsAlike(entry.Id, text)
            || (
                key.Length >= ShortestTellingName && Spelling.Key(entry.Name).StartsWith(key, StringComparison.Ordinal)
            );

        return Of(column).Where(IsMeant).ToList() is [var only] ? only.Id : null;
    }

    private static string Unspaced(string text) => ReferenceText.WithoutSpacing(text);
}
