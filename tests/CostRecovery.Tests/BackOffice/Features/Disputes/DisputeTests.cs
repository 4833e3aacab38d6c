using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;
using static CostRecovery.Tests.Support.Site;

namespace CostRecovery.Tests.BackOffice;

public class DisputeTests
{
    [Fact]
    public void A_dispute_moves_no_money_and_only_the_iso_moves_its_stage()
    {
        using var office = TestOffice.Small();
        var disputes = new DisputeDesk(office.Open());
        var heads = office.Do("verify");
        string Open() =>
            disputes.Open(
                Matter.Invoice,
                Book.Emissions,
                "EM-INV-000002",
                Form("bay", "amount=5", "grounds=Too many MWh")
            );

        var number = Open();
        Expect.Refusal<ConflictException>("already open", () => Open());
        Assert.Throws<BadInputException>(() => disputes.AddNote(number, Form("bay", "note=I won", "stage=closed")));

        disputes.AddNote(number, Form("clerk", "note=Settled", "stage=closed"));
        Assert.Throws<ConflictException>(() => disputes.AddNote(number, Form("bay", "note=More")));
        Assert.Equal("DSP-000002", Open());
        Assert.Equal(heads, office.Do("verify"));
    }
}
