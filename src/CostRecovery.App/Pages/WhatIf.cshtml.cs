using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
internal sealed class WhatIfPage(Office office) : OfficePage
{
    private Comparison? comparison;

    public IEnumerable<FieldView> Fields => WhatIf.Fields.Select(column => Field(column) with { IsOptional = false });

    /// <summary>False if the form was refused.</summary>
    public bool HasResult => comparison is not null;

    public IReadOnlyList<Figure> Figures
    {
        get
        {
            var book = Values.TrustBook(Texts["trust"].Trim());
            var queue = Links.ToReport("queue", new Filter { Book = book });
            return
            [
                new("Outstanding today", AsForecast.Backlog.Dollars(), queue, "on all claims sent"),
                new("Paid off, as forecast", WhenPaidOff(AsForecast)),
                new("Paid off, with the change", WhenPaidOff(Changed)),
            ];
        }
    }

    public Chart RateChart =>
        Chart.Of(
            "Rate",
            "$/MWh",
            AsForecast.Notices,
            ("month", notice => notice.Month),
            ("with_the_change", notice => Changed.Notices.FirstOrDefault(other => other.Month == notice.Month)?.Rate),
            ("as_forecast", notice => notice.Rate)
        );

    public Chart OwedChart =>
        Chart.Of(
            "Claims owed after each run",
            "$",
            AsForecast.Runs.Zip(Changed.Runs, (asForecast, changed) => (AsForecast: asForecast, Changed: changed)),
            ("month", run => run.AsForecast.Date.ToYearMonth()),
            ("with_the_change", run => run.Changed.StillOwed),
            ("as_forecast", run => run.AsForecast.StillOwed)
        );

    public IEnumerable<WorkingsLine> RateLines => Changed.Notices.Select(LineOf);

    public IEnumerable<WorkingsLine> RunLines =>
        Changed.Runs.Select(run => new WorkingsLine(run.Date.InWords(), run.Workings, run.Paid.Dollars()));

    private Projection AsForecast => comparison!.AsForecast;

    private Projection Changed => comparison!.Changed;

    public void OnGet()
    {
        var defaults = new Dictionary<string, string>
        {
            ["trust"] = Book.Emissions.Code(),
            ["from"] = office.WorkingDay.ToYearMonth().Iso(),
        };
        foreach (var name in WhatIf.Fields.Select(column => column.Name))
        {
            Texts[name] = Request.Text(name) ?? defaults.GetValueOrDefault(name, "0");
        }

        comparison = WhatIf.Compare(office, Texts);
    }

    private static string WhenPaidOff(Projection projection)
    {
        if (projection.Backlog == Money.Zero)
        {
            return "Nothing is owed";
        }

        return projection.BacklogClears?.Date.InWords() ?? $"Not within {Projection.Months} months";
    }

    private static WorkingsLine LineOf(RateNotice notice)
    {
        var withoutTables = new Workings([.. notice.Workings.Steps.Select(step => step with { Table = null })]);
        return new WorkingsLine(notice.Month.InWords(), withoutTables, $"${notice.Rate}");
    }
}
