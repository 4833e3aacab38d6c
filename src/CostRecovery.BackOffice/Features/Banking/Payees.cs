using System.Text;
using System.Text.RegularExpressions;
using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.BackOffice.Banking;

public sealed record PayeeStanding(PayeeAccount Account, Decision? Decision, bool IsInForce)
{
    public string Status =>
        IsInForce ? "active"
        : Decision is { IsApproved: true } ? "replaced"
        : Decision.StatusOf(Decision);
}

/// <summary>Where SCs are paid. One person proposes bank details and another approves them. The number is shown to nobody again.</summary>
public sealed class Payees(Office office)
{
    private const int ShortestHidden = 6;

    private static readonly Column<string> Sc = Columns.ScColumn("The SC that is paid");
    private static readonly Column<string> Holder = Columns.Required("holder", Values.Line, "The name on the account");
    private static readonly Column<string> Routing = Columns.Required(
        "routing_number",
        text =>
            PayeeAccount.IsRoutingNumber(text)
                ? text
                : throw new FormatException(
                    "is not a routing number: that has nine digits, the last of which checks the others"
                ),
        "Its bank's nine digits"
    );

    private static readonly Column<string> AccountNumber = new(
        "account_number",
        text => text.Replace(" ", "", StringComparison.Ordinal),
        "It is encrypted, and only its last digits are shown again"
    )
    {
        Kind = ValueKind.Secret,
    };
    private static readonly Column<AccountType> Type = Columns.Defaulted(
        "account_type",
        Values.Choice<AccountType>,
        AccountType.Checking,
        "Blank: checking"
    );
    private static readonly Column<string> Reason = Columns.Prose(
        "reason",
        "Who asked for it, and how you confirmed that"
    );

    public static IReadOnlyList<Column> Fields { get; } = [Sc, Holder, Routing, AccountNumber, Type, Reason];

    public IReadOnlyList<PayeeStanding> List() => office.Books.Read(Standings);

    /// <summary>Gives the proposal's number. An SC has one pending at a time, which also makes a second click harmless.</summary>
    public string Propose(string user, IReadOnlyDictionary<string, string> texts) => office.Books.Write(user, change =>
        {
            var (db, typed) = (change.Db, new TypedValues(texts));
            var (sc, holder, routing, number, type, reason) = (
                typed.Get(Sc),
                typed.Get(Holder),
                typed.Get(Routing),
                typed.Get(AccountNumber),
                typed.Get(Type),
                typed.Get(Reason)
            );
            typed.Require(
                number is null
                    || (
                        number.Length is >= 4 and <= 17
                        && number.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
                    ),
                AccountNumber,
                "must be 4 to 17 letters, digits or hyphens"
            );
            typed.Require(sc is null || db.Coordinators.Any(each => each.Id == sc), Sc, "is an unknown SC");
            typed.ThrowIfWrong();

            var vault = new Vault(office, db);
            if (Standings(db).Find(each => each.Account.Sc == sc && each.Decision is null)?.Account is { } pending)
            {
                return
                    (pending.Holder, pending.Routing, pending.Type, pending.ProposedBy) == (holder, routing, type, user)
                    && NumberOf(pending, vault) == number
                    ? pending.Number
                    : throw new ConflictException(
                        $"{pending.Number} already proposes other details for {sc}. Have it decided first."
                    );
            }

            var account = new PayeeAccount(
                Series.PayeeAccounts.Number(db.PayeeAccounts.Count() + 1),
                sc!,
                holder,
                routing,
                type,
                PayeeAccount.Mask(number!),
                [],
                Hide(reason, [number!]),
                user,
                change.Now
            );
            change.Add(account with { Sealed = vault.Seal(Encoding.ASCII.GetBytes(number!), account.Binding) });
            change.Log("propose bank details", $"{account.Number} for {sc}, {account.Masked}");
            return account.Number;
        });

    /// <param name="whyDeclined">Null to approve.</param>
    public string Decide(string number, string user, string? whyDeclined) => office.Books.Write(user, change =>
        {
            var wanted = number.ToUpperInvariant();
            var account = change.Db.PayeeAccounts.SingleOrDefault(each => each.Number == wanted)
                ?? throw new NotFoundException($"There are no bank details '{number}'. The payees report lists them.");
            var day = change.Db.WorkingDay(office);
            var decision = SecondPerson.Decide(
                change,
                account.Number,
                account.ProposedBy,
                whyDeclined,
                () => day,
                _ =>
                {
                    // Details that were altered since they were proposed would not open.
                    NumberOf(account, new Vault(office, change.Db));
                    Array.ForEach(Enum.GetValues<Book>(), book =>
                        change.Journal.Post(new PayeeInForce(book, account, day).ToEntry())
                    );
                }
            );
            return $"{account.Number} is {Decision.StatusOf(decision)} by {decision.Author}{(decision.IsApproved ? $": {account.Sc} is paid to {account.Masked} at {account.Routing}" : "")}.";
        });

    internal static List<PayeeStanding> Standings(BooksContext db)
    {
        var all = db
            .PayeeAccounts.OrderBy(account => account.Number)
            .Select(account => new
            {
                Account = account,
                Decision = db.Decisions.FirstOrDefault(decision => decision.Proposal == account.Number),
            })
            .ToList();
        var inForce = all.Where(each => each.Decision is { IsApproved: true })
            .GroupBy(each => each.Account.Sc)
            .Select(sc => sc.Last().Account.Number)
            .ToHashSet();
        return all.ConvertAll(each => new PayeeStanding(
            each.Account,
            each.Decision,
            inForce.Contains(each.Account.Number)
        ));
    }

    internal static string NumberOf(PayeeAccount account, Vault vault) =>
        Encoding.ASCII.GetString(
            vault.Open(account.Sealed, account.Binding, $"The account number in {account.Number}")
        );

    /// <summary>A bank's text can quote a payee's account number, which must not be stored or shown that way either.</summary>
    internal static Func<string, string> Masking(BooksContext db, Vault vault)
    {
        var numbers = db
            .PayeeAccounts.ToList()
            .Select(account => vault.TryOpen(account.Sealed, account.Binding))
            .OfType<byte[]>()
            .Select(number => Encoding.ASCII.GetString(number))
            .Select(number => number.TrimStart('0'))
            .Where(number => number.Length >= ShortestHidden)
            .ToHashSet();
        return text => Hide(text, numbers);
    }

    /// <summary>However the number is spaced, and whatever it is run together with.</summary>
    private static string Hide(string text, IEnumerable<string> numbers)
    {
        var bare = string.Concat(text.Where(char.IsLetterOrDigit));
        return numbers
            .Select(number => number.Replace("-", "", StringComparison.Ordinal))
            .Where(number => number.Length > 0 && bare.Contains(number, StringComparison.Ordinal))
            .Aggregate(text, (shown, number) =>
                Regex.Replace(shown, string.Join(@"[^\p{L}\p{Nd}]*", number.AsEnumerable()), PayeeAccount.Mask(number))
            );
    }
}
