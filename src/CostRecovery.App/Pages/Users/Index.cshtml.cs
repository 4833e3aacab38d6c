using CostRecovery.App.Accounts;
using CostRecovery.App.Web;

namespace CostRecovery.App.Pages.Users;

[Allow(Who.Overseers)]
internal sealed class IndexPage(UserService users) : OfficePage
{
    public ListView List { get; private set; } = null!;

    internal override void LoadView() => List = ListOf("Users", users.List());
}
