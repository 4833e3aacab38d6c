namespace CostRecovery.Core.Tests.Market;

/// <summary>
/// July 2001 is billed on 21 September and paid out on 1 October. August follows on 24 October and 1 November.
/// </summary>
public class MarketAgendaTests
{
    private static readonly YearMonth July = Month("2001-07");
    private static readonly YearMonth August = Month("2001-08");
    private static readonly Progress NothingDone = new(
        Done: [],
        IsLive: false,
        WorkedThrough: null,
        PendingRun: null,
        Opening: null
    );
    private static readonly MarketBacklog TradesInJuly = new(
        First: July,
        HasTrades: month => month == July,
        Missing: _ => null,
        HasLeftovers: _ => false
    );

    [Fact]
    public void A_month_with_trades_is_billed_and_every_month_has_a_payment_run() =>
        Assert.Equal(
            [
                Open(StepKind.Billing, July, "2001-09-21"),
                Open(StepKind.PaymentRun, July, "2001-10-01"),
                Open(StepKind.PaymentRun, August, "2001-11-01"),
            ],
            OpenSteps(TradesInJuly, NothingDone)
        );

    [Fact]
    public void A_billing_waits_for_what_its_month_lacks()
    {
        var backlog = TradesInJuly with { Missing = month => $"demand for {month.Iso()}" };
        Assert.Equal("demand for 2001-07", OpenSteps(backlog, NothingDone)[0].WaitsFor);
    }

    [Theory]
    [InlineData("2001-10-23", true)]
    [InlineData("2001-10-24", false)]
    public void A_month_without_trades_bills_leftovers_if_its_invoice_date_is_still_to_come(
        string workedThrough,
        bool isBilled
    )
    {
        var backlog = TradesInJuly with { HasLeftovers = date => date == Day("2001-10-24") };
        var steps = OpenSteps(backlog, NothingDone with { WorkedThrough = Day(workedThrough) });
        Assert.Equal(isBilled, steps.Any(step => step.Kind == StepKind.Billing && step.Month == August));
    }

    [Fact]
    public void Trades_filed_late_for_an_earlier_month_get_no_run_in_the_past()
    {
        var progress = NothingDone with { Done = [Done(StepKind.PaymentRun, August)] };
        Assert.DoesNotContain(OpenSteps(TradesInJuly, progress), step => step.Kind == StepKind.PaymentRun);
    }

    [Fact]
    public void Every_month_from_the_first_run_on_has_one()
    {
        var progress = NothingDone with
        {
            Done = [Done(StepKind.PaymentRun, Month("2001-06")), Done(StepKind.PaymentRun, August)],
        };
        Assert.Contains(Open(StepKind.PaymentRun, July, "2001-10-01"), OpenSteps(TradesInJuly, progress));
    }

    private static OpenStep Open(StepKind kind, YearMonth month, string date) =>
        new(Book.Market, kind, month, Day(date), WaitsFor: null);

    private static DoneStep Done(StepKind kind, YearMonth month) =>
        new(
            Book.Market,
            kind,
            month,
            Day("2001-11-01"),
            Rate: null,
            Outcome: "",
            InputsVersion: 0,
            Author: "",
            Recorded: default
        );

    private static IReadOnlyList<OpenStep> OpenSteps(MarketBacklog backlog, Progress progress) =>
        new MarketAgenda(Weekdays, backlog, progress).OpenThrough(Day("2001-11-01"));
}
