using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

public class JustificationTests
{
    [Fact]
    public void Each_edition_asks_for_its_own_bids_and_never_for_price_takers()
    {
        string[] days = ["2001-05-28", "2001-05-29", "2001-06-21", "2002-10-30"];
        using var office = TestMarket.Open(days);
        static string[] Trades(string day) =>
            [
                Input.Emergency(stage: 2, $"{day}T01:00", $"{day}T02:00"),
                Input.Dispatch(day, hour: 1, "GAS", mwh: 2, bid: 110),
                Input.Dispatch(day, hour: 1, "TIE", mwh: 1, bid: 400),
                Input.Dispatch(day, hour: 2, "GAS", mwh: 2, bid: 110),
                Input.Dispatch(day, hour: 2, "TIE", mwh: 1, bid: 400),
                Input.Bid(day, hour: 2, "DAM", fromMw: 0, toMw: 10, price: 106),
                Input.Bid(day, hour: 2, "DAM", fromMw: 10, toMw: 20, price: 260),
                Input.SpinningAward(day, hour: 1, "GAS", mw: 1, bid: 50),
                Input.SpinningAward(day, hour: 1, "DAM", mw: 1, bid: 260),
            ];
        var priceTaker = Input.Bid("2001-06-21", hour: 1, "DAM", fromMw: 0, toMw: 10, price: "clearing");
        office.Import([.. days.SelectMany(Trades), priceTaker]);

        // Open to refund are 2 × (110 - 106), 400 - 106, 260 - 91.87, 2 × (110 - 91.87), 2 × 10.60 and 260 - 250.
        string[] duties =
        [
            Due("2001-05-29", hour: 2, "DAM", "energy", above: "price", level: 106.00m, open: 0.00m),
            Due("2001-05-29", hour: 2, "GAS", "energy", above: "own-proxy", level: 106.00m, open: 8.00m),
            Due("2001-05-29", hour: 2, "TIE", "energy", above: "price", level: 106.00m, open: 294.00m),
            Due("2001-06-21", hour: 1, "DAM", "spinning", above: "ancillary-limit", level: 91.87m, open: 168.13m),
            Due("2001-06-21", hour: 1, "GAS", "energy", above: "price", level: 91.87m, open: 36.26m),
            Due("2001-06-21", hour: 2, "DAM", "energy", above: "price", level: 106.00m, open: 0.00m),
            Due("2001-06-21", hour: 2, "GAS", "energy", above: "own-proxy", level: 106.00m, open: 21.20m),
            Due("2002-10-30", hour: 1, "DAM", "spinning", above: "max-bid-level", level: 250.00m, open: 10.00m),
        ];
        office.Report("justifications-due").ShouldBe(duties);

        office.Replay("2003-01-31");
        office.Report("justifications-due").ShouldBe(duties);
    }

    [Fact]
    public void A_duty_is_overdue_after_the_seventh_day_until_a_filing_covers_its_hour()
    {
        using var office = TestMarket.Open("2001-07-02");
        office.Import(
            Enumerable.Range(1, 3).Select(hour => Input.Dispatch("2001-07-02", hour, "DAM", mwh: 1, bid: 200))
        );
        office.Replay("2001-08-07");
        office.Report("justifications-due").ShouldBe("status: due", "status: due", "status: due");

        office.Import(
            Input.Justification("J1", "DAM", "2001-07-02", filed: "2001-08-07", hour: 1),
            Input.Justification("J2", "DAM", "2001-07-02", filed: "2001-08-08", hour: 2)
        );
        office.Replay("2001-08-08");
        office.Report("justifications-due").ShouldBe("status: filed", "status: filed-late", "status: overdue");
        Assert.Equal(1, Checklist.Of(office.Open()).OverdueJustifications);
    }

    [Theory]
    [InlineData("2001-06-20", "emissions=5")]
    [InlineData("2001-06-21", "fuel=5")]
    public void The_form_takes_the_components_that_the_edition_allows(string date, string field)
    {
        using var office = WithJunesPortfolio();
        FileJustification(office, date, field);
        Assert.Equal("2002-06-03", office.Sql("SELECT filed FROM justifications"));
    }

    [Theory]
    [InlineData("2001-06-21", "emissions=5", "emissions: may not be part of a justification from 2001-06-21")]
    [InlineData("2001-06-21", "startup=5", "startup: may not")]
    [InlineData("2001-06-21", "credit_risk=5", "credit_risk: may not")]
    [InlineData("2001-06-20", "scarcity_rent=5", "scarcity_rent: may never")]
    [InlineData("2001-06-20", "opportunity_cost=5", "opportunity_cost: may never")]
    [InlineData("2001-07-02", "fuel=5", "Own's gas portfolio for 2001-07 must be filed first")]
    [InlineData("2001-06-21", "explanation=Trust us", "fuel: or another component is needed")]
    public void The_form_refuses_barred_components_and_a_gas_unit_without_its_portfolio(
        string date,
        string field,
        string refusal
    )
    {
        using var office = WithJunesPortfolio();
        Expect.Refusal<BadInputException>(refusal, () => FileJustification(office, date, field));
        Assert.Equal(0, office.CountRows("justifications"));
    }

    [Fact]
    public void A_bid_needs_a_justification_in_a_month_without_trades()
    {
        using var office = TestMarket.Open();
        office.Import(
            Input.Emergency(stage: 2, "2001-07-02T01:00", "2001-07-02T02:00"),
            Input.Bid("2001-07-02", hour: 2, "GAS", fromMw: 0, toMw: 10, price: 900)
        );
        office
            .Report("justifications-due")
            .ShouldBe(Due("2001-07-02", hour: 2, "GAS", "energy", above: "own-proxy", level: 106.00m, open: 0.00m));
    }

    private static string Due(
        string date,
        int hour,
        string resource,
        string product,
        string above,
        decimal level,
        decimal open
    ) =>
        $"date: {date}, hour: {hour}, resource: {resource}, product: {product}, "
        + FormattableString.Invariant($"above: {above}, level: {level}, open_to_refund: {open}");

    private static TestOffice WithJunesPortfolio()
    {
        var office = TestMarket.Open("2001-06-21");
        office.Import(Input.GasPurchase("G", owner: "Own", "2001-06-05", mmbtu: 1, price: 9));
        return office;
    }

    private static void FileJustification(TestOffice office, string date, string field)
    {
        var form = Site.Form("a", "resource=GAS", $"date={date}", field);
        new FormDesk(office.Open()).Enter(Tables.Named("justifications")!, form);
    }
}
