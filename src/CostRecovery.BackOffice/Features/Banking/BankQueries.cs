using CostRecovery.BackOffice.Features.Billing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Banking;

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

    /// <param name="throughEntry">Leaves out all that was recorded after this entry, so that a closed month always reads as it was closed.</param>
    public static CashBook CashBook(this BooksContext db, Book book, long throughEntry = long.MaxValue)
    {
        var posted = db
            .Entries.Where(entry =>
                entry.Book == book && CashSources.Contains(entry.SourceKind) && entry.Sequence <= throughEntry
            )
            .Select(entry => new
            {
                entry.SourceKind,
                entry.SourceId,
                entry.Date,
            })
            .ToDictionary(entry => new Source(entry.SourceKind, entry.SourceId), entry => entry.Date);
        bool Has(SourceKind kind, string id) => posted.ContainsKey(new Source(kind, id));
        return new CashBook(
            book,
            new BankHistory(
                db.StandingStatements(book).FindAll(statement => Has(SourceKind.Statement, statement.Number))
            ),
            db.Openings.SingleOrDefault(opening => opening.Book == book)?.Date,
            [
                .. Items(db, book)
                    .Where(item => posted.ContainsKey(item.Source))
                    .Select(item => item with { Posted = posted[item.Source] }),
            ],
            [
                .. db.Table<BankMatch>()
                    .Where(match => match.Book == book)
                    .OrderBy(match => match.Entry)
                    .ThenBy(match => match.Line)
                    .AsEnumerable()
                    .Where(match => Has(SourceKind.Match, match.Id) && !Has(SourceKind.Unmatch, match.Id))
                    .Select(match => (match, posted[new Source(SourceKind.Match, match.Id)])),
            ]
        );
    }

    public static List<BankStatement> StandingStatements(this BooksContext db, Book book) =>
        [.. db.Statements(book).ExceptBy(db.WithdrawnStatements(), statement => statement.Number)];

    /// <summary>Whether the books hold anything that only the vault's key opens.</summary>
    public static bool NeedsKey(this BooksContext db) => db.PayeeAccounts.Any() || db.Table<BankStatement>().Any();

    public static IQueryable<string> WithdrawnStatements(this BooksContext db) =>
        db.Table<MendLine>().Where(line => line.About == Mended.Statement).Select(line => line.Item);

    /// <summary>The matches of all books that hold money apart or clear it, and are not undone.</summary>
    public static List<BankMatch> HoldingMatches(this BooksContext db)
    {
        var undone = db.Table<UndoneMatch>().Select(undo => undo.Match).ToHashSet();
        return
        [
            .. db.Table<BankMatch>()
                .Where(match => match.Kind != MatchKind.Booked || match.Clears != null)
                .OrderBy(match => match.Entry)
                .ThenBy(match => match.Line)
                .AsEnumerable()
                .Where(match => !undone.Contains(match.Id)),
        ];
    }

    public static List<Held> HeldParts(this BooksContext db) => Held.Among(db.HoldingMatches());

    public static Dictionary<string, ProposedMatch> Proposals(this BooksContext db, CashBook book) =>
        book.Unmatched.Any() ? Matcher.Propose(book, db.OpenInvoices(new Filter()), db.HeldParts()) : [];

    /// <summary>An entry is matched whole or not at all, so this needs no amounts.</summary>
    public static int CountUnmatched(this BooksContext db)
    {
        var undone = db.Table<UndoneMatch>()
            .Select(undo => undo.Match)
            .AsEnumerable()
            .CountBy(BankMatch.EntryOf)
            .ToDictionary();
        var withdrawn = db.WithdrawnStatements();
        var entries = db.BankEntries.Where(entry =>
            !withdrawn.Contains(entry.Statement)
            && !db.Openings.Any(opening => opening.Book == entry.Book && opening.Date >= entry.Date)
        );
        return entries.Count(entry => !db.Table<BankMatch>().Any(match => match.Entry == entry.Number))
            + undone.Count(each =>
                entries.Any(entry => entry.Number == each.Key)
                && db.Table<BankMatch>().Count(match => match.Entry == each.Key) == each.Value
            );
    }

    public static BankEntry FindBankEntry(this BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.BankEntries.SingleOrDefault(entry => entry.Number == wanted)
            ?? throw new NotFoundException($"There is no bank entry '{number}'. The bank-entries report lists them.");
    }

    /// <summary>Every movement of cash, from the records and not from the postings, so that each proves the other.</summary>
    private static IEnumerable<CashItem> Items(BooksContext db, Book book)
    {
        static CashItem Item(
            string key,
            Source source,
            LocalDate date,
            Money amount,
            string sc,
            params string[] names
        ) => new(key, source, date, date, amount, sc, names);

        foreach (var opening in db.Openings.Where(opening => opening.Book == book).ToList())
        {
            yield return Item(CashItem.OpeningKey, opening.ToEntry().Source, opening.Date, opening.Cash, "", "opening");
        }

        foreach (
            var receipt in db.Receipts.Where(receipt => receipt.Book == book).OrderBy(receipt => receipt.Id).ToList()
        )
        {
            yield return Item(
                $"receipt {receipt.Id}",
                new Source(SourceKind.Receipt, receipt.Id),
                receipt.Date,
                receipt.Amount,
                receipt.Sc,
                receipt.Id
            );
        }

        foreach (
            var interest in db
                .Interest.Where(interest => interest.Book == book)
                .OrderBy(interest => interest.Id)
                .ToList()
        )
        {
            yield return Item(
                $"interest {interest.Id}",
                new Source(SourceKind.Interest, interest.Id),
                interest.Date,
                interest.Amount,
                "",
                interest.Id
            );
        }

        foreach (
            var advice in db
                .Payments.Where(payment => payment.Book == book)
                .OrderBy(payment => payment.Advice)
                .ThenBy(payment => payment.Claim)
                .ToList()
                .GroupBy(payment => payment.Advice)
        )
        {
            var first = advice.First();
            yield return Item(
                $"payment {advice.Key}",
                first.ToEntry().Source,
                first.Date,
                -advice.Sum(payment => payment.Amount),
                first.Payee,
                advice.Key
            ) with
            {
                Batch = first.Run,
                IsPayout = true,
            };
        }

        foreach (var mend in db.Mends(book).All)
        {
            foreach (var lines in mend.Lines.Where(line => line.Cash != Money.Zero).GroupBy(line => line.Payout))
            {
                var (source, amount, sc) = (
                    new Source(SourceKind.Mend, mend.Number),
                    lines.Sum(line => line.Cash),
                    lines.First().Sc
                );
                var undone = mend.Kind switch
                {
                    MendKind.ReverseReceipt => "receipt",
                    MendKind.ReverseInterest => "interest",
                    _ => "payment",
                };
                yield return lines.Key is { } refund
                    ? Item($"payment {refund}", source, mend.Date, amount, sc, refund) with
                    {
                        Batch = mend.Number,
                        IsPayout = true,
                    }
                    : Item($"reversal {mend.Number}", source, mend.Date, amount, sc, mend.Number, mend.Subject) with
                    {
                        Reverses = $"{undone} {mend.Subject}",
                        IsPayout = mend.Kind is MendKind.ReturnPayment or MendKind.ReturnEarlierPayment,
                    };
            }
        }
    }
}
