using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.Staff)]
internal sealed class TrialPage(Office office) : OfficePage
{
    private static readonly IReadOnlyList<Column> FormColumns =
    [
        .. Tables.Named("tariff")!.Columns.OrderBy(column => column.Name == "effective"),
        Columns.Optional("month", Values.Month, "Only this trade month"),
    ];

    public IEnumerable<FieldView> Fields => FormColumns.Select(FieldOf);

    /// <summary>Null until the form is sent.</summary>
    public Trial? Trial { get; private set; }

    /// <summary>Null unless something would differ from what was billed.</summary>
    public ListView? ByCharge { get; private set; }

    /// <summary>The trial that an address asks for. Without an order, it shows the corrections that wait.</summary>
    public static Trial Settle(Office office, HttpRequest request)
    {
        var texts = FormColumns.ToDictionary(column => column.Name, column => request.Text(column.Name) ?? "");
        var hasOrder = request.Text("parameter") is not null || request.Text("value") is not null;
        TariffOrder[] orders = hasOrder ? [Trial.Order(texts)] : [];
        return Trial.Of(office, orders, request.Filter().Month);
    }

    public void OnGet()
    {
        FillFromQuery(FormColumns.Select(column => column.Name));
        Trial = Request.QueryString.HasValue ? Settle(office, Request) : null;
        if (Trial is { ByCharge.Rows.Count: > 0 })
        {
            ByCharge = ListOf("By month and charge", Trial.ByCharge) with { DownloadPath = "/market/trial/download" };
        }
    }

    private FieldView FieldOf(Column column)
    {
        var help = column.Name switch
        {
            "parameter" => "Blank: only the corrections that wait",
            "value" => "",
            _ => column.Help,
        };
        return Field(column, help: help) with { IsOptional = column.Name is "parameter" or "month" };
    }
}
