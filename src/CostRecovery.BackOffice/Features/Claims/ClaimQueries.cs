using CostRecovery.BackOffice.Claims;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>A claim is judged afresh on today's inputs whenever it is read, until verification freezes it.</summary>
internal static class ClaimQueries
{
    /// <summary>Every claim of the trust, in the order in which they are judged.</summary>
    public static List<Judgement> Judgements(this BooksContext db, Book book)
    {
        var corrections = db.Mends(book);
        var decided = db.FinalJudgements.Where(claim => claim.Book == book).AsEnumerable().Select(corrections.Amended);
        var all = decided.Concat(db.JudgeOpen(book));
        return [.. all.OrderBy(claim => claim.Submitted).ThenBy(claim => claim.Claim, StringComparer.Ordinal)];
    }

    /// <summary>
    /// The claims that are not decided yet. One whose file has a verification date, but which an exception has kept
    /// from being verified, counts as submitted.
    /// </summary>
    public static IReadOnlyList<Judgement> JudgeOpen(this BooksContext db, Book book) =>
        [.. db.JudgeAsSent(book).Select(claim => claim.IsFinal ? claim with { Verified = null } : claim)];

    /// <summary>Has the core judge the undecided claims, with any verification dates that they came with.</summary>
    public static IReadOnlyList<Judgement> JudgeAsSent(this BooksContext db, Book book) =>
        db.JudgeAsSent(book, DuplicateKeys.SameCost);

    public static IReadOnlyList<Judgement> JudgeAsSent(
        this BooksContext db,
        Book book,
        IEqualityComparer<string> sameCost
    )
    {
        var open = db.OpenAsSent(book);
        return open.Count == 0
            ? []
            : ClaimRules.Judge(open, db.Accepted(book, sameCost), db.LoadClaimFacts(), sameCost);
    }

    public static ClaimFacts LoadClaimFacts(this BooksContext db) =>
        new(new Tariff(db.TariffOrders), db.Resources, db.GasPrices, db.GasPortfolio);

    public static List<Claim> OpenAsSent(this BooksContext db, Book book) =>
        book == Book.Emissions ? [.. db.OpenEmissionsClaims()] : [.. db.OpenStartupClaims()];

    public static IQueryable<EmissionsClaim> OpenEmissionsClaims(this BooksContext db) =>
        db.EmissionsClaims.Where(claim =>
            !db.FinalJudgements.Any(judged => judged.Book == Book.Emissions && judged.Claim == claim.Id)
        );

    public static IQueryable<StartupClaim> OpenStartupClaims(this BooksContext db) =>
        db.StartupClaims.Where(claim =>
            !db.FinalJudgements.Any(judged => judged.Book == Book.Startup && judged.Claim == claim.Id)
        );

    /// <summary>The open claims of both trusts.</summary>
    public static List<Judgement> JudgeOpen(this BooksContext db) =>
        [.. Trust.Both.SelectMany(trust => db.JudgeOpen(trust.Book))];

    /// <summary>
    /// The claim that stands for each cost, by its duplicate key.
    /// An amendment to nothing frees the cost to be claimed again.
    /// </summary>
    public static Dictionary<string, string> Accepted(this BooksContext db, Book book) =>
        db.Accepted(book, DuplicateKeys.SameCost);

    private static Dictionary<string, string> Accepted(
        this BooksContext db,
        Book book,
        IEqualityComparer<string> sameCost
    )
    {
        var amendments = db.Mends(book)
            .Lines.Where(each => each.Line.About == Mended.Claim && each.Line.Cost != Money.Zero)
            .SumBy(each => each.Line.Item, each => each.Line.Cost);

        bool Stands(string claim, Money payable, Rejection? rejection) =>
            amendments.TryGetValue(claim, out var change) ? payable + change > Money.Zero : rejection is null;

        var decided = db
            .FinalJudgements.Where(claim => claim.Book == book)
            .Select(claim => new
            {
                claim.DuplicateKey,
                claim.Claim,
                claim.Rejection,
                claim.Payable,
            })
            .ToList();
        return decided
            .Where(claim => Stands(claim.Claim, claim.Payable, claim.Rejection))
            .DistinctBy(claim => claim.DuplicateKey, sameCost)
            .ToDictionary(claim => claim.DuplicateKey, claim => claim.Claim, sameCost);
    }

    public static Judgement? JudgementOf(this BooksContext db, Book book, string id)
    {
        if (book == Book.Market)
        {
            return null;
        }

        if (db.FinalJudgements.SingleOrDefault(claim => claim.Book == book && claim.Claim == id) is { } decided)
        {
            return db.Mends(book).Amended(decided);
        }

        return db.JudgeOpen(book).FirstOrDefault(claim => claim.Claim == id);
    }

    /// <summary>Both trusts may have a claim with one id.</summary>
    public static List<Judgement> ClaimsWithId(this BooksContext db, string id, Filter filter) =>
        [.. filter.Trusts.Select(trust => db.JudgementOf(trust.Book, id)).OfType<Judgement>()];

    /// <summary>The book is needed only if both trusts have the id.</summary>
    public static Judgement FindClaim(this BooksContext db, string id, Book? book) =>
        db.ClaimsWithId(id, new Filter { Book = book }) switch
        {
            [var only] => only,
            [] => throw new NotFoundException($"There is no claim '{id}'. The claims report lists them."),
            _ => throw new RefusedException($"Both trusts have a claim {id}, so name the book."),
        };

    public static Judgement FindClaim(this BooksContext db, Actor actor, Book book, string id)
    {
        var claim = db.JudgementOf(book, id);
        if (claim is null || !actor.MaySee(claim.Payee, claim.Owner))
        {
            throw new NotFoundException($"There is no {book.Code()} claim '{id}'.");
        }

        return claim;
    }

    public static IEnumerable<ClaimStanding> Standings(this BooksContext db, Filter filter)
    {
        foreach (var trust in filter.Trusts)
        {
            var paid = db.PaidByClaim(trust.Book, LocalDate.MaxIsoValue);
            foreach (var claim in db.Judgements(trust.Book).Where(filter.Has))
            {
                yield return new ClaimStanding(claim, paid.GetValueOrDefault(claim.Claim));
            }
        }
    }

    /// <summary>Which of a trust's verified claims are for the filter's SC and owner.</summary>
    public static HashSet<string> ClaimsOfParty(this BooksContext db, Book book, Filter filter) =>
        db
            .FinalJudgements.Where(claim => claim.Book == book)
            .Where(claim => filter.Sc == null || claim.Payee == filter.Sc)
            .Where(claim => filter.Owner == null || claim.Owner == filter.Owner)
            .Select(claim => claim.Claim)
            .ToHashSet();

    public static List<string> HeldNotes(IEnumerable<Judgement> judgements)
    {
        var heldByTrust = judgements.Where(claim => claim.HeldFor is not null).GroupBy(claim => claim.Book);
        return [.. heldByTrust.Select(held => HeldNote(held.First(), held.Count()))];
    }

    private static string HeldNote(Judgement first, int count) =>
        count == 1
            ? $"The {first.Book.Code()} claim {first.Claim} is held: it waits for {first.HeldFor}."
            : $"{count} {first.Book.Code()} claims are held. The first, {first.Claim}, waits for {first.HeldFor}. "
                + "The claims report lists them all.";
}
