using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Searching;

namespace CostRecovery.App.Pages;

[Allow(Who.AnyUser)]
internal sealed class SearchPage(SearchService search) : OfficePage
{
    private const int MostOfEachKind = 5;
    private const int MostOfOneKind = 200;

    public IReadOnlyList<FoundRecords> Found { get; private set; } = [];

    public string Query => Request.Query["q"].FirstOrDefault()?.Trim() ?? "";

    public string? Kind => Request.Text("kind");

    public string Summary =>
        Found.Sum(group => group.Count) switch
        {
            0 when Query.Length == 0 => "It finds SCs, units, invoices, claims, receipts, payments and disputes.",
            0 => "Nothing has all of those words. Try fewer, or a part of a name or number.",
            var count => $"Found {Sentence.Count(count, "record")}.",
        };

    public RecordLine LineOf(FoundRecord record) =>
        RecordLine.Of(record) with
        {
            Address = Links.To(record.Topic, Reader),
        };

    public string MoreUrl(FoundRecords group) => Links.Address("/search", ("q", Query), ("kind", group.Title));

    internal override void LoadView() =>
        Found = search.Search(Actor, Query, Kind, Kind is null ? MostOfEachKind : MostOfOneKind);
}
