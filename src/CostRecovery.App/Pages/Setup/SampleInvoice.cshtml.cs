using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class SampleInvoicePage(SetupService setup, Settings settings) : StepPage(setup, settings)
{
    public override SetupStep Step => SetupStep.SampleInvoice;
}
