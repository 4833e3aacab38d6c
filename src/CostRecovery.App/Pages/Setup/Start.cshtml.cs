using CostRecovery.App.Accounts;
using CostRecovery.App.Pages.Account;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

/// <summary>Where the link that the server prints leads: it makes the first administrator.</summary>
[AllowAnonymous]
internal sealed class StartPage(SignInManager<UserAccount> signInManager, UserService users, FirstAdministrator first)
    : AccountPage(signInManager, users)
{
    public bool IsOpen { get; private set; }

    public bool HasToken => Token.Length > 0;

    public string Address => SetupLink.With(Token);

    public FieldView NameField =>
        Field(UserFields.Name, "User name", "What you sign in with, and the audit log shows. It has no spaces") with
        {
            Autocomplete = "username",
        };

    public FieldView EmailField =>
        Field(UserFields.Email, help: "For requests to approve") with
        {
            Autocomplete = "email",
        };

    private string Token => Request.Text(SetupLink.Token) ?? "";

    public IActionResult OnGet()
    {
        if (!first.IsWanted)
        {
            return Reader is null
                ? RedirectTo("/account/sign-in", FirstAdministrator.AlreadyMade().Message)
                : LocalRedirect(Actor.Is(Roles.Administrator) ? Links.Setup : "/");
        }

        return Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        if (!IsOpen)
        {
            return OnGet();
        }

        var typed = new TypedValues(Texts);
        var name = typed.Get(UserFields.Name);
        var email = typed.Get(UserFields.Email);
        var password = typed.Get(UserFields.NewPassword);
        typed.ThrowIfWrong();

        first.Add(Token, name, email, await Users.HashAsync(password, UserFields.NewPassword));
        await SignInManager.SignInAsync(await Users.FindAsync(name), isPersistent: false);
        Users.Log(name, "sign in", "through the set-up's link");
        return RedirectTo(Links.Setup, $"Your account is made, and you are signed in as {name}.");
    }

    internal override void Load() => IsOpen = first.IsOpenedBy(Token);

    internal override void LoadView()
    {
        if (!IsOpen)
        {
            Response.StatusCode = StatusCodes.Status403Forbidden;
        }
    }
}
