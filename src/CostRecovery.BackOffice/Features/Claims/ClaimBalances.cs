namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>What has been paid on claims, and what is still owed.</summary>
internal static class ClaimBalances
{
    /// <summary>What was paid on each claim or advice by a day, before any cutover too, less what came back.</summary>
    public static Dictionary<string, Money> PaidByClaim(this BooksContext db, Book book, LocalDate through) =>
        db.Paid(book, through, db.Payments);

    public static Money PaidOn(this BooksContext db, Judgement claim)
    {
        var payments = db.Payments.Where(payment => payment.Claim == claim.Claim);
        return db.Paid(claim.Book, LocalDate.MaxIsoValue, payments).GetValueOrDefault(claim.Claim);
    }

    /// <summary>The claims verified by a day that were not paid off by it.</summary>
    public static List<OwedClaim> OwedClaims(this BooksContext db, Book book, LocalDate day)
    {
        var paid = db.PaidByClaim(book, day);
        var corrections = db.Mends(book, day);

        // One that was verified into a closed month is owed from the first open day.
        var postedLater = db
            .Entries.Where(entry => entry.Book == book && entry.SourceKind == SourceKind.Claim && entry.Date > day)
            .Select(entry => entry.SourceId);
        var verified = db
            .FinalJudgements.Where(claim => claim.Book == book && claim.Verified <= day)
            .Where(claim => !postedLater.Contains(claim.Claim))
            .OrderBy(claim => claim.Submitted)
            .ThenBy(claim => claim.Claim)
            .Select(claim => new
            {
                claim.Claim,
                claim.Payee,
                claim.Submitted,
                claim.Payable,
            });

        var owed = new List<OwedClaim>();
        foreach (var claim in verified)
        {
            var payable = claim.Payable + corrections.Sum(Mended.Claim, claim.Claim, line => line.Cost);
            var outstanding = payable - paid.GetValueOrDefault(claim.Claim);
            if (outstanding > Money.Zero)
            {
                owed.Add(new OwedClaim(claim.Claim, claim.Payee, claim.Submitted.ToYearMonth(), outstanding));
            }
        }

        return owed;
    }

    private static Dictionary<string, Money> Paid(
        this BooksContext db,
        Book book,
        LocalDate through,
        IQueryable<Payment> payments
    )
    {
        var byRuns = payments
            .Where(payment => payment.Book == book && payment.Date <= through)
            .Select(payment => new PaidAmount(payment.Claim, payment.Amount));
        var beforeCutover = db
            .OpeningClaims.Where(claim => claim.Book == book)
            .Select(claim => new PaidAmount(claim.Id, claim.Paid));
        var corrections = db.Mends(book, through);
        var loadedWrongly = corrections.OpeningPaidChanges().Select(each => new PaidAmount(each.Claim, each.Amount));
        var returned = corrections
            .Lines.Where(each => each.Line.About == Mended.Claim)
            .Select(each => new PaidAmount(each.Line.Item, -each.Line.Cash));

        List<PaidAmount> amounts = [.. byRuns, .. beforeCutover, .. loadedWrongly, .. returned];
        return amounts.SumBy(paid => paid.Claim, paid => paid.Amount);
    }

    private sealed record PaidAmount(string Claim, Money Amount);
}
