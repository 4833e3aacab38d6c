using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

public class JustificationTests
{
    private const string Duties = "date,hour,resource,product,above,level,open_to_refund";
    private const string Refunds = "refunds:id,date,resource,month,amount,reason\n";

    [Fact]
    public void Each_edition_asks_for_its_own_bids_and_never_for_price_takers()
    {
        string[] days = ["2001-05-28", "2001-05-29", "2001-06-21", "2002-10-30"];
        using var office = Open(days);
        office.Import(
            Emergencies + string.Join('\n', days.Select(day => $"2,{day}T01:00,{day}T02:00")),
            Dispatched
                + string.Join(
                    '\n',
                    days.SelectMany(day =>
                        "12".Select(hour => $"{day},{hour},1,GAS,2,110,80,\n{day},{hour},1,TIE,1,400,80,")
                    )
                ),
            Bids
                + string.Join('\n', days.Select(day => $"{day},2,DAM,0,10,106\n{day},2,DAM,10,20,260"))
                + "\n2001-06-21,1,DAM,0,10,clearing",
            Awards + string.Join('\n', days.Select(day => $"{day},1,spinning,GAS,1,50\n{day},1,spinning,DAM,1,260"))
        );
        Assert.Equal(
            [
                "2001-05-29,2,DAM,energy,price,106.00,0.00",
                "2001-05-29,2,GAS,energy,own-proxy,106.00,8.00",
                "2001-05-29,2,TIE,energy,price,106.00,294.00",
                "2001-06-21,1,DAM,spinning,ancillary-limit,91.87,168.13",
                "2001-06-21,1,GAS,energy,price,91.87,36.26",
                "2001-06-21,2,DAM,energy,price,106.00,0.00",
                "2001-06-21,2,GAS,energy,own-proxy,106.00,21.20",
                "2002-10-30,1,DAM,spinning,max-bid-level,250.00,10.00",
            ],
            office.Rows("justifications-due", Duties)
        );

        var beforeBilling = office.Rows("justifications-due", Duties);
        office.Replay("2003-01-31");
        Assert.Equal(beforeBilling, office.Rows("justifications-due", Duties));
    }

    [Fact]
    public void A_duty_is_overdue_after_the_seventh_day_until_a_filing_covers_its_hour()
    {
        using var office = Open("2001-07-02");
        office.Import(Dispatched + string.Join('\n', "123".Select(hour => $"2001-07-02,{hour},1,DAM,1,200,80,")));
        office.Replay("2001-08-07");
        Assert.Equal(["due", "due", "due"], office.Rows("justifications-due", "status"));

        office.Import(
            "justifications:id,resource,date,hour,filed,accepted\nJ1,DAM,2001-07-02,1,2001-08-07,\nJ2,DAM,2001-07-02,2,2001-08-08,"
        );
        office.Replay("2001-08-08");
        Assert.Equal(["filed", "filed-late", "overdue"], office.Rows("justifications-due", "status"));
        Assert.Equal(1, CostRecovery.BackOffice.Agenda.Checklist.Of(office.Open()).OverdueJustifications);
    }

    [Theory]
    [InlineData("2001-06-20", "emissions=5", null)]
    [InlineData("2001-06-21", "emissions=5", "emissions: may not be part of a justification from 2001-06-21")]
    [InlineData("2001-06-21", "startup=5", "startup: may not")]
    [InlineData("2001-06-21", "credit_risk=5", "credit_risk: may not")]
    [InlineData("2001-06-20", "scarcity_rent=5", "scarcity_rent: may never")]
    [InlineData("2001-06-20", "opportunity_cost=5", "opportunity_cost: may never")]
    [InlineData("2001-06-21", "fuel=5", null)]
    [InlineData("2001-07-02", "fuel=5", "Own's gas portfolio for 2001-07 must be filed first")]
    [InlineData("2001-06-21", "explanation=Trust us", "fuel: or another component is needed")]
    public void The_form_refuses_barred_components_and_a_gas_unit_without_its_portfolio(
        string date,
        string field,
        string? refusal
    )
    {
        using var office = Open("2001-06-21");
        office.Import("gas-portfolio:id,owner,date,mmbtu,price\nG,Own,2001-06-05,1,9");
        var error = Record.Exception(() =>
            new FormDesk(office.Open()).Enter(
                Tables.Named("justifications")!,
                Site.Form("a", "resource=GAS", $"date={date}", field)
            )
        );
        Assert.Contains(refusal ?? "stored", error?.Message ?? "stored!");
        Assert.Equal(refusal is null ? "2002-06-03" : "", office.Sql("SELECT filed FROM justifications"));
    }

    [Fact]
    public void An_ordered_refund_goes_back_to_those_who_paid_as_they_paid()
    {
        using var office = Open("2001-07-02");

        // DAM is paid 100.00 a MWh above the limit. A bore hour 1's, and nobody was short in hour 2, so demand bore that by neutrality.
        office.Import(
            Orders + "2001-07-01,non_emergency_limit,100\n2001-07-01,surcharge_percent,0",
            Dispatched + "2001-07-02,1,1,DAM,6,200,80,\n2001-07-02,2,1,DAM,4,200,80,",
            Deviations + "2001-07-02,1,1,A,NP15,-6,"
        );
        Assert.Contains(
            "not billed yet",
            office.Refused("import", office.Write(Refunds + "F,2001-10-01,DAM,2001-07,1,Order"))
        );
        office.Replay("2001-10-01");
        Assert.Contains(
            "only 1,000.00 is open",
            office.Refused(
                "import",
                office.Write(Refunds + "F,2001-10-01,DAM,2001-07,500,Order\nG,2001-10-01,DAM,2001-07,500.01,Order")
            )
        );

        office.Import(Refunds + "F,2001-10-01,DAM,2001-07,500,Order");
        office.Replay("2002-01-31");
        Assert.Equal(
            ["A,refund-return,-300.00", "B,refund,500.00", "C,refund-return,-150.00", "D,refund-return,-50.00"],
            Refunded(office)
        );
        office.Do("verify");
    }

    [Fact]
    public void A_bid_needs_a_justification_in_a_month_without_trades()
    {
        using var office = Open();
        office.Import(Emergencies + "2,2001-07-02T01:00,2001-07-02T02:00", Bids + "2001-07-02,2,GAS,0,10,900");
        Assert.Equal(["2001-07-02,2,GAS,energy,own-proxy,106.00,0.00"], office.Rows("justifications-due", Duties));
    }

    [Fact]
    public void A_refund_returns_to_buyers_only_the_part_of_the_cost_that_they_paid()
    {
        using var office = Open("2001-07-02");

        // GAS bids 1.00 above its proxy of 106.00 and is paid the surcharged price. A buys a tenth, and neutrality bears the rest.
        office.Import(
            Emergencies + "2,2001-07-02T00:00,2001-07-02T01:00",
            Dispatched + "2001-07-02,1,1,GAS,10,107,80,",
            Deviations + "2001-07-02,1,1,A,NP15,-1,"
        );
        office.Replay("2001-10-01");
        office.Import(Refunds + "F,2001-10-01,GAS,2001-07,100,Order");
        office.Replay("2002-01-31");
        Assert.Equal(
            ["A,refund,100.00", "A,refund-return,-10.00", "C,refund-return,-67.50", "D,refund-return,-22.50"],
            Refunded(office)
        );
    }

    [Theory]
    [InlineData("2001-10-01", 2, "200.00")]
    [InlineData("2002-01-31", 2, "200.00")]
    [InlineData("2001-10-01", 0, null)]
    [InlineData("2002-01-31", 0, null)]
    public void A_refund_is_cut_to_what_a_correction_leaves_open_whether_or_not_it_was_billed(
        string correctedOn,
        int mwh,
        string? refunded
    )
    {
        using var office = Open("2001-07-02");
        office.Import(
            Orders + "2001-07-01,non_emergency_limit,100\n2001-07-01,surcharge_percent,0",
            Dispatched + "2001-07-02,1,1,GAS,1,100,80,\n2001-07-02,1,1,DAM,6,200,80,",
            Deviations + "2001-07-02,1,1,A,NP15,-6,"
        );
        office.Replay("2001-10-01");
        office.Import(Refunds + "F,2001-10-01,DAM,2001-07,500,Order");
        office.Replay(correctedOn);
        office.Import(Dispatched + $"2001-07-02,1,1,DAM,{mwh},200,80,");
        Assert.Single(office.Do("replay", "--through", "2002-05-31").Split('\n'), line =>
            line.Contains("billing", StringComparison.Ordinal)
        );
        Assert.Equal(
            refunded is null ? [] : [$"A,refund-return,-{refunded}", $"B,refund,{refunded}"],
            Refunded(office)
        );
        office.Do("verify");
    }

    private static string[] Refunded(TestOffice office) =>
        [
            .. office
                .Charges()
                .Where(row =>
                    row.Contains("refund", StringComparison.Ordinal) && !row.EndsWith(",0.00", StringComparison.Ordinal)
                ),
        ];
}
