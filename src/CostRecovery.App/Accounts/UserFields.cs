using CostRecovery.BackOffice.Features.Users;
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
            "Limits a generator to one owner's units. Spell it as those units do"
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

    public static Column<string?> Reason { get; } =
        Columns.OptionalProse("reason", "For the second person, who approves a change to staff under controls");

    public static Column<bool> InHalves { get; } =
        Columns.Defaulted(
            "in_halves",
            Values.Flag,
            blank: false,
            "Under controls, gives a staff user's link in two halves even if it could be mailed"
        );

    internal static string DutiesOf(Roles role) =>
        role switch
        {
            Roles.Generator => "Sends one SC's claims and bids, and sees only that SC's records.",
            Roles.Clerk => "Enters demand and receipts, verifies claims, issues invoices and matches the bank.",
            Roles.Finance => "Approves payments, corrections and bank details, and gets the payment files.",
            Roles.Administrator => "Keeps the users, SCs, units and settings, and moves no money.",
            _ => "Sees everything, and changes nothing.",
        };

    /// <summary>A user's details as a form's texts.</summary>
    internal static Dictionary<string, string> TextsOf(UserAccount user) =>
        new()
        {
            [Name.Name] = user.UserName!,
            [Email.Name] = user.Email ?? "",
            [Role.Name] = user.Role.Code(),
            [Sc.Name] = user.Sc ?? "",
            [Owner.Name] = user.Owner ?? "",
            [Active.Name] = user.IsDisabled ? "no" : "yes",
        };

    /// <summary>After a mistake it holds placeholders, so check the texts before using it.</summary>
    internal static UserRequest ReadRequest(TypedValues typed, string name, string author) =>
        new(name, author) { Reason = typed.Get(Reason), InHalves = typed.Get(InHalves) };

    /// <summary>Checks the texts, and gives what they say.</summary>
    internal static UserDetails ReadDetails(TypedValues typed, Office office)
    {
        var user = new UserDetails(
            typed.Get(Role),
            typed.Get(Email),
            typed.Get(Sc),
            typed.Get(Owner),
            typed.Get(Active)
        );
        typed.ThrowIfWrong();

        office.Books.Read(db =>
        {
            CheckSc(user, typed, db);
            CheckOwner(user, typed, db);
        });
        typed.ThrowIfWrong();
        return user;
    }

    private static void CheckSc(UserDetails user, TypedValues typed, BooksContext db)
    {
        if (user.Role == Roles.Generator)
        {
            typed.Require(user.Sc is not null, Sc, "is blank, and a generator acts for one SC");
        }
        else
        {
            typed.Require(user.Sc is null, Sc, "is only for a generator: staff see every SC");
        }

        var isKnown = user.Sc is null || db.Coordinators.Any(sc => sc.Id == user.Sc);
        typed.Require(isKnown, Sc, $"'{user.Sc}' is not one of the Scheduling Coordinators");
    }

    private static void CheckOwner(UserDetails user, TypedValues typed, BooksContext db)
    {
        var units = db.Resources.Where(unit => unit.Sc == user.Sc);
        var owners = units.Select(unit => unit.Owner).Distinct().OrderBy(owner => owner).ToList();
        var ownerList = string.Join("; ", owners.DefaultIfEmpty("none"));
        typed.Require(
            user.Owner is null || owners.Contains(user.Owner),
            Owner,
            $"'{user.Owner}' owns no unit of that SC. Its owners are: {ownerList}"
        );
    }

    private static Column<string> Secret(string name, string help) =>
        new(name, text => text, help) { Kind = ValueKind.Secret };

    // No space, so that no user can bear a job's name.
    private static string UserName(string text)
    {
        if (!Values.Id(text).All(IsAllowedInName))
        {
            throw new FormatException("may hold only letters, digits and - . _ @ +");
        }

        return text;
    }

    private static bool IsAllowedInName(char letter) =>
        char.IsAsciiLetterOrDigit(letter) || letter is '-' or '.' or '_' or '@' or '+';

    internal static string Address(string text)
    {
        var isParsed = MailboxAddress.TryParse(Values.Line(text), out var address);
        if (!isParsed || address!.Address != text || address.Domain.Length == 0)
        {
            throw new FormatException("is not an address like name@example.com");
        }

        return text;
    }

    private static Roles OneRole(string text)
    {
        if (!RoleNames.Contains(text.ToLowerInvariant()))
        {
            throw new FormatException($"is not one of {string.Join(", ", RoleNames)}");
        }

        return Values.Choice<Roles>(text);
    }
}
