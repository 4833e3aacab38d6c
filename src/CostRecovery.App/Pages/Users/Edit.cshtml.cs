using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.ReferenceData;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Users;

[Allow(Roles.Administrator)]
internal sealed class EditPage(UserService users, ControlService controls, PartyQueries parties) : OfficePage
{
    private IReadOnlyList<string> owners = [];

    /// <summary>Null when inviting.</summary>
    public UserAccount? Account { get; private set; }

    public bool IsNew => Account is null;

    public string ListUrl => ReturnUrl ?? "/users";

    public bool IsUnderControls { get; private set; }

    public FieldView NameField => Field(UserFields.Name, "User name") with { IsReadOnly = !IsNew };

    public FieldView OwnerField =>
        Field(UserFields.Owner, help: "Limits a generator to one owner's units") with
        {
            Options = [.. owners.Select(owner => (owner, owner))],
        };

    public bool ResetTakesTwo => IsUnderControls && Account is { Role: not Roles.Generator };

    public string Lead =>
        (IsNew, IsUnderControls) switch
        {
            (true, true) => "They set their own password. A staff user is added once a second person approves.",
            (true, false) => "They set their own password, through a one-time link.",
            (false, true) => "A change to a staff user waits for a second person, but disabling one holds at once.",
            (false, false) => "A change holds from the user's next click.",
        };

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostAsync() =>
        Show(
            await (Account is null ? users.AddAsync(Texts, Actor.Name) : users.ChangeAsync(Account, Texts, Actor.Name))
        );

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

        return Show(await users.ResetAsync(Account, Texts, Actor.Name));
    }

    internal override async Task LoadAsync()
    {
        if (Request.Text("name") is not { } name)
        {
            FillFromQuery(UserFields.Role.Name, UserFields.Sc.Name);
            return;
        }

        Account = await users.FindAsync(name);
        foreach (var (field, text) in UserFields.TextsOf(Account))
        {
            Texts[field] = text;
        }
    }

    internal override void LoadView()
    {
        IsUnderControls = controls.AreOn;

        // An owner that no unit names any more stays chosen, or saving the form would lift the user's limit.
        var known = parties.Owners(Actor).Append(Account?.Owner).OfType<string>();
        owners = [.. known.Distinct().Order(StringComparer.OrdinalIgnoreCase)];
    }

    private IActionResult Show(UserReply reply)
    {
        Flash.PutSecret(TempData, reply.Secret);
        return RedirectTo(ListUrl, reply.Messages);
    }
}
