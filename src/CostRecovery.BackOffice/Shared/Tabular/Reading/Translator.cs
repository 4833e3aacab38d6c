namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Puts our words for the file's. The file's own go to the end of the row, since two that become one of ours still
/// tell their rows apart.
/// </summary>
internal sealed class Translator(Layout layout)
{
    private readonly Dictionary<string, Dictionary<string, string>> byColumn = layout
        .Translations.GroupBy(each => each.Column)
        .ToDictionary(column => column.Key, WordsOf);

    public IEnumerable<string> Columns => byColumn.Keys;

    public string Translate(string column, string text) =>
        byColumn.TryGetValue(column, out var words) ? words.GetValueOrDefault(text, text) : text;

    /// <param name="header">The column name of each place, without those at the end.</param>
    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows, List<string> header)
    {
        var places = Columns.Select(column => (Column: column, Place: header.IndexOf(column))).ToList();
        SheetRow Translated(SheetRow row)
        {
            var texts = row.Widened(header.Count + places.Count);
            foreach (var (index, (column, place)) in places.Index())
            {
                texts[header.Count + index] = texts[place];
                texts[place] = Translate(column, texts[place]);
            }

            return row with
            {
                Texts = texts,
            };
        }

        return places.Count == 0 ? rows : rows.Select(Translated);
    }

    /// <summary>A later entry for a word wins, so that an option can be laid over a profile.</summary>
    private static Dictionary<string, string> WordsOf(IEnumerable<Translation> translations) =>
        translations
            .GroupBy(each => each.Theirs, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(word => word.Key, word => word.Last().Ours, StringComparer.OrdinalIgnoreCase);
}
