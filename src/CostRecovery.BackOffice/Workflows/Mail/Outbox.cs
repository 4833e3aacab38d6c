using CostRecovery.BackOffice.Documents;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Mailing;

/// <summary>A letter written out, in plain text.</summary>
public sealed record Mail(string To, string Subject, string Body, InputFile? Attachment = null, Topic? Topic = null);

/// <summary>Invoices and claim decisions to be mailed. Only live books queue any, so that loading history mails nobody.</summary>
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

    /// <summary>Null if the address has lost its right to the matter since the letter was queued.</summary>
    public Mail? Write(Letter letter, string user)
    {
        if (letter.Matter == Matter.Claim)
        {
            var trust = Trust.Of(letter.Book);
            var claim = office.Books.Read(db =>
                db.FinalJudgements.Single(claim => claim.Book == letter.Book && claim.Claim == letter.Reference)
            );
            var last = claim.Workings.Steps[^1];
            return !IsStillFor(letter, claim.Payee, claim.Owner)
                ? null
                : new Mail(
                    letter.Recipient,
                    $"{trust.ClaimName} {claim.Claim} {claim.Outcome}",
                    $"Your {trust.ClaimName} {claim.Claim}, for {claim.Unit} in {claim.CostMonth.InWords()}, was {claim.Outcome} on {claim.Verified?.InWords()}.\n\n{last.Label}: {last.Formula} (tariff section {last.Section}).",
                    Topic: new ClaimTopic(claim.Book, claim.Claim)
                );
        }

        var invoice = office.Books.Read(db => db.Invoices.Single(invoice => invoice.Number == letter.Reference));
        var pdf = new DocumentDesk(office).Fetch([DocumentName.Of(invoice)], user).Single();
        return !IsStillFor(letter, invoice.Sc, null)
            ? null
            : new Mail(
                letter.Recipient,
                $"{invoice.Title} {invoice.Number}: {BookTerms.Of(invoice.Book).ChargeName} for {invoice.Month.InWords()}",
                invoice.IsAdvice
                    ? $"Payment advice {invoice.Number} is attached. {-invoice.Total} US dollars are due to you."
                    : $"Invoice {invoice.Number} is attached. Its total is {invoice.Total} US dollars, and {invoice.AmountDue} is to be paid by {invoice.DueDate.InWords()}.",
                new InputFile(pdf.Name.FileName, pdf.Pdf),
                new InvoiceTopic(invoice.Number)
            );
    }

    /// <param name="failure">Why the letter can never be delivered, if so.</param>
    public void Close(Letter letter, string? failure, string user) =>
        office.Books.Write(user, change => change.Add(new Delivery(letter.Id, failure, change.Now)));

    private bool IsStillFor(Letter letter, string sc, string? owner) =>
        office.Books.Read(db =>
            MailQueue.Recipients(db)(sc, owner).Contains(letter.Recipient, StringComparer.OrdinalIgnoreCase)
        );
}
