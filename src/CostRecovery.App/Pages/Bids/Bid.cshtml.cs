using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bids;

[Allow(Who.AnyUser)]
internal sealed class BidPage(Office office, BidDesk bids) : OfficePage
{
    private const int StepsInView = 3;

    public static IEnumerable<int> FirstSteps => Enumerable.Range(1, StepsInView);

    public static IEnumerable<int> LaterSteps => Enumerable.Range(1, BidRules.MostSteps).Skip(StepsInView);

    public bool HasLaterSteps => LaterSteps.SelectMany(FieldsOfStep).Any(step => step.Value.Length > 0);

    public IReadOnlyList<BidStep> InForce { get; private set; } = [];

    public string Title =>
        InForce is [var first, ..]
            ? $"Bid of {Names.Unit(first.Resource)} for {first.Date.InWords()}, hour {first.Hour}"
            : "Supplemental Energy bid";

    public GridView InForceGrid =>
        GridView.Of(
            "The bid in force",
            InForce,
            ("from_mw", step => step.FromMw),
            ("to_mw", step => step.ToMw),
            ("price", step => step.Price.Amount is { } price ? (Money?)price : (Cell)step.Price.ToString()),
            ("submitted", step => step.Submitted?.Shown()),
            ("accepted_hour_ahead", step => step.HourAhead ? "yes" : null)
        );

    /// <summary>The resource and its hours come first, and the terms of the bid last.</summary>
    public IEnumerable<FieldView> CurveFields =>
        BidDesk
            .OfTheCurve.Append(BidDesk.Through)
            .OrderBy(column => column.Name is "ramp_rate" or "lapses")
            .Select(CurveField);

    public IEnumerable<FieldView> FieldsOfStep(int step) =>
        BidDesk.StepColumns.Select(column => StepField(BidDesk.FieldOf(column, step), step));

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        var notes = bids.Submit(Submission);
        var date = Values.Date(Texts["date"].Trim());
        return RedirectTo(BidsOn(date), ["The bid is submitted.", .. notes]);
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostWithdraw()
    {
        var hour = Request.TradeHour();
        bids.Withdraw(Actor, Request.Text("resource") ?? "", hour);
        return RedirectTo(BidsOn(hour.Date), "The bid is withdrawn.");
    }

    internal override void Load()
    {
        FillFromQuery("resource", "hour");
        Texts["date"] = Request.Text("date") ?? office.WorkingDay.Iso();
        if (Request.Text("resource") is { } resource)
        {
            InForce = bids.Curve(Actor, resource, Request.TradeHour());
        }

        foreach (var (index, step) in InForce.Index())
        {
            Texts[$"from_mw_{index + 1}"] = $"{step.FromMw}";
            Texts[$"to_mw_{index + 1}"] = $"{step.ToMw}";
            Texts[$"price_{index + 1}"] = $"{step.Price}";
            Texts["ramp_rate"] = $"{step.RampRate}";
            Texts["lapses"] = step.Lapses ? "yes" : "";
        }
    }

    private static string BidsOn(LocalDate date) => Links.ToReport("bids", new Filter { Date = date });

    private FieldView CurveField(Column column) =>
        column.Name switch
        {
            "ramp_rate" => Field(column, help: "MW a minute") with { IsOptional = Actor.IsStaff },
            "resource" => Field(column, help: ""),
            "hour" => Field(column, help: "The hour ending: 17 is from 16:00 to 17:00, Pacific time"),
            _ => Field(column),
        };

    private FieldView StepField(string name, int step)
    {
        var column = Columns.Required(name, text => text, help: "");
        return Field(column) with { IsOptional = step > 1, ShowsOptional = false };
    }
}
