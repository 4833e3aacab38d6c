using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class BankAccountsPage(
    SetupService setup,
    Settings settings,
    ControlService controls,
    SettingsFormService forms
) : SettingsStepPage(setup, settings, controls, forms)
{
    public override SetupStep Step => SetupStep.BankAccounts;

    public override bool IsOneForm => true;

    protected override SettingGroup Group => SettingGroup.BankAccounts;

    protected override void Check(TypedValues typed)
    {
        foreach (var fault in OwnAccounts.Faults(key => Editor[key]))
        {
            typed.Require(holds: false, Editor.ColumnOf(fault.Key), fault.Cause);
        }
    }
}
