using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Features.ReferenceData;

namespace CostRecovery.App.Web;

/// <summary>The names that a request's reader may know. They are read once, before anything is drawn.</summary>
internal static class RequestNames
{
    public static PartyNames Names(this HttpContext http) => http.Features.Get<PartyNames>() ?? PartyNames.None;

    public static void LoadNames(this HttpContext http, PartyQueries parties)
    {
        if (http.User.Actor() is { } reader)
        {
            http.Features.Set(parties.NamesFor(reader));
        }
    }
}
