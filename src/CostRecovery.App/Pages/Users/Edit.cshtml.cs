using CostRecovery.App.Pages.Account;
using CostRecovery.App.Web;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Users;

[Allow(Roles.Administrator)]
public sealed class EditPage : AccountPage
{
    /// <summary>Null when inviting.</summary>
    public UserAccount? Account { get; private set; }

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostAsync()
    {
        if (Account is null)
        {
            return await InviteAsync(await Users.AddAsync(Texts, Actor.Name));
        }

        await Users.ChangeAsync(Account, Texts, Actor.Name);
        return Done("/users", $"{Account.UserName} is saved.");
    }

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostResetAsync()
    {
        if (Account is null || Account.UserName == Actor.Name)
        {
            throw new RefusedException(
                "Resetting yourself would sign you out before you saw the link. Change your password on your account's page."
            );
        }

        await Users.ResetAsync(Account, Actor.Name);
        return await InviteAsync(Account);
    }

    protected override async Task LoadAsync()
    {
        if (Request.Text("name") is { } name)
        {
            Account = await Users.FindAsync(name);
            (Texts["name"], Texts["email"], Texts["role"]) = (
                Account.UserName!,
                Account.Email ?? "",
                Account.Role.Code()
            );
            (Texts["sc"], Texts["owner"], Texts["active"]) = (
                Account.Sc ?? "",
                Account.Owner ?? "",
                Account.IsDisabled ? "no" : "yes"
            );
        }
    }

    private async Task<IActionResult> InviteAsync(UserAccount user)
    {
        var invitation = await Users.InviteAsync(user);
        TempData["secret"] = invitation.Link;
        return Done("/users", invitation.Message);
    }
}
