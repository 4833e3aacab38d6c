using CostRecovery.BackOffice.Disputes;
using CostRecovery.Data;

namespace CostRecovery.Tests.Support;

/// <summary>An emissions trust that has only its surplus left.</summary>
internal static class EndingTrust
{
    /// <summary>
    /// Live on 2001-10-03. A was billed 6,000 MWh × 0.10000 and paid. B's claim C took 400.00, which leaves 200.00.
    /// </summary>
    public static TestOffice Open() => PreparedBooks.Named(nameof(EndingTrust), () =>
        {
            var office = TestOffice.Plain().WithAccounts();
            office.Import(
                Input.Demand("A", "2001-07-01", mwh: 6000),
                Input.Receipt("R", "2001-10-01", "A", amount: 600),
                Input.Claim("C", "V", "2001-07", cost: 400, submitted: "2001-08-01", verified: "2001-08-02")
            );
            office.Replay("2001-10-02");
            office.Do("go-live");
            office.SetDay("2001-10-03");
            return office;
        });

    public static void WindUp(this TestOffice office) => office.Correct("wind-up", "2001-07", "--book", "emissions");

    public static string DisputeClaim(this TestOffice office)
    {
        var form = Site.Form("clerk", "amount=90", "grounds=Too little");
        return new DisputeDesk(office.Open()).Open(Matter.Claim, Book.Emissions, "C", form);
    }
}
