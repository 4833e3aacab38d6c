using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Controls;

[Allow(Who.Proposers)]
internal sealed class SettingsPage(ControlService controls, SettingsFormService forms, Settings settings) : OfficePage
{
    public SettingsEditor Editor { get; private set; } = null!;

    public string? Lead =>
        Editor switch
        {
            { TakesTwo: true } => "Nothing changes until a second person has approved the old and new values.",
            { IsOpen: true } => "A change holds at once. A PDF that has been issued stays as it is.",
            _ => null,
        };

    public string WhyClosed =>
        Editor.Group switch
        {
            SettingGroup.Mail => "Controls are off, so an administrator changes these.",
            SettingGroup.Letterhead or SettingGroup.BankAccounts =>
                "Controls are off, so an administrator or a Finance user changes these.",
            _ =>
                "Controls are off, so these come from the program's settings. Once they are on, they are changed here.",
        };

    [DoneBy(Who.Proposers)]
    public IActionResult OnPost()
    {
        var typed = new TypedValues(Texts);
        return Editor.Save(forms, settings, typed, typed.Get(SettingsForm.Reason)) switch
        {
            SettingsOutcome.Proposed proposed => RedirectTo(
                Links.To(new ProposalTopic(proposed.Number)),
                $"{proposed.Number} is proposed, and awaits approval."
            ),
            SettingsOutcome.Stored stored => RedirectTo(
                "/controls",
                [
                    $"The change to the {SettingsForm.NameOf(Editor.Group)} is stored.",
                    .. stored.Warnings.Select(Prose.Of),
                ]
            ),
            _ => throw new RefusedException("The books have those values already, so there is nothing to change."),
        };
    }

    internal override void Load()
    {
        var group = Codes.Find<SettingGroup>(Request.Text("group") ?? "")
            ?? throw new NotFoundException("There are no such settings.");
        Editor = new SettingsEditor(this, group, controls.State(settings.Controlled()));
    }
}
