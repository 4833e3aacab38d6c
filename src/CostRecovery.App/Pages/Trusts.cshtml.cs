using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Outlook;
using CostRecovery.BackOffice.Rates;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages;

internal sealed record PendingProposals(int Count, string One, string Several, string Address)
{
    public string Text => Count == 1 ? $"1 {One} awaits approval." : $"{Count:N0} {Several} await approval.";
}

internal sealed record TrustCard(Trust Trust, IReadOnlyList<Figure> Figures, IReadOnlyList<Chart> Charts);

[Allow(Who.Staff)]
internal sealed class TrustsPage(Office office) : OfficePage
{
    public IReadOnlyList<PendingProposals> Proposals { get; private set; } = [];

    public IReadOnlyList<PaymentRun> PendingRuns { get; private set; } = [];

    public IReadOnlyList<TrustCard> Cards { get; private set; } = [];

    /// <summary>Null until the market account has an entry.</summary>
    public IReadOnlyList<Figure>? MarketFigures { get; private set; }

    public static string TrialBalanceOf(Book book) => ReportOf(book, "trial-balance");

    public static string OverdueIn(Book book) => ReportOf(book, "invoices") + "&only=overdue";

    internal override void LoadView()
    {
        var pending = Approvals.Of(office);
        PendingProposals[] proposals =
        [
            new(pending.Mends, "correcting entry", "correcting entries", "/mends"),
            new(pending.Payees, "change of bank details", "changes of bank details", "/payees"),
            new(pending.Proposals, "proposal", "proposals", Links.Approvals),
        ];
        Proposals = [.. proposals.Where(each => each.Count > 0)];
        PendingRuns = pending.Runs;
        Cards = [.. Trust.Both.Select(LoadCard)];

        var market = TrustHistory.PositionOf(office, Book.Market);
        if (market.Balances.Count > 0)
        {
            var advices = ReportOf(Book.Market, "invoices") + "&only=owed-to-sc";
            MarketFigures =
            [
                .. CashAndReceivables(Book.Market, market),
                new("Owed on advices", market.Payable.Dollars(), advices),
                .. Irregularities(Book.Market, market),
            ];
        }
    }

    private static string ReportOf(Book book, string report) => Links.ToReport(report, new Filter { Book = book });

    private static List<Figure> CashAndReceivables(Book book, Position position) =>
        [
            new("Cash", position.Cash.Dollars(), Links.To(Topic.Ledger(book, "cash"))),
            new("Owed by SCs", position.Receivable.Dollars(), ReportOf(book, "aged-receivables")),
            new("Credits held for SCs", position.Credits.Dollars(), ReportOf(book, "aged-receivables")),
        ];

    private static List<Figure> TrustFigures(Book book, Position position) =>
        [
            .. CashAndReceivables(book, position),
            new("Owed on claims", position.Payable.Dollars(), ReportOf(book, "claims-outstanding")),
            .. Irregularities(book, position),
        ];

    /// <summary>Figures that should be nothing, and are shown only while they are not.</summary>
    private static IEnumerable<Figure> Irregularities(Book book, Position position)
    {
        if (position.HeldApart != Money.Zero)
        {
            yield return new("In suspense or commingled", position.HeldApart.Dollars(), "/bank");
        }

        if (position.UnidentifiedDebits != Money.Zero)
        {
            yield return new("Unidentified debits", position.UnidentifiedDebits.Dollars(), "/bank");
        }

        if (position.Shortfall != Money.Zero)
        {
            yield return new("Shortfall in cash held for others", position.Shortfall.Dollars(), TrialBalanceOf(book));
        }
    }

    private static List<Chart> TrustCharts(Book book, TrustHistory history, IEnumerable<RateNotice> notices)
    {
        Topic AtEndOf(TrustMonth month, string report) =>
            new ReportTopic(report, new Filter { Book = book, AsOf = month.Month.LastDay() });
        Topic During(TrustMonth month, string report) =>
            new ReportTopic(report, new Filter { Book = book, Month = month.Month });

        var balances = Chart.Of(
            "At month end",
            "$",
            history.Months,
            ("month", each => each.Month),
            ("claims_owed", each => Cell.Of(each.ClaimsOwed, AtEndOf(each, "claims-outstanding"))),
            ("cash", each => Cell.Of(each.Cash, Topic.Ledger(book, "cash", each.Month.LastDay())))
        );
        var cost = Chart.Of(
            "Cost",
            "$",
            history.Months,
            ("month", each => each.Month),
            ("verified_so_far", each => Cell.Of(each.VerifiedCost, During(each, "verified-costs"))),
            ("forecast", each => each.Forecast.Cost)
        );
        var demand = Chart.Of(
            "Demand",
            "MWh",
            history.Months,
            ("month", each => each.Month),
            ("billed", each => Cell.Of(each.BilledMwh, During(each, "charges"))),
            ("forecast", each => each.Forecast.DemandMwh)
        );
        return [balances, Postings.RatesPage.ChartOf(notices), cost, demand];
    }

    private TrustCard LoadCard(Trust trust)
    {
        var book = trust.Book;
        var history = TrustHistory.Of(office, book);
        var notices = PostedRates.Of(office, book);
        return new TrustCard(trust, TrustFigures(book, history.Position), TrustCharts(book, history, notices));
    }
}
