using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Api;

internal static class ReportsApi
{
    private static readonly Filters[] AllFilters =
    [
        .. Enum.GetValues<Filters>().Where(filter => filter != Filters.None),
    ];

    public static void Map(RouteGroupBuilder routes)
    {
        routes.Allow(Who.AnyUser);
        routes.MapGet("", List).WithSummary("The reports that are open to you, with their columns and filters.");
        routes
            .MapGet("/{name}", RunAsync)
            .FiltersBy([.. AllFilters.Select(filter => filter.Code()), "format"])
            .Produces<IEnumerable<Dictionary<string, object?>>>()
            .WithSummary("A report, as json (the default), csv or xlsx.");
    }

    public static ReportFormat FormatOf(HttpRequest request) =>
        request.Value("format", Values.Choice<ReportFormat>) ?? ReportFormat.Json;

    private static IEnumerable<ReportSummary> List(SignedIn user) =>
        Report.All.Where(report => report.IsFor(user.Actor)).Select(Summarize);

    private static Task<IResult> RunAsync(Office office, SignedIn user, HttpRequest request, string name)
    {
        var report = Report.Named(name);
        foreach (var filter in AllFilters)
        {
            if (!report.Filters.HasFlag(filter) && request.Text(filter.Code()) is not null)
            {
                throw new RefusedException($"The {name} report has no filter '{filter.Code()}'.");
            }
        }

        var table = report.Run(office, user.Actor, request.Filter());
        return Downloads.FileAsync(table, FormatOf(request));
    }

    private static ReportSummary Summarize(Report report)
    {
        var columns = report.Columns.Select(column => column.Name);
        var filters = AllFilters.Where(filter => report.Filters.HasFlag(filter)).Select(filter => filter.Code());
        return new ReportSummary(report.Name, report.Summary, [.. columns], [.. filters]);
    }
}
