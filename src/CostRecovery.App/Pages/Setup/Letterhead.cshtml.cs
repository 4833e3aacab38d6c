using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class LetterheadPage(
    SetupService setup,
    Settings settings,
    ControlService controls,
    SettingsFormService forms
) : SettingsStepPage(setup, settings, controls, forms)
{
    public override SetupStep Step => SetupStep.Letterhead;

    public override bool IsOneForm => true;

    protected override SettingGroup Group => SettingGroup.Letterhead;

    protected override void Check(TypedValues typed)
    {
        foreach (var key in new[] { SettingKeys.OperatorName, SettingKeys.OperatorAddress })
        {
            typed.Require(Editor[key].Length > 0, Editor.ColumnOf(key), "is blank, and every invoice must show it");
        }
    }
}
