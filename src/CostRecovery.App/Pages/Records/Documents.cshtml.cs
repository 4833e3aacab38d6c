using CostRecovery.App.Web;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.AnyUser)]
internal sealed class DocumentsPage(Office office, DocumentDesk documents) : OfficePage
{
    private const Filters ListFilters = Filters.Book | Filters.Sc | Filters.Month | Filters.From;

    public ListView List { get; private set; } = null!;

    /// <summary>The month that is chosen, if it has documents to download.</summary>
    public YearMonth? ZipMonth { get; private set; }

    public string ZipUrl => Request.UrlAt("/documents/zip", ("q", null), ("page", null), ("sort", null));

    internal override void LoadView()
    {
        var shownFrom = LatestYearView.FirstDay(Request, ListFilters, office);
        var filter = Request.Filter(shownFrom);
        var names = documents.List(Actor, filter);
        var grid = GridView.Of(
            "Documents",
            names,
            ("month", name => Cell.Of(name.Month, new DocumentMonthTopic(name.Month))),
            ("kind", name => name.Kind.Code()),
            ("trust", name => name.Book),
            ("sc", name => name.Sc),
            ("PDF", name => Cell.Of(TitleOf(name), new DocumentTopic(name)))
        );
        List = ListOf(grid, defaultSort: "-month") with { Filters = ListFilters, ShownFrom = shownFrom };
        ZipMonth = names.Count > 0 ? filter.Month : null;
    }

    private static string TitleOf(DocumentName name) =>
        name.Number ?? $"{name.Kind.Label()} for {name.Month.InWords()}";
}
