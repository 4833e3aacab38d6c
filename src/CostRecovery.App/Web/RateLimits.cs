using System.Threading.RateLimiting;
using CostRecovery.App.Accounts;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.RateLimiting;

namespace CostRecovery.App.Web;

/// <summary>How many requests each user, or else each address, may make in a minute.</summary>
internal static class RateLimits
{
    public static void Configure(RateLimiterOptions options, Limits limits)
    {
        options.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        options.OnRejected = (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "60";
            return ValueTask.CompletedTask;
        };
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http => PartitionOf(http, limits));
    }

    private static RateLimitPartition<string> PartitionOf(HttpContext http, Limits limits)
    {
        if (http.Features.Get<IStatusCodeReExecuteFeature>() is not null)
        {
            return RateLimitPartition.GetNoLimiter("the page that explains a refusal");
        }

        var address = http.Connection.RemoteIpAddress;
        if (HttpMethods.IsPost(http.Request.Method) && http.Request.Path.StartsWithSegments("/account"))
        {
            return PerMinute($"sign-in {address}", limits.SignInsPerMinute);
        }

        var caller = http.User.Actor() is { } actor ? $"user {actor.Name}" : $"address {address}";
        return PerMinute(caller, limits.RequestsPerMinute);
    }

    private static RateLimitPartition<string> PerMinute(string caller, int permits) =>
        RateLimitPartition.GetFixedWindowLimiter(caller, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = permits,
            Window = TimeSpan.FromMinutes(1),
        });
}
