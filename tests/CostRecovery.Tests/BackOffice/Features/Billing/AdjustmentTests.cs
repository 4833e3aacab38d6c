using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.Tests.BackOffice;

public class AdjustmentTests
{
    [Fact]
    public void An_adjustment_for_a_month_that_has_a_correction_is_warned_of_whichever_comes_first()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Demand("A", "2001-07-02", mwh: 10),
            Input.Adjustment("BEFORE", "2001-07-31", "A", amount: 1)
        );
        office.Replay("2001-10-01");
        office.Import(Input.Demand("A", "2001-07-02", mwh: 20), Input.Demand("A", "2001-08-02", mwh: 10));
        var preview = NextSteps.Of(office.Open(), Book.Emissions)!;
        var billing = preview.Billing.Result!;
        Assert.StartsWith("Adjustment BEFORE of 1.00 is for 2001-07", billing.Warnings.Single());

        // With nothing new in between, the steps give what was previewed.
        office.Replay("2001-10-25");
        office.Report("invoices", "--month", "2001-08").ShouldBe($"total: {billing.Invoices.Single().Total}");
        office.Report("rates", "--month", "2001-11").ShouldBe($"rate: {preview.Rate.Result!.Rate}");

        var after = office.TryImport(Input.Adjustment("AFTER", "2001-07-31", "A", amount: 1));
        Assert.Contains("also has a correction", after.Error);
    }
}
