namespace CostRecovery.Core.Tests;

public class ReopeningTests
{
    private static ClosedPeriod October => new(Book.Emissions, Month("2001-10"), Day("2001-11-16"), Usd(9), Usd(8));

    private static ClosedPeriod[] Standing => [October with { Month = Month("2001-09") }, October];

    [Fact]
    public void The_latest_close_is_undone() =>
        Assert.Equal(October, Reopening.CloseToUndo(Book.Emissions, Month("2001-10"), Standing));

    [Theory]
    [InlineData("2001-09", "Only the latest closed month can be reopened. In the emissions book that is 2001-10.")]
    [InlineData("2001-11", "The emissions book's November 2001 is not closed.")]
    public void No_other_month_is_reopened(string month, string refusal) =>
        Assert.Equal(refusal, Refusal.Of(() => Reopening.CloseToUndo(Book.Emissions, Month(month), Standing)));

    [Fact]
    public void A_book_without_a_close_has_none_to_undo() =>
        Assert.Contains("is not closed", Refusal.Of(() => Reopening.CloseToUndo(Book.Market, Month("2001-10"), [])));

    [Theory]
    [InlineData(0, "2001-10")]
    [InlineData(1, "2001-10/1")]
    public void Each_round_has_a_source_of_its_own(int round, string id)
    {
        var close = October with { Round = round };

        Assert.Equal(new Source(SourceKind.Close, id), close.ToEntry().Source);
        Assert.Equal("2001-10", ClosedPeriod.MonthIn(close.ToSource()));
        Assert.Equal([new MendLine(Mended.Close, id, "")], Reopening.Plan(close, stillClosed: null, []).Lines);
    }

    [Theory]
    [InlineData(null, "no month")]
    [InlineData("2001-09", "2001-09")]
    public void The_plan_says_what_stays_closed(string? before, string stays)
    {
        var plan = Reopening.Plan(October, before is null ? null : Month(before), postedLate: []);

        var how =
            $"the close of 2001-11-16, with cash of 8.00, is undone, and {stays} stays closed. "
            + "Its reconciliation and audit pack stay on record";
        Assert.Equal(("2001-10", "October 2001 reopened"), (plan.Subject, plan.Description));
        Assert.Equal([new Working("Reopened", how, "", "2001-10", "2.5.23.3.6.2")], plan.Steps);
    }

    [Fact]
    public void The_plan_lists_what_was_posted_late()
    {
        const string How = "these stay where they are. To move one into the month, take it back and enter it again";
        var late = new InterestCredit("I", Day("2001-10-31"), Book.Emissions, Usd(1)).ToEntry();

        var step = Reopening.Plan(October, stillClosed: null, [late.NotBefore(Day("2001-11-01"))]).Steps[0];

        Assert.Equal(new Working("Posted late while it was closed", How, "", "1", "2.5.23.3.6.2", step.Table), step);
        Assert.Equal(["Posted", "Entry"], step.Table!.Columns);
        Assert.Equal(["2001-11-01", "Interest I (dated 2001-10-31, in a closed month)"], step.Table.Rows.Single());
    }
}
