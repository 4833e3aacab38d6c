using CostRecovery.BackOffice.Claims;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>A claim is judged afresh on today's inputs whenever it is looked at, until verification freezes its judgement.</summary>
internal static class ClaimQueries
{
    /// <summary>Every claim of the trust, in the order in which they are judged.</summary>
    public static List<Judgement> Judgements(this BooksContext db, Book book) =>
        [
            .. db
                .FinalJudgements.Where(claim => claim.Book == book)
                .AsEnumerable()
                .Select(db.Mends(book).Amended)
                .Concat(db.JudgeOpen(book))
                .OrderBy(claim => claim.Submitted)
                .ThenBy(claim => claim.Claim, StringComparer.Ordinal),
        ];

    public static IReadOnlyList<Judgement> JudgeOpen(this BooksContext db, Book book)
    {
        var final = db.FinalJudgements.Where(claim => claim.Book == book);
        List<Claim> open =
            book == Book.Emissions
                ? [.. db.EmissionsClaims.Where(claim => !final.Any(judged => judged.Claim == claim.Id))]
                : [.. db.StartupClaims.Where(claim => !final.Any(judged => judged.Claim == claim.Id))];
        if (open.Count == 0)
        {
            return [];
        }

        return ClaimRules.Judge(
            open,
            db.Accepted(book),
            new ClaimFacts(new Tariff(db.TariffOrders), db.Resources, db.GasPrices, db.GasPortfolio)
        );
    }

    /// <summary>The claim that stands for each cost, by its duplicate key. An amendment to nothing frees the cost to be claimed again.</summary>
    public static Dictionary<string, string> Accepted(this BooksContext db, Book book)
    {
        var amended = db.Mends(book)
            .Lines.Where(each => each.Line.Cost != Money.Zero)
            .SumBy(each => each.Line.Item, each => each.Line.Cost);
        return db
            .FinalJudgements.Where(claim => claim.Book == book)
            .Select(claim => new
            {
                claim.DuplicateKey,
                claim.Claim,
                claim.Rejection,
                claim.Payable,
            })
            .AsEnumerable()
            .Where(claim =>
                amended.TryGetValue(claim.Claim, out var change)
                    ? claim.Payable + change > Money.Zero
                    : claim.Rejection is null
            )
            .DistinctBy(claim => claim.DuplicateKey)
            .ToDictionary(claim => claim.DuplicateKey, claim => claim.Claim);
    }

    public static Judgement? JudgementOf(this BooksContext db, Book book, string id) =>
        book == Book.Market ? null
        : db.FinalJudgements.SingleOrDefault(claim => claim.Book == book && claim.Claim == id) is { } final
            ? db.Mends(book).Amended(final)
        : db.JudgeOpen(book).FirstOrDefault(claim => claim.Claim == id);

    public static Judgement FindClaim(this BooksContext db, Actor actor, Book book, string id) =>
        db.JudgementOf(book, id) is { } claim && actor.MaySee(claim.Payee, claim.Owner)
            ? claim
            : throw new NotFoundException($"There is no {book.Code()} claim '{id}'.");

    public static IEnumerable<ClaimStanding> Standings(this BooksContext db, Filter filter) =>
        filter.Trusts.SelectMany(trust =>
        {
            var paid = db.PaidByClaim(trust.Book, LocalDate.MaxIsoValue);
            return db.Judgements(trust.Book)
                .Where(filter.Has)
                .Select(claim => new ClaimStanding(claim, paid.GetValueOrDefault(claim.Claim)));
        });

    /// <summary>Which of a trust's verified claims are for the filter's SC and owner.</summary>
    public static HashSet<string> ClaimsOfParty(this BooksContext db, Book book, Filter filter) =>
        [
            .. db
                .FinalJudgements.Where(claim =>
                    claim.Book == book
                    && (filter.Sc == null || claim.Payee == filter.Sc)
                    && (filter.Owner == null || claim.Owner == filter.Owner)
                )
                .Select(claim => claim.Claim),
        ];

    public static List<string> HeldNotes(IEnumerable<Judgement> judgements) =>
        [
            .. judgements
                .Where(claim => claim.HeldFor is not null)
                .GroupBy(claim => claim.Book)
                .Select(held =>
                    held.Count() == 1
                        ? $"The {held.Key.Code()} claim {held.First().Claim} is held: it waits for {held.First().HeldFor}."
                        : $"{held.Count()} {held.Key.Code()} claims are held. The first, {held.First().Claim}, waits for {held.First().HeldFor}. The claims report lists them all."
                ),
        ];

    /// <summary>What has been paid on each claim or advice by a day, before any cutover too, less what was returned.</summary>
    public static Dictionary<string, Money> PaidByClaim(
        this BooksContext db,
        Book book,
        LocalDate through,
        string? only = null
    ) =>
        db
            .Payments.Where(payment =>
                payment.Book == book && payment.Date <= through && (only == null || payment.Claim == only)
            )
            .Select(payment => new { payment.Claim, payment.Amount })
            .AsEnumerable()
            .Concat(
                db.OpeningClaims.Where(claim => claim.Book == book)
                    .Select(claim => new { Claim = claim.Id, Amount = claim.Paid })
            )
            .Concat(
                db.Mends(book, through)
                    .Lines.Where(each => each.Line.About == Mended.Claim)
                    .Select(each => new { Claim = each.Line.Item, Amount = -each.Line.Cash })
            )
            .SumBy(payment => payment.Claim, payment => payment.Amount);

    public static Money PaidOn(this BooksContext db, Judgement claim) =>
        db.PaidByClaim(claim.Book, LocalDate.MaxIsoValue, claim.Claim).GetValueOrDefault(claim.Claim);

    /// <summary>The claims verified by a day that were not paid off by it.</summary>
    public static List<OwedClaim> OwedClaims(this BooksContext db, Book book, LocalDate day)
    {
        var (paid, mends) = (db.PaidByClaim(book, day), db.Mends(book, day));

        // One that was verified into a closed month is owed from the first open day.
        var postedLater = db
            .Entries.Where(entry => entry.Book == book && entry.SourceKind == SourceKind.Claim && entry.Date > day)
            .Select(entry => entry.SourceId);
        return
        [
            .. db
                .FinalJudgements.Where(claim =>
                    claim.Book == book && claim.Verified <= day && !postedLater.Contains(claim.Claim)
                )
                .OrderBy(claim => claim.Submitted)
                .ThenBy(claim => claim.Claim)
                .Select(claim => new
                {
                    claim.Claim,
                    claim.Payee,
                    claim.Submitted,
                    claim.Payable,
                })
                .AsEnumerable()
                .Select(claim => new OwedClaim(
                    claim.Claim,
                    claim.Payee,
                    claim.Submitted.ToYearMonth(),
                    claim.Payable
                        + mends.Sum(Mended.Claim, claim.Claim, line => line.Cost)
                        - paid.GetValueOrDefault(claim.Claim)
                ))
                .Where(claim => claim.Outstanding > Money.Zero),
        ];
    }
}
