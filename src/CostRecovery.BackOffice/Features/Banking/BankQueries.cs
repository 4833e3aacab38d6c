using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Billing;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Reads statements and matches, and sets them beside the ledger's cash.</summary>
internal static class BankQueries
{
    private static readonly SourceKind[] CashSources =
    [
        SourceKind.Opening,
        SourceKind.Receipt,
        SourceKind.Interest,
        SourceKind.Payment,
        SourceKind.Mend,
        SourceKind.Statement,
        SourceKind.Match,
        SourceKind.Unmatch,
    ];

    /// <param name="throughEntry">Leaves out later entries, so that a closed month reads as it was closed.</param>
    public static CashBook CashBook(this BooksContext db, Book book, long throughEntry = long.MaxValue)
    {
        var postedOn = db
            .Entries.Where(entry => entry.Book == book && entry.Sequence <= throughEntry)
            .Where(entry => CashSources.Contains(entry.SourceKind))
            .Select(entry => new
            {
                entry.SourceKind,
                entry.SourceId,
                entry.Date,
            })
            .ToDictionary(entry => new Source(entry.SourceKind, entry.SourceId), entry => entry.Date);
        bool IsPosted(SourceKind kind, string id) => postedOn.ContainsKey(new Source(kind, id));
        LocalDate DayOf(SourceKind kind, BankMatch match) => postedOn[new Source(kind, match.Id)];

        var statements = db.StandingStatements(book).FindAll(each => IsPosted(SourceKind.Statement, each.Number));
        var cutover = db.Openings.SingleOrDefault(opening => opening.Book == book)?.Date;
        var items = CashItems
            .Of(db, book)
            .Where(item => postedOn.ContainsKey(item.Source))
            .Select(item => item with { Posted = postedOn[item.Source] });
        var made = InOrder(db.Table<BankMatch>().Where(match => match.Book == book))
            .FindAll(match => IsPosted(SourceKind.Match, match.Id));
        var matches = made.Where(match => !IsPosted(SourceKind.Unmatch, match.Id))
            .Select(match => (match, DayOf(SourceKind.Match, match)));
        var undone = made.Where(match => match.Kind != MatchKind.Booked && IsPosted(SourceKind.Unmatch, match.Id))
            .Select(match => new UndoneHolding(
                match,
                DayOf(SourceKind.Match, match),
                DayOf(SourceKind.Unmatch, match)
            ));
        var bank = new BankHistory(statements);
        return new CashBook(book, bank, cutover, [.. items], [.. matches]) { Undone = [.. undone] };
    }

    /// <summary>The statements that are not withdrawn.</summary>
    public static List<BankStatement> StandingStatements(this BooksContext db, Book book) =>
        [.. db.Statements(book).ExceptBy(db.WithdrawnStatements(), statement => statement.Number)];

    public static IEnumerable<Gap> StatementGaps(this BooksContext db, Office office, Book book) =>
        new BankHistory(db.StandingStatements(book)).Gaps(office.CalendarIn(db));

    public static IQueryable<string> WithdrawnStatements(this BooksContext db) =>
        db.Table<MendLine>().Where(line => line.About == Mended.Statement).Select(line => line.Item);

    /// <summary>All books' standing matches that put money in suspense, call it commingled, or clear it.</summary>
    public static List<BankMatch> SuspenseMatches(this BooksContext db)
    {
        var undone = db.Table<UndoneMatch>().Select(undo => undo.Match).ToHashSet();
        var matches = db.Table<BankMatch>().Where(match => match.Kind != MatchKind.Booked || match.Clears != null);
        return InOrder(matches).FindAll(match => !undone.Contains(match.Id));
    }

    /// <summary>The parts of bank entries that were put in suspense or are commingled.</summary>
    public static List<Held> HeldParts(this BooksContext db) => Held.Among(db.SuspenseMatches());

    public static Dictionary<string, ProposedMatch> Proposals(this BooksContext db, CashBook book) =>
        book.Unmatched.Any() ? Matcher.Propose(book, db.OpenInvoices(new Filter()), db.HeldParts()) : [];

    public static List<EntryStanding> EntryStandings(this BooksContext db, Book book) =>
        db.BankEntries.Any(entry => entry.Book == book) ? db.EntryStandings(db.CashBook(book)) : [];

    public static List<EntryStanding> EntryStandings(this BooksContext db, CashBook book)
    {
        var proposals = db.Proposals(book);
        var held = db.HeldParts().Where(each => each.IsOpen).ToLookup(each => each.Match.Entry);
        var standings = book.Entries.Select(entry => new EntryStanding(
            entry,
            Matches: [.. book.MatchesOf(entry)],
            Held: [.. held[entry.Number]],
            Proposal: proposals.GetValueOrDefault(entry.Number),
            IsOpen: book.OpenOn(entry) != Money.Zero
        ));
        return [.. standings];
    }

    /// <summary>An entry is matched whole or not at all, so this needs no amounts.</summary>
    public static int CountUnmatched(this BooksContext db)
    {
        var matches = db.Table<BankMatch>();
        var withdrawn = db.WithdrawnStatements();
        var inUse = db
            .BankEntries.Where(entry => !withdrawn.Contains(entry.Statement))
            .Where(entry => !db.Openings.Any(opening => opening.Book == entry.Book && opening.Date >= entry.Date));
        bool IsWhollyUndone(string number, int undone) =>
            inUse.Any(entry => entry.Number == number) && matches.Count(match => match.Entry == number) == undone;

        var neverMatched = inUse.Count(entry => !matches.Any(match => match.Entry == entry.Number));
        var undoneByEntry = db.Table<UndoneMatch>().Select(undo => undo.Match).ToList().CountBy(BankMatch.EntryOf);
        return neverMatched + undoneByEntry.Count(entry => IsWhollyUndone(entry.Key, entry.Value));
    }

    public static BankEntry FindBankEntry(this BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.BankEntries.SingleOrDefault(entry => entry.Number == wanted)
            ?? throw new NotFoundException($"There is no bank entry '{number}'. The bank-entries report lists them.");
    }

    /// <summary>Refuses an entry that takes no part in the book's reconciliations.</summary>
    public static void RequireInUse(this CashBook book, BankEntry entry)
    {
        if (!book.Entries.Any(each => each.Number == entry.Number))
        {
            throw new RefusedException(
                $"{entry.Number} needs no match: it is part of the opening cash, or its statement was withdrawn."
            );
        }
    }

    private static List<BankMatch> InOrder(IQueryable<BankMatch> matches) =>
        [.. matches.OrderBy(match => match.Entry).ThenBy(match => match.Line)];
}
