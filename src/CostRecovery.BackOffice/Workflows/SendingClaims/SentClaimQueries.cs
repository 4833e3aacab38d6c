using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.SendingClaims;

/// <summary>Reads a claim as it stood when it was sent. Nothing is overwritten, so that is all still stored.</summary>
internal static class SentClaimQueries
{
    public static SentClaim Sent(this BooksContext db, Book book, string id)
    {
        var first = db.AsFirstSent(book, id)
            ?? throw new NotFoundException($"Claim {id} was sent to the earlier office, so there is no copy of it.");
        var import = db.Imports.Single(each => each.Id == first.ImportId);
        var files = db.EvidenceOf(book, id).Where(file => file.Recorded == import.Recorded);

        return MomentOf(db, book, id, import)
            .Read(db, () =>
            {
                var workedOut = db.JudgeOpen(book).Single(claim => claim.Claim == id);
                var units = new Units(db.Resources);
                return new SentClaim(first.Row, workedOut, import.Author, import.Recorded)
                {
                    Sc = db.Coordinators.Single(sc => sc.Id == workedOut.Payee),
                    UnitName = units.On(workedOut.Unit, first.Row.CostDate)?.Name ?? workedOut.Unit,
                    Files =
                    [
                        .. files.OrderBy(file => file.FileName).Select(file => new Fact(file.FileName, file.Sha256)),
                    ],
                };
            });
    }

    /// <summary>With its import, and before any decision or amendment that came with or after it.</summary>
    private static Moment MomentOf(BooksContext db, Book book, string id, Import import)
    {
        var later = db
            .Entries.Where(entry => entry.Book == book)
            .Where(entry => entry.SourceKind == SourceKind.Claim || entry.SourceKind == SourceKind.Mend)
            .Where(entry => entry.Recorded >= import.Recorded || entry.SourceId == id);
        var next = later.Min(entry => (long?)entry.Sequence) ?? long.MaxValue;
        return new Moment(book, next, import.Id, Steps: []);
    }
}
