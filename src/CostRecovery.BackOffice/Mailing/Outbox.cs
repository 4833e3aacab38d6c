using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Importing;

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

    internal static void Queue(Change change, IEnumerable<Invoice> invoices) =>
        Queue(
            change,
            Matter.Invoice,
            [.. invoices.Select(invoice => (invoice.Book, invoice.Number, invoice.Sc, (string?)null))]
        );

    /// <summary>Queues a letter to the SC's own address, and to each of its users who may see the matter.</summary>
    internal static void Queue(
        Change change,
        Matter matter,
        IReadOnlyList<(Book Book, string Reference, string Sc, string? Owner)> news
    )
    {
        var db = change.Db;
        if (news.Count == 0 || !db.GoLive.Any())
        {
            return;
        }

        var recipients = Recipients(db);
        foreach (var (book, reference, sc, owner) in news)
        {
            foreach (var address in recipients(sc, owner))
            {
                change.Add(new Letter(matter, book, reference, address, change.Now));
            }
        }
    }

    private static Func<string, string?, IEnumerable<string>> Recipients(BooksContext db)
    {
        var offices = db.Coordinators.ToDictionary(sc => sc.Id, sc => sc.Email);
        var users = db.Users.Where(user => user.Role == Roles.Generator && !user.IsDisabled).ToLookup(user => user.Sc);
        return (sc, owner) =>
            users[sc]
                .Where(user => Actor.Of(user).MaySee(sc, owner))
                .Select(user => user.Email)
                .Prepend(offices.GetValueOrDefault(sc))
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase);
    }

    private bool IsStillFor(Letter letter, string sc, string? owner) =>
        office.Books.Read(db => Recipients(db)(sc, owner).Contains(letter.Recipient, StringComparer.OrdinalIgnoreCase));
}
