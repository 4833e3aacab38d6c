using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Api;

internal static class ReceiptsApi
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes
            .MapGet("", List)
            .Allow(Who.AnyUser)
            .FiltersBy("book", "sc", "month", "from")
            .WithSummary("Lists receipts.");
        routes.MapGet("/{id}", Get).Allow(Who.AnyUser).WithSummary("One receipt.");
        routes
            .MapPost("", EnterAsync)
            .Allow(Tables.Receipts.Writers)
            .Takes(Tables.Receipts.Columns, "id")
            .WithSummary("Enters a receipt. A blank id gets the next number.");
    }

    private static Paged<ReceiptDetail> List(
        InvoiceFiles invoices,
        SignedIn user,
        HttpRequest request,
        int? page,
        [FromQuery(Name = "page_size")] int? pageSize
    )
    {
        var receipts = invoices.Receipts(user.Actor, request.Filter());
        return Paged.Of(receipts, ReceiptDetail.Of, page, pageSize);
    }

    private static ReceiptDetail Get(InvoiceFiles invoices, SignedIn user, PathId id) =>
        ReceiptDetail.Of(invoices.Receipt(user.Actor, id.Text));

    private static async Task<Created<ReceiptDetail>> EnterAsync(
        FormDesk forms,
        InvoiceFiles invoices,
        SignedIn user,
        HttpRequest request,
        [FromHeader(Name = JsonBody.KeyHeader)] string? key
    )
    {
        var form = await request.ReadAsync(user.Actor, Tables.Receipts.Columns, key);
        var (id, outcome) = await forms.EnterAsync(Tables.Receipts, form);

        // A repeated request stores nothing, so its receipt is looked up.
        var receipt = outcome.Files is [{ FirstRecord: Receipt stored }] ? stored : invoices.Receipt(user.Actor, id);
        return TypedResults.Created($"/api/receipts/{Uri.EscapeDataString(id)}", ReceiptDetail.Of(receipt));
    }
}
