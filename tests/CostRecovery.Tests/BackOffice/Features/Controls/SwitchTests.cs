using CostRecovery.App.Commands;

namespace CostRecovery.Tests.BackOffice;

public class SwitchTests
{
    [Fact]
    public void Going_live_under_controls_does_both_or_neither()
    {
        using var office = TestOffice.Plain();
        office.Do("user", "add", "ada");

        var refusal = office.Refused("go-live", "--controls");

        Assert.Contains("there is no clerk and no Finance user", refusal);
        Assert.Equal(0, office.CountRows("go_live"));
        Assert.StartsWith("Controls are off.\n", office.Do("controls"));

        office.Do("user", "add", "carl", "--role", "clerk");
        office.Do("user", "add", "fay", "--role", "finance");
        var wentLive = office.Try("go-live", "--controls", "--user", "ada");

        Assert.Equal("The books are live.\nControls are on.\n", wentLive.Output);
        Assert.Contains("No Finance user has set a password yet. The link of fay is unused.", wentLive.Error);
        Assert.StartsWith("Controls are on, turned on by ada at 2002-06-03T12:00", office.Do("controls"));
        Assert.Equal("The books were live already.\nControls were on already.\n", office.Do("go-live", "--controls"));
        Assert.Equal(1, office.CountRows("control_switches"));
    }

    [Fact]
    public void A_plain_go_live_leaves_controls_off_until_they_are_turned_on()
    {
        using var office = TestOffice.Plain().WithStaff();

        Assert.Equal(new Result(0, "", ""), AtTerminal(office, answer: "", "go-live"));
        Assert.StartsWith("Controls are off.\n", office.Do("controls"));
        Assert.Contains("Controls are off already", office.Refused("controls", "off", "--reason", "Why not"));
        Assert.Equal("Controls are on.\n", office.Do("controls", "on"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("n\n", false)]
    [InlineData("Y\n", true)]
    [InlineData("yes\n", true)]
    public void On_a_terminal_it_says_what_it_will_do_and_asks(string answer, bool isDone)
    {
        using var office = TestOffice.Plain().WithStaff();

        var result = AtTerminal(office, answer, "go-live", "--controls");

        Expect.AllIn(result.Error, "ends the loading of history", "Calendar:DueBusinessDays", "Go on? [y/N]");
        Assert.Equal(isDone ? 0 : 1, result.Exit);
        Assert.Equal(isDone ? 1 : 0, office.CountRows("go_live"));
        Assert.Equal(isDone ? 1 : 0, office.CountRows("control_switches"));
    }

    [Fact]
    public void With_yes_it_does_not_ask()
    {
        using var office = TestOffice.Plain().WithStaff();

        var result = AtTerminal(office, answer: "n\n", "go-live", "--controls", "--yes");

        Assert.Equal(0, result.Exit);
        Assert.DoesNotContain("Go on?", result.Error);
    }

    [Fact]
    public void Turning_them_off_takes_two_people()
    {
        using var office = TestOffice.Plain().UnderControls();

        Assert.Equal("PRP-000001", office.ProposeToControls("off"));
        Assert.Equal("PRP-000001", office.ProposeToControls("off"));
        Assert.Contains("A Finance user approves it", office.Refused("approve", "PRP-000001", "--user", "CARL"));
        office.Do("decline", "PRP-000001", "--reason", "Not today", "--user", "fay");
        Assert.Contains("and that stands", office.Refused("approve", "PRP-000001", "--user", "fay"));
        Assert.StartsWith("Controls are on", office.Do("controls"));

        office.ChangeControls("off");
        office.Do("approve", "prp-000002", "--user", "fay");

        Assert.StartsWith("Controls are off, since fay approved PRP-000002", office.Do("controls"));
        Assert.Equal(2, office.CountRows("control_switches"));
        Assert.Contains("declined on 2002-06-03 by fay (Not today)", office.Do("explain", "proposal", "PRP-000001"));
        office
            .Report("proposals")
            .ShouldBe(
                "proposal: PRP-000001, status: declined, kind: controls-off, proposed_by: carl, decided_by: fay",
                "proposal: PRP-000002, status: approved, kind: controls-off, proposed_by: carl, decided_by: fay"
            );
        office.Do("verify");
    }

    [Theory]
    [InlineData("2001-12-15", false)]
    [InlineData("2001-12-16", true)]
    public void A_day_over_a_month_past_the_last_one_worked_is_warned_of(string today, bool isWarnedOf)
    {
        using var office = TestOffice.Small(through: "2001-11-15");
        office.Do("go-live");

        var run = office.Try("run", "--today", today);

        Assert.Equal(0, run.Exit);
        var warning = $"--today {today} is over a month past 2001-11-15";
        Assert.Equal(isWarnedOf, run.Error.Contains(warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("DELETE FROM control_switches", "controls switch-1")]
    [InlineData("UPDATE control_switches SET author = 'eve'", "controls switch-1")]
    [InlineData("UPDATE stored_settings SET value = '9' WHERE value = '38'", "controls settings-1")]
    [InlineData("DELETE FROM stored_settings WHERE value = '38'", "controls settings-1")]
    [InlineData("DELETE FROM stored_settings WHERE proposal IS NOT NULL", "controls settings-2")]
    [InlineData("UPDATE proposals SET reason = 'Other'", "proposal PRP-000001")]
    [InlineData("UPDATE decisions SET author = 'eve'", "proposal PRP-000001")]
    [InlineData("DELETE FROM decisions", "proposal PRP-000001")]
    public void Verify_notices_what_was_altered_or_removed(string sql, string source)
    {
        using var office = TestOffice.Plain().UnderControls();
        office.ChangeControls("set", "Calendar:DueBusinessDays=7");
        office.Do("verify");

        office.Tamper(sql);

        var result = office.Try("verify");
        Assert.Equal(1, result.Exit);
        Assert.Contains(source, result.Output + result.Error);
    }

    /// <summary>Runs a command for a person who is ready with an answer. Its results are dropped.</summary>
    private static Result AtTerminal(TestOffice office, string answer, params string[] args)
    {
        using var error = new StringWriter();
        using var input = new StringReader(answer);
        var terminal = new Terminal(Stream.Null, error, office.Clock, Input: input) { TakesAnswers = true };
        var exit = CommandLine.RunAsync(office.Arguments(args)[1..], terminal).GetAwaiter().GetResult();
        return new Result(exit, Output: "", error.ToString());
    }
}
