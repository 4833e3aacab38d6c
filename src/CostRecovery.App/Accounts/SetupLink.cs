using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Users;

namespace CostRecovery.App.Accounts;

/// <summary>The set-up's address is the first administrator's way in, and then the list of steps.</summary>
internal static class SetupLink
{
    public const string StartPage = "/setup/start";
    public const string Token = "token";

    public static string With(string token) => Links.Address(Links.Setup, (Token, token));

    /// <summary>Two pages answer the one address, so that each can declare who may open it.</summary>
    public static Task Route(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        var isSetup = Links.Setup.Equals(request.Path.Value?.TrimEnd('/'), StringComparison.OrdinalIgnoreCase);
        if (isSetup && (request.Query.ContainsKey(Token) || IsFirstUserWanted(http)))
        {
            request.Path = StartPage;
        }

        return next(http);
    }

    private static bool IsFirstUserWanted(HttpContext http) =>
        http.RequestServices.GetRequiredService<FirstAdministrator>().IsWanted;
}
