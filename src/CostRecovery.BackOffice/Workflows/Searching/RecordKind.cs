namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>Who may find a kind of record.</summary>
internal enum Audience
{
    Staff,

    /// <summary>Staff, and a generator's user who sees the whole of the record's SC.</summary>
    WholeSc,

    /// <summary>Those, and one who is limited to the record's owner.</summary>
    Owner,
}

/// <summary>One kind of record that can be searched for.</summary>
/// <param name="Title">Its plural. A word of it in a search picks this kind.</param>
/// <param name="Sources">Where its records are: in the database, or worked out where there are few.</param>
internal sealed record RecordKind(
    string Title,
    Audience Audience,
    Func<FoundRecord, Topic> TopicOf,
    params Func<BooksContext, IEnumerable<FoundRecord>>[] Sources
)
{
    /// <summary>Those of its records that meet a condition, such as the ones that can still be corrected.</summary>
    public RecordKind Where(Func<BooksContext, IQueryable<FoundRecord>, IQueryable<FoundRecord>> narrow)
    {
        Func<BooksContext, IEnumerable<FoundRecord>> Narrowed(Func<BooksContext, IEnumerable<FoundRecord>> source) =>
            db => narrow(db, source(db).AsQueryable());

        return this with
        {
            Sources = [.. Sources.Select(Narrowed)],
        };
    }

    public bool IsFor(Actor actor) =>
        Audience switch
        {
            Audience.Staff => actor.IsStaff,
            Audience.WholeSc => actor.SeesWholeScs,
            _ => actor.IsStaff || actor.Sc is not null,
        };
}
