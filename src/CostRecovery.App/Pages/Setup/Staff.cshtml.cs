using CostRecovery.App.Accounts;
using CostRecovery.App.Jobs;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class StaffPage(SetupService setup, Settings settings, UserService users, MailSender mail)
    : StepPage(setup, settings)
{
    public static IReadOnlyList<Roles> StaffRoles { get; } =
    [Roles.Clerk, Roles.Finance, Roles.Administrator, Roles.Auditor];

    public override SetupStep Step => SetupStep.Staff;

    public IReadOnlyList<UserStanding> Staff { get; private set; } = [];

    public string HowLinksGo { get; private set; } = "";

    public IEnumerable<FieldView> Fields =>
        [
            Field(UserFields.Name, "User name", "What they sign in with. It has no spaces"),
            Field(UserFields.Email, help: "For their link, and requests to approve"),
            Field(UserFields.Role, help: "") with
            {
                Options = [.. StaffRoles.Select(role => (role.Code(), role.Label()))],
            },
        ];

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostAsync() => Show(await users.AddAsync(Texts, Actor.Name));

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostNewLinkAsync()
    {
        var name = Texts.GetValueOrDefault("invited");
        var invited = users.Staff().FirstOrDefault(each => each.User.UserName == name && each.Status == "invited")
            ?? throw new RefusedException("That user has set a password meanwhile, and needs no new link.");
        return Show(await users.ResetAsync(invited.User, Texts, Actor.Name));
    }

    internal override void LoadView()
    {
        base.LoadView();
        Staff = users.Staff();
        HowLinksGo = mail.IsSetUp
            ? "Each person sets their own password, through a one-time link that is mailed to them."
            : "Each person sets their own password, through a one-time link that you pass on to them.";

        var lacking = StaffRoles.Take(2).Where(role => !Staff.Any(each => each.User.Role == role));
        Texts.TryAdd(UserFields.Role.Name, lacking.Select(role => role.Code()).FirstOrDefault(""));
    }

    private IActionResult Show(UserReply reply)
    {
        Flash.PutSecret(TempData, reply.Secret);
        return RedirectTo(Terms.Address, reply.Messages);
    }
}
