using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class LiveTests
{
    [Fact]
    public void Run_is_refused_before_go_live_and_replay_after_it()
    {
        using var office = Small();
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

        Assert.Equal(
            isPublished ? [today] : [],
            office.Rows("rates", "published", "--book", "emissions", "--month", "2001-12")
        );
        Assert.Equal(
            !isPublished,
            office
                .Do("explain", "rate", "emissions", "2001-12")
                .Contains("0.05372 $/MWh stays in force", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Only_the_very_first_rate_is_published_late_and_late_billing_moves_its_due_date_and_run()
    {
        using var office = Plain();
        office.Import(DemandRows + "A,2001-07-02,,10\nA,2001-08-02,,10");
        office.Do("go-live");
        office.Do("run", "--today", "2001-11-05");

        Assert.Equal(["2001-07,2001-11-05"], office.Rows("rates", "month,published"));
        Assert.Equal(
            ["2001-07,2001-11-05,2001-11-12,0.10000", "2001-08,2001-11-05,2001-11-12,0.10000"],
            office.Rows("charges", "invoice_month,invoice_date,due_date,rate")
        );
        office.Do("run", "--today", "2001-11-12");
        Assert.Empty(office.Rows("payment-runs", "run"));
        office.Do("run", "--today", "2001-11-13");
        Assert.Equal(["2001-07", "2001-08"], office.Rows("payment-runs", "trade_month"));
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

        Assert.Equal(12, office.Rows("invoices", "invoice", "--book", "emissions").Length);
        Assert.Equal(["2001-07,pending"], office.Rows("payment-runs", "trade_month,status", "--book", "emissions"));
        Assert.Empty(office.Rows("payments", "claim"));

        office.Do("approve", "EM-RUN-000001", "--today", "2002-01-11", "--user", "finance");
        office.Do("run", "--today", "2002-01-11", "--user", "clerk");
        Assert.Equal(
            ["2001-07", "2001-08", "2001-09", "2001-10"],
            office.Rows("payment-runs", "trade_month", "--book", "emissions")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_run_needs_a_second_person_and_is_paid_once_however_often_it_is_approved()
    {
        using var office = Pending();
        Assert.Contains("someone else must approve", office.Refused("approve", "EM-RUN-000001", "--user", "CLERK"));
        Parallel.For(0, 3, _ => office.Do("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance"));
        Assert.Equal(
            ["2001-10-03,8333.34", "2001-10-03,8333.33", "2001-10-03,8333.33"],
            office.Rows("payments", "date,amount")
        );
    }

    [Theory]
    [InlineData(Interest + "FEE,2001-10-03,emissions,-10", "funds have fallen to 24,990.00")]
    [InlineData(Claims + "OLD,BAY1,2001-06,2001-07-20,2001-10-03,10,1,1,Z", "claim OLD, submitted in 2001-07")]
    [InlineData(Claims + "PEER,BAY1,2001-06,2001-08-20,2001-10-03,10,1,1,Z", "claim PEER, submitted in 2001-08")]
    public void A_run_that_no_longer_holds_is_refused_and_prepared_again(string change, string why)
    {
        using var office = Pending();
        office.Import(change);
        Assert.Contains(why, office.Refused("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance"));

        office.Do("run", "--today", "2001-10-03", "--user", "clerk");
        office.Do("approve", "EM-RUN-000002", "--today", "2001-10-03", "--user", "finance");
        Assert.Equal(["superseded", "approved"], office.Rows("payment-runs", "status", "--book", "emissions"));
        Assert.Equal(["0.00"], office.Rows("balances", "cash", "--book", "emissions", "--as-of", "2001-10-03"));
        office.Do("verify");
    }

    [Fact]
    public void A_run_altered_while_it_waits_is_not_paid()
    {
        using var office = Pending();
        office.Unguarded(() => office.Sql("UPDATE payment_run_lines SET payee = 'ALDR' WHERE claim = 'E-1'"));
        Assert.Contains(
            "with other content",
            office.Refused("approve", "EM-RUN-000001", "--today", "2001-10-03", "--user", "finance")
        );
    }

    [Fact]
    public void A_mistyped_or_forgotten_day_does_not_carry_the_books_far_ahead()
    {
        using var office = Pending();
        Assert.Contains("more than a year from now", office.Refused("run", "--today", "2101-10-03"));
        Assert.Contains("last worked on 2001-10-02", office.Refused("approve", "EM-RUN-000001", "--user", "finance"));
        office.Do("run", "--today", "2001-10-03");
    }

    private static TestOffice Live(string from)
    {
        var office = Small(from);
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
