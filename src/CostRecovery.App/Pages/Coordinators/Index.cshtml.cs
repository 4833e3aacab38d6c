using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Coordinators;

[Allow(Who.AnyUser)]
internal sealed class CoordinatorsPage(CoordinatorQueries coordinators) : OfficePage
{
    public ListView List { get; private set; } = null!;

    /// <summary>A generator's list would have one row.</summary>
    public IActionResult OnGet() =>
        Actor is { IsStaff: false, Sc: { } own } ? LocalRedirect(Links.To(new CoordinatorTopic(own))) : Page();

    internal override void LoadView()
    {
        var grid = GridView.Of(
            "Scheduling Coordinators",
            coordinators.List(Actor),
            ("sc", each => each.Sc.Id),
            ("status", each => StatusOf(each)),
            ("emissions", each => BalanceIn(Book.Emissions, each)),
            ("startup", each => BalanceIn(Book.Startup, each)),
            ("market", each => BalanceIn(Book.Market, each)),
            ("overdue", each => Total(each, balance => balance.Overdue)),
            ("owed_to_it", each => Total(each, balance => balance.OwedToSc))
        );
        List = ListOf(grid);
    }

    private static string StatusOf(CoordinatorBalances sc) =>
        sc.Balances switch
        {
            var all when all.Any(balance => balance.Overdue > Money.Zero) => "overdue",
            var all when all.Any(balance => balance.Account.Owed > Money.Zero) => "owing",
            _ => "up-to-date",
        };

    private static Cell BalanceIn(Book book, CoordinatorBalances sc) =>
        sc.Balances.FirstOrDefault(balance => balance.Account.Book == book)?.Account is { } account
            ? Cell.Of(account.Owed - account.Credit, Topic.ScLedger(book, sc.Sc.Id))
            : default;

    private static Cell Total(CoordinatorBalances sc, Func<ScBalance, Money> amount) =>
        Cell.Of(sc.Balances.Sum(amount), new CoordinatorTopic(sc.Sc.Id));
}
