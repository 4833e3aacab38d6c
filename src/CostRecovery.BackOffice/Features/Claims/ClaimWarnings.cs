namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>Reads once what the warnings of any number of claims need.</summary>
internal sealed class ClaimWarnings
{
    private readonly Dictionary<string, EmissionsClaim> emissionsClaims;
    private readonly ILookup<string, string> filesByClaim;
    private readonly ILookup<string, string> claimsByFile;
    private readonly ILookup<string, string> claimsByStatement;
    private readonly ILookup<string, StartupClaim> startsByUnit;

    public ClaimWarnings(BooksContext db)
    {
        var withdrawn = db
            .FinalJudgements.Where(claim => claim.Book == Book.Emissions && claim.Rejection == Rejection.Withdrawn)
            .Select(claim => claim.Claim);
        emissionsClaims = db
            .EmissionsClaims.Where(claim => !withdrawn.Contains(claim.Id))
            .ToDictionary(claim => claim.Id);
        claimsByStatement = emissionsClaims
            .Values.Where(claim => claim.Evidence is not null)
            .ToLookup(claim => claim.Evidence!, claim => claim.Id, StringComparer.OrdinalIgnoreCase);

        var files = db.Evidence.Where(file => file.Book == Book.Emissions && !withdrawn.Contains(file.Claim)).ToList();
        filesByClaim = files.ToLookup(file => file.Claim, file => file.Sha256);
        claimsByFile = files.ToLookup(file => file.Sha256, file => file.Claim);

        var rejected = db.FinalJudgements.Where(claim => claim.Book == Book.Startup && claim.Rejection != null);
        startsByUnit = db
            .StartupClaims.Where(start => !rejected.Any(claim => claim.Claim == start.Id))
            .ToLookup(start => start.Unit);
    }

    public List<string> Of(Judgement claim) =>
        [.. claim.Book == Book.Startup ? OfStart(claim) : OfEmissions(claim.Claim)];

    private IEnumerable<string> OfStart(Judgement claim)
    {
        var ofItsUnit = startsByUnit[claim.Unit];
        var start = ofItsUnit.FirstOrDefault(each => each.Id == claim.Claim);
        return start is null ? [] : Warnings.OfClaim(start, ofItsUnit);
    }

    private IEnumerable<string> OfEmissions(string id)
    {
        if (!emissionsClaims.TryGetValue(id, out var claim))
        {
            return [];
        }

        var citingTheSame = claimsByStatement[claim.Evidence ?? ""];
        var holdingTheSame = filesByClaim[id].SelectMany(sha256 => claimsByFile[sha256]);
        var others = citingTheSame.Concat(holdingTheSame).Except([id]).ToList();
        return Warnings.OfClaim(claim, others, hasFile: filesByClaim[id].Any());
    }
}
