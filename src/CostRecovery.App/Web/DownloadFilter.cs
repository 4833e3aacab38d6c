using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Workflows.Audit;

namespace CostRecovery.App.Web;

/// <summary>Notes each confidential file in the audit log, before any of it is sent.</summary>
internal sealed partial class DownloadFilter(DownloadLog downloads, PartyQueries parties, ILogger<DownloadFilter> log)
    : IEndpointFilter
{
    private const int LongestAddress = 300;

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // A list's file has the rows that its search found on the page, some of them by a name.
        context.HttpContext.LoadNames(parties);
        var result = await next(context);
        if (result is not ConfidentialFile confidential)
        {
            return result;
        }

        var http = context.HttpContext;
        var address = string.Concat($"{http.Request.Path}{http.Request.QueryString}".Take(LongestAddress));
        if (downloads.Note(http.User.Actor()!.Name, $"{confidential.Description}, at {address}") is { } warning)
        {
            NotLogged(warning);
        }

        return confidential.File;
    }

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private partial void NotLogged(string warning);
}
