using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Web;

/// <summary>The routes that give files.</summary>
internal static class Downloads
{
    /// <summary>An audit pack holds the bank's own files, which can have whole account numbers.</summary>
    public const Roles PackReaders = Roles.Finance | Roles.Auditor;

    public static void MapDownloads(this WebApplication app)
    {
        var routes = app.MapGroup("").ExcludeFromDescription();
        routes
            .MapGet("/rates/{file}", (Office office, string file) =>
            {
                var desk = new DocumentDesk(office);
                return
                    desk.Fetch(
                            desk.List(new Filter(), DocumentKind.RateNotice).Where(name => name.FileName == file),
                            "public"
                        )
                        .FirstOrDefault()
                        is { } notice
                    ? Pdf(notice)
                    : Results.NotFound();
            })
            .AllowAnonymous();

        var users = routes.MapGroup("").Allow(Who.AnyUser);
        users.MapGet("/documents/pdf", (Office office, SignedIn user, string name) =>
            Pdf(new DocumentDesk(office).Fetch(user.Actor, name))
        );
        users.MapGet("/documents/zip", Zip);
        users.MapGet(
            "/claims/{trust}/files/{sha256}",
            (Office office, SignedIn user, HttpRequest request, string id, string sha256) =>
                Attachment(new ClaimFiles(office).Attachment(user.Actor, request.Trust(), id, sha256))
        );
        users.MapGet(
            "/disputes/{number}/files/{sha256}",
            (Office office, SignedIn user, string number, string sha256) =>
                Attachment(new DisputeDesk(office).Attachment(user.Actor, number, sha256))
        );
        users.MapGet("/reports/{name}/download", (Office office, SignedIn user, HttpRequest request, string name) =>
            AsAskedAsync(Report.Named(name).Run(office, user.Actor, request.Filter()), request)
        );
        users.MapGet("/tables/{name}/download", (Office office, SignedIn user, HttpRequest request) =>
            AsAskedAsync(request.Table().List(office, user.Actor, request.Filter()), request)
        );
        users.MapGet("/invoices/{number}/detail", (Office office, SignedIn user, HttpRequest request, string number) =>
            AsAskedAsync(new Differences(office).Detail(user.Actor, number), request)
        );
        users.MapGet(
            "/market/compare/download",
            (Office office, SignedIn user, HttpRequest request, string before, string after) =>
                AsAskedAsync(new Differences(office).Compare(user.Actor, before, after, request.Text("sc")), request)
        );
        routes
            .MapGet("/audit-pack", (Office office, SignedIn user, HttpRequest request) =>
            {
                var pack = new AuditPack(
                    office,
                    request.Filter().Month ?? throw new RefusedException("Choose the month."),
                    request.Filter().Book
                );
                var content = new MemoryStream();
                pack.Write(content, user.Actor.Name);
                content.Position = 0;
                return Results.File(content, "application/zip", pack.FileName);
            })
            .Allow(PackReaders);
        routes
            .MapGet("/market/trial/download", (Office office, HttpRequest request) =>
                AsAskedAsync(Pages.Market.TrialPage.Asked(office, request).ByCharge, request)
            )
            .Allow(Who.Staff);
        users.MapGet("/tables/{name}/template", async (SignedIn user, HttpRequest request) =>
            Attachment(await Templates.OfAsync(request.Table(), user.Actor, request.Text("format") == "xlsx"))
        );
    }

    public static Table Table(this HttpRequest request) =>
        Tables.Named(request.RouteValues["name"] as string ?? "")
        ?? throw new NotFoundException("There is no such table.");

    public static IResult Pdf(DocumentFile document) =>
        Results.File(document.Pdf, "application/pdf", document.Name.FileName);

    /// <summary>Never under its own type, so that no browser runs what a user uploaded.</summary>
    public static IResult Attachment(InputFile file) =>
        Results.File(file.Content, "application/octet-stream", file.Name);

    public static async Task<IResult> FileAsync(ReportTable table, ReportFormat format)
    {
        using var content = new MemoryStream();
        await table.WriteAsync(format, content);
        return format switch
        {
            ReportFormat.Json => Results.Bytes(content.ToArray(), "application/json"),
            ReportFormat.Table => Results.Bytes(content.ToArray(), "text/plain; charset=utf-8"),
            ReportFormat.Csv => Results.File(content.ToArray(), "text/csv; charset=utf-8", $"{table.Name}.csv"),
            _ => Results.File(
                content.ToArray(),
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                $"{table.Name}.xlsx"
            ),
        };
    }

    /// <summary>Every row that the list on screen matches, in its order.</summary>
    private static Task<IResult> AsAskedAsync(ReportTable table, HttpRequest request) =>
        FileAsync(
            new Listing(table, request.ListQuery()).Matches,
            request.Value("format", Values.Choice<ReportFormat>) ?? ReportFormat.Csv
        );

    private static IResult Zip(Office office, SignedIn user, HttpRequest request)
    {
        var (desk, filter) = (new DocumentDesk(office), request.Filter());
        var month = filter.Month ?? throw new RefusedException("Choose the month to download.");
        var content = new MemoryStream();
        desk.WriteZip(
            desk.List(user.Actor, filter, request.Value("only", Values.Choice<DocumentKind>)),
            user.Actor.Name,
            content
        );
        content.Position = 0;
        return Results.File(content, "application/zip", $"documents-{month.Iso()}.zip");
    }
}
