using CostRecovery.BackOffice.Features.Users;
using Microsoft.AspNetCore.Identity;

namespace CostRecovery.App.Demo;

/// <summary>Gives each of the demo's people an account. They sign in with one click, and so have no password.</summary>
internal sealed class SampleUsers(UserManager<UserAccount> accounts, UserAdministration users)
{
    public async Task AddMissingAsync()
    {
        foreach (var (actor, _) in SampleMarket.Cast)
        {
            if (await accounts.FindByNameAsync(actor.Name) is null)
            {
                // The demo mails nothing, but only a user with an address is offered the daily summary.
                var email = actor.IsStaff ? null : $"{actor.Name}@example.com";
                var details = new UserDetails(actor.Role, email, actor.Sc, Owner: null, IsActive: true);
                users.Add(new UserRequest(actor.Name, SampleMarket.Clerk.Name), details);
            }
        }
    }
}
