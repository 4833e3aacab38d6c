namespace CostRecovery.Tests.BackOffice;

public class LiveTests
{
    /// <summary>The day after the first run was prepared.</summary>
    private const string NextDay = "2001-10-03";

    [Fact]
    public void Run_is_refused_before_go_live_and_replay_after_it()
    {
        using var office = TestOffice.Small();
        Assert.Contains("not live", office.Refused("run", "--today", "2001-11-21"));
        office.Do("go-live");
        Assert.Contains("no longer be replayed", office.Refused("replay", "--through", "2001-11-21"));
        Assert.Contains("worked through 2001-11-15", office.Refused("run", "--today", "2001-11-14"));
    }

    [Theory]
    [InlineData("2001-11-26", true)]
    [InlineData("2001-11-27", false)]
    public void A_late_rate_notice_is_published_only_while_five_days_remain(string today, bool isPublished)
    {
        using var office = Live("2001-11-15");
        office.Do("run", "--today", today);

        office
            .Report("rates", "--book", "emissions", "--month", "2001-12")
            .ShouldBe(isPublished ? [$"published: {today}"] : []);
        var workings = office.Do("explain", "rate", "emissions", "2001-12");
        Assert.Equal(!isPublished, workings.Contains("0.05372 $/MWh stays in force", StringComparison.Ordinal));
    }

    [Fact]
    public void Only_the_very_first_rate_is_published_late_and_late_billing_moves_its_due_date_and_run()
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-07-02", mwh: 10), Input.Demand("A", "2001-08-02", mwh: 10));
        office.Do("go-live");
        office.Do("run", "--today", "2001-11-05");

        office.Report("rates").ShouldBe("month: 2001-07, published: 2001-11-05");
        office
            .Report("charges")
            .ShouldBe(
                "invoice_month: 2001-07, invoice_date: 2001-11-05, due_date: 2001-11-12, rate: 0.10000",
                "invoice_month: 2001-08, invoice_date: 2001-11-05, due_date: 2001-11-12, rate: 0.10000"
            );
        office.Do("run", "--today", "2001-11-12");
        Assert.Empty(office.Report("payment-runs"));
        office.Do("run", "--today", "2001-11-13");
        office.Report("payment-runs").ShouldBe("trade_month: 2001-07", "trade_month: 2001-08");
    }

    [Fact]
    public void After_months_of_downtime_each_step_is_done_once_and_runs_queue_for_approval()
    {
        using var office = Live("2001-09-30");
        Parallel.For(0, 3, _ => office.Do("run", "--today", "2002-01-02", "--user", "clerk"));
        Assert.Contains(
            "waits for the approval of EM-RUN-000001",
            office.Do("run", "--today", "2002-01-11", "--user", "clerk")
        );

        // Three SCs for each of four months.
        Assert.Equal(12, office.Report("invoices", "--book", "emissions").Count);
        office.Report("payment-runs", "--book", "emissions").ShouldBe("trade_month: 2001-07, status: pending");
        Assert.Empty(office.Report("payments"));

        office.Do("approve", "EM-RUN-000001", "--today", "2002-01-11", "--user", "finance");
        office.Do("run", "--today", "2002-01-11", "--user", "clerk");
        Assert.Equal(
            ["2001-07", "2001-08", "2001-09", "2001-10"],
            office.Report("payment-runs", "--book", "emissions").Column("trade_month")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_run_needs_a_second_person_and_is_paid_once_however_often_it_is_approved()
    {
        using var office = Pending();
        Assert.Contains("someone else must approve", office.Refused("approve", "EM-RUN-000001", "--user", "CLERK"));

        Parallel.For(0, 3, _ => office.Do(Approve("EM-RUN-000001")));

        // 25,000.00 over three equal claims.
        office
            .Report("payments")
            .ShouldBe(
                "date: 2001-10-03, amount: 8333.34",
                "date: 2001-10-03, amount: 8333.33",
                "date: 2001-10-03, amount: 8333.33"
            );
    }

    public static TheoryData<string, string> ChangesThatOvertakeARun =>
        new()
        {
            { Input.Interest("FEE", NextDay, amount: -10), "funds have fallen to 24,990.00" },
            {
                Input.Claim("OLD", "BAY1", "2001-06", cost: 10, submitted: "2001-07-20", verified: NextDay),
                "claim OLD, submitted in 2001-07"
            },
            {
                Input.Claim("PEER", "BAY1", "2001-06", cost: 10, submitted: "2001-08-20", verified: NextDay),
                "claim PEER, submitted in 2001-08"
            },
        };

    [Theory]
    [MemberData(nameof(ChangesThatOvertakeARun))]
    public void A_run_that_no_longer_holds_is_refused_and_prepared_again(string change, string why)
    {
        using var office = Pending();
        office.Import(change);
        Assert.Contains(why, office.Refused(Approve("EM-RUN-000001")));

        office.Do("run", "--today", NextDay, "--user", "clerk");
        office.Do(Approve("EM-RUN-000002"));
        office.Report("payment-runs", "--book", "emissions").ShouldBe("status: superseded", "status: approved");
        office.Report("balances", "--book", "emissions", "--as-of", NextDay).ShouldBe("cash: 0.00");
        office.Do("verify");
    }

    [Fact]
    public void A_run_altered_while_it_waits_is_not_paid()
    {
        using var office = Pending();
        office.Tamper("UPDATE payment_run_lines SET payee = 'ALDR' WHERE claim = 'E-1'");
        Assert.Contains("with other content", office.Refused(Approve("EM-RUN-000001")));
    }

    [Fact]
    public void A_mistyped_or_forgotten_day_does_not_carry_the_books_far_ahead()
    {
        using var office = Pending();
        Assert.Contains("more than a year from now", office.Refused("run", "--today", "2101-10-03"));
        Assert.Contains("last worked on 2001-10-02", office.Refused("approve", "EM-RUN-000001", "--user", "finance"));
        office.Do("run", "--today", NextDay);
    }

    private static string[] Approve(string run) => ["approve", run, "--today", NextDay, "--user", "finance"];

    private static TestOffice Live(string from)
    {
        var office = TestOffice.Small(from);
        office.Do("go-live");
        return office;
    }

    private static TestOffice Pending()
    {
        var office = Live("2001-10-01");
        office.Do("run", "--today", "2001-10-02", "--user", "clerk");
        return office;
    }
}
