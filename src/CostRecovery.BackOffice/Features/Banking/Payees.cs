using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.BackOffice.Banking;

public sealed record PayeeStanding(PayeeAccount Account, Decision? Decision, bool IsInForce)
{
    public string Status =>
        this switch
        {
            { IsInForce: true } => "active",
            { Decision.IsApproved: true } => "replaced",
            _ => Decision.StatusOf(Decision),
        };
}

/// <summary>
/// Where SCs are paid. One person proposes bank details and another approves them.
/// The account number is shown to nobody again.
/// </summary>
public sealed class Payees(Office office)
{
    public static IReadOnlyList<Column> Fields => PayeeForm.Fields;

    public static bool IsNumber(string number) =>
        number.StartsWith(Series.PayeeAccounts.Prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The old details beside the new.</summary>
    public Explanation Explain(string number) => office.Books.Read(db => Explain(db, db.FindBankDetails(number)));

    public IReadOnlyList<PayeeStanding> List() => office.Books.Read(db => db.PayeeStandings());

    /// <summary>Gives the proposal's number. An SC has one pending at a time, so a second click is harmless.</summary>
    public string Propose(string user, IReadOnlyDictionary<string, string> texts) =>
        office.Books.Write(user, change => Propose(change, PayeeForm.Read(change.Db, texts)));

    public string Approve(string number, string user) => office.Books.Write(user, change => Approve(change, number));

    public string Decline(string number, string user, string reason) => office.Books.Write(user, change =>
        {
            var account = change.Db.FindBankDetails(number);
            var decision = change.Decline(change.Db.RuleFor(account), change.Db.WorkingDay(office), reason);
            return $"{account.Number} is declined by {decision.Author}.";
        });

    /// <param name="whyDeclined">Null to approve.</param>
    public string Decide(string number, string user, string? whyDeclined) =>
        whyDeclined is null ? Approve(number, user) : Decline(number, user, whyDeclined);

    internal string Approve(Change change, string number)
    {
        var account = change.Db.FindBankDetails(number);
        var approval = change.Db.EarlierApproval(account.Number) ?? ApprovePending(change, account);
        return $"{account.Number} is approved by {approval.Author}: "
            + $"{account.Sc} is paid to {account.Masked} at {account.Routing}.";
    }

    /// <summary>Stores the details as the proposal of the change's author, and gives the number that it gets.</summary>
    internal static string Store(Change change, PayeeAccount details, string accountNumber, Vault vault)
    {
        var account = details with
        {
            Number = Series.PayeeAccounts.Number(change.Db.PayeeAccounts.Count() + 1),
            Masked = PayeeAccount.Mask(accountNumber),
            Reason = AccountNumbers.Mask(details.Reason, [accountNumber]),
            ProposedBy = change.Author,
            Recorded = change.Now,
        };
        change.Add(AccountNumbers.Encrypt(account, accountNumber, vault));
        change.Log("propose bank details", $"{account.Number} for {account.Sc}, {account.Masked}");
        change.NoteProposersRole(account.Number);
        return account.Number;
    }

    private Decision ApprovePending(Change change, PayeeAccount account)
    {
        change.RequireApprover(change.Db.RuleFor(account));

        // Details that were altered since they were proposed do not decrypt, and so are refused.
        AccountNumbers.Decrypt(account, new Vault(office, change.Db));

        var day = change.Db.WorkingDay(office);
        foreach (var book in Enum.GetValues<Book>())
        {
            change.Journal.Post(new PayeeInForce(book, account, day).ToEntry());
        }

        var before = change.Db.DetailsBefore(account);
        change.Log("change bank details", $"{account.Sc}, by {account.Number}", before?.InWords(), account.InWords());
        MailQueue.Queue(change, account);
        return change.RecordApproval(account.Number, day);
    }

    private static Explanation Explain(BooksContext db, PayeeAccount account)
    {
        var standing = db.PayeeStandings().Single(each => each.Account.Number == account.Number);
        var decided = standing.Decision is { } decision
            ? ProposalDecisions.Describe(decision.Date, decision.Author, decision.Reason)
            : "";
        return new Explanation(
            $"Bank details of {account.Sc}: {account.Number}",
            [
                ("Old", db.DetailsBefore(account)?.InWords() ?? "none"),
                ("New", account.InWords()),
                ("Reason", account.Reason),
                ("Proposed", $"{account.Recorded.Iso()} by {account.ProposedBy}"),
                ("Status", Decision.StatusOf(standing.Decision) + decided),
            ],
            []
        );
    }

    private string Propose(Change change, PayeeForm form)
    {
        var db = change.Db;
        var vault = new Vault(office, db);
        var pending = db.PayeeStandings().Find(each => each.Account.Sc == form.Sc && each.Decision is null)?.Account;
        if (pending is not null)
        {
            if (pending.ProposedBy != change.Author || !form.Repeats(pending, vault))
            {
                throw new ConflictException(
                    $"{pending.Number} already proposes other details for {form.Sc}. Have it decided first."
                );
            }

            return pending.Number;
        }

        var account = new PayeeAccount(
            Number: "",
            form.Sc,
            form.Holder,
            form.Routing,
            form.Type,
            Masked: "",
            Sealed: [],
            form.Reason,
            change.Author,
            change.Now
        )
        {
            WantsWire = form.Method == PaymentMethod.Wire,
            Address = form.Address,
        };
        return Store(change, account, form.AccountNumber, vault);
    }
}
