using CostRecovery.App.Web;
using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Workflows.Home;
using CostRecovery.Data;

namespace CostRecovery.Tests.App;

public class MenuTests
{
    private static readonly Actor Clerk = new("clerk", Roles.Clerk);

    [Theory]
    [InlineData(Roles.Clerk, "Home, Invoices, Claims, Bank, Coordinators, Market, Inputs, Reports")]
    [InlineData(Roles.Finance, "Home, Approvals, Invoices, Claims, Bank, Coordinators, Market, Reports")]
    [InlineData(Roles.Auditor, "Home, Invoices, Claims, Bank, Coordinators, Market, Audit, Reports")]
    [InlineData(Roles.Administrator, "Users, Approvals, Coordinators, Settings, Audit, Reports")]
    [InlineData(Roles.Generator, "Overview, Invoices, Claims, Disputes, Market, Inputs, Reports")]
    public void Each_role_has_at_most_eight_items(Roles role, string titles)
    {
        var menu = new MenuView(new Actor("someone", role, Sc: "BAYP"), "/", WaitingCounts.None);

        Assert.Equal(titles, string.Join(", ", menu.Items.Select(item => item.Title)));
    }

    [Theory]
    [InlineData("/invoices/EM-INV-000001", "Invoices", "Invoices")]
    [InlineData("/claims/emissions", "Claims", "All claims")]
    [InlineData("/claims/verify", "Claims", "Verify claims")]
    [InlineData("/runs/EM-RUN-000001", "Claims", "Payment runs")]
    [InlineData("/tables/receipts/new", "Invoices", "Receipts")]
    [InlineData("/reports/trial-balance", "Reports", "All reports")]
    public void A_detail_page_marks_its_section_and_tab(string path, string section, string tab)
    {
        var menu = new MenuView(Clerk, path, WaitingCounts.None);

        Assert.Equal(section, menu.Items.Single(item => item.Current is not null).Title);
        Assert.Equal(tab, menu.Tabs.Single(item => item.Current is not null).Title);
    }

    [Fact]
    public void A_section_counts_what_waits_in_its_tabs()
    {
        var menu = new MenuView(Clerk, "/", new WaitingCounts(Approvals: 1, Claims: 2, BankEntries: 3));

        var counted = menu.Items.Where(item => item.Count > 0).Select(item => $"{item.Title} {item.Count}");
        Assert.Equal(["Home 1", "Claims 2", "Bank 3"], counted);
    }
}
