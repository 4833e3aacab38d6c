using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace CostRecovery.App.Demo;

/// <summary>One-click sign-in and the clock's button.</summary>
internal static class DemoEndpoints
{
    public static RefusedException NotLoopback() =>
        new(
            "Anyone can sign in to the demo, so it listens only on this machine. "
                + "Give --urls an address like http://127.0.0.1:5080."
        );

    public static void MapDemo(this WebApplication app)
    {
        var routes = app.MapGroup("/demo").AllowAnonymous().ExcludeFromDescription();
        routes.MapPost("/sign-in", SignInAsync);
        routes.MapPost("/advance", Advance);
    }

    private static async Task<IResult> SignInAsync(
        [FromForm] string name,
        UserService users,
        SignInManager<UserAccount> signIn
    )
    {
        var user = await users.FindAsync(name);
        if (!await signIn.CanSignInAsync(user))
        {
            throw new ForbiddenException($"{name} is not active.");
        }

        await signIn.SignInAsync(user, isPersistent: false);
        users.Log(name, "sign in", "with one click");
        return Results.Redirect("/");
    }

    // Binding the form is what has its antiforgery token checked.
    private static IResult Advance(
        IFormCollection _,
        HttpContext http,
        SampleMarket market,
        ITempDataDictionaryFactory tempData
    )
    {
        var data = tempData.GetTempData(http);
        Flash.Put(data, market.Advance());
        data.Save();
        return Results.Redirect("/");
    }
}
