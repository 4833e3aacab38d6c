using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Workflows.Decisions;
using CostRecovery.BackOffice.Workflows.Exceptions;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Mailing;

/// <summary>A letter written out, in plain text.</summary>
public sealed record Mail(string To, string Subject, string Body, InputFile? Attachment = null, Topic? Topic = null);

/// <summary>Invoices and claim decisions to mail. Only live books queue any, so history mails nobody.</summary>
public sealed class Outbox(Office office)
{
    /// <summary>Mail that is set up late must not bring out months of old news.</summary>
    public static Duration Life { get; } = Duration.FromDays(30);

    public IReadOnlyList<Letter> Waiting()
    {
        var oldest = office.Clock.GetCurrentInstant() - Life;
        return office.Books.Read(db =>
            db.Letters.Where(letter =>
                    letter.Queued >= oldest && !db.Deliveries.Any(delivery => delivery.Letter == letter.Id)
                )
                .OrderBy(letter => letter.Id)
                .ToList()
        );
    }

    /// <summary>Queues a letter to each who can approve something that waits, and has not been told of it.</summary>
    public void QueueApprovalRequests(string user)
    {
        if (office.Books.Read(db => ApprovalMail.Due(db, office.Clock.GetCurrentInstant())).Count > 0)
        {
            office.Books.Write(user, change =>
                ApprovalMail.Due(change.Db, change.Now).ForEach(each => change.Add(each))
            );
        }
    }

    /// <summary>Queues a summary for each user who wants one, has had none today, and has something unread.</summary>
    public void QueueSummaries(string user)
    {
        if (office.Books.Read(db => NewsSummaries.Due(db, office.Clock.GetCurrentInstant())).Count > 0)
        {
            office.Books.Write(user, change =>
                NewsSummaries.Due(change.Db, change.Now).ForEach(reader => NewsSummaries.Queue(change, reader))
            );
        }
    }

    /// <summary>Null if the address has lost its right to the matter since the letter was queued.</summary>
    public Mail? Write(Letter letter, string user) =>
        letter.Matter switch
        {
            Matter.PasswordLink => new AccountLetters(office).WriteLink(letter, user),
            Matter.AdministratorReset => new AccountLetters(office).WriteAdministratorReset(letter),
            Matter.Claim => WriteDecision(letter),
            Matter.Invoice when IsCreditNote(letter) => WriteCreditNote(letter, user),
            Matter.Hold => WriteHold(letter),
            Matter.BankDetails => office.Books.Read(db => WriteBankDetails(db, letter)),
            Matter.Approval => WriteRequest(letter),
            Matter.News => office.Books.Read(db => NewsSummaries.Write(db, letter)),
            _ => WriteInvoice(letter, user),
        };

    /// <param name="failure">Why the letter can never be delivered, if so.</param>
    public void Close(Letter letter, string? failure, string user) => office.Books.Write(user, change =>
        {
            change.Add(new Delivery(letter.Id, failure, change.Now));
            if (letter.Matter == Matter.News && failure is null)
            {
                NewsSummaries.MarkMailed(change, letter);
            }
        });

    private static bool IsCreditNote(Letter letter) =>
        letter.Reference.StartsWith(Series.CreditNotes(letter.Book).Prefix, StringComparison.Ordinal);

    /// <summary>It goes out even if the address has changed since, or changing that would silence it.</summary>
    private static Mail WriteBankDetails(BooksContext db, Letter letter)
    {
        var account = db.FindBankDetails(letter.Reference);
        var body =
            $"The bank details to which the ISO pays {account.Sc} were changed on "
            + $"{letter.Queued.PacificDate().InWords()}.\n\n"
            + $"Old: {db.DetailsBefore(account)?.InWords() ?? "none"}\n"
            + $"New: {account.InWords()}\n\n"
            + "If you did not ask for this, tell the ISO at once, by a contact that you already had.";
        var payees = new ReportTopic("payees", new Filter { Sc = account.Sc });
        return new Mail(letter.Recipient, $"Bank details of {account.Sc} changed", body, Topic: payees);
    }

    /// <summary>The values stay out of the mail: they are read, and approved, after signing in.</summary>
    private Mail? WriteRequest(Letter letter)
    {
        var now = office.Clock.GetCurrentInstant();
        if (office.Books.Read(db => ApprovalMail.ItemOf(db, letter, now)) is not { } item)
        {
            return null;
        }

        var body = $"{item.Number}, from {item.ProposedBy}, waits for a second person: {item.Title}, {item.Subject}.";
        return new Mail(letter.Recipient, $"To approve: {item.Number}, {item.Title}", body, Topic: item.Topic);
    }

    private Mail? WriteHold(Letter letter)
    {
        if (office.Books.Read(db => HoldMail.HoldOf(db, office, letter)) is not { } hold)
        {
            return null;
        }

        var deadline = hold.Deadline is { } day ? $", to be settled by {day.InWords()}" : "";
        var release = hold.Release is { } proposal
            ? $"Its release, {proposal}, awaits a second person."
            : "If it is right, one person releases it and another approves.";
        IEnumerable<string?> lines =
        [
            .. hold.Findings.Select(item => item.Detail),
            hold.DeadlineNote,
            .. hold.Remedies,
        ];
        var body = string.Join("\n\n", lines.OfType<string>().Append(release));
        return new Mail(letter.Recipient, $"Held: the {hold.Title}{deadline}", body, Topic: new ExceptionsTopic());
    }

    private Mail? WriteDecision(Letter letter)
    {
        var trust = Trust.Of(letter.Book);
        var claim = office.Books.Read(db =>
            db.FinalJudgements.Single(claim => claim.Book == letter.Book && claim.Claim == letter.Reference)
        );
        if (!IsStillFor(letter, claim.Payee, claim.Owner))
        {
            return null;
        }

        var last = claim.Workings.Steps[^1];

        // The outcome of a rejection ends in a code, and the last step has the reason in words.
        var outcome = claim.Rejection is null or Rejection.Withdrawn ? claim.Outcome : "rejected";
        var subject = $"{trust.ClaimName} {claim.Claim} {outcome}";
        var body =
            $"Your {trust.ClaimName} {claim.Claim}, for {claim.Unit} in {claim.CostMonth.InWords()}, "
            + $"was {outcome} on {claim.Verified?.InWords()}.\n\n"
            + $"{last.Label}: {last.Formula} (tariff section {last.Section}).";
        return new Mail(letter.Recipient, subject, body, Topic: new ClaimTopic(claim.Book, claim.Claim));
    }

    private Mail? WriteCreditNote(Letter letter, string user)
    {
        var note = office.Books.Read(db => db.FindCreditNote(letter.Book, letter.Reference));
        var document = new DocumentDesk(office).Fetch([DocumentName.Of(note)], user).Single();
        if (!IsStillFor(letter, note.Sc, owner: null))
        {
            return null;
        }

        var subject = $"Credit note {note.Number} on invoice {note.Invoice}";
        var body = $"Credit note {note.Number} is attached. {CreditNoteDocument.Effect(note)}";
        var attachment = new InputFile(document.Name.FileName, document.Pdf);
        return new Mail(letter.Recipient, subject, body, attachment, new InvoiceTopic(note.Invoice));
    }

    private Mail? WriteInvoice(Letter letter, string user)
    {
        var invoice = office.Books.Read(db => db.FindInvoice(Actor.Unrestricted, letter.Reference));
        var document = new DocumentDesk(office).Fetch([DocumentName.Of(invoice)], user).Single();
        if (!IsStillFor(letter, invoice.Sc, owner: null))
        {
            return null;
        }

        var charge = BookTerms.Of(invoice.Book).ChargeName;
        var subject = $"{invoice.Title} {invoice.Number}: {charge} for {invoice.Month.InWords()}";
        var body = invoice.IsOwedBySc
            ? $"{invoice.Title} {invoice.Number} is attached. Its total is {invoice.Total} US dollars, "
                + $"and {invoice.AmountDue} is to be paid by {invoice.DueDate.InWords()}."
            : $"Payment advice {invoice.Number} is attached. {-invoice.NetTotal} US dollars are due to you.";
        if (invoice.AppliedToWriteOffs > Money.Zero)
        {
            body += $" Of its corrections, {invoice.AppliedToWriteOffs} goes against your earlier unpaid invoices.";
        }

        var attachment = new InputFile(document.Name.FileName, document.Pdf);
        return new Mail(letter.Recipient, subject, body, attachment, new InvoiceTopic(invoice.Number));
    }

    private bool IsStillFor(Letter letter, string sc, string? owner) =>
        office.Books.Read(db =>
        {
            var recipientsOf = MailQueue.Recipients(db);
            return recipientsOf(sc, owner).Contains(letter.Recipient, StringComparer.OrdinalIgnoreCase);
        });
}
