using System.Text.Json;
using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Forms;

namespace CostRecovery.App.Api;

/// <summary>One resource's curve for one hour. A day's are the bids report.</summary>
internal static class BidsApi
{
    private const string Path = "/{resource}/{date}/{hour}";

    private static readonly BackOffice.Importing.Column[] OfTheBody =
    [
        .. BidDesk.OfTheCurve.Where(column => column.IsOptional),
    ];

    public static void Map(RouteGroupBuilder bids)
    {
        static BidDetail Detail(
            Office office,
            SignedIn user,
            HttpRequest request,
            string resource,
            IReadOnlyList<string> notes
        ) =>
            BidDetail.Of(
                new BidDesk(office).Curve(user.Actor, resource, request.TradeHour()) is [_, ..] curve
                    ? curve
                    : throw new NotFoundException($"{resource} has no bid for {request.TradeHour()}."),
                notes
            );

        bids.MapGet(Path, (Office office, SignedIn user, HttpRequest request, PathId resource, string date, int hour) =>
                Detail(office, user, request, resource.Text, [])
            )
            .Allow(Who.AnyUser)
            .WithSummary("The bid in force.");

        bids.MapPut(
                Path,
                async (Office office, SignedIn user, HttpRequest request, PathId resource, string date, int hour) =>
                {
                    var texts = await request.ReadObjectAsync(Flatten);
                    (texts["resource"], texts["date"], texts["hour"]) = (resource.Text, date, $"{hour}");
                    return Detail(
                        office,
                        user,
                        request,
                        resource.Text,
                        new BidDesk(office).Submit(new Submission(user.Actor, texts))
                    );
                }
            )
            .Allow(Who.Senders)
            .Takes(OfTheBody, ("steps", BidDesk.StepColumns))
            .WithSummary("Submits a bid, in place of any earlier one. An error in a step is named like price_2.");

        bids.MapDelete(
                Path,
                (Office office, SignedIn user, HttpRequest request, PathId resource, string date, int hour) =>
                {
                    new BidDesk(office).Withdraw(user.Actor, resource.Text, request.TradeHour());
                    return TypedResults.NoContent();
                }
            )
            .Allow(Who.Senders)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .WithSummary("Withdraws a bid, until its deadline.");
    }

    private static IEnumerable<(string Name, string Text)> Flatten(JsonProperty field) =>
        field.Name == "steps"
            ? field
                .Value.EnumerateArray()
                .SelectMany(
                    (step, index) =>
                        step.EnumerateObject()
                            .Select(part => ($"{part.Name}_{index + 1}", JsonBody.Text(part, BidDesk.StepColumns)))
                )
            : [(field.Name, JsonBody.Text(field, OfTheBody))];
}

internal sealed record BidDetail(
    string Resource,
    DateOnly Date,
    int Hour,
    decimal? RampRate,
    bool Lapses,
    IReadOnlyList<BidStepDetail> Steps,
    IReadOnlyList<string> Notes
)
{
    public static BidDetail Of(IReadOnlyList<BidStep> curve, IReadOnlyList<string> notes) =>
        new(
            curve[0].Resource,
            curve[0].Date.ToDateOnly(),
            curve[0].Hour,
            curve[0].RampRate?.ToDecimal(),
            curve[0].Lapses,
            [
                .. curve.Select(step => new BidStepDetail(
                    step.FromMw.ToDecimal(),
                    step.ToMw.ToDecimal(),
                    step.Price.Amount?.ToDecimal(),
                    step.Price.Amount is null ? step.Price.ToString() : null,
                    step.Submitted?.Iso(),
                    step.HourAhead
                )),
            ],
            notes
        );
}

internal sealed record BidStepDetail(
    decimal FromMw,
    decimal ToMw,
    decimal? Price,
    string? Election,
    string? Submitted,
    bool HourAhead
);
