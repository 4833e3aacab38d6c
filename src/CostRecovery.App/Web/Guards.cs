using System.Net;
using System.Threading.RateLimiting;
using CostRecovery.App.Accounts;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;

namespace CostRecovery.App.Web;

public sealed record Limits(int UploadMegabytes, int RequestsPerMinute, int SignInsPerMinute)
{
    public long UploadBytes => UploadMegabytes * 1_000_000L;
}

/// <summary>What every request passes before it reaches a page or the API.</summary>
internal static class Guards
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private const string PagePolicy = Policy + "; style-src 'self'; img-src 'self'";

    // Hangfire's dashboard styles its own elements inline, and polls for its figures.
    private const string DashboardPolicy =
        Policy + "; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; font-src 'self'";
    private const long RoomForFields = 100_000;

    public static bool IsLoopback(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback;

    public static IServiceCollection AddGuards(this IServiceCollection services, Settings settings)
    {
        var limits = new Limits(
            settings.Whole("Limits:UploadMegabytes", 1, 100),
            settings.Whole("Limits:RequestsPerMinute", 1, 10_000_000),
            settings.Whole("Limits:SignInsPerMinute", 1, 100_000)
        );
        return services
            .AddSingleton(limits)
            .AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest)
            .AddRateLimiter(limiter =>
            {
                limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
                limiter.OnRejected = (rejected, _) =>
                {
                    rejected.HttpContext.Response.Headers.RetryAfter = "60";
                    return ValueTask.CompletedTask;
                };
                limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
                    Allowance(http, limits)
                );
            });
    }

    public static void UseGuards(this WebApplication app, bool isDemo)
    {
        if (isDemo)
        {
            // Anyone who reaches the demo can sign in, so no other machine may, nor another site's name pointed at this one.
            app.Use(
                (http, next) =>
                    http.Connection.RemoteIpAddress is { } peer
                    && IPAddress.IsLoopback(peer)
                    && IsLoopback($"http://{http.Request.Host}")
                        ? next(http)
                        : Results
                            .Text(
                                "The demo answers only on this machine, as localhost or 127.0.0.1.",
                                statusCode: StatusCodes.Status403Forbidden
                            )
                            .ExecuteAsync(http)
            );
        }
        else
        {
            // Only a proxy on this machine, or one that is named, is believed.
            var forwarding = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            };
            foreach (
                var proxy in app
                    .Services.GetRequiredService<Settings>()
                    .Text("Proxies")
                    .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            )
            {
                forwarding.KnownProxies.Add(
                    IPAddress.TryParse(proxy, out var address)
                        ? address
                        : throw Settings.Bad("Proxies", $"has '{proxy}', which is no IP address")
                );
            }

            app.UseForwardedHeaders(forwarding);
        }

        app.Use(SetHeaders);
        app.UseFailures();

        // PostgreSQL cannot so much as compare a text that holds NUL.
        app.Use(
            (http, next) =>
                http.Request.QueryString.Value?.Contains("%00", StringComparison.Ordinal) == true
                    ? Results.BadRequest().ExecuteAsync(http)
                    : next(http)
        );
        app.UseStaticFiles();
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.Use(LimitBody);
        app.Use(SignInSetup.InsistOnAuthenticator);
        app.UseAntiforgery();
    }

    private static Task SetHeaders(HttpContext http, RequestDelegate next)
    {
        var policy = http.Request.Path.StartsWithSegments("/jobs") ? DashboardPolicy : PagePolicy;
        http.Response.OnStarting(() =>
        {
            var headers = http.Response.Headers;
            headers.ContentSecurityPolicy = policy;
            headers.XContentTypeOptions = "nosniff";
            headers["Referrer-Policy"] = "same-origin";
            headers.CacheControl = headers.ETag.Count > 0 ? "no-cache" : "no-store";
            return Task.CompletedTask;
        });
        return next(http);
    }

    private static Task LimitBody(HttpContext http, RequestDelegate next)
    {
        var most =
            RoomForFields
            + (http.User.Actor() is null ? 0 : http.RequestServices.GetRequiredService<Limits>().UploadBytes);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = most;
        }

        return http.Request.ContentLength > most
            ? Results.StatusCode(StatusCodes.Status413PayloadTooLarge).ExecuteAsync(http)
            : next(http);
    }

    private static RateLimitPartition<string> Allowance(HttpContext http, Limits limits)
    {
        if (http.Features.Get<Microsoft.AspNetCore.Diagnostics.IStatusCodeReExecuteFeature>() is not null)
        {
            return RateLimitPartition.GetNoLimiter("the page that explains a refusal");
        }

        var address = http.Connection.RemoteIpAddress;
        var (who, most) =
            HttpMethods.IsPost(http.Request.Method) && http.Request.Path.StartsWithSegments("/account")
                ? ($"sign-in {address}", limits.SignInsPerMinute)
                : (
                    http.User.Actor() is { } actor ? $"user {actor.Name}" : $"address {address}",
                    limits.RequestsPerMinute
                );
        return RateLimitPartition.GetFixedWindowLimiter(who, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = most,
            Window = TimeSpan.FromMinutes(1),
        });
    }
}
