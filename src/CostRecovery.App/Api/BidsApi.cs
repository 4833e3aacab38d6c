using System.Text.Json;
using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CostRecovery.App.Api;

/// <summary>One resource's curve for one hour. A day's are the bids report.</summary>
internal static class BidsApi
{
    private const string Path = "/{resource}/{date}/{hour}";

    private static readonly Column[] BodyFields = [.. BidDesk.OfTheCurve.Where(column => column.IsOptional)];

    public static void Map(RouteGroupBuilder routes)
    {
        routes.MapGet(Path, Get).Allow(Who.AnyUser).WithSummary("The bid in force.");
        routes
            .MapPut(Path, SubmitAsync)
            .Allow(Who.Senders)
            .Takes(BodyFields, ("steps", BidDesk.StepColumns))
            .WithSummary("Submits a bid, in place of any earlier one. An error in a step is named like price_2.");
        routes
            .MapDelete(Path, Withdraw)
            .Allow(Who.Senders)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .WithSummary("Withdraws a bid, until its deadline.");
    }

#pragma warning disable IDE0060 // The date and hour are read from the request, and are parameters for OpenAPI to list.
    private static BidDetail Get(
        BidDesk bids,
        SignedIn user,
        HttpRequest request,
        PathId resource,
        string date,
        int hour
    ) => Detail(bids, user, resource.Text, request.TradeHour(), notes: []);

    private static NoContent Withdraw(
        BidDesk bids,
        SignedIn user,
        HttpRequest request,
        PathId resource,
        string date,
        int hour
    )
    {
        bids.Withdraw(user.Actor, resource.Text, request.TradeHour());
        return TypedResults.NoContent();
    }
#pragma warning restore IDE0060

    private static async Task<BidDetail> SubmitAsync(
        BidDesk bids,
        SignedIn user,
        HttpRequest request,
        PathId resource,
        string date,
        int hour
    )
    {
        var texts = await request.ReadObjectAsync(Flatten);
        texts["resource"] = resource.Text;
        texts["date"] = date;
        texts["hour"] = $"{hour}";
        var notes = bids.Submit(new Submission(user.Actor, texts));
        return Detail(bids, user, resource.Text, request.TradeHour(), notes);
    }

    private static BidDetail Detail(
        BidDesk bids,
        SignedIn user,
        string resource,
        TradeHour hour,
        IReadOnlyList<string> notes
    )
    {
        var curve = bids.Curve(user.Actor, resource, hour);
        if (curve.Count == 0)
        {
            throw new NotFoundException($"{resource} has no bid for {hour}.");
        }

        return BidDetail.Of(curve, notes);
    }

    /// <summary>The list of steps becomes the form's numbered fields, like price_2.</summary>
    private static IEnumerable<(string Name, string Text)> Flatten(JsonProperty field)
    {
        if (field.Name != "steps")
        {
            yield return (field.Name, JsonBody.Text(field, BodyFields));
            yield break;
        }

        foreach (var (index, step) in field.Value.EnumerateArray().Index())
        {
            foreach (var part in step.EnumerateObject())
            {
                yield return ($"{part.Name}_{index + 1}", JsonBody.Text(part, BidDesk.StepColumns));
            }
        }
    }
}
