using System.Globalization;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Banking.Formats;
using CostRecovery.BackOffice.Payments;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Banking;

public sealed record BankOrder(InputFile File, IReadOnlyList<string> Notes);

/// <summary>Tells the bank what an approved run or refund has paid. The books were posted at approval, so no download pays anything.</summary>
public sealed class PaymentFiles(Office office)
{
    public IReadOnlyList<PaymentFile> Written(string batch) =>
        office.Books.Read(db =>
            db.Table<PaymentFile>().Where(file => file.Batch == batch).OrderBy(file => file.Created).ToList()
        );

    public BankOrder Fetch(string number, PaymentFormat format, string user) => office.Books.Write(user, change =>
        {
            var (db, vault) = (change.Db, new Vault(office, change.Db));
            var batch = Find(db, number);
            var earlier = db.WithTransfers(db.Table<PaymentFile>().Where(file => file.Batch == batch.Number));
            var notes = earlier.ConvertAll(file =>
                $"{batch.Number} was written as {file.Format.Code()} on {file.Created.PacificDate().Iso()}. "
                + (
                    file.Format == format
                        ? "This is the same file: do not send it twice."
                        : "This file pays the same: send only one of them."
                )
            );
            var stored = earlier.Find(file => file.Format == format)
                ?? Write(change, vault, batch, format, earlier.FirstOrDefault(), notes);
            if (
                earlier.Contains(stored)
                && db.Mends(batch.Book) is var mends
                && stored
                    .Transfers.Select(transfer => mends.Find(MendKind.ReturnPayment, transfer.Reference))
                    .FirstOrDefault(mend => mend is not null)
                    is { } returned
            )
            {
                throw new ConflictException(
                    $"{returned.Subject} was returned by {returned.Number} and is owed again, so this file would now pay it twice. If the file was never sent, return its other payments too."
                );
            }

            change.Log(
                "download payment file",
                $"{batch.Number} as {format.Code()}{(earlier.Contains(stored) ? ", again" : "")}"
            );
            return new BankOrder(
                new InputFile(
                    $"{batch.Number}.{(format == PaymentFormat.Nacha ? "ach" : "xml")}",
                    vault.Open(
                        db.ReadFile(stored.StoredAs),
                        $"{batch.Number}/{format.Code()}",
                        $"The file of {batch.Number}"
                    )
                ),
                notes
            );
        });

    private static Batch Find(BooksContext db, string number)
    {
        if (ProposedCorrections.IsNumber(number))
        {
            var mend = ProposedCorrections.FindApproved(db, number);
            var what = mend.Kind == MendKind.ReturnSurplus ? "Surplus and credit returned" : "Refund of credit";
            var refunds = mend
                .Lines.Where(line => line.Payout is not null)
                .Select(line => new Payout(line.Payout!, line.Sc, -line.Cash, what))
                .ToList();
            return refunds.Count > 0
                ? new Batch(mend.Number, mend.Book, mend.Date, refunds, false)
                : throw new RefusedException($"{mend.Number} pays nothing out, so it has no payment file.");
        }

        var run = PaymentRuns.Find(db, number);
        var decision = db.DecisionOn(run);
        var advices = db
            .Payments.Where(payment => payment.Run == run.Number)
            .OrderBy(payment => payment.Advice)
            .ThenBy(payment => payment.Claim)
            .AsEnumerable()
            .GroupBy(payment => payment.Advice);
        return decision?.Outcome != RunOutcome.Approved
            ? throw new RefusedException(
                $"{run.Number} is {PaymentRuns.Status(run, decision)}, and only an approved run has a payment file."
            )
            : new Batch(
                run.Number,
                run.Book,
                decision.Date,
                [
                    .. advices.Select(advice => new Payout(
                        advice.Key,
                        advice.First().Payee,
                        advice.Sum(payment => payment.Amount),
                        string.Join(' ', advice.Select(payment => payment.Claim))
                    )),
                ],
                decision.Reason == RunDecision.Replayed
            );
    }

    /// <param name="first">The batch's file in another format, whose accounts this one keeps.</param>
    private PaymentFile Write(
        Change change,
        Vault vault,
        Batch batch,
        PaymentFormat format,
        PaymentFile? first,
        List<string> notes
    )
    {
        var db = change.Db;
        var from =
            office.Letterhead.Remittances.GetValueOrDefault(batch.Book) is { } account
            && PayeeAccount.IsRoutingNumber(account.RoutingNumber)
            && account.AccountNumber.Length <= 34
                ? account
                : throw new RefusedException(
                    $"The {batch.Book.Code()} book's own account is not set, or its routing number is not one. Set Remittance:{batch.Book}:Bank, RoutingNumber and AccountNumber."
                );
        var payouts = StillToSend(db, batch, notes);
        var accounts = Accounts(db, batch.Book, payouts, first, notes);
        var (calendar, today, sent) = (office.CalendarIn(db), change.Now.PacificDate(), db.Table<Transfer>().Count());
        var midnight = PacificTime.Zone.AtStartOfDay(today).ToInstant();
        var order = new PaymentOrder(
            batch.Number,
            batch.Book,
            office.Letterhead.Name,
            from,
            change.Now.InZone(PacificTime.Zone).LocalDateTime,
            db.Table<PaymentFile>().Count(file => file.Format == PaymentFormat.Nacha && file.Created >= midnight),
            calendar.AddBusinessDays(LocalDate.Max(batch.Date, db.WorkingDay(office)).PlusDays(-1), 1),
            [
                .. payouts.Select(
                    (payout, index) =>
                        new Credit(
                            payout.Reference,
                            accounts[payout.Sc],
                            Payees.NumberOf(accounts[payout.Sc], vault),
                            payout.Amount,
                            payout.For,
                            from.RoutingNumber[..8] + (sent + index + 1).ToString("D7", CultureInfo.InvariantCulture)
                        )
                ),
            ]
        );
        var content =
            format == PaymentFormat.Nacha
                ? NachaWriter.Write(order)
                : Pain001Writer.Write(order, format == PaymentFormat.Pain001V9);
        var file = new PaymentFile(
            batch.Book,
            batch.Number,
            format,
            order.Effective,
            change.Now,
            change.AddFile(vault.Seal(content, $"{batch.Number}/{format.Code()}"))
        )
        {
            Transfers =
            [
                .. order.Credits.Select(credit => new Transfer(
                    batch.Number,
                    format,
                    credit.Reference,
                    credit.Payee.Number,
                    credit.Amount,
                    credit.Trace
                )),
            ],
        };
        change.Add(file);
        notes.AddRange(
            batch.IsHistory
                ?
                [
                    $"{batch.Number} was replayed as history. If it was paid at the time, sending this file pays it again.",
                ]
                : []
        );
        return file;
    }

    /// <summary>What the bank has paid already, or what was taken back, must not go out in a new file.</summary>
    private static List<Payout> StillToSend(BooksContext db, Batch batch, List<string> notes)
    {
        var book = db.CashBook(batch.Book);
        var gone = book
            .Items.Where(item => item.Batch == batch.Number && (book.MatchesOf(item).Any() || book.IsReversed(item)))
            .Select(item => item.Names[0])
            .ToList();
        notes.AddRange(
            gone.Select(reference => $"{reference} is left out, since it has cleared the bank or was returned.")
        );
        return batch.Payouts.FindAll(payout => !gone.Contains(payout.Reference)) is { Count: > 0 } rest
            ? rest
            : throw new ConflictException(
                $"Every payment of {batch.Number} has cleared the bank or was returned, so a new file would pay it again."
            );
    }

    private static Dictionary<string, PayeeAccount> Accounts(
        BooksContext db,
        Book book,
        List<Payout> payouts,
        PaymentFile? first,
        List<string> notes
    )
    {
        var standings = Payees.Standings(db).FindAll(each => payouts.Exists(payout => payout.Sc == each.Account.Sc));
        var accounts = standings
            .Where(each => first?.Transfers.Any(transfer => transfer.Account == each.Account.Number) ?? each.IsInForce)
            .ToDictionary(each => each.Account.Sc, each => each.Account);
        if (payouts.Select(payout => payout.Sc).Except(accounts.Keys).ToList() is { Count: > 0 } lacking)
        {
            throw new RefusedException(
                $"No bank details are approved for {string.Join(", ", lacking)}. One person proposes them under Payees, or by 'costrecovery bank payee', and another approves them."
            );
        }

        if (
            accounts.Values.FirstOrDefault(account =>
                !db.Entries.Any(entry =>
                    entry.Book == book
                    && entry.SourceKind == SourceKind.Payee
                    && entry.SourceId == account.Number
                    && entry.SourceDigest == account.Binding
                )
            ) is
            { } forged
        )
        {
            throw new RefusedException(
                $"The journal has no approval of the bank details {forged.Number}. Run 'costrecovery verify'."
            );
        }

        var returned = db.Table<Transfer>()
            .Where(transfer =>
                db.Table<Mend>().Any(mend => mend.Kind == MendKind.ReturnPayment && mend.Subject == transfer.Reference)
            )
            .Select(transfer => transfer.Account)
            .ToHashSet();
        notes.AddRange(
            accounts
                .Values.Where(account => returned.Contains(account.Number))
                .Select(account => $"An earlier payment to {account.Sc}'s account {account.Masked} was returned.")
        );
        notes.AddRange(
            standings
                .Where(each => each.Decision is null)
                .Select(each =>
                    $"{each.Account.Sc} has new details, {each.Account.Number}, that await approval. They are not in this file."
                )
        );
        return accounts;
    }

    private sealed record Payout(string Reference, string Sc, Money Amount, string For);

    private sealed record Batch(string Number, Book Book, LocalDate Date, List<Payout> Payouts, bool IsHistory);
}
