using CostRecovery.BackOffice.Workflows.Home;

namespace CostRecovery.Tests.BackOffice;

public class HomeTests
{
    [Fact]
    public void Empty_books_lead_an_administrator_to_the_set_up_and_have_no_checklist()
    {
        using var office = new TestOffice();

        Assert.Equal(["Finish setting up the office"], Titles(HomeOf(office, "admin").Now));
        Assert.Equal(["an administrator"], HomeOf(office, "clerk").ForOthers.Select(item => item.Who));
        Assert.Null(HomeOf(office, "clerk").Checklist);
    }

    [Fact]
    public void The_work_passes_from_the_clerk_to_Finance_as_the_run_is_prepared_and_approved()
    {
        using var office = RunDay.Open();
        office.AddUser("finance");
        var checklist = HomeOf(office, "clerk").Checklist!;

        Assert.Equal("July 2001", checklist.TradeMonth.InWords());
        Assert.Equal(
            "Demand Done, Claims Done, Rate Done, Invoices Done, Receipts Done, Bank statement Done, Matching Done, "
                + "Payment run ToDo, Approval Coming, Payment file Coming, Reconciliation ToDo, Close Coming",
            string.Join(", ", checklist.Steps.Select(step => $"{step.Name} {step.State}"))
        );

        office.Do("run");
        Assert.Equal($"Approve payment run {RunDay.Run}", HomeOf(office, "finance").Now[0].Title);
        Assert.Equal(["fay or finance"], HomeOf(office, "clerk").ForOthers.Select(item => item.Who));

        office.Do("approve", RunDay.Run, "--user", "fay");
        Assert.Equal($"Write the payment file for {RunDay.Run}", HomeOf(office, "finance").Now[0].Title);
        Assert.Empty(HomeOf(office, "auditor").Now);
    }

    [Fact]
    public void Missing_demand_is_asked_for_ten_days_before_its_invoices_which_then_wait_for_it()
    {
        const string Upload = "Upload the demand for July 2001";
        using var office = TestOffice.Plain();
        office.Replay("2001-09-01");
        office.Do("go-live");

        // July is invoiced on September 24.
        office.SetDay("2001-09-13");
        Assert.DoesNotContain(Upload, Titles(HomeOf(office, "clerk").Now));
        office.SetDay("2001-09-14");
        Assert.Contains(Upload, Titles(HomeOf(office, "clerk").Now));

        office.SetDay("2001-09-24");
        var invoices = HomeOf(office, "clerk").Checklist!.Steps.Single(step => step.Name == "Invoices");
        Assert.Equal(WorkState.Waiting, invoices.State);
        Assert.Contains("needs demand for 2001-07", invoices.Items[0].Detail);
    }

    private static HomeDetails HomeOf(TestOffice office, string name) =>
        new HomeService(office.Open()).Open(Site.Person(name));

    private static List<string> Titles(IEnumerable<WorkItem> items) => [.. items.Select(item => item.Title)];
}
