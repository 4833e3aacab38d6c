using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages;

/// <summary>A generator's start page.</summary>
[Allow(Roles.Generator)]
internal sealed class OverviewPage(Office office, ClaimFiles claimQueries, InvoiceFiles invoiceQueries) : OfficePage
{
    private const int LatestClaimsShown = 8;

    private IReadOnlyList<ClaimStanding> claims = [];

    public string Title { get; private set; } = "";

    /// <summary>Null for a user who is limited to one owner's units.</summary>
    public GridView? UnpaidInvoices { get; private set; }

    public GridView LatestClaims =>
        GridView.Of(
            "Latest claims",
            claims.OrderBy(claim => claim.Judgement.Submitted).Reverse().Take(LatestClaimsShown),
            ("id", claim => Linked(claim.Judgement.Claim, claim)),
            ("trust", claim => claim.Judgement.Book),
            ("submitted", claim => claim.Judgement.Submitted),
            ("status", claim => claim.Status.Code()),
            ("payable", claim => Linked(claim.Judgement.Payable, claim)),
            ("paid", claim => Linked(claim.Paid, claim))
        );

    public IReadOnlyList<Figure> FiguresOf(Trust trust)
    {
        var all = claims.Where(claim => claim.Judgement.Book == trust.Book).ToList();
        var undecided = all.FindAll(claim => !claim.Judgement.IsFinal);
        var owed = all.FindAll(claim => claim.Judgement.IsFinal && claim.Outstanding > Money.Zero);
        var paid = all.Sum(claim => claim.Paid);
        var filter = new Filter { Book = trust.Book };
        return
        [
            OutstandingOn("Being checked", undecided, Links.ToReport("queue", filter) + "&only=submitted"),
            OutstandingOn("Owed to you", owed, Links.ToReport("claims-outstanding", filter)),
            new("Paid to you", paid.Dollars(), Links.ToReport("payments", filter), "in all"),
        ];
    }

    internal override void LoadView()
    {
        claims = claimQueries.List(Actor, new Filter());
        UnpaidInvoices = Actor.SeesWholeScs ? LoadUnpaidInvoices() : null;
        Title = Actor.Owner ?? Register.Coordinators.Entries(office, Actor).Single().Name;
    }

    private static Figure OutstandingOn(string label, List<ClaimStanding> claims, string address)
    {
        var outstanding = claims.Sum(claim => claim.Outstanding);
        return new Figure(label, outstanding.Dollars(), address, Display.Count(claims.Count, "claim"));
    }

    private static Cell Linked(Cell cell, ClaimStanding claim) =>
        Cell.Of(cell, new ClaimTopic(claim.Judgement.Book, claim.Judgement.Claim));

    private GridView LoadUnpaidInvoices() =>
        GridView.Of(
            "Invoices to pay",
            invoiceQueries.List(Actor, new Filter()).Where(each => each.Open > Money.Zero),
            ("invoice", each => Cell.Of(each.Invoice.Number, new InvoiceTopic(each.Invoice.Number))),
            ("trade_month", each => each.Invoice.Month),
            ("due_date", each => each.Invoice.DueDate),
            ("status", each => each.Invoice.DueDate < office.Today ? "overdue" : "open"),
            ("open", each => Cell.Of(each.Open, new InvoiceTopic(each.Invoice.Number)))
        );
}
