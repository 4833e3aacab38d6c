using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using QRCoder;

namespace CostRecovery.App.Pages.Account;

[Allow(Who.AnyUser)]
public sealed class AuthenticatorPage : AccountPage
{
    private UserAccount me = null!;

    public string Key { get; private set; } = "";

    public IActionResult OnGetPicture()
    {
        var issuer = Uri.EscapeDataString(Office.Letterhead.Name);
        return File(
            PngByteQRCodeHelper.GetQRCode(
                $"otpauth://totp/{issuer}:{Uri.EscapeDataString(Actor.Name)}?secret={Key}&issuer={issuer}",
                QRCodeGenerator.ECCLevel.M,
                8
            ),
            "image/png"
        );
    }

    [DoneBy(Who.AnyUser)]
    public async Task<IActionResult> OnPostAsync()
    {
        if (
            !await Identity.VerifyTwoFactorTokenAsync(
                me,
                TokenOptions.DefaultAuthenticatorProvider,
                new TypedValues(Texts).Get(UserFields.Code) ?? ""
            )
        )
        {
            throw TypedValues.Mistake(UserFields.Code.Name, "is not the one that the key gives now");
        }

        UserService.Require(await Identity.SetTwoFactorEnabledAsync(me, true), UserFields.Code.Name);
        await SignIns.RefreshSignInAsync(me);
        Users.Log(Actor.Name, "set authenticator", "signing in now asks for a code");
        return Done("/account", "Signing in will now ask for a code.");
    }

    protected override async Task LoadAsync()
    {
        me = await Users.FindAsync(Actor.Name);
        if (me.TwoFactorEnabled)
        {
            throw new ConflictException(
                "Your authenticator is set up, and its key is not shown again. An administrator can reset it."
            );
        }

        if (await Identity.GetAuthenticatorKeyAsync(me) is null)
        {
            await Identity.ResetAuthenticatorKeyAsync(me);
            await SignIns.RefreshSignInAsync(me);
        }

        Key = (await Identity.GetAuthenticatorKeyAsync(me))!;
    }
}
