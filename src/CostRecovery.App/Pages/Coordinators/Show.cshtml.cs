using CostRecovery.App.Pages.Receipts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Coordinators;

/// <summary>All that the books have on one SC, as far as the reader may see it.</summary>
[Allow(Who.AnyUser)]
internal sealed class CoordinatorPage(CoordinatorQueries coordinators, PartyQueries parties, ReceiptService receipts)
    : OfficePage
{
    private const int UnitsShown = 8;

    private IReadOnlyList<Resource> units = [];

    public CoordinatorDetails Details { get; private set; } = null!;

    public Coordinator Sc => Details.Sc;

    public string Lead
    {
        get
        {
            var left = Sc.Left is { } day ? $" Its last day in the market is {day.InWords()}." : "";
            var limit = Actor.SeesWholeScs ? "" : $" You see only what concerns the units of {Actor.Owner}.";
            return $"Scheduling Coordinator {Sc.Id}.{left}{limit}";
        }
    }

    public IReadOnlyList<ScBalance> Balances => Details.Whole?.Balances ?? [];

    public IEnumerable<Figure> Totals =>
        [
            new(Actor.IsStaff ? "It owes" : "You owe", Total(each => each.Account.Owed), ReportUrl("sc-ledger")),
            new("Overdue", Total(each => each.Overdue), ReportUrl("invoices") + "&only=overdue"),
            new("Credit held", Total(each => each.Account.Credit), ReportUrl("sc-ledger")),
            new(
                Actor.IsStaff ? "Owed to it" : "Owed to you",
                Total(each => each.OwedToSc),
                Note: "on claims and advices"
            ),
        ];

    public GridView Ageing =>
        GridView.Of(
            "Balance and ageing",
            Balances,
            ("trust", each => each.Account.Book),
            ("not_due", each => each.Account.Overdue(int.MinValue, 0)),
            ("days_1_30", each => each.Account.Overdue(1, 30)),
            ("days_31_60", each => each.Account.Overdue(31, 60)),
            ("days_61_90", each => each.Account.Overdue(61, 90)),
            ("days_over_90", each => each.Account.Overdue(91, int.MaxValue)),
            ("owes", each => Cell.Of(each.Account.Owed, Topic.ScLedger(each.Account.Book, Sc.Id))),
            ("credit", each => Cell.Of(each.Account.Credit, Topic.ScLedger(each.Account.Book, Sc.Id))),
            ("is_owed", each => Cell.Of(each.OwedToSc, DebtsOf(each.Account.Book)))
        );

    public IEnumerable<LatestRecords> Records
    {
        get
        {
            if (Details.Whole is { } whole)
            {
                yield return new(LatestRecords.Invoices(whole.Invoices, Actor), AllOf("invoices"));
                yield return new(LatestRecords.Receipts(whole.Receipts), AllOf("receipts"));
            }

            yield return new(LatestRecords.Claims(Details.Claims), AllOf("claims"));
            yield return new(LatestRecords.Disputes(Details.Disputes), AllOf("disputes"));
        }
    }

    public IEnumerable<LatestRecords> Registers
    {
        get
        {
            var allUnits = new Link(Links.Address("/tables/resources", ("q", Sc.Id)), $"All {units.Count} units");
            yield return new(LatestRecords.Units(units.Take(UnitsShown)), units.Count > UnitsShown ? allUnits : null);
            if (Details.Whole is { } whole)
            {
                var all = new Link(Links.Address("/documents", ("sc", Sc.Id)), "All documents");
                yield return new(LatestRecords.Documents(whole.Documents), all);
            }

            if (Details.Users is { } users)
            {
                yield return new(LatestRecords.Users(users), All: null);
            }
        }
    }

    public string ReceiptUrl => Links.Address(NewReceiptPage.Path, ("sc", Sc.Id));

    /// <summary>What the reader's role may do, beside entering a receipt.</summary>
    public IEnumerable<Link> OtherActions
    {
        get
        {
            var back = ("then", Links.To(new CoordinatorTopic(Sc.Id)));
            if (Actor.Is(Roles.Administrator))
            {
                yield return new(Links.Address("/tables/coordinators/edit", ("id", Sc.Id), back), "Change its details");
                yield return new(Links.Address("/tables/resources/new", ("sc", Sc.Id), back), "Add a unit");
                yield return new(Links.Address("/users/edit", ("sc", Sc.Id)), "Invite a user");
            }

            if (IsClerk)
            {
                yield return new(Links.Address("/tables/adjustments/new", ("sc", Sc.Id), back), "Add an adjustment");
            }

            if (IsClerk && Balances.FirstOrDefault(each => each.Account.Credit > Money.Zero) is { } inCredit)
            {
                var refund = Links.ToNewCorrection(MendKind.RefundCredit, Sc.Id, inCredit.Account.Book);
                yield return new(refund, "Propose a refund");
            }

            if (!Actor.IsStaff)
            {
                yield return new("/claims/emissions/new", "Claim emissions costs");
                yield return new("/claims/startup/new", "Claim start-up costs");
            }
        }
    }

    public string ReportUrl(string report) => Links.ToReport(report, new Filter { Sc = Sc.Id });

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostAssign()
    {
        var sc = parties.Sc(Actor, Request.ChosenId());
        var count = receipts.AssignExact(sc.Id, Actor.Name);
        return RedirectTo(Links.To(new CoordinatorTopic(sc.Id)), $"{Sentence.Count(count, "receipt")} assigned.");
    }

    internal override void LoadView()
    {
        Details = coordinators.Open(Actor, Request.ChosenId());
        units = parties.UnitsOf(Actor, Sc.Id);
    }

    private string Total(Func<ScBalance, Money> amount) => Balances.Sum(amount).Dollars();

    private Link AllOf(string report) => new(ReportUrl(report), $"All {report}");

    private ReportTopic DebtsOf(Book book) =>
        new(book == Book.Market ? "invoices" : "claims-outstanding", new Filter { Book = book, Sc = Sc.Id });
}
