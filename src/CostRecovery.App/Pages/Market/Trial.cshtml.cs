using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.Staff)]
public sealed class TrialPage : OfficePage
{
    public static IReadOnlyList<Column> Fields { get; } =
    [
        .. Tables.Named("tariff")!.Columns.OrderBy(column => column.Name == "effective"),
        Columns.Optional("month", Values.Month, "Only this trade month"),
    ];

    public Trial? Trial { get; private set; }

    public static Trial Asked(Office office, HttpRequest request) =>
        Trial.Of(
            office,
            request.Text("parameter") is null && request.Text("value") is null
                ? []
                : [Trial.Order(Fields.ToDictionary(column => column.Name, column => request.Text(column.Name) ?? ""))],
            request.Filter().Month
        );

    public void OnGet()
    {
        TakeQuery(Fields.Select(column => column.Name));
        Trial = Request.QueryString.HasValue ? Asked(Office, Request) : null;
    }
}
