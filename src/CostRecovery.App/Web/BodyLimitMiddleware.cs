using CostRecovery.App.Accounts;
using Microsoft.AspNetCore.Http.Features;

namespace CostRecovery.App.Web;

/// <summary>Limits the size of a request's body. Only a user who is signed in has room for files.</summary>
internal sealed class BodyLimitMiddleware(RequestDelegate next, Limits limits)
{
    private const long RoomForFields = 100_000;

    public Task InvokeAsync(HttpContext http)
    {
        var roomForFiles = http.User.Actor() is null ? 0 : limits.UploadBytes;
        var maxBytes = RoomForFields + roomForFiles;
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = maxBytes;
        }

        return http.Request.ContentLength > maxBytes
            ? Results.StatusCode(StatusCodes.Status413PayloadTooLarge).ExecuteAsync(http)
            : next(http);
    }
}
