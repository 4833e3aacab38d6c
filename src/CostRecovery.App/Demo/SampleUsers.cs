using CostRecovery.App.Accounts;
using Microsoft.AspNetCore.Identity;

namespace CostRecovery.App.Demo;

/// <summary>Gives each of the demo's people an account. They sign in with one click, and so have no password.</summary>
internal sealed class SampleUsers(UserManager<UserAccount> accounts, UserService users)
{
    public async Task AddMissingAsync()
    {
        foreach (var (actor, _) in SampleMarket.Cast)
        {
            if (await accounts.FindByNameAsync(actor.Name) is not null)
            {
                continue;
            }

            var texts = new Dictionary<string, string>
            {
                ["name"] = actor.Name,
                ["role"] = actor.Role.Code(),
                ["sc"] = actor.Sc ?? "",
            };
            await users.AddAsync(texts, SampleMarket.Clerk.Name);
        }
    }
}
