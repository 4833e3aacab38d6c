using CostRecovery.App.Pages.Controls;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

/// <summary>A step that stores a group of settings, or under controls proposes them.</summary>
internal abstract class SettingsStepPage(
    SetupService setup,
    Settings settings,
    ControlService controls,
    SettingsFormService forms
) : StepPage(setup, settings)
{
    public SettingsEditor Editor { get; private set; } = null!;

    /// <summary>While the office is being set up, that is reason enough.</summary>
    public bool AsksForReason => !Actor.IsSettingUp;

    public string Button => Editor.TakesTwo ? "Propose the change" : SaveButton;

    protected abstract SettingGroup Group { get; }

    protected virtual string SaveButton => "Save and continue";

    protected virtual string AfterSaving => Terms.Next!.Address;

    [DoneBy(Roles.Administrator)]
    public IActionResult OnPost()
    {
        var typed = new TypedValues(Texts);
        var reason = AsksForReason ? typed.Get(SettingsForm.Reason) : "The set-up";
        Check(typed);
        return Editor.Save(forms, Settings, typed, reason) switch
        {
            SettingsOutcome.Proposed proposed => RedirectTo(
                Terms.Address,
                $"{proposed.Number} is proposed. Nothing changes until Finance approves it."
            ),
            SettingsOutcome.Stored => RedirectTo(AfterSaving, $"Saved: the {SettingsForm.NameOf(Group)}."),
            _ => RedirectTo(AfterSaving, $"Nothing was changed in the {SettingsForm.NameOf(Group)}."),
        };
    }

    internal override void Load() => Editor = new SettingsEditor(this, Group, controls.State(Settings.Controlled()));

    /// <summary>Refuses at once what would otherwise show only when an invoice or a payment file needs it.</summary>
    protected virtual void Check(TypedValues typed) { }
}
