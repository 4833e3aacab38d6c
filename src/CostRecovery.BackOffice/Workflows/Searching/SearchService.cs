namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>Finds records by id, name or amount, among those that the user may see.</summary>
public sealed class SearchService(Office office)
{
    public static bool OffersSubjects(MendKind correction) => CorrectionSubjects.Of(correction) is not null;

    /// <summary>Each kind that has any. A search for nothing finds nothing.</summary>
    /// <param name="only">The title of the one kind to search, or null for all.</param>
    public IReadOnlyList<FoundRecords> Search(Actor actor, string? query, string? only, int most)
    {
        if (SearchWord.In(query).Count == 0)
        {
            return [];
        }

        return office.Books.Read(db =>
        {
            var search = new RecordSearch(db, actor, query);
            var kinds = RecordKinds.All.Where(kind => only is null || kind.Title == only);
            return kinds.Select(kind => search.Find(kind, most)).Where(found => found.Count > 0).ToList();
        });
    }

    /// <summary>The records that a correcting entry could be about. Null if it is about none.</summary>
    public FoundRecords? SubjectsOf(MendKind correction, Actor actor, string? query, int most) =>
        CorrectionSubjects.Of(correction) is { } kind
            ? office.Books.Read(db => new RecordSearch(db, actor, query).Find(kind, most))
            : null;
}
