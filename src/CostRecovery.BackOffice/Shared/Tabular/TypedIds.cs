using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// Spells an id from a form or the API as the books do, where the two differ in something that nobody sees. A tidy
/// id, as nearly all are, costs no query.
/// </summary>
internal sealed class TypedIds(Office office, BooksContext db, Table table)
{
    // No untidy id is stored any more, so those that earlier releases left are looked for once.
    private static readonly ConditionalWeakTable<
        Books,
        ConcurrentDictionary<Table, Dictionary<string, string>>
    > Untidy = [];

    /// <summary>The text itself, in a column that holds no ids.</summary>
    public string Respell(Column column, string text)
    {
        var tidy = ReferenceText.Tidy(text);
        if (tidy.Length == 0)
        {
            return "";
        }

        if (tidy != text)
        {
            return LookUp(column, text);
        }

        return column.Name == "id"
            ? UntidyByUnspaced().GetValueOrDefault(ReferenceText.WithoutSpacing(text), text)
            : text;
    }

    private string LookUp(Column column, string text)
    {
        try
        {
            return new KnownIds(db, holdings: null).Respell(table, column)?.Invoke(text) ?? text;
        }
        catch (FormatException error)
        {
            throw TypedValues.Mistake(column.Name, $"{Spelling.Quote(text)} {error.Message}");
        }
    }

    private Dictionary<string, string> UntidyByUnspaced() =>
        Untidy.GetOrCreateValue(office.Books).GetOrAdd(table, _ => FindUntidy());

    /// <summary>Where the books hold an id in two spellings already, each stays its own record.</summary>
    private Dictionary<string, string> FindUntidy()
    {
        var ids = table.StoredIds(db).Distinct();
        var untidy = ids.AsEnumerable()
            .Where(id => ReferenceText.Tidy(id) != id)
            .ToLookup(ReferenceText.WithoutSpacing);
        if (untidy.Count == 0)
        {
            return [];
        }

        return ids.AsEnumerable()
            .Where(id => untidy.Contains(ReferenceText.WithoutSpacing(id)))
            .GroupBy(ReferenceText.WithoutSpacing)
            .Where(alike => alike.Count() == 1)
            .ToDictionary(alike => alike.Key, alike => alike.Single());
    }
}
