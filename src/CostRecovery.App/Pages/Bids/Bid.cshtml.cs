using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bids;

[Allow(Who.AnyUser)]
public sealed class BidPage : OfficePage
{
    public IReadOnlyList<BidStep> InForce { get; private set; } = [];

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        var notes = new BidDesk(Office).Submit(Submission);
        return Done(
            Links.ToReport("bids", new Filter { Date = Values.Date(Texts["date"].Trim()) }),
            ["The bid is taken.", .. notes]
        );
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostWithdraw()
    {
        new BidDesk(Office).Withdraw(Actor, Request.Text("resource") ?? "", Request.TradeHour());
        return Done(Links.ToReport("bids", new Filter { Date = Request.TradeHour().Date }), "The bid is withdrawn.");
    }

    protected override void Load()
    {
        TakeQuery("resource", "hour");
        Texts["date"] = Request.Text("date") ?? Office.WorkingDay.Iso();
        InForce = Request.Text("resource") is { } resource
            ? new BidDesk(Office).Curve(Actor, resource, Request.TradeHour())
            : [];
        foreach (var (index, step) in InForce.Index())
        {
            (Texts[$"from_mw_{index + 1}"], Texts[$"to_mw_{index + 1}"], Texts[$"price_{index + 1}"]) = (
                $"{step.FromMw}",
                $"{step.ToMw}",
                $"{step.Price}"
            );
            (Texts["ramp_rate"], Texts["lapses"]) = ($"{step.RampRate}", step.Lapses ? "yes" : "");
        }
    }
}
