using CostRecovery.App.Web;
using CostRecovery.BackOffice.Rates;

namespace CostRecovery.App.Api;

internal static class RatesApi
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes.Allow(Who.AnyUser);
        routes
            .MapGet("", List)
            .WithSummary("Every published rate, newest first. A month without a notice keeps the rate before it.");
        routes.MapGet("/{trust}/{month}", Get).WithSummary("One notice with its workings, and any it replaced.");
    }

    private static IEnumerable<RateSummary> List(Office office) =>
        Trust.Both.SelectMany(trust => PostedRates.WithRevisions(office, trust.Book)).Select(RateSummary.Of);

    private static RateDetail Get(Office office, HttpRequest request, string trust, string month)
    {
        var rates = PostedRates.WithRevisions(office, request.Trust());
        var posted = rates.FirstOrDefault(each => each.InForce.Month.Iso() == month)
            ?? throw new NotFoundException($"The {trust} trust has no notice for {month}.");
        return RateDetail.Of(posted);
    }
}
