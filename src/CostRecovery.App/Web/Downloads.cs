using System.Text;
using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;
using CostRecovery.BackOffice.Workflows.Audit;
using CostRecovery.BackOffice.Workflows.SendingClaims;
using CostRecovery.BackOffice.Workflows.Setup;
using CostRecovery.Data.Model;
using CostRecovery.Documents;

namespace CostRecovery.App.Web;

/// <summary>The routes that give files.</summary>
internal static class Downloads
{
    /// <summary>An audit pack holds the bank's own files, which can have whole account numbers.</summary>
    public const Roles AuditPackReaders = Roles.Finance | Roles.Auditor;

    private const string XlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Without it, Excel reads a CSV in the computer's code page and garbles every accent.</summary>
    private static readonly byte[] ByteOrderMark = Encoding.UTF8.GetPreamble();

    public static void MapDownloads(this WebApplication app)
    {
        var routes = app.MapGroup("").AddEndpointFilter<DownloadFilter>().ExcludeFromDescription();
        routes.MapGet("/rates/public-key.pem", GetPublicKey).AllowAnonymous();
        routes.MapGet("/rates/{file}", GetRateNotice).AllowAnonymous();
        routes.MapGet("/logo", GetLogo).AllowAnonymous();
        routes.MapGet("/proposals/{number}/logo", GetProposedLogo).Allow(Who.Staff);
        routes.MapGet("/setup/sample-invoice/{trust}", GetSampleInvoice).Allow(Roles.Administrator);
        routes.MapGet("/audit-pack", GetAuditPack).Allow(AuditPackReaders);
        routes.MapGet("/imports/{number:long}/original", GetOriginal).Allow(Who.Staff);
        routes.MapGet("/market/trial/download", GetTrialAsync).Allow(Who.Staff);

        var users = routes.MapGroup("").Allow(Who.AnyUser);
        users.MapGet("/documents/pdf", GetDocument);
        users.MapGet("/documents/zip", GetDocumentsZip);
        users.MapGet("/claims/{trust}/files/{sha256}", GetClaimAttachment);
        users.MapGet("/claims/{trust}/pdf", GetSentClaim);
        users.MapGet("/disputes/{number}/files/{sha256}", GetDisputeAttachment);
        users.MapGet("/reports/{name}/download", GetReportAsync);
        users.MapGet("/tables/{name}/download", GetTableAsync);
        users.MapGet("/tables/{name}/template", GetTemplateAsync);
        users.MapGet("/invoices/{number}/detail", GetInvoiceDetailAsync);
        users.MapGet("/market/compare/download", GetComparisonAsync);
    }

    public static IResult Pdf(DocumentFile document)
    {
        var file = Results.File(document.Pdf, "application/pdf", document.Name.FileName);
        return DownloadLog.IsConfidential(document.Name) ? new ConfidentialFile(document.Name.FileName, file) : file;
    }

    /// <summary>Whatever a user uploaded is confidential.</summary>
    public static IResult Attachment(InputFile file) => new ConfidentialFile(file.Name, Untyped(file));

    /// <summary>For the API, whose CSV has no byte-order mark.</summary>
    public static Task<IResult> FileAsync(ReportTable table, ReportFormat format) =>
        FileAsync(table, format, start: []);

    private static async Task<IResult> FileAsync(ReportTable table, ReportFormat format, byte[] start)
    {
        using var content = new MemoryStream();
        content.Write(start);
        await table.WriteAsync(format, content);
        var file = InFormat(content.ToArray(), table, format);
        return DownloadLog.IsConfidential(table) ? new ConfidentialFile(DownloadLog.Describe(table), file) : file;
    }

    /// <summary>Never under its own type, so that no browser runs what a user uploaded.</summary>
    private static IResult Untyped(InputFile file) => Results.File(file.Content, "application/octet-stream", file.Name);

    private static IResult InFormat(byte[] bytes, ReportTable table, ReportFormat format) =>
        format switch
        {
            ReportFormat.Json => Results.Bytes(bytes, "application/json"),
            ReportFormat.Table => Results.Bytes(bytes, "text/plain; charset=utf-8"),
            ReportFormat.Csv => Results.File(bytes, "text/csv; charset=utf-8", $"{table.Name}.csv"),
            _ => Results.File(bytes, XlsxType, $"{table.Name}.xlsx"),
        };

    private static IResult GetPublicKey(Office office)
    {
        var key = office.Books.Keys.Current ?? throw new NotFoundException("Nothing has been signed yet.");
        return Results.File(Encoding.ASCII.GetBytes(key.PublicKey), "application/x-pem-file", "public-key.pem");
    }

    private static IResult GetLogo(SettingsFormService settings) => Image(settings.Logo());

    private static IResult GetProposedLogo(SettingsFormService settings, string number) =>
        Image(settings.ProposedLogo(number));

    /// <summary>A logo was checked to be an image, so unlike other uploads it goes under its own type.</summary>
    private static IResult Image(Logo? logo) =>
        logo is null
            ? Results.NotFound()
            : Results.File(logo.Content, logo.MediaType, entityTag: new($"\"{Files.HashOf(logo.Content)}\""));

    private static IResult GetSampleInvoice(SampleInvoice sample, HttpRequest request)
    {
        var book = request.Trust();
        return Results.File(sample.Draw(Trust.Of(book)), "application/pdf", $"sample-{book.Code()}-invoice.pdf");
    }

    private static IResult GetRateNotice(DocumentDesk documents, string file)
    {
        var names = documents.List(new Filter(), DocumentKind.RateNotice).Where(name => name.FileName == file);
        var notice = documents.Fetch(names, "public").FirstOrDefault();
        return notice is null ? Results.NotFound() : Pdf(notice);
    }

    private static IResult GetDocument(DocumentDesk documents, SignedIn user, string name) =>
        Pdf(documents.Fetch(user.Actor, name));

    private static ConfidentialFile GetDocumentsZip(DocumentDesk documents, SignedIn user, HttpRequest request)
    {
        var filter = request.Filter();
        var month = filter.Month ?? throw new RefusedException("Choose the month to download.");
        var kind = request.Value("only", Values.Choice<DocumentKind>);
        var names = documents.List(user.Actor, filter, kind);
        return Zip($"documents-{month.Iso()}.zip", content => documents.WriteZip(names, user.Actor.Name, content));
    }

    private static ConfidentialFile GetAuditPack(Office office, CloseArchive closes, SignedIn user, HttpRequest request)
    {
        var filter = request.Filter();
        var month = filter.Month ?? throw new RefusedException("Choose the month.");
        if (request.Value("close", Values.Whole(1, int.MaxValue)) is { } close)
        {
            var kept = closes.AuditPack(filter.Book, month, close);
            return Zip(kept.Name, content => content.Write(kept.Content));
        }

        var pack = new AuditPack(office, month, filter.Book);
        return Zip(pack.FileName, content => pack.Write(content, user.Actor.Name));
    }

    private static ConfidentialFile GetOriginal(OriginalFiles originals, SignedIn user, long number)
    {
        var file = originals.Download(number, user.Actor);
        async Task WriteAsync(Stream body)
        {
            foreach (var part in file.Parts)
            {
                await body.WriteAsync(part);
            }
        }

        return new ConfidentialFile(
            file.Description,
            Results.Stream(WriteAsync, "application/octet-stream", file.Name)
        );
    }

    private static IResult GetClaimAttachment(
        ClaimFiles claims,
        SignedIn user,
        HttpRequest request,
        string id,
        string sha256
    ) => Attachment(claims.Attachment(user.Actor, request.Trust(), id, sha256));

    private static ConfidentialFile GetSentClaim(SentClaimService claims, SignedIn user, HttpRequest request, string id)
    {
        var pdf = claims.Pdf(user.Actor, request.Trust(), id);
        return new ConfidentialFile(pdf.Name, Results.File(pdf.Content, "application/pdf", pdf.Name));
    }

    private static IResult GetDisputeAttachment(DisputeDesk disputes, SignedIn user, string number, string sha256) =>
        Attachment(disputes.Attachment(user.Actor, number, sha256));

    private static Task<IResult> GetReportAsync(Office office, SignedIn user, HttpRequest request, string name)
    {
        var rows = Report.Named(name).Run(office, user.Actor, request.Filter());
        return MatchingRowsAsync(rows, request);
    }

    private static Task<IResult> GetTableAsync(Office office, SignedIn user, HttpRequest request)
    {
        var rows = request.Table().List(office, user.Actor, request.Filter());
        return MatchingRowsAsync(rows, request);
    }

    private static async Task<IResult> GetTemplateAsync(SignedIn user, HttpRequest request)
    {
        var isWorkbook = request.Text("format") == "xlsx";
        var template = await Templates.OfAsync(request.Table(), user.Actor, isWorkbook);
        return Untyped(isWorkbook ? template : new InputFile(template.Name, [.. ByteOrderMark, .. template.Content]));
    }

    private static Task<IResult> GetInvoiceDetailAsync(
        Differences differences,
        SignedIn user,
        HttpRequest request,
        string number
    ) => MatchingRowsAsync(differences.Detail(user.Actor, number), request);

    private static Task<IResult> GetComparisonAsync(
        Differences differences,
        SignedIn user,
        HttpRequest request,
        string before,
        string after
    ) => MatchingRowsAsync(differences.Compare(user.Actor, before, after, request.Text("sc")), request);

    private static Task<IResult> GetTrialAsync(Office office, HttpRequest request) =>
        MatchingRowsAsync(Pages.Market.TrialPage.Settle(office, request).ByCharge, request);

    /// <summary>Every row that the list on screen matches, in its order.</summary>
    private static Task<IResult> MatchingRowsAsync(ReportTable table, HttpRequest request)
    {
        var listing = new Listing(table, request.ListQuery());
        var format = request.Value("format", Values.Choice<ReportFormat>) ?? ReportFormat.Csv;
        return FileAsync(listing.Matches, format, start: format == ReportFormat.Csv ? ByteOrderMark : []);
    }

    private static ConfidentialFile Zip(string fileName, Action<Stream> write)
    {
        var content = new MemoryStream();
        write(content);
        content.Position = 0;
        return new ConfidentialFile(fileName, Results.File(content, "application/zip", fileName));
    }
}
