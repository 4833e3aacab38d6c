using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Mailing;

namespace CostRecovery.BackOffice.Claims;

/// <summary>A claim is judged afresh on today's inputs whenever it is looked at, until verification freezes its judgement.</summary>
internal static class ClaimDesk
{
    /// <summary>Every claim of the trust, in the order in which they are judged.</summary>
    public static List<Judgement> Judgements(this BooksContext db, Book book) =>
    [
        .. db.FinalJudgements.Where(claim => claim.Book == book).AsEnumerable().Concat(db.JudgeOpen(book))
            .OrderBy(claim => claim.Submitted).ThenBy(claim => claim.Claim, StringComparer.Ordinal),
    ];

    public static IReadOnlyList<Judgement> JudgeOpen(this BooksContext db, Book book)
    {
        var final = db.FinalJudgements.Where(claim => claim.Book == book);
        List<Claim> open = book == Book.Emissions
            ? [.. db.EmissionsClaims.Where(claim => !final.Any(judged => judged.Claim == claim.Id))]
            : [.. db.StartupClaims.Where(claim => !final.Any(judged => judged.Claim == claim.Id))];
        if (open.Count == 0)
        {
            return [];
        }

        var accepted = final.Where(claim => claim.Rejection == null).Select(claim => new { claim.DuplicateKey, claim.Claim }).ToDictionary(claim => claim.DuplicateKey, claim => claim.Claim);
        return ClaimRules.Judge(open, accepted, new ClaimFacts(new Tariff(db.TariffOrders), db.Resources, db.GasPrices, db.GasPortfolio));
    }

    /// <summary>Freezes and posts every claim that has a verification date and lacks no input. Gives all that were open.</summary>
    public static List<Judgement> FreezeVerified(Change change)
    {
        var judgements = Trust.Both.SelectMany(trust => change.Db.JudgeOpen(trust.Book)).ToList();
        change.Freeze(judgements.FindAll(judgement => judgement.IsFinal));
        return judgements;
    }

    public static void Freeze(this Change change, List<Judgement> decided, bool isByHand = false)
    {
        decided.ForEach(judgement => change.Add(judgement));

        // History can hold thousands, and its import is in the log.
        if (decided.Count > 0 && (isByHand || change.Db.GoLive.Any()))
        {
            decided.ForEach(claim => change.Log("decide claim", $"{claim.Book.Code()} claim {claim.Claim} {claim.Outcome}"));
        }

        Outbox.Queue(change, Matter.Claim, [.. decided.Where(claim => claim.Rejection != Rejection.Withdrawn).Select(claim => (claim.Book, claim.Claim, claim.Payee, (string?)claim.Owner))]);
    }

    public static Judgement? JudgementOf(this BooksContext db, Book book, string id) =>
        book == Book.Market ? null : db.FinalJudgements.SingleOrDefault(claim => claim.Book == book && claim.Claim == id) ?? db.JudgeOpen(book).FirstOrDefault(claim => claim.Claim == id);

    public static Judgement FindClaim(this BooksContext db, Actor actor, Book book, string id) =>
        db.JudgementOf(book, id) is { } claim && actor.MaySee(claim.Payee, claim.Owner) ? claim : throw new NotFoundException($"There is no {book.Code()} claim '{id}'.");

    public static IEnumerable<ClaimStanding> Standings(this BooksContext db, Filter filter) => filter.Trusts.SelectMany(trust =>
    {
        var paid = db.PaidByClaim(trust.Book, LocalDate.MaxIsoValue);
        return db.Judgements(trust.Book).Where(filter.Has).Select(claim => new ClaimStanding(claim, paid.GetValueOrDefault(claim.Claim)));
    });

    /// <summary>Which of a trust's verified claims are for the filter's SC and owner.</summary>
    public static HashSet<string> ClaimsOfParty(this BooksContext db, Book book, Filter filter) =>
        [.. db.FinalJudgements.Where(claim => claim.Book == book && (filter.Sc == null || claim.Payee == filter.Sc) && (filter.Owner == null || claim.Owner == filter.Owner)).Select(claim => claim.Claim)];

    public static List<string> HeldNotes(IEnumerable<Judgement> judgements) =>
    [
        .. judgements.Where(claim => claim.HeldFor is not null).GroupBy(claim => claim.Book).Select(held => held.Count() == 1
            ? $"The {held.Key.Code()} claim {held.First().Claim} is held: it waits for {held.First().HeldFor}."
            : $"{held.Count()} {held.Key.Code()} claims are held. The first, {held.First().Claim}, waits for {held.First().HeldFor}. The claims report lists them all."),
    ];

    public static Dictionary<string, Money> PaidByClaim(this BooksContext db, Book book, LocalDate through) =>
        db.Payments.Where(payment => payment.Book == book && payment.Date <= through).Select(payment => new { payment.Claim, payment.Amount }).SumBy(payment => payment.Claim, payment => payment.Amount);

    /// <summary>The claims verified by a day that were not paid off by it.</summary>
    public static List<OwedClaim> OwedClaims(this BooksContext db, Book book, LocalDate day)
    {
        var paid = db.PaidByClaim(book, day);
        return
        [
            .. db.FinalJudgements.Where(claim => claim.Book == book && claim.Verified <= day)
                .OrderBy(claim => claim.Submitted).ThenBy(claim => claim.Claim)
                .Select(claim => new { claim.Claim, claim.Payee, claim.Submitted, claim.Payable })
                .AsEnumerable()
                .Select(claim => new OwedClaim(claim.Claim, claim.Payee, claim.Submitted.ToYearMonth(), claim.Payable - paid.GetValueOrDefault(claim.Claim)))
                .Where(claim => claim.Outstanding > Money.Zero),
        ];
    }
}
