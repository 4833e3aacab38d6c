using static CostRecovery.Tests.Support.Desk;

namespace CostRecovery.Tests.BackOffice;

public class LiveTests
{
    [Fact]
    public void Run_is_refused_before_go_live_and_replay_after_it()
    {
        using var desk = Small();
        Assert.Contains("not live", desk.Refused("run", "--today", "2001-11-21"));
        desk.Do("go-live");
        Assert.Contains("no longer be replayed", desk.Refused("replay", "--through", "2001-11-21"));
        Assert.Contains("worked through 2001-11-15", desk.Refused("run", "--today", "2001-11-14"));
    }

    [Theory]
    [InlineData("2001-11-26", true)]
    [InlineData("2001-11-27", false)]
    public void A_late_rate_notice_is_published_only_while_five_days_remain(string today, bool isPublished)
    {
        using var desk = Live("2001-11-15");
        desk.Do("run", "--today", today);

        Assert.Equal(
            isPublished ? [today] : [],
            desk.Rows("rates", "published", "--book", "emissions", "--month", "2001-12")
        );
        Assert.Equal(
            !isPublished,
            desk.Do("explain", "rate", "emissions", "2001-12")
                .Contains("0.05372 $/MWh stays in force", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Only_the_very_first_rate_is_published_late_and_late_billing_moves_its_due_date_and_run()
    {
        using var desk = Plain();
        desk.Import(DemandRows + "A,2001-07-02,,10\nA,2001-08-02,,10");
        desk.Do("go-live");
        desk.Do("run", "--today", "2001-11-05");

        Assert.Equal(["2001-07,2001-11-05"], desk.Rows("rates", "month,published"));
        Assert.Equal(
            ["2001-07,2001-11-05,2001-11-12,0.10000", "2001-08,2001-11-05,2001-11-12,0.10000"],
            desk.Rows("charges", "invoice_month,invoice_date,due_date,rate")
        );
        desk.Do("run", "--today", "2001-11-12");
        Assert.Empty(desk.Rows("payment-runs", "run"));
        desk.Do("run", "--today", "2001-11-13");
        Assert.Equal(["2001-07", "2001-08"], desk.Rows("payment-runs", "trade_month"));
    }

    [Fact]
    public void After_months_of_downtime_each_step_is_done_once_and_runs_queue_for_approval()
    {
        using var desk = Live("2001-09-30");
        Parallel.For(0, 3, _ => desk.Do("run", "--today", "2002-01-02", "--user", "clerk"));
        Assert.Contains(
            "waits for the approval of EM-RUN-000001",
            desk.Do("run", "--today", "2002-01-11", "--user", "clerk")
        );

        Assert.Equal(12, desk.Rows("invoices", "invoice", "--book", "emissions").Length);
        Assert.Equal(["2001-07,pending"], desk.Rows("payment-runs", "trade_month,status", "--book", "emissions"));
        Assert.Empty(desk.Rows("payments", "claim"));

        desk.Do("approve", "EM-RUN-000001", "--today", "2002-01-11", "--user", "finance");
        desk.Do("run", "--today", "2002-01-11", "--user", "clerk");
        Assert.Equal(
            ["2001-07", "2001-08", "2001-09", "2001-10"],
            desk.Rows("payment-runs", "trade_month", "--book", "emissions")
        );
        desk.Do("verify");
    }

    [Fact]
    public void A_run_needs_a_second_person_and_is_paid_once_however_often_it_is_approved()
    {
        using var desk = Pending();
        Assert.Contains("someone else must approve", desk.Refused("approve", "EM-RUN-000001", "--user", "CLERK"));
        Parallel.For(0, 3, _ => desk.Do("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance"));
        Assert.Equal(
            ["2001-10-03,8333.34", "2001-10-03,8333.33", "2001-10-03,8333.33"],
            desk.Rows("payments", "date,amount")
        );
    }

    [Theory]
    [InlineData(Interest + "FEE,2001-10-03,emissions,-10", "funds have fallen to 24,990.00")]
    [InlineData(Claims + "OLD,BAY1,2001-06,2001-07-20,2001-10-03,10,1,1,Z", "claim OLD, submitted in 2001-07")]
    [InlineData(Claims + "PEER,BAY1,2001-06,2001-08-20,2001-10-03,10,1,1,Z", "claim PEER, submitted in 2001-08")]
    public void A_run_that_no_longer_holds_is_refused_and_prepared_again(string change, string why)
    {
        using var desk = Pending();
        desk.Import(change);
        Assert.Contains(why, desk.Refused("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance"));

        desk.Do("run", "--today", "2001-10-03", "--user", "clerk");
        desk.Do("approve", "EM-RUN-000002", "--today", "2001-10-03", "--user", "finance");
        Assert.Equal(["superseded", "approved"], desk.Rows("payment-runs", "status", "--book", "emissions"));
        Assert.Equal(["0.00"], desk.Rows("balances", "cash", "--book", "emissions", "--as-of", "2001-10-03"));
        desk.Do("verify");
    }

    [Fact]
    public void A_run_altered_while_it_waits_is_not_paid()
    {
        using var desk = Pending();
        desk.Unguarded(() => desk.Sql("UPDATE payment_run_lines SET payee = 'ALDR' WHERE claim = 'E-1'"));
        Assert.Contains(
            "with other content",
            desk.Refused("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance")
        );
    }

    [Fact]
    public void A_mistyped_or_forgotten_day_does_not_carry_the_books_far_ahead()
    {
        using var desk = Pending();
        Assert.Contains("more than a year from now", desk.Refused("run", "--today", "2101-10-03"));
        Assert.Contains("last worked on 2001-10-02", desk.Refused("approve", "EM-RUN-000001", "--user", "finance"));
        desk.Do("run", "--today", "2001-10-03");
    }

    private static Desk Live(string from)
    {
        var desk = Small(from);
        desk.Do("go-live");
        return desk;
    }

    private static Desk Pending()
    {
        var desk = Live("2001-10-01");
        desk.Do("run", "--today", "2001-10-02", "--user", "clerk");
        return desk;
    }
}
