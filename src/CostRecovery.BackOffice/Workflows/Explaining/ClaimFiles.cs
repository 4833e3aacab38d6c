using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.BackOffice.Claims;

/// <summary>All that is known of one claim, as far as its reader may see it.</summary>
/// <param name="AsSent">One row, in the columns of its table.</param>
/// <param name="Portfolio">The owner's gas transactions in a start's month.</param>
/// <param name="Runs">What each run paid on it, and why.</param>
public sealed record ClaimFile(
    ClaimStanding Standing,
    ReportTable AsSent,
    string Origin,
    string? DecidedBy,
    IReadOnlyList<Evidence> Evidence,
    ReportTable? Portfolio,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Payment> Payments,
    IReadOnlyList<(string Title, Workings Workings)> Runs,
    QueuePlace? Place,
    IReadOnlyList<Dispute> Disputes
);

public sealed record OpenClaim(Judgement Judgement, IReadOnlyList<Evidence> Evidence, IReadOnlyList<string> Warnings);

public sealed class ClaimFiles(Office office)
{
    public IReadOnlyList<ClaimStanding> List(Actor actor, Filter filter) =>
        office.Books.Read(db => db.Standings(filter.For(db, actor)).ToList());

    /// <summary>The clerk's queue, oldest first.</summary>
    public IReadOnlyList<OpenClaim> ToVerify(Filter filter) =>
        office.Books.Read(db =>
        {
            var (warnings, files) = (db.WarningsOf(), db.Evidence.ToLookup(file => (file.Book, file.Claim)));
            return filter
                .Trusts.SelectMany(trust => db.JudgeOpen(trust.Book))
                .Where(filter.Has)
                .OrderBy(claim => claim.Submitted)
                .Select(claim => new OpenClaim(claim, [.. files[(claim.Book, claim.Claim)]], warnings(claim)))
                .ToList();
        });

    public ClaimFile Open(Actor actor, Book book, string id) =>
        office.Books.Read(db =>
        {
            var claim = db.FindClaim(actor, book, id);
            var payments = db
                .Payments.Where(payment => payment.Book == book && payment.Claim == id)
                .OrderBy(payment => payment.Run)
                .ToList();
            var standing = new ClaimStanding(claim, db.PaidOn(claim));
            var sent = db.OpeningClaims.SingleOrDefault(row => row.Book == book && row.Id == id)
                ?? (
                    book == Book.Emissions
                        ? db.EmissionsClaims.Single(row => row.Id == id)
                        : (object)db.StartupClaims.Single(row => row.Id == id)
                );
            var entry = db.EntryOf(book, new Source(SourceKind.Claim, id));
            return new ClaimFile(
                standing,
                (sent is OpeningClaim ? Tables.OpeningClaims : Tables.OfClaims(book)).Show([sent]),
                db.OriginOf(book, new Source(SourceKind.Claim, id))!,
                entry?.Author,
                [.. db.Evidence.Where(file => file.Book == book && file.Claim == id).OrderBy(file => file.FileName)],
                sent is StartupClaim start
                    ? Portfolio(db, actor, claim.Owner, start.GasDay.ToYearMonth(), entry?.Recorded)
                    : null,
                actor.IsStaff ? db.WarningsOf()(claim) : [],
                payments,
                PaymentHistory.RunsOf(db, book, id, null),
                standing.Outstanding > Money.Zero
                    ? db.Project(office, book)?.PlaceOf(claim.Submitted.ToYearMonth())
                    : null,
                [
                    .. db
                        .Disputes.Where(dispute =>
                            dispute.Book == book && dispute.Matter == Matter.Claim && dispute.Reference == id
                        )
                        .OrderBy(dispute => dispute.Number),
                ]
            );
        });

    public InputFile Attachment(Actor actor, Book book, string id, string sha256) =>
        office.Books.Read(db =>
        {
            db.FindClaim(actor, book, id);
            return
                db.Evidence.SingleOrDefault(file => file.Book == book && file.Claim == id && file.Sha256 == sha256)
                    is { } evidence
                ? new InputFile(evidence.FileName, db.ReadFile(sha256))
                : throw new NotFoundException($"Claim {id} has no such file.");
        });

    /// <summary>As it stood when the claim was decided, since that is what its amount rests on.</summary>
    private ReportTable Portfolio(BooksContext db, Actor actor, string owner, YearMonth month, Instant? decided)
    {
        var (first, last, holdings) = (month.FirstDay(), month.LastDay(), new Holdings(actor, db, office.Today));
        var version = db.Imports.Where(import => decided == null || import.Recorded <= decided)
            .Max(import => (long?)import.Id)
            ?? 0;
        return Tables.GasPortfolio.Show(
            db.GasPortfolio.AtVersion(version)
                .Where(deal => deal.Owner == owner && deal.Date >= first && deal.Date <= last)
                .OrderBy(deal => deal.Date)
                .ThenBy(deal => deal.Id)
                .AsEnumerable()
                .Where(deal => actor.IsStaff || holdings.Holds(deal))
        );
    }
}
