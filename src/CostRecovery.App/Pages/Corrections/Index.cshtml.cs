using CostRecovery.App.Web;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Who.Staff)]
internal sealed class IndexPage(Office office) : OfficePage
{
    public static IEnumerable<IGrouping<string, Tile>> Kinds =>
        MendTerms.All.GroupBy(Heading, terms => new Tile(
            Links.ToNewCorrection(terms.Kind),
            terms.Title,
            terms.Summary
        ));

    public GridView Pending { get; private set; } = null!;

    internal override void LoadView()
    {
        var all = Report.Named("mends").Run(office, Actor, new Filter());
        var pending = new Listing(all, new ListQuery(Only: "pending")).Matches;
        Pending = new GridView("Awaiting approval", pending.Without("status", "decided", "decided_by"));
    }

    private static string Heading(MendTerms terms) =>
        terms.Kind switch
        {
            MendKind.ReverseReceipt or MendKind.ReverseInterest or MendKind.ReturnPayment or MendKind.RefundCredit =>
                "Money in or out",
            MendKind.AmendClaim or MendKind.DisputeOutcome => "Claims and disputes",
            MendKind.ReplaceRate or MendKind.CorrectRate => "Rates",
            MendKind.ReopenMonth or MendKind.WithdrawStatement => "Statements and closed months",
            MendKind.WindUp or MendKind.ReturnSurplus => "Ending a trust",
            MendKind.ReverseEarlierReceipt or MendKind.ReturnEarlierPayment => "The cutover",
            _ when terms.CorrectsCutover => "The cutover",
            _ => "What an SC is billed",
        };
}
