using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Users;

[Allow(Roles.Administrator)]
internal sealed class EditPage(UserService users) : OfficePage
{
    /// <summary>Null when inviting.</summary>
    public UserAccount? Account { get; private set; }

    public bool IsNew => Account is null;

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostAsync()
    {
        if (Account is null)
        {
            var added = await users.AddAsync(Texts, Actor.Name);
            return await InviteAsync(added);
        }

        await users.ChangeAsync(Account, Texts, Actor.Name);
        return RedirectTo("/users", $"{Account.UserName} is saved.");
    }

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostResetAsync()
    {
        if (Account is null || Account.UserName == Actor.Name)
        {
            throw new RefusedException(
                "Resetting yourself would sign you out before you saw the link. "
                    + "Change your password on your account's page."
            );
        }

        await users.ResetAsync(Account, Actor.Name);
        return await InviteAsync(Account);
    }

    internal override async Task LoadAsync()
    {
        if (Request.Text("name") is not { } name)
        {
            return;
        }

        Account = await users.FindAsync(name);
        Texts["name"] = Account.UserName!;
        Texts["email"] = Account.Email ?? "";
        Texts["role"] = Account.Role.Code();
        Texts["sc"] = Account.Sc ?? "";
        Texts["owner"] = Account.Owner ?? "";
        Texts["active"] = Account.IsDisabled ? "no" : "yes";
    }

    private async Task<IActionResult> InviteAsync(UserAccount user)
    {
        var invitation = await users.InviteAsync(user);
        Flash.PutSecret(TempData, invitation.Link);
        return RedirectTo("/users", invitation.Message);
    }
}
