using CostRecovery.App.Web;

namespace CostRecovery.App.Pages.Claims;

/// <summary>Each unit's latest claim in one trust, to start the next from.</summary>
internal sealed record CopiesView(Trust Trust, IReadOnlyList<Claim> Latest)
{
    private const int MostShown = 4;

    public IEnumerable<Claim> Shown => NewestFirst.Take(MostShown);

    public IReadOnlyList<Claim> Folded => [.. NewestFirst.Skip(MostShown)];

    private IEnumerable<Claim> NewestFirst => Latest.OrderByDescending(claim => claim.CostDate);

    public static Link LinkOf(Claim claim, PartyNames names)
    {
        var cost =
            claim is EmissionsClaim
                ? $"{claim.CostMonth.InWords()}'s claim"
                : $"the start of {claim.CostDate.InWords()}";
        return new(Links.ToCopy(claim.Trust.Book, claim.Id), $"Copy {cost} for {names.Unit(claim.Unit)}");
    }
}
