using System.CommandLine;
using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class UserCommands
{
    public static Verb Create()
    {
        var name = Options.Argument("NAME", Values.Id, "What the user signs in with");
        var role = new Option<string?>("--role")
        {
            HelpName = "ROLE",
            Description =
                $"{string.Join(", ", UserFields.Role.Choices)}. The first user is an administrator by default",
        };
        var email = new Option<string?>("--email") { HelpName = "ADDRESS", Description = UserFields.Email.Help };
        var sc = new Option<string?>("--sc") { HelpName = "ID", Description = UserFields.Sc.Help };
        var owner = new Option<string?>("--owner") { HelpName = "NAME", Description = UserFields.Owner.Help };
        var piped = new Option<bool>("--password-stdin")
        {
            Description = "Reads the password from standard input, in place of a one-time link",
        };

        var add = new Verb(
            "add",
            "Adds a user, and gives the one-time link that sets the password.",
            "user add admin --role administrator",
            name,
            role,
            email,
            sc,
            owner,
            piped
        ).DoesAsync(
            WithUsers(
                async (call, users) =>
                {
                    var texts = new Dictionary<string, string>
                    {
                        ["name"] = call.Get(name),
                        ["role"] = call.Get(role)
                            ?? (
                                users.HasUsers
                                    ? throw new WrongCallException("There are users already, so give --role.")
                                    : Roles.Administrator.Code()
                            ),
                        ["email"] = call.Get(email) ?? "",
                        ["sc"] = call.Get(sc) ?? "",
                        ["owner"] = call.Get(owner) ?? "",
                    };
                    var user = await users.AddAsync(
                        texts,
                        call.User,
                        call.Get(piped) ? (call.Terminal.Input?.ReadLine() ?? "").Trim() : null
                    );
                    call.Say($"{user.UserName} is added, as {user.Role.Code()}.");
                    if (!call.Get(piped))
                    {
                        Show(call, await users.InviteAsync(user));
                    }
                }
            )
        );
        var reset = new Verb(
            "reset",
            "Ends a user's password, authenticator, sessions and tokens, and gives a new one-time link.",
            "user reset admin",
            name
        ).DoesAsync(
            WithUsers(
                async (call, users) =>
                {
                    var user = await users.FindAsync(call.Get(name));
                    await users.ResetAsync(user, call.User);
                    Show(call, await users.InviteAsync(user));
                }
            )
        );
        var list = new Verb("list", "Lists the users.", "user list").DoesAsync(
            WithUsers((call, users) => call.Out.WriteAsync(users.List().AsText()))
        );
        return new Verb("user", "Manages who can sign in.", "user add admin", add, reset, list);
    }

    private static void Show(Call call, Invitation invitation)
    {
        call.Say(invitation.Message);
        if (invitation.Link is not null)
        {
            call.Out.WriteLine(invitation.Link);
        }
    }

    private static Func<Call, Task> WithUsers(Func<Call, UserDesk, Task> work) =>
        async call =>
        {
            await using var services = new ServiceCollection()
                .AddLogging()
                .AddUsers(call.Office, call.Settings())
                .BuildServiceProvider();
            await work(call, services.GetRequiredService<UserDesk>());
        };
}
