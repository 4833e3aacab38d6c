using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class PayeesPage(SetupService setup, Settings settings) : StepPage(setup, settings)
{
    public override SetupStep Step => SetupStep.Payees;

    public GridView Payees { get; private set; } = null!;

    internal override void LoadView()
    {
        base.LoadView();
        Payees = GridView.Of(
            "SCs that have units",
            Setup.Payees(),
            ("sc", payee => payee.Sc),
            ("bank_details", payee => Describe(payee))
        );
    }

    private static string Describe(PayeeReadiness payee) =>
        payee switch
        {
            { Account: { } account } => $"Approved, for the account {account}",
            { AwaitsApproval: true } => "Waiting for Finance to approve them",
            _ => "Not entered yet",
        };
}
