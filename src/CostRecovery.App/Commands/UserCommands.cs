using System.CommandLine;
using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class UserCommands
{
    public static AppCommand Create()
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

        var add = new AppCommand(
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
                async (context, users) =>
                {
                    var texts = new Dictionary<string, string>
                    {
                        ["name"] = context.Get(name),
                        ["role"] = context.Get(role)
                            ?? (
                                users.HasUsers
                                    ? throw new UsageException("There are users already, so give --role.")
                                    : Roles.Administrator.Code()
                            ),
                        ["email"] = context.Get(email) ?? "",
                        ["sc"] = context.Get(sc) ?? "",
                        ["owner"] = context.Get(owner) ?? "",
                    };
                    var user = await users.AddAsync(
                        texts,
                        context.User,
                        context.Get(piped) ? (context.Terminal.Input?.ReadLine() ?? "").Trim() : null
                    );
                    context.Say($"{user.UserName} is added, as {user.Role.Code()}.");
                    if (!context.Get(piped))
                    {
                        Show(context, await users.InviteAsync(user));
                    }
                }
            )
        );
        var reset = new AppCommand(
            "reset",
            "Ends a user's password, authenticator, sessions and tokens, and gives a new one-time link.",
            "user reset admin",
            name
        ).DoesAsync(
            WithUsers(
                async (context, users) =>
                {
                    var user = await users.FindAsync(context.Get(name));
                    await users.ResetAsync(user, context.User);
                    Show(context, await users.InviteAsync(user));
                }
            )
        );
        var list = new AppCommand("list", "Lists the users.", "user list").DoesAsync(
            WithUsers((context, users) => context.Out.WriteAsync(users.List().AsText()))
        );
        return new AppCommand("user", "Manages who can sign in.", "user add admin", add, reset, list);
    }

    private static void Show(CommandContext context, Invitation invitation)
    {
        context.Say(invitation.Message);
        if (invitation.Link is not null)
        {
            context.Out.WriteLine(invitation.Link);
        }
    }

    private static Func<CommandContext, Task> WithUsers(Func<CommandContext, UserService, Task> work) =>
        async context =>
        {
            await using var services = new ServiceCollection()
                .AddLogging()
                .AddUsers(context.Office, context.Settings())
                .BuildServiceProvider();
            await work(context, services.GetRequiredService<UserService>());
        };
}
