using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Verifying;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
internal sealed class ProofPage(Verifier verifier) : OfficePage
{
    private const int MaxFaultsShown = 100;

    public static Column<(Book, ChainHead)?> SealColumn { get; } =
        Columns.Optional(
            "seal",
            Seal.Parse,
            "A journal seal from a statement, through which the chain must still pass"
        );

    public Verification? Result { get; private set; }

    public static string SummaryOf(Verification result) =>
        result.Faults.Count == 0
            ? $"The books verify: {result.Entries:N0} entries."
            : $"The books do not verify. Faults found: {result.Faults.Count:N0}.";

    public static IEnumerable<string> FindingsOf(Verification result) =>
        result.Faults.Take(MaxFaultsShown).Concat(result.Notes);

    [DoneBy(Who.Staff)]
    public void OnPost()
    {
        var typed = new TypedValues(Texts);
        var seal = typed.Get(SealColumn);
        typed.ThrowIfWrong();
        Result = verifier.Verify(seal is { } given ? [given] : []);
    }
}
