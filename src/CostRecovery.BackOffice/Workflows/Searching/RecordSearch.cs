using System.Diagnostics.CodeAnalysis;

namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>
/// Finds the records that have every word of a search: in their id, their text, their amount, or the name of their
/// kind, their SC or their unit.
/// </summary>
internal sealed class RecordSearch(BooksContext db, Actor actor, string? query)
{
    private const int ShortestKindWord = 3;

    private readonly List<SearchWord> words = SearchWord.In(query);
    private readonly Dictionary<string, string> scNames = db.Coordinators.ToDictionary(sc => sc.Id, sc => sc.Name);
    private readonly List<Resource> units =
    [
        .. db.Resources.AsEnumerable().Where(unit => actor.MaySee(unit.Sc, unit.Owner)),
    ];

    public FoundRecords Find(RecordKind kind, int most)
    {
        var sources = kind.IsFor(actor) ? kind.Sources : [];
        var matches = sources.Select(source => Matching(kind, Visible(source(db).AsQueryable()))).ToList();
        var newest = matches.SelectMany(records => InOrder(records).Take(most)).ToList();
        var count = newest.Count < most ? newest.Count : matches.Sum(records => records.Count());
        var shown = InOrder(newest.AsQueryable()).Take(most).AsEnumerable();
        return new FoundRecords(kind.Title, [.. shown.Select(record => Complete(kind, record))], count);
    }

    /// <summary>R-1 comes before R-10, however old it is.</summary>
    private IQueryable<FoundRecord> InOrder(IQueryable<FoundRecord> records)
    {
        var ids = words.SelectMany(word => new[] { word.Typed, word.Text }).Append(query ?? "").ToList();
        return records
            .OrderByDescending(record => ids.Contains(record.Id))
            .ThenByDescending(record => record.Date)
            .ThenBy(record => record.Id);
    }

    private FoundRecord Complete(RecordKind kind, FoundRecord record) =>
        record with
        {
            ScName = scNames.GetValueOrDefault(record.Sc),
            Topic = kind.TopicOf(record),
        };

    private IQueryable<FoundRecord> Visible(IQueryable<FoundRecord> records)
    {
        if (actor.IsStaff)
        {
            return records;
        }

        var ofSc = records.Where(record => record.Sc == actor.Sc);
        return actor.Owner is null ? ofSc : ofSc.Where(record => record.Owner == actor.Owner);
    }

    private IQueryable<FoundRecord> Matching(RecordKind kind, IQueryable<FoundRecord> records) =>
        words.Where(word => !Names(kind, word)).Aggregate(records, Having);

    private static bool Names(RecordKind kind, SearchWord word) =>
        word.Text.Length >= ShortestKindWord
        && kind.Title.Split(' ').Any(each => each.StartsWith(word.Text, StringComparison.OrdinalIgnoreCase));

    [SuppressMessage("Globalization", "CA1304", Justification = "The database changes the case.")]
    [SuppressMessage("Globalization", "CA1311", Justification = "The database changes the case.")]
    [SuppressMessage("Performance", "CA1862", Justification = "The database takes no StringComparison.")]
    private IQueryable<FoundRecord> Having(IQueryable<FoundRecord> records, SearchWord word)
    {
        var scs = scNames.Where(sc => word.IsIn(sc.Key) || word.IsIn(sc.Value)).Select(sc => sc.Key).ToList();
        var named = units.Where(unit => word.IsIn(unit.Name)).Select(unit => unit.Id).ToList();

        // A word that is no amount gets a range that holds none.
        var lowest = word.Amount ?? new Money(1);
        var highest = word.HighestAmount ?? Money.Zero;
        var lowestNegative = -highest;
        var highestNegative = -lowest;
        return records.Where(record =>
            record.Id.ToUpper().Contains(word.Text)
            || record.Id.Contains(word.Typed)
            || record.Text.ToUpper().Contains(word.Text)
            || scs.Contains(record.Sc)
            || named.Contains(record.Id)
            || named.Contains(record.Text)
            || (record.Amount >= lowest && record.Amount <= highest)
            || (record.Amount >= lowestNegative && record.Amount <= highestNegative)
        );
    }
}
