using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Banking;

/// <summary>An entry, and all that its parts could be.</summary>
public sealed record EntryFile(
    EntryStanding Standing,
    Money ToMatch,
    IReadOnlyList<(string Target, string Text)> Choices,
    IReadOnlyDictionary<string, Source> Sources
);

/// <summary>Confirming, making and undoing matches.</summary>
public sealed class MatchDesk(Office office)
{
    public static Column<string?> Note { get; } = Columns.OptionalProse("note", "How you know, for whoever reconciles");

    public static Column<string> WhyUndone { get; } = Columns.Prose("reason", "Why the match was wrong");

    /// <summary>Reads "invoice:EM-INV-000001=500.00". An id may itself hold a colon or an equals sign.</summary>
    public static Part ParsePart(string text)
    {
        var cut = text.LastIndexOf('=');
        var (target, amount) =
            cut > 0 && text[(cut + 1)..].Any(char.IsAsciiDigit) && !text[(cut + 1)..].Any(char.IsLetter)
                ? (text[..cut], Values.Amount(text[(cut + 1)..]))
                : (text, (Money?)null);
        var words = target.Split(':', 2);
        return
            Codes.Find<Use>(words[0].ToLowerInvariant()) is { } use
            && (use is Use.Interest or Use.Suspense) == (words.Length == 1)
            ? new Part(use, words.ElementAtOrDefault(1) ?? "", amount)
            : throw new FormatException(
                "is not like invoice:NUMBER, sc:ID, booked:ID, clears:ENTRY, interest or suspense, with or without =AMOUNT"
            );
    }

    public IReadOnlyList<EntryStanding> List(Filter filter) =>
        office.Books.Read(db => filter.Books.SelectMany(book => Standings(db, book)).ToList());

    public IReadOnlyList<string> Gaps() =>
        office.Books.Read(db =>
            Enum.GetValues<Book>()
                .SelectMany(book =>
                    new BankHistory(db.StandingStatements(book))
                        .Gaps(office.CalendarIn(db))
                        .Select(gap => $"{BookTerms.Of(book).AccountName}: {gap}.")
                )
                .ToList()
        );

    public EntryFile Open(string number) =>
        office.Books.Read(db =>
        {
            var entry = db.FindBankEntry(number);
            var book = db.CashBook(entry.Book);
            var standing = Standings(db, book).Find(each => each.Entry.Number == entry.Number) ?? throw OutOfUse(entry);
            var toMatch = book.OpenOn(entry) + Matching.Releasable(standing.Held).Sum(match => match.Amount);
            return new EntryFile(
                standing,
                toMatch,
                toMatch == Money.Zero
                    ? []
                    :
                    [
                        .. Choices(db, book, entry, standing.Proposal)
                            .Select(each => (each.Part.Target, each.Text))
                            .DistinctBy(each => each.Target),
                    ],
                book.Items.Where(item => standing.Matches.Any(match => match.Item == item.Key))
                    .ToDictionary(item => item.Key, item => item.Source)
            );
        });

    /// <summary>Confirms all of these proposals, or none. An entry that is matched already is passed over, so a second click does nothing.</summary>
    /// <param name="seen">Entries, each with the proposal that the clerk had on screen, if any. Null: every proposal.</param>
    public IReadOnlyList<string> Confirm(
        IReadOnlyList<(string Entry, string? Proposal)>? seen,
        Filter filter,
        string user
    ) => office.Books.Write(user, change =>
        {
            var wanted = seen
                ?.Select(each => (Entry: change.Db.FindBankEntry(each.Entry), each.Proposal))
                .DistinctBy(each => each.Entry.Number)
                .ToList();
            var done = new List<string>();
            foreach (
                var book in filter
                    .Books.Where(book => wanted?.Exists(each => each.Entry.Book == book) != false)
                    .Select(book => change.Db.CashBook(book))
            )
            {
                var (proposals, matching) = (change.Db.Proposals(book), new Matching(change, book));
                var chosen = wanted
                    ?.Where(each => each.Entry.Book == book.Book && book.OpenOn(each.Entry) != Money.Zero)
                    .Select(each =>
                        proposals.GetValueOrDefault(each.Entry.Number) is not { Parts.Count: > 0 } proposal
                            ? throw new ConflictException(
                                $"Nothing is proposed for {each.Entry.Number}. Match it by hand."
                            )
                        : each.Proposal is not null && each.Proposal != proposal.ToString()
                            ? throw new ConflictException(
                                $"The proposal for {each.Entry.Number} has changed since you saw it. Check it again."
                            )
                        : proposal
                    )
                    ?? proposals.Values.Where(proposal => proposal.Parts.Count > 0);
                done.AddRange(
                    chosen
                        .OrderBy(proposal => proposal.Entry.Number, StringComparer.Ordinal)
                        .ToList()
                        .Select(proposal => matching.Match(proposal.Entry.Number, proposal.Parts, proposal.Why))
                );
            }

            return done;
        });

    /// <summary>Accounts for the whole of an open entry, or for what it has in suspense.</summary>
    public string Match(string number, IReadOnlyList<Part> parts, Submission form) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, $"match {number}", () =>
            {
                var (entry, note) = (change.Db.FindBankEntry(number), new TypedValues(form.Texts).Only(Note));
                return new Matching(change, change.Db.CashBook(entry.Book)).Match(entry.Number, parts, note ?? "");
            }));

    /// <summary>Opens the entry again. A receipt or interest that its match made stays in the books, to be matched anew or reversed.</summary>
    public string Undo(string number, Submission form) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, $"unmatch {number}", () =>
            {
                var (entry, reason) = (change.Db.FindBankEntry(number), new TypedValues(form.Texts).Only(WhyUndone));
                var matches = change.Db.CashBook(entry.Book).MatchesOf(entry).ToList();
                if (
                    change.Db.HoldingMatches().Find(later => matches.Exists(match => match.Id == later.Clears)) is
                    { } transfer
                )
                {
                    throw new ConflictException(
                        $"{transfer.Entry} is matched as the transfer of {entry.Number}. Undo that first."
                    );
                }

                (matches.Count > 0 ? matches : throw new ConflictException($"{entry.Number} is not matched.")).ForEach(
                    match => change.Add(match.Undo(reason))
                );
                change.Log("undo match", $"{entry.Number}: {reason}");
                var made = matches
                    .Where(match => match.Item.Contains(entry.Number, StringComparison.Ordinal))
                    .Select(match => match.Item)
                    .ToList();
                return $"{entry.Number} is open again.{(made.Count == 0 ? "" : $" Its {string.Join(" and ", made)} stays in the books: match it again, or propose its reversal.")}";
            }));

    internal static List<EntryStanding> Standings(BooksContext db, Book book) =>
        db.BankEntries.Any(entry => entry.Book == book) ? Standings(db, db.CashBook(book)) : [];

    internal static RefusedException OutOfUse(BankEntry entry) =>
        new($"{entry.Number} needs no match: it is part of the opening cash, or its statement was withdrawn.");

    private static List<EntryStanding> Standings(BooksContext db, CashBook book)
    {
        var (proposals, held) = (
            db.Proposals(book),
            db.HeldParts().Where(each => each.IsOpen).ToLookup(each => each.Match.Entry)
        );
        return
        [
            .. book.Entries.Select(entry => new EntryStanding(
                entry,
                [.. book.MatchesOf(entry)],
                [.. held[entry.Number]],
                proposals.GetValueOrDefault(entry.Number),
                book.OpenOn(entry) != Money.Zero
            )),
        ];
    }

    private static IEnumerable<(Part Part, string Text)> Choices(
        BooksContext db,
        CashBook book,
        BankEntry entry,
        ProposedMatch? proposal
    )
    {
        const int MostItems = 200;
        var isCredit = entry.Amount > Money.Zero;
        var items = book
            .Items.Where(item =>
                item.Key != CashItem.OpeningKey
                && book.OpenOn(item) != Money.Zero
                && (book.OpenOn(item) > Money.Zero) == isCredit
            )
            .OrderBy(item => Matcher.DaysApart(item.Date, entry.Date))
            .Take(MostItems)
            .ToList();
        var invoices = db.OpenInvoices(new Filter())
            .Where(open => isCredit && open.Open > Money.Zero)
            .OrderBy(open => open.Invoice.Book != book.Book);
        var transfers = db.HeldParts()
            .Where(held =>
                held.Match.Entry != entry.Number
                && (isCredit ? held.DueIn(book.Book) : -held.DueIn(book.Book)) > Money.Zero
            );
        var scs = isCredit ? db.Coordinators.OrderBy(sc => sc.Id).ToList() : [];
        return
        [
            .. items.Select(item =>
                (
                    new Part(Use.Booked, item.Key),
                    $"In the ledger: {item.Key} {item.Sc}, {item.Date.Iso()}, {book.OpenOn(item)}"
                )
            ),
            .. items
                .Where(item => item.Batch is not null)
                .GroupBy(item => item.Batch!)
                .Select(batch =>
                    (new Part(Use.Booked, batch.Key), $"In the ledger: all of {batch.Key}, {batch.Sum(book.OpenOn)}")
                ),
            .. invoices.Select(open =>
                (
                    new Part(Use.Invoice, open.Invoice.Number),
                    $"{(open.Invoice.Book == book.Book ? "New receipt" : "Commingled")}: {open.Invoice.Number} {open.Invoice.Sc}, {open.Open} open"
                )
            ),
            .. scs.Select(sc => (new Part(Use.Sc, sc.Id), $"New receipt: {sc.Id}, oldest invoice first")),
            .. transfers.Select(held =>
                (
                    new Part(Use.Clears, held.Match.Entry),
                    $"Transfer: what {held.Match.Entry} holds, {held.Match.Amount}"
                )
            ),
            (new Part(Use.Interest), isCredit ? "Interest" : "A bank fee"),
            (new Part(Use.Suspense), "Suspense: it is not identified"),
            .. book
                .Items.Where(item => item.Key == CashItem.OpeningKey)
                .Select(item => (new Part(Use.Booked, item.Key), "In the opening cash: outstanding at cutover")),
            .. db.BooksInUse()
                .Where(other => other != book.Book)
                .SelectMany(other =>
                    scs.Select(sc =>
                        (
                            new Part(Use.Sc, $"{other.Code()}/{sc.Id}"),
                            $"Commingled: {sc.Id}, for the {other.Code()} book"
                        )
                    )
                ),
            .. proposal?.Parts.Select(part => (part, EntryStanding.Words(part))) ?? [],
        ];
    }
}
