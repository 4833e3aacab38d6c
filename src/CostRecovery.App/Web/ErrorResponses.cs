using System.Data.Common;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.App.Web;

/// <summary>The status of each failure, and the words that say what to do about it.</summary>
internal static class ErrorResponses
{
    /// <summary>Where a request keeps the exception that ended it, for the page that explains it.</summary>
    public static readonly object ExceptionKey = new();

    public static bool IsApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static int StatusOf(Exception error) =>
        error switch
        {
            NotFoundException => StatusCodes.Status404NotFound,
            ForbiddenException => StatusCodes.Status403Forbidden,
            ConflictException => StatusCodes.Status409Conflict,
            RefusedException => StatusCodes.Status422UnprocessableEntity,
            BadHttpRequestException bad => bad.StatusCode,
            DbException or { InnerException: DbException } => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status500InternalServerError,
        };

    public static (string Title, string Detail) Describe(HttpContext http, Limits limits)
    {
        var (title, detail) = Describe(http.Response.StatusCode, limits);
        var refusal = http.Items[ExceptionKey] as RefusedException;
        return (title, RemedyWords.WithoutFlags(refusal?.Message ?? detail));
    }

    private static (string Title, string Detail) Describe(int status, Limits limits) =>
        status switch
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
                "What you sent is stored whole or not at all. Send it again shortly: "
                    + "a form, or a request with the same idempotency key, is never stored twice."
            ),
            _ => ("Something failed", "The step that failed was not stored. The server's log has the cause."),
        };
}
