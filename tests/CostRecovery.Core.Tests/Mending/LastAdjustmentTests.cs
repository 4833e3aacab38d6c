using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class LastAdjustmentTests
{
    private static Adjustment Wrong => Of("WRONG", "2010-11-15", 50);

    [Theory]
    [InlineData("2010-11-15")]
    [InlineData("2001-11-15")]
    public void An_adjustment_and_its_opposite_are_never_billed(string date) =>
        Assert.Empty(ToBill([Wrong, Of("BACK", date, -50)]));

    [Fact]
    public void One_that_was_taken_back_in_parts_is_never_billed() =>
        Assert.Empty(ToBill([Wrong, Of("B-1", "2010-11-15", -20), Of("B-2", "2010-11-15", -30)]));

    [Fact]
    public void The_one_with_the_right_date_is_left()
    {
        var right = Of("RIGHT", "2001-11-14", 50);

        Assert.Equal([right], ToBill([right, Wrong, Of("BACK", "2001-11-15", -50)]));
    }

    [Fact]
    public void Another_SCs_adjustment_takes_nothing_back() =>
        Assert.Equal(2, ToBill([Wrong, Of("BACK", "2010-11-15", -50) with { Sc = "B" }]).Count);

    [Fact]
    public void One_whose_opposite_was_billed_is_billed_now_and_only_one()
    {
        var second = Wrong with { Id = "SECOND" };
        var now = Wrong with { Date = Today, Reason = "Meter (brought forward from 2010-11-15, to cancel BACK)" };

        Assert.Equal([now, second], ToBill([Wrong, second, Of("BACK", "2001-10-01", -50)], billed: "BACK"));
    }

    [Fact]
    public void An_opposite_that_was_entered_before_it_did_not_take_it_back() =>
        Assert.Equal([Wrong], ToBill([Of("OLD", "2001-10-01", -50), Wrong], billed: "OLD"));

    [Fact]
    public void One_that_is_due_is_billed_as_it_is()
    {
        var due = Wrong with { Date = Today };

        Assert.Equal([due], ToBill([due, Of("BACK", "2001-10-01", -50)], billed: "BACK"));
    }

    private static Adjustment Of(string id, string date, decimal amount) =>
        new(id, Day(date), Book.Emissions, "A", Usd(amount), "Meter");

    private static List<Adjustment> ToBill(Adjustment[] entered, params string[] billed) =>
        LastAdjustments.ToBill(entered, billed.ToHashSet(), Today);
}
