using CostRecovery.App.Web;

namespace CostRecovery.App.Pages.Claims;

/// <summary>Each unit's latest claim in one trust, to start the next from.</summary>
internal sealed record CopiesView(Trust Trust, IReadOnlyList<Claim> Latest)
{
    private const int MostShown = 4;

    public IEnumerable<Claim> Shown => NewestFirst.Take(MostShown);

    public IReadOnlyList<Claim> Folded => [.. NewestFirst.Skip(MostShown)];

    private IEnumerable<Claim> NewestFirst => Latest.OrderByDescending(claim => claim.CostDate);

    public static Link LinkOf(Claim claim) =>
        new(
            Links.ToCopy(claim.Trust.Book, claim.Id),
            claim is EmissionsClaim
                ? $"Copy {claim.Unit}'s claim for {claim.CostMonth.InWords()}"
                : $"Copy {claim.Unit}'s start of {claim.CostDate.InWords()}"
        );
}
