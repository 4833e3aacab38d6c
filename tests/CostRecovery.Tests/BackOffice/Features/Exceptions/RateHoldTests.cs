namespace CostRecovery.Tests.BackOffice;

public class RateHoldTests
{
    [Fact]
    public void Without_controls_a_jump_is_warned_of_explained_and_published()
    {
        using var office = Slips.Live();

        var preview = office.Try("import", office.Write(Slips.InCents), "--dry-run");
        office.Import(Slips.InCents);
        var moves = office.Report("next-rate", "--book", "emissions");
        var run = office.RunOn("2001-11-21");

        // 2001's cost is 2,979,900.00 too high, over 3,600,000 MWh.
        Assert.Matches(@"Base rate +0.05000 +0.87775 +0.82775", preview.Output);
        Assert.Contains("rate-jump: The rate for 2001-12 comes to", preview.Error);
        Assert.Equal(moves[^1].Amount("change"), moves.SkipLast(1).Sum(move => move.Amount("change")));
        Assert.Contains("against 0.05372 before it", run.Error);
        office.Exceptions("rate-notice").With("month: 2001-12").ShouldBe("code: rate-jump, status: warning, done: yes");
    }

    [Fact]
    public void A_held_rate_shows_its_deadline_and_is_published_once_the_forecast_is_right()
    {
        using var office = Slips.Live().UnderControls();
        office.Import(Slips.InCents);

        var run = office.RunOn("2001-11-21");

        Assert.Contains("Unless it is published by 2001-11-26", run.Output);
        office.Exceptions("rate-notice").ShouldBe("month: 2001-12, status: held, deadline: 2001-11-26");

        office.Import(Input.Forecast("2001-12", cost: 30_100, mwh: 600_000, interest: 100));
        office.RunOn("2001-11-26");

        office
            .Report("rates", "--book", "emissions")[^1]
            .ShouldBe("month: 2001-12, published: 2001-11-26, base_rate: 0.05000");
    }

    [Fact]
    public void A_released_rate_is_published()
    {
        using var office = Slips.Live().UnderControls();
        office.Import(Slips.InCents);
        office.RunOn("2001-11-21");

        office.Release("rate-notice", "2001-12");
        office.RunOn("2001-11-22");

        office.Report("rates", "--book", "emissions")[^1].ShouldBe("month: 2001-12, base_rate: 0.87775");
    }

    [Fact]
    public void A_held_rate_that_misses_its_five_days_leaves_the_rate_before_it()
    {
        using var office = Slips.Live().UnderControls();
        office.Import(Slips.InCents);
        office.RunOn("2001-11-26");

        var run = office.RunOn("2001-11-27");

        Assert.Contains(
            "0.05372 $/MWh stays in force: the new rate was held past its deadline, 2001-11-26",
            run.Output
        );
        office.Exceptions("rate-notice").With("month: 2001-12").ShouldBe("status: lapsed");
    }

    [Fact]
    public void The_rate_before_is_the_one_in_force_after_a_replacement()
    {
        using var office = Slips.Live();
        office.Import(Slips.InCents);
        office.RunOn("2001-11-21");
        office.Import(Input.Forecast("2001-12", cost: 30_100, mwh: 600_000, interest: 100));

        office.Correct("replace-rate", "2001-12", "--book", "emissions");

        Assert.Empty(office.Exceptions("rate-notice").With("month: 2002-01"));
        office.Report("next-rate", "--book", "emissions")[0].ShouldBe("term: Base rate, before: 0.05000");
    }

    [Fact]
    public void A_replay_obeys_the_hold_and_its_deadline()
    {
        using var office = TestOffice.Small().ReplayingUnderControls();
        office.Import(Slips.InCents);

        Assert.Contains(
            "waits for its hold (rate-jump) to be put right or released by 2001-11-26",
            office.Replay("2001-11-26")
        );
        Assert.Contains("0.05372 $/MWh stays in force", office.Replay("2001-11-27"));
        office.Report("rates", "--book", "emissions")[^1].ShouldBe("month: 2001-11");
    }

    [Fact]
    public void A_later_rate_waits_behind_one_that_is_held()
    {
        using var office = TestOffice.Small("2001-10-01");
        office.Set.Add("Calendar:RateNoticeDays=45");
        office.ReplayingUnderControls().Import(Slips.InCents);

        Assert.Contains("2001-12  waits for the rate for 2001-11", office.Replay("2001-10-20"));
    }
}
