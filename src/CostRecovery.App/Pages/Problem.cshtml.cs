using CostRecovery.App.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;

namespace CostRecovery.App.Pages;

/// <summary>Shown in the place of any refusal or failure.</summary>
[AllowAnonymous]
internal sealed class ProblemPage(Limits limits) : OfficePage
{
    public (string Title, string Detail) Description => ErrorResponses.Describe(HttpContext, limits);

    internal override void Load()
    {
        if (HttpContext.Features.Get<IStatusCodeReExecuteFeature>() is null)
        {
            Response.StatusCode = StatusCodes.Status404NotFound;
        }
    }
}
