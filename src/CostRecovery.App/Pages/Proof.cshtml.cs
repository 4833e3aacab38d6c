using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Verifying;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
public sealed class ProofPage : OfficePage
{
    public static Column<(Book, ChainHead)?> Seal { get; } =
        Columns.Optional(
            "seal",
            BackOffice.Verifying.Seal.Parse,
            "A journal seal from a statement, through which the chain must still pass"
        );

    public Verification? Result { get; private set; }

    [DoneBy(Who.Staff)]
    public void OnPost()
    {
        var typed = new TypedValues(Texts);
        var seal = typed.Get(Seal);
        typed.ThrowIfWrong();
        Result = new Verifier(Office).Verify(seal is { } given ? [given] : []);
    }
}
