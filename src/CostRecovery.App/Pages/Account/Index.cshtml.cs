using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.News;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

[Allow(Who.AnyUser)]
internal sealed class IndexPage(
    SignInManager<UserAccount> signInManager,
    UserService users,
    ApiTokens apiTokens,
    NewsService news,
    Office office
) : AccountPage(signInManager, users)
{
    private Instant now;

    public static Column<bool> RevokeTokens { get; } =
        Columns.Defaulted(
            "revoke_tokens",
            Values.Flag,
            blank: false,
            "Choose yes if someone else may have had your password. Blank: they keep working"
        );

    public UserAccount Account { get; private set; } = null!;

    public IReadOnlyList<ApiToken> Tokens { get; private set; } = [];

    public string Lead =>
        Actor.Sc is null
            ? $"You are signed in as {Actor.Name}. Your role: {Actor.Role.Label()}."
            : $"You are signed in as {Actor.Name}, for {Actor.Owner ?? $"{HttpContext.Names().Sc(Actor.Sc)}"}.";

    public FieldView NewsMailField => Field(NewsService.Mail, "Mail me what is new");

    public string AlwaysMailed =>
        Actor.IsStaff
            ? "Holds, requests for approval and resets are mailed to those they concern, whatever you choose."
            : "Invoices, decisions on claims and changes of bank details are mailed at once, whatever you choose.";

    public string Describe(ApiToken token)
    {
        var rights = token.IsReadOnly ? "Read-only" : "Reads and writes";
        var use = token.LastUsed is { } last ? $"Last used about {last.Shown()}" : "No use is on record";
        return $"{rights}. Made {token.Created.Shown()}. {ExpiryOf(token)}. {use}.";
    }

    [DoneBy(Who.AnyUser)]
    public async Task<IActionResult> OnPostPasswordAsync()
    {
        var typed = new TypedValues(Texts);
        var password = typed.Get(UserFields.Password);
        var newPassword = typed.Get(UserFields.NewPassword);
        var revokesTokens = typed.Get(RevokeTokens);
        var isBlankOrRight = password is null || await UserManager.CheckPasswordAsync(Account, password);
        typed.Require(isBlankOrRight, UserFields.Password, "is wrong");
        typed.ThrowIfWrong();

        var result = await UserManager.ChangePasswordAsync(Account, password!, newPassword);
        UserService.Require(result, UserFields.NewPassword.Name);
        await SignInManager.RefreshSignInAsync(Account);
        Users.Log(Actor.Name, "set password", "with the one before");
        apiTokens.SignOutEverywhere(Actor.Name);

        const string Changed = "Your password is changed, and your other sessions have ended.";
        if (!revokesTokens)
        {
            return RedirectTo("/account", Changed);
        }

        apiTokens.RevokeAll(Actor.Name, author: Actor.Name);
        return RedirectTo("/account", Changed, "Your API tokens are revoked.");
    }

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPostToken()
    {
        var token = apiTokens.Create(Submission);
        Flash.PutSecret(TempData, token);
        return RedirectTo("/account", "Copy the token now. It is not shown again.");
    }

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPostRevoke()
    {
        apiTokens.Revoke(Actor.Name, Request.Form["_purpose"].ToString(), author: Actor.Name);
        return RedirectTo("/account", "The token is revoked.");
    }

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPostMail()
    {
        var choice = new TypedValues(Texts).Only(NewsService.Mail);
        news.ChooseMail(Actor, choice);
        var outcome = choice == NewsMail.DailySummary ? $"goes to {Account.Email}" : "is turned off";
        return RedirectTo("/account", $"The daily summary {outcome}.");
    }

    internal override async Task LoadAsync() => Account = await Users.FindAsync(Actor.Name);

    internal override void LoadView()
    {
        Tokens = apiTokens.Of(Actor.Name);
        Texts.TryAdd(NewsService.Mail.Name, news.MailOf(Actor).Code());
        now = office.Clock.GetCurrentInstant();
    }

    private string ExpiryOf(ApiToken token) =>
        token.Expires switch
        {
            null => "It does not expire",
            { } past when past <= now => $"It expired {past.Shown()}",
            { } ahead => $"It expires {ahead.Shown()}",
        };
}
