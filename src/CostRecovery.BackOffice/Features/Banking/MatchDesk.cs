using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Shared.Forms;

namespace CostRecovery.BackOffice.Banking;

/// <summary>A bank entry's details, with all that its parts could be.</summary>
public sealed record EntryFile(
    EntryStanding Standing,
    Money ToMatch,
    IReadOnlyList<(string Target, string Text)> Choices,
    IReadOnlyDictionary<string, Source> Sources
)
{
    /// <summary>The proposals to match it that wait for a second person.</summary>
    public IReadOnlyList<string> Pending { get; init; } = [];

    /// <summary>The SCs whose names are in the bank's text.</summary>
    public IReadOnlyList<Coordinator> Named { get; init; } = [];

    /// <summary>All that its parts could be, the likeliest first.</summary>
    public IReadOnlyList<MatchChoice> Candidates { get; init; } = [];

    /// <summary>Interest, suspense and the opening cash.</summary>
    public IEnumerable<MatchChoice> GeneralChoices => Candidates.Where(choice => choice.IsGeneral);

    /// <summary>The open items that have every word of a search.</summary>
    public IEnumerable<MatchChoice> Search(string query)
    {
        var words = SearchWord.In(query);
        return Candidates.Where(choice => !choice.IsGeneral && words.TrueForAll(choice.Has));
    }
}

/// <summary>Confirming, making and undoing matches.</summary>
public sealed class MatchDesk(Office office)
{
    public static Column<string?> Note { get; } = Columns.OptionalProse("note", "How you know, for whoever reconciles");

    public static Column<string> WhyUndone { get; } = Columns.Prose("reason", "Why the match was wrong");

    /// <summary>Reads "invoice:EM-INV-000001=500.00". An id may itself hold a colon or an equals sign.</summary>
    public static Part ParsePart(string text)
    {
        var (target, amount) = SplitOffAmount(text);
        var words = target.Split(':', 2);
        var use = Codes.Find<Use>(words[0].ToLowerInvariant());
        var takesName = use is not (Use.Interest or Use.Suspense);
        var hasName = words.Length == 2;
        if (use is null || hasName != takesName)
        {
            throw new FormatException(
                "is not like invoice:NUMBER, sc:ID, booked:ID, clears:ENTRY, interest or suspense, "
                    + "with or without =AMOUNT"
            );
        }

        return new Part(use.Value, hasName ? words[1] : "", amount);
    }

    public IReadOnlyList<EntryStanding> List(Filter filter) =>
        office.Books.Read(db => filter.Books.SelectMany(db.EntryStandings).ToList());

    /// <summary>The days that have no statement, or no final one.</summary>
    public IReadOnlyList<string> Gaps() =>
        office.Books.Read(db =>
        {
            var gaps =
                from book in Enum.GetValues<Book>()
                from warning in db.StatementWarnings(office, book)
                select $"{BookTerms.Of(book).AccountName}: {warning}.";
            return gaps.ToList();
        });

    public EntryFile Open(string number) => office.Books.Read(db => DetailsOf(db, db.FindBankEntry(number)));

    /// <summary>
    /// Confirms all of these proposals, or none.
    /// An entry that is matched already is passed over, so a second click does nothing.
    /// </summary>
    /// <param name="seen">Entries, each with the proposal that the clerk saw, if any. Null: every proposal.</param>
    public IReadOnlyList<string> Confirm(
        IReadOnlyList<(string Entry, string? Proposal)>? seen,
        Filter filter,
        string user
    ) => Confirm(seen, filter, user, warnings: []);

    /// <summary>The same, adding what live books without controls warn of.</summary>
    public IReadOnlyList<string> Confirm(
        IReadOnlyList<(string Entry, string? Proposal)>? seen,
        Filter filter,
        string user,
        ICollection<string> warnings
    )
    {
        var control = new MatchControl(office, warnings);
        var outcomes = control.Write(user, change =>
            seen is null ? ConfirmAll(change, control, filter) : ConfirmSeen(change, control, seen, filter)
        );
        return control.WaitingFirst(outcomes);
    }

    public IReadOnlyList<string> ConfirmAll(Filter filter, string user) => Confirm(seen: null, filter, user);

    /// <summary>Accounts for the whole of an open entry, or for what it has in suspense.</summary>
    public string Match(string number, IReadOnlyList<Part> parts, Submission form) =>
        Match(number, parts, form, warnings: []);

    /// <summary>The same, adding what live books without controls warn of.</summary>
    public string Match(string number, IReadOnlyList<Part> parts, Submission form, ICollection<string> warnings)
    {
        var control = new MatchControl(office, warnings);
        string MatchIn(Change change)
        {
            var entry = change.Db.FindBankEntry(number);
            var note = new TypedValues(form.Texts).Only(Note) ?? "";
            var book = new MatchingBook(change, change.Db.CashBook(entry.Book));
            return control.Match(book, entry, parts, note);
        }

        return control.Write(form.Sender.Name, change => form.Once(change, $"match {number}", () => MatchIn(change)));
    }

    /// <summary>Opens the entry again. A receipt or interest that its match made stays in the books.</summary>
    public string Undo(string number, Submission form) =>
        form.WriteOnce(office, $"unmatch {number}", change =>
            Undo(change, change.Db.FindBankEntry(number), new TypedValues(form.Texts).Only(WhyUndone))
        );

    private static (string Target, Money? Amount) SplitOffAmount(string text)
    {
        var equalsSign = text.LastIndexOf('=');
        var tail = text[(equalsSign + 1)..];
        var endsInAmount = equalsSign > 0 && tail.Any(char.IsAsciiDigit) && !tail.Any(char.IsLetter);
        return endsInAmount ? (text[..equalsSign], Values.Amount(tail)) : (text, null);
    }

    private static EntryFile DetailsOf(BooksContext db, BankEntry entry)
    {
        var book = db.CashBook(entry.Book);
        book.RequireInUse(entry);
        var standing = db.EntryStandings(book).Single(each => each.Entry.Number == entry.Number);
        var inSuspense = EntryMatching.Releasable(standing.Held).Sum(match => match.Amount);
        var toMatch = book.OpenOn(entry) + inSuspense;
        var choices = new MatchChoices(db, book);
        var candidates = toMatch == Money.Zero ? [] : choices.For(standing);
        var matchedItems = book.Items.Where(item => standing.Matches.Any(match => match.Item == item.Key));
        var pending = db.PendingProposals(ProposalKind.MatchBankEntry).Where(each => each.Subject == entry.Number);
        return new EntryFile(
            standing,
            toMatch,
            candidates.ConvertAll(choice => (choice.Part.Target, $"{choice}")),
            matchedItems.ToDictionary(item => item.Key, item => item.Source)
        )
        {
            Pending = [.. pending.Select(proposal => proposal.Number)],
            Named = choices.NamedBy(entry),
            Candidates = candidates,
        };
    }

    private static List<string> ConfirmAll(Change change, MatchControl control, Filter filter)
    {
        var outcomes = new List<string>();
        foreach (var book in filter.Books.Select(book => change.Db.CashBook(book)))
        {
            var proposals = change.Db.Proposals(book).Values.Where(proposal => proposal.Parts.Count > 0);
            outcomes.AddRange(Confirm(change, control, book, proposals));
        }

        return outcomes;
    }

    private static List<string> ConfirmSeen(
        Change change,
        MatchControl control,
        IReadOnlyList<(string Entry, string? Proposal)> seen,
        Filter filter
    )
    {
        var seenByBook = seen.Select(each => (Entry: change.Db.FindBankEntry(each.Entry), each.Proposal))
            .DistinctBy(each => each.Entry.Number)
            .ToLookup(each => each.Entry.Book);
        var outcomes = new List<string>();
        foreach (var book in filter.Books.Where(seenByBook.Contains).Select(book => change.Db.CashBook(book)))
        {
            var proposals = change.Db.Proposals(book);
            var chosen = seenByBook[book.Book]
                .Where(each => book.OpenOn(each.Entry) != Money.Zero)
                .Select(each => ProposalAsSeen(proposals, each.Entry.Number, each.Proposal));
            outcomes.AddRange(Confirm(change, control, book, chosen));
        }

        return outcomes;
    }

    private static ProposedMatch ProposalAsSeen(Dictionary<string, ProposedMatch> proposals, string entry, string? seen)
    {
        if (proposals.GetValueOrDefault(entry) is not { Parts.Count: > 0 } proposal)
        {
            throw new ConflictException($"Nothing is proposed for {entry}. Match it by hand.");
        }

        if (seen is not null && seen != proposal.ToString())
        {
            throw new ConflictException($"The proposal for {entry} has changed since you saw it. Check it again.");
        }

        return proposal;
    }

    private static List<string> Confirm(
        Change change,
        MatchControl control,
        CashBook cashBook,
        IEnumerable<ProposedMatch> proposals
    )
    {
        var book = new MatchingBook(change, cashBook);
        var entries = cashBook.Entries.ToDictionary(entry => entry.Number);
        var outcomes = new List<string>();
        foreach (var proposal in proposals.OrderBy(each => each.Entry.Number, StringComparer.Ordinal))
        {
            outcomes.Add(control.Match(book, entries[proposal.Entry.Number], proposal.Parts, proposal.Why));
        }

        return outcomes;
    }

    internal static string Undo(Change change, BankEntry entry, string reason)
    {
        var matches = change.Db.CashBook(entry.Book).MatchesOf(entry).ToList();
        var transfer = change.Db.SuspenseMatches().Find(later => matches.Exists(match => match.Id == later.Clears));
        if (transfer is not null)
        {
            throw new ConflictException(
                $"{transfer.Entry} is matched as the transfer of {entry.Number}. Undo that first."
            );
        }

        if (matches.Count == 0)
        {
            throw new ConflictException($"{entry.Number} is not matched.");
        }

        matches.ForEach(match => change.Add(match.Undo(reason)));
        change.Log("undo match", $"{entry.Number}: {reason}");

        // What a match enters is numbered after its entry.
        var entered = matches
            .Select(match => match.Item)
            .Where(item => item.Contains(entry.Number, StringComparison.Ordinal))
            .ToList();
        if (entered.Count == 0)
        {
            return $"{entry.Number} is open again.";
        }

        return $"{entry.Number} is open again. Its {string.Join(" and ", entered)} stays in the books: "
            + "match it again, or propose its reversal.";
    }
}
