using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using MimeKit;

namespace CostRecovery.App.Accounts;

/// <summary>What is asked of a user, on pages and on the command line.</summary>
public static class UserFields
{
    private static readonly string[] RoleNames = [.. Codes.All<Roles>().Skip(1)];

    public static Column<string> Name { get; } =
        Columns.Required("name", UserName, "What they sign in with, and the log shows. Letters, digits and - . _ @ +");

    public static Column<string?> Email { get; } =
        Columns.OptionalText(
            "email",
            Address,
            "For their one-time link and, at an SC, for invoices and claim decisions"
        );

    public static Column<Roles> Role { get; } =
        new("role", OneRole, "A generator sends claims for one SC. The others are ISO staff") { Choices = RoleNames };

    public static Column<string?> Sc { get; } =
        new("sc", Values.Id, "For a generator: the SC that they act for")
        {
            IsOptional = true,
            RefersTo = Register.Coordinators,
        };

    public static Column<string?> Owner { get; } =
        Columns.OptionalText(
            "owner",
            Values.Line,
            "Limits a generator to one owner's units, as the resources table spells it"
        );

    public static Column<bool> Active { get; } =
        Columns.Defaulted("active", Values.Flag, true, "A user who is not active cannot sign in or use a token");

    public static Column<string> Password { get; } = Secret("password", "");

    public static Column<string> NewPassword { get; } =
        Secret(
            "new_password",
            $"At least {SignInSetup.ShortestPassword} characters. A few unrelated words make a good one"
        );

    public static Column<string> Code { get; } =
        Columns.Required(
            "code",
            text => text.Replace(" ", "", StringComparison.Ordinal),
            "The six digits that your authenticator app shows"
        );

    /// <summary>Checks the texts, and gives the user what they say.</summary>
    internal static void Fill(UserAccount user, TypedValues typed, Office office)
    {
        (user.Email, user.Role, user.Sc, user.Owner, user.IsDisabled) = (
            typed.Get(Email),
            typed.Get(Role),
            typed.Get(Sc),
            typed.Get(Owner),
            !typed.Get(Active)
        );
        typed.ThrowIfWrong();
        office.Books.Read(db =>
        {
            var isGenerator = user.Role == Roles.Generator;
            typed.Require(
                isGenerator == (user.Sc is not null),
                Sc,
                isGenerator
                    ? "is blank, and a generator acts for one SC"
                    : "is only for a generator: staff see every SC"
            );
            typed.Require(
                user.Sc is null || db.Coordinators.Any(sc => sc.Id == user.Sc),
                Sc,
                $"'{user.Sc}' is not in the coordinators table"
            );
            var owners = db
                .Resources.Where(unit => unit.Sc == user.Sc)
                .Select(unit => unit.Owner)
                .Distinct()
                .OrderBy(owner => owner)
                .ToList();
            typed.Require(
                user.Owner is null || owners.Contains(user.Owner),
                Owner,
                $"'{user.Owner}' owns no unit of that SC. Its owners are: {string.Join("; ", owners.DefaultIfEmpty("none"))}"
            );
        });
        typed.ThrowIfWrong();
    }

    private static Column<string> Secret(string name, string help) =>
        new(name, text => text, help) { Kind = ValueKind.Secret };

    // No space, so that no user can bear a job's name.
    private static string UserName(string text) =>
        Values
            .Id(text)
            .All(letter => char.IsAsciiLetterOrDigit(letter) || "-._@+".Contains(letter, StringComparison.Ordinal))
            ? text
            : throw new FormatException("may hold only letters, digits and - . _ @ +");

    private static string Address(string text) =>
        MailboxAddress.TryParse(Values.Line(text), out var address)
        && address.Address == text
        && address.Domain.Length > 0
            ? text
            : throw new FormatException("is not an address like name@example.com");

    private static Roles OneRole(string text) =>
        RoleNames.Contains(text.ToLowerInvariant())
            ? Values.Choice<Roles>(text)
            : throw new FormatException($"is not one of {string.Join(", ", RoleNames)}");
}
