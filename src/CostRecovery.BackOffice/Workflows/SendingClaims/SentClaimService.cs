using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.Documents;
using CostRecovery.Documents.Layout;

namespace CostRecovery.BackOffice.Workflows.SendingClaims;

/// <summary>Hands out the PDF of a claim as it was sent. The first is kept, so every copy has the same bytes.</summary>
public sealed class SentClaimService(Office office)
{
    public InputFile Pdf(Actor actor, Book book, string id)
    {
        var claim = office.Books.Read(db => db.FindClaim(actor, book, id));
        var name = $"{book.Code()}-claim-{Escaping.Name(claim.Claim)}.pdf";
        var pdf = office.Books.Read(db => Kept(db, name)) ?? Keep(actor, name, Render(claim));
        return new InputFile(name, pdf);
    }

    private static byte[]? Kept(BooksContext db, string name) =>
        db.IssuedDocuments.SingleOrDefault(each => each.Name == name) is { } kept ? db.ReadFile(kept.Sha256) : null;

    private byte[] Render(Judgement claim)
    {
        var document = office.Books.Read(db =>
            ClaimDocument.Of(db.Sent(claim.Book, claim.Claim), office.LetterheadIn(db))
        );
        var (pdf, _) = PdfRenderer.Render(document, office.Clock.GetCurrentInstant());
        return pdf;
    }

    /// <summary>Another request may have kept its own copy meanwhile, and that one then stands.</summary>
    private byte[] Keep(Actor actor, string name, byte[] pdf) => office.Books.Write(actor.Name, change =>
        {
            if (Kept(change.Db, name) is { } earlier)
            {
                return earlier;
            }

            change.Add(new IssuedDocument(name, change.AddFile(pdf), change.Now));
            return pdf;
        });
}
