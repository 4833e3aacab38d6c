using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class ForecastPage(SetupService setup, Settings settings, LevelForecast forecast)
    : StepPage(setup, settings)
{
    public override SetupStep Step => SetupStep.Forecast;

    public GridView Years { get; private set; } = null!;

    public IEnumerable<FieldView> Fields => LevelForecast.Fields.Select(column => Field(column));

    [DoneBy(Roles.Administrator)]
    public IActionResult OnPost()
    {
        var months = forecast.Enter(new Submission(Actor, Texts));
        return RedirectTo(Terms.Address, $"Saved: the forecast for {Sentence.Count(months, "month")}.");
    }

    internal override void LoadView()
    {
        base.LoadView();
        Years = GridView.Of(
            "The forecast by year",
            forecast.Years(),
            ("trust", year => year.Book),
            ("months", year => $"{year.First.InWords()} to {year.Last.InWords()}"),
            ("cost", year => year.Cost),
            ("interest", year => year.Interest),
            ("demand_mwh", year => year.DemandMwh)
        );
    }
}
