namespace CostRecovery.App.Web;

/// <summary>The headers that every response carries.</summary>
internal static class SecurityHeaders
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
        + "; connect-src 'self'; font-src 'self'";
    private const string PagePolicy = Policy + "; style-src 'self'; img-src 'self'";

    // Hangfire's dashboard styles its own elements inline.
    private const string DashboardPolicy = Policy + "; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

    public static Task Add(HttpContext http, RequestDelegate next)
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
}
