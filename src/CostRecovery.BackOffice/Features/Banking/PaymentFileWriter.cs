using System.Globalization;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking.Formats;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Writes a new payment file, and stores it encrypted.</summary>
/// <param name="notes">Gets what the sender should know about the file.</param>
internal sealed class PaymentFileWriter(
    Office office,
    Change change,
    Vault vault,
    PaymentBatch batch,
    List<string> notes
)
{
    private readonly BooksContext db = change.Db;
    private readonly Letterhead letterhead = office.LetterheadIn(change.Db);

    /// <summary>The effective date that the sender asks for. Without one it is the next banking day.</summary>
    public LocalDate? PickedDate { get; init; }

    /// <param name="accepted">The numbers of changed bank details that the sender means to pay to.</param>
    public PaymentFile Write(PaymentFormat format, FilePlan plan, IReadOnlyCollection<string> accepted)
    {
        var ownAccount = OwnAccount();
        var payouts = batch.Payouts.FindAll(payout => plan.References.Contains(payout.Reference));
        var accounts = PayeeAccounts(payouts, plan.First);
        if (plan.First is null)
        {
            RefuseHistory();
            RequireAccepted(db.RedirectionsOf(batch, payouts), accepted);
        }

        notes.AddRange(db.PayeeHistory(office).WarningsOfPaying(accounts.Keys));
        notes.AddRange(batch.Warnings);
        var order = Order(PaymentFile.NameOf(batch.Number, plan.Round), ownAccount, payouts, accounts);

        var content = format switch
        {
            PaymentFormat.Nacha => NachaWriter.Write(order),
            PaymentFormat.Pain001V9 => Pain001Writer.Write(order, version: 9),
            _ => Pain001Writer.Write(order, version: 3),
        };
        notes.Add($"The file's effective date is {order.Effective.Iso()}. Send it to the bank before that day.");
        notes.AddRange(PaymentOrderWarnings.Of(order));
        var storedAs = change.AddFile(vault.Seal(content, batch.BindingOf(plan.Round, format)));
        var transfers = order.Credits.Select(credit => new Transfer(
            batch.Number,
            format,
            credit.Reference,
            credit.Payee.Number,
            credit.Amount,
            credit.Trace
        )
        {
            Round = plan.Round,
            IsWire = credit.IsWire,
        });
        var file = new PaymentFile(batch.Book, batch.Number, format, order.Effective, change.Now, storedAs)
        {
            Round = plan.Round,
            Transfers = [.. transfers],
        };
        change.Add(file);
        var use = new LetterheadUse(change, letterhead);
        use.NoteLetterhead($"the payment file of {batch.Number}");
        use.NoteAccount(batch.Book, $"the payment file of {batch.Number}");

        if (batch.WasReplayed)
        {
            notes.Add(
                $"{batch.Number} was replayed as history. If it was paid at the time, sending this file pays it again."
            );
        }

        return file;
    }

    /// <summary>Nobody approved a replayed run, so its file would be one person's payment.</summary>
    private void RefuseHistory()
    {
        if (batch.WasReplayed && db.ControlsAreOn())
        {
            throw new RefusedException(
                $"{batch.Number} was replayed as history, and no second person approved it, so under controls it has "
                    + "no payment file. If a payment was never made, propose return-payment: the next run pays it."
            );
        }
    }

    private void RequireAccepted(List<Redirection> redirections, IReadOnlyCollection<string> accepted)
    {
        var unseen = redirections.FindAll(each =>
            !accepted.Contains(each.Now.Number, StringComparer.OrdinalIgnoreCase)
        );
        if (unseen.Count > 0 && db.ControlsAreOn())
        {
            var numbers = unseen.Select(each => each.Now.Number).ToList();
            throw new ConflictException(
                $"{string.Join(' ', unseen)} No file is written until you have confirmed that with the payee, "
                    + $"and accept it on the payment file's page (--accept {string.Join(" --accept ", numbers)})."
            );
        }

        foreach (var redirection in redirections)
        {
            var subject = $"{batch.Number}, to {redirection.Now.Sc}";
            change.Log("redirect payment", subject, redirection.Approved.InWords(), redirection.Now.InWords());
            notes.Add($"{redirection}");
        }
    }

    private Remittance OwnAccount()
    {
        var account = letterhead.Remittances.GetValueOrDefault(batch.Book);
        if (
            account is null
            || !PayeeAccount.IsRoutingNumber(account.RoutingNumber)
            || account.AccountNumber.Length > PaymentFileSettings.LongestOwnAccount
        )
        {
            throw new RefusedException(
                $"The {batch.Book.Code()} book's own account is not set, or its routing number is not one. "
                    + $"Set Remittance:{batch.Book}:Bank, RoutingNumber and AccountNumber, "
                    + "as 'costrecovery letterhead' shows."
            );
        }

        return account;
    }

    /// <summary>The bank details to pay to, by SC.</summary>
    private Dictionary<string, PayeeAccount> PayeeAccounts(List<Payout> payouts, PaymentFile? first)
    {
        bool IsToBeUsed(PayeeStanding details) =>
            first is null ? details.IsInForce : first.Transfers.Any(sent => sent.Account == details.Account.Number);

        var scs = payouts.ConvertAll(payout => payout.Sc);
        var standings = db.PayeeStandings().FindAll(details => scs.Contains(details.Account.Sc));
        var accounts = standings.Where(IsToBeUsed).ToDictionary(each => each.Account.Sc, each => each.Account);
        if (scs.Except(accounts.Keys).ToList() is [_, ..] lacking)
        {
            throw new RefusedException(
                $"No bank details are approved for {string.Join(", ", lacking)}. One person proposes them under "
                    + "Payees ('costrecovery bank payee'), and another approves them."
            );
        }

        foreach (var account in accounts.Values)
        {
            RequireApprovalInJournal(account);
        }

        NoteEarlierReturns(accounts.Values);
        foreach (var pending in standings.Where(each => each.Decision is null).Select(each => each.Account))
        {
            notes.Add(
                $"{pending.Sc} has new details, {pending.Number}, that await approval. They are not in this file."
            );
        }

        return accounts;
    }

    private void RequireApprovalInJournal(PayeeAccount account)
    {
        var approval = db.EntryOf(batch.Book, new Source(SourceKind.Payee, account.Number));
        if (approval is null || approval.SourceDigest != account.Binding)
        {
            throw new RefusedException(
                $"The journal has no approval of the bank details {account.Number}. Run 'costrecovery verify'."
            );
        }
    }

    private void NoteEarlierReturns(IEnumerable<PayeeAccount> accounts)
    {
        var returns = db.Table<Mend>().Where(correction => correction.Kind == MendKind.ReturnPayment);
        var returnedFrom = db.Table<Transfer>()
            .Where(transfer => returns.Any(correction => correction.Subject == transfer.Reference))
            .Select(transfer => transfer.Account)
            .ToHashSet();
        foreach (var account in accounts.Where(each => returnedFrom.Contains(each.Number)))
        {
            notes.Add($"An earlier payment to {account.Sc}'s account {account.Masked} was returned.");
        }
    }

    private PaymentOrder Order(
        string name,
        Remittance ownAccount,
        List<Payout> payouts,
        Dictionary<string, PayeeAccount> accounts
    )
    {
        var transfersSent = db.Table<Transfer>().Count();
        var settings = PaymentFileSettings.Of(batch.Book, ownAccount);
        var addresses = db.Coordinators.ToDictionary(sc => sc.Id, sc => sc.Address);
        Credit CreditOf(Payout payout, int index)
        {
            var account = accounts[payout.Sc];
            var serial = (transfersSent + index + 1).ToString("D7", CultureInfo.InvariantCulture);
            var trace = ownAccount.RoutingNumber[..8] + serial;
            var number = AccountNumbers.Decrypt(account, vault);
            return new Credit(payout.Reference, account, number, payout.Amount, payout.For, trace)
            {
                Method = PaymentMethods.Of(account, payout.Amount, settings.AchLimit),
                Address = account.Address ?? addresses.GetValueOrDefault(payout.Sc) ?? "",
            };
        }

        var now = change.Now.InZone(PacificTime.Zone).LocalDateTime;
        var midnight = PacificTime.Zone.AtStartOfDay(now.Date).ToInstant();
        var filesToday = db.Table<PaymentFile>()
            .Count(file => file.Format == PaymentFormat.Nacha && file.Created >= midnight);
        var effective = BankingDays.EffectiveDate(batch.DayOfWriting(office), PickedDate);
        return new PaymentOrder(
            batch.Number,
            batch.Book,
            letterhead.Name,
            ownAccount,
            now,
            filesToday,
            effective,
            [.. payouts.Select(CreditOf)]
        )
        {
            MessageId = name,
            OriginatorAddress = letterhead.Address,
            Settings = settings,
        };
    }
}
