using System.Data.Common;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Diagnostics;

namespace CostRecovery.App.Web;

/// <summary>Turns a refusal into its status, and any bare status into a page or a problem document that says what to do.</summary>
internal static partial class Failures
{
    public static bool IsApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static int StatusOf(RefusedException refusal) =>
        refusal switch
        {
            NotFoundException => StatusCodes.Status404NotFound,
            ForbiddenException => StatusCodes.Status403Forbidden,
            ConflictException => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status422UnprocessableEntity,
        };

    public static (string Title, string Detail) Describe(HttpContext http)
    {
        var limits = http.RequestServices.GetRequiredService<Limits>();
        var (title, detail) = http.Response.StatusCode switch
        {
            400 => (
                "That could not be read",
                "The request was malformed, or the form has expired. Load the page again, and send it anew."
            ),
            401 => (
                "A token is needed",
                "Send the header 'Authorization: Bearer TOKEN'. Tokens are made on your account's page."
            ),
            403 => ("That is not open to you", "Your role does not allow it. An administrator can change your role."),
            404 => ("Nothing is here", "Check the address."),
            413 => ("That is too large", $"One sending may hold {limits.UploadMegabytes} MB. Nothing was stored."),
            429 => ("Too many requests", "Wait a minute, and try again."),
            < 500 => ("That was refused", "Nothing was stored."),
            503 => (
                "The database did not answer",
                "What you sent is stored whole or not at all. Send it again shortly: a form, or a request with the same idempotency key, is never stored twice."
            ),
            _ => ("Something failed", "The step that failed was not stored. The server's log has the cause."),
        };
        return (title, (http.Items[typeof(RefusedException)] as RefusedException)?.Message ?? detail);
    }

    public static void UseFailures(this WebApplication app)
    {
        app.UseStatusCodePagesWithReExecute("/problem", createScopeForStatusCodePages: true);
        app.Use(
            async (http, next) =>
            {
                if (http.Features.Get<IStatusCodeReExecuteFeature>() is not null)
                {
                    // The page only reads, whatever the request that failed meant to do.
                    http.Request.Method = HttpMethods.Get;
                    http.Request.ContentLength = null;
                    http.Request.ContentType = null;
                }

                try
                {
                    await next(http);
                }
                catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
                {
                    http.Response.Clear();
                    http.Items[typeof(RefusedException)] = error;
                    http.Response.StatusCode = error switch
                    {
                        RefusedException refusal => StatusOf(refusal),
                        BadHttpRequestException bad => bad.StatusCode,
                        DbException or { InnerException: DbException } => 503,
                        _ => 500,
                    };
                    if (http.Response.StatusCode >= 500)
                    {
                        Failed(app.Logger, http.Request.Method, http.Request.Path, error);
                    }
                }

                if (http.Request.IsApi() && http.Response is { HasStarted: false, StatusCode: >= 400 })
                {
                    await ProblemDocument(http).ExecuteAsync(http);
                }
                else if (
                    http.Response is { HasStarted: false, StatusCode: 503 }
                    && Describe(http) is var (title, detail)
                )
                {
                    // A page would need the database to know who is reading.
                    await Results.Text($"{title}. {detail}").ExecuteAsync(http);
                }
            }
        );
    }

    private static IResult ProblemDocument(HttpContext http)
    {
        var (title, detail) = Describe(http);
        return http.Items[typeof(RefusedException)] is BadInputException bad
            ? Results.ValidationProblem(
                bad.Problems.GroupBy(problem => problem.Column ?? "")
                    .ToDictionary(field => field.Key, field => field.Select(problem => problem.Cause).ToArray()),
                detail,
                statusCode: http.Response.StatusCode,
                title: title
            )
            : Results.Problem(detail, statusCode: http.Response.StatusCode, title: title);
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed")]
    private static partial void Failed(ILogger log, string method, PathString path, Exception error);
}
