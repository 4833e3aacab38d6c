using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>Loads what open claims are questioned on.</summary>
internal static class ClaimChecks
{
    /// <summary>The exceptions of open claims, by trust and id.</summary>
    /// <param name="open">In the order in which they are judged.</param>
    public static ILookup<(Book Book, string Claim), ExceptionStanding> ExceptionsOf(
        this BooksContext db,
        Office office,
        IEnumerable<Judgement> open
    ) =>
        open.GroupBy(claim => claim.Book)
            .SelectMany(trust => OfTrust(db, new HoldRegister(db, office), trust.Key, trust))
            .ToLookup(each => (each.Item.Book, each.Item.Subject));

    /// <summary>Those of one claim: as they stand while it is open, and as they were recorded once it is not.</summary>
    public static IEnumerable<ExceptionStanding> ExceptionsOf(this BooksContext db, Office office, Judgement claim)
    {
        if (!claim.IsFinal)
        {
            return db.ExceptionsOf(office, [claim]).SelectMany(its => its);
        }

        return db.RecordedExceptions()
            .Where(each =>
                each.Step == ExceptionStep.Verification && each.Book == claim.Book && each.Subject == claim.Claim
            )
            .ToStandings();
    }

    /// <summary>Only the moment of entry shows that a claim is back-dated, so it is recorded then.</summary>
    public static void RecordBackDated(ImportCall call)
    {
        var db = call.Change.Db;
        var isFromStaff = call.Holdings is null;
        if (call.Claims.Count == 0 || !isFromStaff || !db.IsLive())
        {
            return;
        }

        var entered = call.Change.Now.PacificDate();
        var holds = new HoldRegister(db, call.Office);
        foreach (var book in call.Claims.Select(claim => claim.Book).Distinct().Order())
        {
            var known = IdsAt(db, book, call.VersionBefore);
            var fresh = db.JudgeOpen(book).Where(claim => !known.Contains(claim.Claim));
            var backDated = fresh.Select(claim => ClaimExceptions.BackDated(claim, entered)).OfType<ExceptionItem>();
            call.Change.RecordExceptions([.. backDated.Select(holds.StandingOf)]);
        }
    }

    /// <summary>As a warning on the claim's page.</summary>
    public static string Describe(ExceptionStanding exception)
    {
        var (item, status, release) = exception;
        var state = status switch
        {
            ExceptionStatus.Released => $"Released by {release}",
            ExceptionStatus.Held when Holds.HoldsSingleVerification(item) => "Held until it is released",
            ExceptionStatus.Held => "Held from bulk verification",
            _ => "Exception",
        };
        return $"{state}: {item.Detail}";
    }

    private static List<ExceptionStanding> OfTrust(
        BooksContext db,
        HoldRegister holds,
        Book book,
        IEnumerable<Judgement> open
    )
    {
        var sent = db.OpenAsSent(book).ToDictionary(claim => claim.Id);
        var rules = new ClaimExceptions(db.LoadClaimFacts(), Verified(db, book), holds.Thresholds);
        var backDated = db.RecordedExceptions()
            .Where(recorded => recorded.Book == book && recorded.Code == ExceptionCode.BackDated)
            .ToLookup(recorded => recorded.Subject, recorded => recorded.ToItem());
        var exceptions = new List<ExceptionStanding>();
        foreach (var claim in open.Where(claim => claim.Rejection is null))
        {
            var items = rules.Of(sent[claim.Claim], claim).Concat(backDated[claim.Claim].Take(1));
            var its = items.Select(holds.StandingOf).ToList();
            if (claim.IsFinal && !its.Exists(each => each.IsHeld))
            {
                rules.CountAsVerified(claim);
            }

            exceptions.AddRange(its);
        }

        return exceptions;
    }

    private static List<VerifiedClaim> Verified(BooksContext db, Book book)
    {
        var corrections = db.Mends(book);
        Money Amendments(string claim) => corrections.Sum(Mended.Claim, claim, line => line.Cost);

        return db
            .FinalJudgements.Where(claim => claim.Book == book)
            .Select(claim => new VerifiedClaim(claim.Claim, claim.Unit, claim.Payable))
            .AsEnumerable()
            .Select(claim => claim with { Payable = claim.Payable + Amendments(claim.Id) })
            .ToList();
    }

    private static HashSet<string> IdsAt(BooksContext db, Book book, long version) =>
        book == Book.Emissions
            ? [.. db.EmissionsClaims.AtVersion(version).Select(claim => claim.Id)]
            : [.. db.StartupClaims.AtVersion(version).Select(claim => claim.Id)];
}
