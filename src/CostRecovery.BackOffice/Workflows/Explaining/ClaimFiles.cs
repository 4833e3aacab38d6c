using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Projections;

namespace CostRecovery.BackOffice.Claims;

/// <summary>A claim's details: all that is known of it, as far as its reader may see it.</summary>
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
)
{
    /// <summary>The decision came with the claim, as in history, so its author only imported it.</summary>
    public bool CameDecided { get; init; }

    /// <summary>Only one is open at a time.</summary>
    public Dispute? OpenDispute { get; init; }

    public ClaimRights Rights { get; init; } = ClaimRights.None;

    /// <summary>The form or file that brought it. Null for a claim from before a cutover.</summary>
    public Import? SentIn { get; init; }

    /// <summary>The correcting entries that changed its amount, in order.</summary>
    public IReadOnlyList<Mend> Amendments { get; init; } = [];

    /// <summary>The step by which a clerk allowed less than the rules gave, whatever was amended since.</summary>
    public Working? Cut { get; init; }
}

public sealed record OpenClaim(Judgement Judgement, IReadOnlyList<Evidence> Evidence, IReadOnlyList<string> Warnings)
{
    public ClaimRights Rights { get; init; } = ClaimRights.None;

    /// <summary>An exception keeps it from being verified in bulk.</summary>
    public bool IsHeld { get; init; }
}

/// <summary>Claims, as far as their reader may see them.</summary>
public sealed class ClaimFiles(Office office)
{
    public IReadOnlyList<ClaimStanding> List(Actor actor, Filter filter) =>
        office.Books.Read(db => db.Standings(filter.For(db, actor)).ToList());

    /// <summary>The clerk's queue, oldest first.</summary>
    public IReadOnlyList<OpenClaim> ToVerify(Filter filter) => ToVerify(Actor.Unrestricted, filter);

    /// <summary>The same, with what a member of staff may do with each.</summary>
    public IReadOnlyList<OpenClaim> ToVerify(Actor reader, Filter filter) =>
        office.Books.Read(db =>
        {
            var deciders = new ClaimDeciders(db);
            var warnings = new ClaimWarnings(db);
            var evidence = db.Evidence.ToLookup(file => (file.Book, file.Claim));
            var open = filter.Trusts.SelectMany(trust => db.JudgeOpen(trust.Book)).Where(filter.Has).ToList();
            var exceptions = db.ExceptionsOf(office, open);
            List<string> WarningsOf(Judgement claim) =>
                [.. exceptions[(claim.Book, claim.Claim)].Select(ClaimChecks.Describe), .. warnings.Of(claim)];

            return open.OrderBy(claim => claim.Submitted)
                .Select(claim => new OpenClaim(claim, [.. evidence[(claim.Book, claim.Claim)]], WarningsOf(claim))
                {
                    Rights = deciders.RightsOf(reader, claim),
                    IsHeld = exceptions[(claim.Book, claim.Claim)].Any(each => each.IsHeld),
                })
                .ToList();
        });

    public ClaimFile Open(Actor actor, Book book, string id) =>
        office.Books.Read(db => DetailsOf(db, actor, db.FindClaim(actor, book, id)));

    public InputFile Attachment(Actor actor, Book book, string id, string sha256) =>
        office.Books.Read(db =>
        {
            var claim = db.FindClaim(actor, book, id);
            var evidence = db.EvidenceOf(book, claim.Claim).SingleOrDefault(file => file.Sha256 == sha256)
                ?? throw new NotFoundException($"Claim {id} has no such file.");
            return new InputFile(evidence.FileName, db.ReadFile(sha256));
        });

    private ClaimFile DetailsOf(BooksContext db, Actor actor, Judgement claim)
    {
        var book = claim.Book;
        var id = claim.Claim;
        var source = new Source(SourceKind.Claim, id);
        var decision = db.EntryOf(book, source);
        var standing = new ClaimStanding(claim, db.PaidOn(claim));
        var (table, sent) = AsSent(db, book, id);
        var projection = standing.Outstanding > Money.Zero ? db.Project(office, book) : null;
        var firstSent = db.AsFirstSent(book, id);
        return new ClaimFile(
            standing,
            AsSent: table.Show([sent]),
            Origin: db.OriginOf(book, source)!,
            DecidedBy: decision?.Author,
            Evidence: [.. db.EvidenceOf(book, id).OrderBy(file => file.FileName)],
            Portfolio: sent is StartupClaim start ? Portfolio(db, actor, claim, start, decision?.Recorded) : null,
            Warnings: actor.IsStaff ? Warnings(db, claim) : [],
            Payments: db.PaymentsOf(claim),
            Runs: PaymentHistory.Of(db, book, id),
            Place: projection?.PlaceOf(claim.Submitted.ToYearMonth()),
            Disputes: [.. db.DisputesOver(Matter.Claim, book, id)]
        )
        {
            OpenDispute = db.StillOpen(db.DisputesOver(Matter.Claim, book, id)).FirstOrDefault(),
            Rights = actor.IsStaff && !claim.IsFinal ? new ClaimDeciders(db).RightsOf(actor, claim) : ClaimRights.None,
            SentIn = firstSent is { } first ? db.Imports.Single(each => each.Id == first.ImportId) : null,
            CameDecided = firstSent?.Row.Verified is not null,
            Amendments = [.. db.Mends(book).AmendmentsOf(id)],
            Cut = db.FinalJudgements.SingleOrDefault(each => each.Book == book && each.Claim == id)?.Reduction(),
        };
    }

    private List<string> Warnings(BooksContext db, Judgement claim) =>
        [.. db.ExceptionsOf(office, claim).Select(ClaimChecks.Describe), .. new ClaimWarnings(db).Of(claim)];

    private static (Table Table, object Row) AsSent(BooksContext db, Book book, string id)
    {
        if (db.OpeningClaims.SingleOrDefault(row => row.Book == book && row.Id == id) is { } fromCutover)
        {
            return (Tables.OpeningClaims, fromCutover);
        }

        Claim sent =
            book == Book.Emissions
                ? db.EmissionsClaims.Single(row => row.Id == id)
                : db.StartupClaims.Single(row => row.Id == id);
        return (Tables.OfClaims(book), sent);
    }

    /// <summary>As it stood when the claim was decided, since that is what its amount rests on.</summary>
    private ReportTable Portfolio(BooksContext db, Actor actor, Judgement claim, StartupClaim start, Instant? decided)
    {
        var first = start.GasDay.ToYearMonth().FirstDay();
        var last = start.GasDay.ToYearMonth().LastDay();
        var importsSeen = db.Imports.Where(import => decided == null || import.Recorded <= decided);
        var version = importsSeen.Max(import => (long?)import.Id) ?? 0;
        var deals = db
            .GasPortfolio.AtVersion(version)
            .Where(deal => deal.Owner == claim.Owner && deal.Date >= first && deal.Date <= last)
            .OrderBy(deal => deal.Date)
            .ThenBy(deal => deal.Id)
            .ToList();

        var holdings = new Holdings(actor, db, office.Today);
        return Tables.GasPortfolio.Show(deals.Where(deal => actor.IsStaff || holdings.Holds(deal)));
    }
}
