using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>The files behind claims, and what they warn a clerk of.</summary>
internal static class ClaimEvidence
{
    public static void Attach(this Change change, Book book, string claim, IEnumerable<InputFile> files)
    {
        foreach (var file in files)
        {
            var hash = change.AddFile(file.Content);
            if (
                !change.Db.Evidence.Any(evidence =>
                    evidence.Book == book && evidence.Claim == claim && evidence.Sha256 == hash
                )
            )
            {
                change.Add(new Evidence(book, claim, hash, file.Name, change.Author, change.Now));
                change.Log("attach", $"{file.Name} to {book.Code()} claim {claim}");
            }
        }
    }

    /// <summary>Reads once what the warnings of any number of claims need.</summary>
    public static Func<Judgement, IReadOnlyList<string>> WarningsOf(this BooksContext db)
    {
        var withdrawn = db
            .FinalJudgements.Where(claim => claim.Book == Book.Emissions && claim.Rejection == Rejection.Withdrawn)
            .Select(claim => claim.Claim);
        var claims = db.EmissionsClaims.Where(claim => !withdrawn.Contains(claim.Id)).ToDictionary(claim => claim.Id);
        var files = db
            .Evidence.Where(file => file.Book == Book.Emissions && !withdrawn.Contains(file.Claim))
            .Select(file => new { file.Claim, file.Sha256 })
            .ToList();
        var (hashes, holders) = (
            files.ToLookup(file => file.Claim, file => file.Sha256),
            files.ToLookup(file => file.Sha256, file => file.Claim)
        );
        var citers = claims
            .Values.Where(claim => claim.Evidence is not null)
            .ToLookup(claim => claim.Evidence!, claim => claim.Id, StringComparer.OrdinalIgnoreCase);
        var starts = db
            .StartupClaims.Where(claim =>
                !db.FinalJudgements.Any(judged =>
                    judged.Book == Book.Startup && judged.Claim == claim.Id && judged.Rejection != null
                )
            )
            .ToLookup(claim => claim.Unit);
        return judgement =>
            judgement.Book == Book.Startup
                ?
                [
                    .. starts[judgement.Unit]
                        .Where(start => start.Id == judgement.Claim)
                        .SelectMany(start => Warnings.OfClaim(start, starts[judgement.Unit])),
                ]
            : claims.TryGetValue(judgement.Claim, out var claim)
                ?
                [
                    .. Warnings.OfClaim(
                        claim,
                        [
                            .. citers[claim.Evidence ?? ""]
                                .Concat(hashes[claim.Id].SelectMany(hash => holders[hash]))
                                .Except([claim.Id]),
                        ],
                        hashes[claim.Id].Any()
                    ),
                ]
            : [];
    }
}
