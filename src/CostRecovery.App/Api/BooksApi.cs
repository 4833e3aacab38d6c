using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Rates;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Api;

/// <summary>Receipts, invoices, rates and reports.</summary>
internal static class BooksApi
{
    public static void Map(RouteGroupBuilder api)
    {
        Receipts(api.MapGroup("/receipts").WithTags("Receipts"), Tables.Receipts);
        Invoices(api.MapGroup("/invoices").WithTags("Invoices").Allow(Who.AnyUser));
        Rates(api.MapGroup("/rates").WithTags("Rates").Allow(Who.AnyUser));
        Reports(api.MapGroup("/reports").WithTags("Reports").Allow(Who.AnyUser));
    }

    private static void Receipts(RouteGroupBuilder routes, Table table)
    {
        routes
            .MapGet(
                "",
                (
                    Office office,
                    SignedIn user,
                    HttpRequest request,
                    int? page,
                    [FromQuery(Name = "page_size")] int? pageSize
                ) =>
                    Paged.Of(
                        new InvoiceFiles(office).Receipts(user.Actor, request.Filter()),
                        ReceiptDetail.Of,
                        page,
                        pageSize
                    )
            )
            .Allow(Who.AnyUser)
            .FiltersBy("book", "sc", "month", "from")
            .WithSummary("Lists receipts.");
        routes
            .MapGet("/{id}", (Office office, SignedIn user, PathId id) =>
                ReceiptDetail.Of(new InvoiceFiles(office).Receipt(user.Actor, id.Text))
            )
            .Allow(Who.AnyUser)
            .WithSummary("One receipt.");
        routes
            .MapPost(
                "",
                async (
                    Office office,
                    SignedIn user,
                    HttpRequest request,
                    [FromHeader(Name = JsonBody.KeyHeader)] string? key
                ) =>
                {
                    var (id, outcome) = await new FormDesk(office).EnterAsync(
                        table,
                        await request.ReadAsync(user.Actor, table.Columns, key)
                    );
                    var receipt = outcome.Files is [{ FirstRecord: Receipt stored }]
                        ? stored
                        : new InvoiceFiles(office).Receipt(user.Actor, id);
                    return TypedResults.Created($"/api/receipts/{Uri.EscapeDataString(id)}", ReceiptDetail.Of(receipt));
                }
            )
            .Allow(table.Writers)
            .Takes(table.Columns, "id")
            .WithSummary("Enters a receipt. A blank id gets the next number.");
    }

    private static void Invoices(RouteGroupBuilder routes)
    {
        routes
            .MapGet(
                "",
                (
                    Office office,
                    SignedIn user,
                    HttpRequest request,
                    int? page,
                    [FromQuery(Name = "page_size")] int? pageSize
                ) =>
                    Paged.Of(
                        new InvoiceFiles(office).List(user.Actor, request.Filter()),
                        open => InvoiceSummary.Of(open.Invoice, open.Open),
                        page,
                        pageSize
                    )
            )
            .FiltersBy("book", "sc", "month", "from", "as-of")
            .WithSummary("Lists invoices. The month is the trade month.");
        routes
            .MapGet("/{number}", (Office office, SignedIn user, string number) =>
            {
                var file = new InvoiceFiles(office).Open(user.Actor, number);
                return new InvoiceDetail(
                    InvoiceSummary.Of(file.Invoice, file.Open),
                    [.. file.Invoice.Lines.Select(InvoiceLineDetail.Of)]
                );
            })
            .WithSummary("One invoice, with each line's workings.");
        routes
            .MapGet("/{number}/pdf", (Office office, SignedIn user, string number) =>
                Downloads.Pdf(
                    new DocumentDesk(office)
                        .Fetch(
                            [
                                new InvoiceFiles(office).Open(user.Actor, number).Document
                                    ?? throw new NotFoundException($"{number} was not issued here, so it has no PDF."),
                            ],
                            user.Actor.Name
                        )
                        .Single()
                )
            )
            .Produces<Stream>(contentType: "application/pdf")
            .WithSummary("The invoice as it was issued.");
        routes
            .MapGet("/{number}/detail", (Office office, SignedIn user, HttpRequest request, string number) =>
                Downloads.FileAsync(
                    new Differences(office).Detail(user.Actor, number),
                    request.Value("format", Values.Choice<ReportFormat>) ?? ReportFormat.Json
                )
            )
            .FiltersBy("format")
            .Produces<IEnumerable<Dictionary<string, object?>>>()
            .WithSummary("Every interval's amount behind a market invoice or advice, as json, csv or xlsx.");
    }

    private static void Rates(RouteGroupBuilder routes)
    {
        routes
            .MapGet("", (Office office) =>
                Trust.Both.SelectMany(trust => PostedRates.Of(office, trust.Book)).Select(RateSummary.Of)
            )
            .WithSummary("Every published rate, newest first. A month without a notice keeps the rate before it.");
        routes
            .MapGet("/{trust}/{month}", (Office office, HttpRequest request, string trust, string month) =>
                PostedRates.Of(office, request.Trust()).FirstOrDefault(notice => notice.Month.Iso() == month)
                    is { } found
                    ? new RateDetail(RateSummary.Of(found), found.Workings.Steps)
                    : throw new NotFoundException($"The {trust} trust has no notice for {month}.")
            )
            .WithSummary("One notice, with its data and arithmetic.");
    }

    private static void Reports(RouteGroupBuilder routes)
    {
        var filters = Enum.GetValues<Filters>().Where(filter => filter != Filters.None).ToList();
        routes
            .MapGet("", (SignedIn user) =>
                Report
                    .All.Where(report => report.IsFor(user.Actor))
                    .Select(report => new ReportSummary(
                        report.Name,
                        report.Summary,
                        [.. report.Columns.Select(column => column.Name)],
                        [.. filters.Where(filter => report.Filters.HasFlag(filter)).Select(filter => filter.Code())]
                    ))
            )
            .WithSummary("The reports that are open to you, with their columns and filters.");
        routes
            .MapGet("/{name}", (Office office, SignedIn user, HttpRequest request, string name) =>
            {
                var report = Report.Named(name);
                return
                    filters.Find(filter => !report.Filters.HasFlag(filter) && request.Text(filter.Code()) is not null)
                        is not Filters.None
                            and var unheeded
                    ? throw new RefusedException($"The {name} report has no filter '{unheeded.Code()}'.")
                    : Downloads.FileAsync(
                        report.Run(office, user.Actor, request.Filter()),
                        request.Value("format", Values.Choice<ReportFormat>) ?? ReportFormat.Json
                    );
            })
            .FiltersBy([.. filters.Select(filter => filter.Code()), "format"])
            .Produces<IEnumerable<Dictionary<string, object?>>>()
            .WithSummary("A report, as json (the default), csv or xlsx.");
    }
}
