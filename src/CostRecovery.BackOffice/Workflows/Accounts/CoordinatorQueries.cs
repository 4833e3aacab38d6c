using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Workflows.Documents;

namespace CostRecovery.BackOffice.Workflows.Accounts;

/// <summary>Gathers what the books have on SCs. A reader gets no more here than the reports would give.</summary>
public sealed class CoordinatorQueries(Office office)
{
    private const int Few = 5;
    private const int InvoicesShown = 8;

    public IReadOnlyList<CoordinatorBalances> List(Actor actor) =>
        office.Books.Read(db =>
        {
            var scope = new ReportScope(db, office, new Filter().ForWholeScs(db, actor));
            var balances = Balances(scope).ToLookup(balance => balance.Account.Sc);
            var scs = db.CoordinatorsFor(actor).OrderBy(sc => sc.Name).ToList();
            return scs.ConvertAll(sc => new CoordinatorBalances(sc, [.. balances[sc.Id]]));
        });

    public CoordinatorDetails Open(Actor actor, string id) =>
        office.Books.Read(db =>
        {
            var sc = db.FindCoordinator(actor, id);
            var filter = actor.Narrow(new Filter { Sc = sc.Id });
            var claims = LatestClaims(db.Standings(filter));
            var disputes = LatestDisputes(db, filter);
            var whole = actor.SeesWholeScs ? Whole(new ReportScope(db, office, filter)) : null;
            var postings = actor.SeesWholeScs ? AccountTimeline.Postings(db, sc.Id) : [];
            var timeline = AccountTimeline.Of(postings, claims, disputes, whole?.BankDetails ?? []);
            return new CoordinatorDetails(sc, claims, disputes, timeline)
            {
                Whole = whole,
                Users = actor.Is(Who.Overseers) ? Users(db, sc.Id) : null,
            };
        });

    public IReadOnlyList<ClaimStanding> ClaimsOfUnit(Actor actor, string unit) =>
        office.Books.Read(db =>
            LatestClaims(db.Standings(actor.Narrow(new Filter())).Where(claim => claim.Judgement.Unit == unit))
        );

    private static List<ScBalance> Balances(ReportScope scope)
    {
        var day = scope.Day;
        return [.. scope.Books.SelectMany(book => Balances(scope.Db, book, scope.Filter.Sc, day))];
    }

    private static IEnumerable<ScBalance> Balances(BooksContext db, Book book, string? only, LocalDate day)
    {
        var position = db.Position(book, day);
        var accounts = db.Unpaid(book, only, day).ToDictionary(account => account.Sc);
        var parties = position.Balances.Keys.Select(account => account.Party).Where(party => party.Length > 0);
        return from sc in parties.Distinct()
            where only is null || sc == only
            let account = accounts.GetValueOrDefault(sc) ?? new ScAccount(book, sc, day, [], Money.Zero)
            select new ScBalance(account, OwedToSc: -position[Account.Payable(book, sc)]);
    }

    private static List<ClaimStanding> LatestClaims(IEnumerable<ClaimStanding> claims) =>
        [.. claims.OrderByDescending(claim => claim.Judgement.Submitted).Take(Few)];

    private static List<DisputeHistory> LatestDisputes(BooksContext db, Filter filter)
    {
        var own = db.Disputes.Where(each =>
            each.Sc == filter.Sc && (filter.Owner == null || each.Owner == filter.Owner)
        );
        return [.. db.WithNotes(own).OrderByDescending(history => history.Dispute.Opened).Take(Few)];
    }

    private static List<InvoiceStanding> LatestInvoices(ReportScope scope) =>
        [
            .. scope
                .InvoiceStandingsOf()
                .OrderBy(standing => standing.Open == Money.Zero)
                .ThenByDescending(standing => standing.Invoice.Date)
                .Take(InvoicesShown),
        ];

    private static List<ReceiptLine> LatestReceipts(ReportScope scope)
    {
        var own = scope.Db.Receipts.Where(receipt => receipt.Sc == scope.Filter.Sc);
        var latest = own.OrderByDescending(receipt => receipt.Date)
            .ThenByDescending(each => each.Id)
            .Take(Few)
            .ToList();
        return latest.ConvertAll(each => new ReceiptLine(
            each,
            scope.CorrectionOf(MendKind.ReverseReceipt, each.Id).Text
        ));
    }

    private WholeScDetails Whole(ReportScope scope)
    {
        var bankDetails = scope.Db.PayeeStandings().Where(each => each.Account.Sc == scope.Filter.Sc);
        return new WholeScDetails(
            Balances(scope),
            LatestInvoices(scope),
            LatestReceipts(scope),
            ReceiptService.ExactPaymentsOf(scope.Db, scope.Filter.Sc!),
            [.. bankDetails.Where(each => each.IsInForce || each.Decision is null)],
            LatestDocuments(scope)
        );
    }

    /// <summary>An invoice's PDF is on its own page.</summary>
    private List<DocumentName> LatestDocuments(ReportScope scope)
    {
        var filter = scope.Filter with { From = scope.Db.StartOfLatestYear(office.Today) };
        DocumentKind[] kinds = [DocumentKind.Statement, DocumentKind.Advice, DocumentKind.CreditNote];
        var names = kinds.SelectMany(kind => DocumentList.Of(scope.Db, filter, kind, office.Today));
        return [.. names.OrderByDescending(name => name.Month).Take(Few)];
    }

    private List<UserLine> Users(BooksContext db, string sc)
    {
        var now = office.Clock.GetCurrentInstant();
        var users = db.Users.Where(user => user.Sc == sc).OrderBy(user => user.NormalizedUserName).ToList();
        return users.ConvertAll(user => new UserLine(user.UserName!, user.Owner, UserReports.StatusOf(db, user, now)));
    }
}
