using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using Microsoft.AspNetCore.Diagnostics;

namespace CostRecovery.App.Web;

/// <summary>
/// Turns an exception into its status. The API then answers with a problem document, and a browser gets /problem.
/// </summary>
internal sealed partial class ErrorMiddleware(RequestDelegate next, ILogger log, Limits limits)
{
    public async Task InvokeAsync(HttpContext http)
    {
        if (http.Features.Get<IStatusCodeReExecuteFeature>() is not null)
        {
            // The problem page only reads, whatever the request that failed meant to do.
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
            SetStatus(http, error);
        }

        if (http.Request.IsApi() && http.Response is { HasStarted: false, StatusCode: >= 400 })
        {
            await ProblemDocument(http).ExecuteAsync(http);
        }
        else if (http.Response is { HasStarted: false, StatusCode: StatusCodes.Status503ServiceUnavailable })
        {
            // A page would need the database to know who is reading.
            var (title, detail) = ErrorResponses.Describe(http, limits);
            await Results.Text($"{title}. {detail}").ExecuteAsync(http);
        }
    }

    private void SetStatus(HttpContext http, Exception error)
    {
        http.Response.Clear();
        http.Items[ErrorResponses.ExceptionKey] = error;
        http.Response.StatusCode = ErrorResponses.StatusOf(error);
        if (http.Response.StatusCode >= 500)
        {
            Failed(log, http.Request.Method, http.Request.Path, error);
        }
    }

    private IResult ProblemDocument(HttpContext http)
    {
        var (title, detail) = ErrorResponses.Describe(http, limits);
        var status = http.Response.StatusCode;
        if (http.Items[ErrorResponses.ExceptionKey] is not BadInputException bad)
        {
            return Results.Problem(detail, statusCode: status, title: title);
        }

        var causesByField = bad
            .Problems.GroupBy(problem => problem.Column ?? "", problem => RemedyWords.WithoutFlags(problem.Cause))
            .ToDictionary(causes => causes.Key, causes => causes.ToArray());
        return Results.ValidationProblem(causesByField, detail, statusCode: status, title: title);
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed")]
    private static partial void Failed(ILogger log, string method, PathString path, Exception error);
}
