using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Settling;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Api;

internal static class InvoicesApi
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes.Allow(Who.AnyUser);
        routes
            .MapGet("", List)
            .FiltersBy("book", "sc", "month", "from", "as-of")
            .WithSummary("Lists invoices. The month is the trade month.");
        routes.MapGet("/{number}", Get).WithSummary("One invoice, with each line's workings.");
        routes
            .MapGet("/{number}/pdf", GetPdf)
            .Produces<Stream>(contentType: "application/pdf")
            .WithSummary("The invoice as it was issued.");
        routes
            .MapGet("/{number}/detail", GetIntervalDetailAsync)
            .FiltersBy("format")
            .Produces<IEnumerable<Dictionary<string, object?>>>()
            .WithSummary("Every interval's amount behind a market invoice or advice, as json, csv or xlsx.");
    }

    private static Paged<InvoiceSummary> List(
        InvoiceFiles invoices,
        SignedIn user,
        HttpRequest request,
        int? page,
        [FromQuery(Name = "page_size")] int? pageSize
    )
    {
        var found = invoices.List(user.Actor, request.Filter());
        return Paged.Of(found, each => InvoiceSummary.Of(each.Invoice, each.Open), page, pageSize);
    }

    private static InvoiceDetail Get(InvoiceFiles invoices, SignedIn user, string number)
    {
        var details = invoices.Open(user.Actor, number);
        var summary = InvoiceSummary.Of(details.Invoice, details.Open);
        return new InvoiceDetail(summary, [.. details.Invoice.Lines.Select(InvoiceLineDetail.Of)]);
    }

    private static IResult GetPdf(InvoiceFiles invoices, DocumentDesk documents, SignedIn user, string number)
    {
        var name = invoices.Open(user.Actor, number).Document
            ?? throw new NotFoundException($"{number} was not issued here, so it has no PDF.");
        return Downloads.Pdf(documents.Fetch([name], user.Actor.Name).Single());
    }

    private static Task<IResult> GetIntervalDetailAsync(
        Differences differences,
        SignedIn user,
        HttpRequest request,
        string number
    ) => Downloads.FileAsync(differences.Detail(user.Actor, number), ReportsApi.FormatOf(request));
}
