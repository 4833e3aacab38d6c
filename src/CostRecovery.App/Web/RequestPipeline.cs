using System.Net;
using CostRecovery.App.Accounts;
using Microsoft.AspNetCore.HttpOverrides;

namespace CostRecovery.App.Web;

/// <summary>What every request passes before it reaches a page or the API.</summary>
internal static class RequestPipeline
{
    public static IServiceCollection AddRequestPipeline(this IServiceCollection services, Settings settings)
    {
        var limits = new Limits(
            settings.Whole("Limits:UploadMegabytes", 1, 100),
            settings.Whole("Limits:RequestsPerMinute", 1, 10_000_000),
            settings.Whole("Limits:SignInsPerMinute", 1, 100_000)
        );
        return services
            .AddSingleton(limits)
            .AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest)
            .AddRateLimiter(options => RateLimits.Configure(options, limits));
    }

    public static void UseRequestPipeline(this WebApplication app, Settings settings, bool isDemo)
    {
        if (isDemo)
        {
            app.Use(RequireLoopback);
        }
        else
        {
            app.UseForwardedHeaders(TrustedProxies(settings));
        }

        app.Use(EnterDoorAsync);
        app.Use(SecurityHeaders.Add);
        app.UseStatusCodePagesWithReExecute("/problem", createScopeForStatusCodePages: true);
        app.UseMiddleware<ErrorMiddleware>(app.Logger);
        app.Use(RejectNul);
        app.UseStaticFiles();
        app.Use(SetupLink.Route);
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.Use(SignInSetup.HoldReadOnlyTokens);
        app.UseMiddleware<BodyLimitMiddleware>();
        app.Use(SignInSetup.InsistOnAuthenticator);
        app.UseAntiforgery();
    }

    private static async Task EnterDoorAsync(HttpContext http, RequestDelegate next)
    {
        using var door = Door.Enter(http.Request.IsApi() ? "API" : "page");
        await next(http);
    }

    /// <summary>
    /// Anyone who reaches the demo can sign in, so no other machine may, nor another site's name pointed at this one.
    /// </summary>
    private static Task RequireLoopback(HttpContext http, RequestDelegate next)
    {
        var isFromThisMachine = http.Connection.RemoteIpAddress is { } peer && IPAddress.IsLoopback(peer);
        if (isFromThisMachine && Addresses.IsLoopback($"http://{http.Request.Host}"))
        {
            return next(http);
        }

        var refusal = Results.Text(
            "The demo answers only on this machine, as localhost or 127.0.0.1.",
            statusCode: StatusCodes.Status403Forbidden
        );
        return refusal.ExecuteAsync(http);
    }

    /// <summary>Only a proxy on this machine, or one that is named, is believed.</summary>
    private static ForwardedHeadersOptions TrustedProxies(Settings settings)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
        };
        var proxies = settings
            .Text("Proxies")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        foreach (var proxy in proxies)
        {
            if (!IPAddress.TryParse(proxy, out var address))
            {
                throw Settings.Bad("Proxies", $"has '{proxy}', which is no IP address");
            }

            options.KnownProxies.Add(address);
        }

        return options;
    }

    /// <summary>PostgreSQL cannot so much as compare a text that holds NUL.</summary>
    private static Task RejectNul(HttpContext http, RequestDelegate next)
    {
        var query = http.Request.QueryString.Value ?? "";
        return query.Contains("%00", StringComparison.Ordinal) ? Results.BadRequest().ExecuteAsync(http) : next(http);
    }
}
