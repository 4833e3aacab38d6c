namespace CostRecovery.Tests.BackOffice;

public class WrongRateTests
{
    private static readonly string[] December = ["2001-12", "--book", "emissions"];
    private static readonly string[] July = ["2001-07", "--book", "emissions"];

    [Fact]
    public void A_rate_that_is_replaced_in_time_leaves_the_books_as_if_it_had_been_right()
    {
        using var right = TestBank.Live();
        using var office = WithMistypedForecast();
        RunOn(right, "2001-11-21");
        Assert.Contains("still works out at 1.22609", office.RefusedCorrection(["replace-rate", .. December]));

        office.SetDay("2001-11-26");
        office.Import(DecemberCost(30100));
        var number = office.Correct(["replace-rate", .. December]);

        office
            .Report("rates", "--book", "emissions", "--month", "2001-12")
            .ShouldBe("published: 2001-11-26, rate: 0.05344, replaced_rate: 1.22609");
        Expect.AllIn(
            office.Do("explain", "rate", "emissions", "2001-12"),
            "0.05344 $/MWh",
            "Replaced: the notice of 2001-11-21"
        );
        Expect.AllIn(NoticeText(office, $"2001-12-{number}"), "replaces that of", "1.22609", "0.05344");
        Assert.Contains("1.22609", NoticeText(office, "2001-12"));

        WorkThroughDecember(right);
        WorkThroughDecember(office);
        office.Report("rates").ShouldBe(right.Report("rates").Describe("trust", "month", "rate"));
        office.Report("charges").ShouldBe(right.Report("charges").Describe("sc", "kind", "rate", "amount"));
        office.Do("verify");
    }

    [Fact]
    public void A_rate_that_is_corrected_later_ends_with_the_same_money_and_the_same_later_rates()
    {
        using var right = TestBank.Live();
        using var office = WithMistypedForecast();
        RunOn(right, "2001-11-21");
        office.Import(DecemberCost(30100));
        office.Do(["propose", "replace-rate", .. December, "--reason", "A slip", "--user", "clerk"]);

        office.SetDay("2001-11-27");
        Assert.Contains("Propose correct-rate", office.Refused("approve", "EM-MND-000001", "--user", "finance"));
        office.Correct(["correct-rate", .. December]);

        WorkThroughDecember(right);
        WorkThroughDecember(office);
        office
            .Report("rates", "--book", "emissions", "--month", "2001-12")
            .ShouldBe("rate: 1.22609, right_rate: 0.05344");

        // 100,000 MWh × 0.05344 = 5,344.00.
        office
            .Report("charges", "--book", "emissions", "--month", "2001-12")
            .ShouldBe(
                "kind: charge, amount: 122609.00",
                "kind: rate-difference, for_month: 2001-12, amount: -117265.00"
            );
        office
            .Report("rates", "--book", "emissions")[^2..]
            .ShouldBe(right.Report("rates", "--book", "emissions")[^2..].Describe("already_recovered", "rate"));
        Assert.Equal(right.Balances(), office.Balances());
        office.Report("exceptions").With("code: rate-jump").ShouldBe("month: 2001-12");
        office.Do("verify");
    }

    [Fact]
    public void A_replacement_is_approved_only_at_the_rate_proposed_and_can_be_replaced_again()
    {
        using var office = WithMistypedForecast();
        office.Import(DecemberCost(301000));
        office.Correct(["replace-rate", .. December]);
        office.Import(DecemberCost(3010));
        office.Do(["propose", "replace-rate", .. December, "--reason", "A slip", "--user", "clerk"]);

        office.Import(DecemberCost(30100));
        Assert.Contains("now comes to 0.05344", office.Refused("approve", "EM-MND-000002", "--user", "finance"));
        office.Do("decline", "EM-MND-000002", "--reason", "Overtaken");
        office.Correct(["replace-rate", .. December]);

        office.Report("rates", "--book", "emissions", "--month", "2001-12").ShouldBe("rate: 0.05344");
        office.Do("verify");
        office.Tamper("UPDATE revised_rates SET rate = 1");
        Assert.Contains("revised-rate EM-MND-000003", office.Refused("verify"));
    }

    [Fact]
    public void Books_that_stand_long_ago_count_the_five_days_from_the_day_that_the_approval_names()
    {
        using var office = WithMistypedForecast();
        office.SetDay("2002-06-03");
        office.Import(DecemberCost(30100));

        office.Do(["propose", "replace-rate", .. December, "--reason", "A slip", "--user", "clerk"]);
        office.Do("approve", "EM-MND-000001", "--user", "finance", "--today", "2001-11-22");

        office.Report("rates", "--book", "emissions", "--month", "2001-12").ShouldBe("published: 2001-11-22");
    }

    [Fact]
    public void A_billed_month_is_credited_once_and_its_later_corrections_use_the_right_rate()
    {
        using var office = WithJulyBilled();
        office.Correct(["correct-rate", .. July, "--rate", "0.04"]);
        office.Import(Input.Demand("A", "2001-07-15", mwh: 900), Input.Demand("A", "2001-08-15", mwh: 0));
        office.Replay("2001-10-31");
        office.Import(Input.Demand("A", "2001-07-15", mwh: 800), Input.Demand("A", "2001-09-15", mwh: 0));
        office.Replay("2001-11-30");
        office.Correct(["correct-rate", .. July, "--rate", "0.05"]);
        office.Import(Input.Demand("A", "2001-10-15", mwh: 0), Input.Demand("A", "2001-11-15", mwh: 0));
        office.Replay("2002-01-31");

        // It ends at 800 MWh × 0.05 = 40.00.
        office
            .Report("charges")
            .ShouldBe(
                "kind: charge, amount: 100.00",
                "kind: rate-difference, invoice_month: 2001-08, for_month: 2001-07, rate: 0.04000, amount: -60.00",
                "kind: correction, rate: 0.04000, amount: -4.00",
                "kind: correction, rate: 0.04000, amount: -4.00",
                "kind: rate-difference, rate: 0.05000, amount: 8.00"
            );
        Assert.Equal(new Balances(Receivable: 40.00m), office.Balances());
        office.Do("documents", "--out", Path.Combine(office.Folder, "pdf"), "--month", "2001-08");
        office.Do("verify");
    }

    [Fact]
    public void A_notice_counts_a_difference_that_no_invoice_bears_yet()
    {
        using var office = WithJulyBilled();
        office.Correct(["correct-rate", .. July, "--rate", "0.04"]);

        office.Replay("2001-10-22");

        // July comes to 40.00, where the base rate would bring in 100.00.
        office.Report("rates", "--month", "2001-11").ShouldBe("already_recovered: -60.00");
    }

    [Fact]
    public void A_difference_reduces_the_months_write_off_first_and_moves_no_rate()
    {
        using var office = WithJulyBilled();
        office.Correct("write-off", "EM-INV-000001");
        office.Correct(["correct-rate", .. July, "--rate", "0.04"]);
        office.Import(Input.Demand("A", "2001-08-15", mwh: 0));

        office.Replay("2001-10-31");

        // Nothing of July counts as billed, before its difference is billed and after.
        office.Report("rates", "--month", "2001-11").ShouldBe("already_recovered: -100.00");
        office.Report("write-offs").ShouldBe("recovered: 60.00, standing: 40.00");
        Assert.Equal(new Balances(), office.Balances());
        office.Do("verify");
    }

    [Fact]
    public void A_credit_note_brings_the_difference_forward_and_it_counts_once()
    {
        using var office = WithJulyBilled();
        office.Correct(["correct-rate", .. July, "--rate", "0.04"]);
        office.Correct("credit-note", "EM-INV-000001");
        Assert.Equal(new Balances(Receivable: 40.00m), office.Balances());
        office.Import(Input.Demand("A", "2001-08-15", mwh: 0));

        office.Replay("2001-10-31");

        office.Report("rates", "--month", "2001-11").ShouldBe("already_recovered: -60.00");
        Assert.Equal(new Balances(Receivable: 40.00m), office.Balances());
        office.Do("verify");
    }

    [Fact]
    public void Months_beyond_the_forecast_are_corrected_with_the_rate_that_they_kept()
    {
        using var office = WithJulyBilled(forecastMonths: 1);
        office.Import(Input.Demand("A", "2001-08-15", mwh: 500), Input.Demand("A", "2001-09-15", mwh: 200));
        office.Replay("2001-10-31");

        office.Correct(["correct-rate", .. July, "--rate", "0.04"]);
        office.Replay("2001-11-30");

        // 1,700 MWh × 0.04.
        Assert.Equal(new Balances(Receivable: 68.00m), office.Balances());
        Assert.Contains("0.04000 $/MWh", office.Do("explain", "rate", "emissions", "2001-08"));
    }

    [Fact]
    public void A_trust_that_is_winding_up_bills_the_difference_before_it_ends()
    {
        using var office = WithJulyBilled();
        office.Correct(["wind-up", .. July]);
        office.Correct(["correct-rate", .. July, "--rate", "0"]);
        Assert.Contains("bill its last corrections", office.RefusedCorrection("return-surplus", "emissions"));

        office.Replay("2001-10-05");

        Assert.Equal(new Balances(), office.Balances());
        office.Do("verify");
    }

    /// <summary>The small sample, just after December's rate came from 3,010,000 for 30,100.00.</summary>
    internal static TestOffice WithMistypedForecast()
    {
        var office = TestBank.Live();
        office.Import(DecemberCost(3010000));
        RunOn(office, "2001-11-21");
        return office;
    }

    internal static string DecemberCost(decimal cost) => Input.Forecast("2001-12", cost, mwh: 600000, interest: 100);

    /// <summary>A has been charged 100.00, for 1,000 MWh at 0.10000.</summary>
    private static TestOffice WithJulyBilled(int forecastMonths = 12)
    {
        var office = TestOffice.Plain(forecastMonths);
        office.Import(Input.Demand("A", "2001-07-15", mwh: 1000));
        office.Replay("2001-09-30");
        return office;
    }

    private static void RunOn(TestOffice office, string day)
    {
        office.SetDay(day);
        office.Do("run");
    }

    private static void WorkThroughDecember(TestOffice office)
    {
        office.Import(Input.Demand("CANY", "2001-12-15", mwh: 100000));
        foreach (
            var day in (string[])["2001-11-28", "2001-12-22", "2002-01-22", "2002-02-19", "2002-02-28", "2002-03-22"]
        )
        {
            RunOn(office, day);
        }
    }

    private static string NoticeText(TestOffice office, string name)
    {
        var folder = Path.Combine(office.Folder, $"pdf-{name}");
        office.Do("documents", "--out", folder, "--book", "emissions", "--month", "2001-12");
        var file = Directory
            .GetFiles(folder, $"emissions-rate-notice-{name}.pdf", SearchOption.AllDirectories)
            .Single();
        return Pdf.Text(File.ReadAllBytes(file));
    }
}
