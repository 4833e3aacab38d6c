using CostRecovery.App.Pages.Receipts;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>Where each thing is shown.</summary>
internal static class Links
{
    public const string Approvals = "/approvals";
    public const string Drafts = "/claims/drafts";
    public const string News = "/news";
    public const string Setup = "/setup";

    /// <summary>Blank values are left out.</summary>
    public static string Address(string path, params IEnumerable<(string Name, string? Value)> query)
    {
        var given = query.Where(pair => !string.IsNullOrEmpty(pair.Value));
        return path + QueryString.Create(given.Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));
    }

    /// <summary>Ids that people choose go in the query, where any character is safe.</summary>
    public static string To(Topic topic) =>
        topic switch
        {
            CoordinatorTopic sc => ChosenIds.Address("/coordinators", sc.Id),
            UnitTopic unit => ChosenIds.Address("/units", unit.Id),
            ClaimTopic claim => Address($"/claims/{claim.Book.Code()}", ("id", claim.Id)),
            InvoiceTopic { Line: null } invoice => $"/invoices/{invoice.Number}",
            InvoiceTopic invoice => $"/invoices/{invoice.Number}#line-{invoice.Line}",
            RunTopic run => $"/runs/{run.Number}",
            RateTopic rate => $"/rates/{rate.Book.Code()}/{rate.Month.Iso()}",
            EntryTopic entry => Address(
                $"/entries/{entry.Book.Code()}/{entry.Source.Kind.Code()}",
                ("id", entry.Source.Id)
            ),
            DisputeTopic dispute => $"/disputes/{dispute.Number}",
            MendTopic correction => $"/mends/{Uri.EscapeDataString(correction.Number)}",
            ProposalTopic proposal => $"/proposals/{Uri.EscapeDataString(proposal.Number)}",
            SettingsTopic settings => $"/controls/settings/{settings.Group.Code()}",
            ExceptionsTopic => "/exceptions",
            WorkplaceTopic work => To(work.Place),
            DueStepsTopic steps => $"/due-steps/{steps.Kind.Code()}",
            PaymentFileTopic file => $"/payment-files/{Uri.EscapeDataString(file.Number)}",
            HomeTopic => "/",
            NewsTopic => News,
            ProofTopic => "/proof",
            PasswordLinkTopic link => Address("/account/password", ("user", link.User), ("token", link.Token)),
            PayeesTopic => "/payees",
            OriginalTopic original => $"/imports/{original.Import}/original",
            BankEntryTopic entry => $"/bank/entries/{entry.Number}",
            PeriodTopic period => $"/reconciliations/{period.Book.Code()}/{period.Month.Iso()}",
            DayTopic day => Address($"/market/days/{day.Date.Iso()}", ("hour", $"{day.Hour}")),
            IntervalTopic at => $"/market/days/{at.Date.Iso()}/{at.Hour}/{at.Interval}",
            BidTopic bid => Address(
                "/bids",
                ("resource", bid.Resource),
                ("date", bid.Date.Iso()),
                ("hour", $"{bid.Hour}")
            ),
            LevelsTopic levels => Address($"/levels/{levels.Date.Iso()}", ("resource", levels.Resource)),
            MitigationTopic at => $"/mitigation/{at.Date.Iso()}/{at.Hour}",
            OvergenerationTopic at => $"/overgeneration/{at.Date.Iso()}/{at.Hour}",
            ComparisonTopic runs => Address(
                "/market/compare",
                ("before", runs.First),
                ("after", runs.Second),
                ("sc", runs.Sc)
            ),
            RowTopic row => Address(
                $"/tables/{row.Table}/{(row.IsNew ? "new" : "edit")}",
                row.Key.Select(pair => (pair.Key, (string?)pair.Value))
            ),
            ReportTopic report => ToReport(report.Name, report.Filter),
            NewReceiptTopic receipt => Address(NewReceiptPage.Path, ("invoice", receipt.Invoice)),
            UserTopic user => Address("/users/edit", ("name", user.Name)),
            DocumentTopic document => To(document.Name),
            DocumentMonthTopic documents => $"/documents?month={documents.Month.Iso()}",
            _ => throw new ArgumentOutOfRangeException(nameof(topic)),
        };

    /// <summary>Null where the reader could not follow it, so that no link leads to a refusal.</summary>
    public static string? To(Topic? topic, Actor? reader) =>
        topic is not null && MayOpen(reader, topic) ? To(topic) : null;

    public static string To(DocumentName document) =>
        document.Kind == DocumentKind.RateNotice
            ? $"/rates/{document.FileName}"
            : Address("/documents/pdf", ("name", document.FileName));

    public static string To(Evidence file) =>
        Address($"/claims/{file.Book.Code()}/files/{file.Sha256}", ("id", file.Claim));

    public static string To(ClaimDraft draft) => ToDraft(draft.Book, draft.Id);

    public static string ToDraft(Book book, string id) => Address($"/claims/{book.Code()}/new", ("draft", id));

    public static string ToCopy(Book book, string claim) => Address($"/claims/{book.Code()}/new", ("copy", claim));

    public static string ToReport(string name, Filter? filter = null)
    {
        filter ??= new Filter();
        (string Name, string? Value)[] query =
        [
            ("book", filter.Book?.Code()),
            ("sc", filter.Sc),
            ("owner", filter.Owner),
            ("month", filter.Month?.Iso()),
            ("date", filter.Date?.Iso()),
            ("account", filter.Account),
            ("from", filter.From?.Iso()),
            ("as-of", filter.AsOf?.Iso()),
        ];

        // A figure must open all that it adds up, and not only the latest year.
        var given = query.Where(pair => pair.Value is not null).Select(pair => pair.Name);
        var all = LatestYearView.Applies(Report.Named(name).Filters, given) ? "yes" : null;
        return Address($"/reports/{name}", [.. query, ("all", all)]);
    }

    public static string ToNewCorrection(MendKind kind, string? subject = null, Book? book = null)
    {
        var terms = MendTerms.Of(kind);
        var bookCode = terms.AsksForBook ? book?.Code() : null;
        return Address($"/mends/new/{kind.Code()}", (terms.Subject.Name, subject), ("book", bookCode));
    }

    public static string ToNewRow(Table table) =>
        table switch
        {
            { ClaimsOf: { } trust } => $"/claims/{trust.Book.Code()}/new",
            { Name: "receipts" } => NewReceiptPage.Path,
            { HasForm: true } => $"/tables/{table.Name}/new",
            _ => "/bids",
        };

    private static string To(Workplace place) =>
        place switch
        {
            Workplace.Setup => Setup,
            Workplace.Upload => "/upload",
            Workplace.Forecast => "/tables/forecast",
            Workplace.Claims => "/claims/verify",
            Workplace.Bank => "/bank",
            Workplace.Approvals => Approvals,
            _ => "/reports/justifications-due?only=overdue",
        };

    private static bool MayOpen(Actor? reader, Topic topic) =>
        topic switch
        {
            RateTopic => true,
            _ when reader is null => false,
            RunTopic or EntryTopic or MitigationTopic or MendTopic or BankEntryTopic or PeriodTopic => reader.IsStaff,
            ProposalTopic or PayeesTopic or OriginalTopic => reader.IsStaff,
            CoordinatorTopic sc => reader.IsStaff || reader.Sc == sc.Id,
            WorkplaceTopic { Place: Workplace.Setup } => reader.Is(Roles.Administrator),
            WorkplaceTopic { Place: Workplace.Upload } => reader.Is(Roles.Clerk),
            PaymentFileTopic => reader.Is(Roles.Finance),
            SettingsTopic => reader.Is(Who.Proposers),
            InvoiceTopic or ComparisonTopic => reader.SeesWholeScs,
            ReportTopic report => Report.Named(report.Name).IsFor(reader),
            RowTopic row => MayEdit(reader, row),
            NewReceiptTopic => reader.Is(Roles.Clerk),
            UserTopic => reader.Is(Roles.Administrator),
            _ => true,
        };

    private static bool MayEdit(Actor reader, RowTopic row) =>
        Tables.Named(row.Table) is { HasForm: true } table
        && table.IsEnteredBy(reader)
        && (row.IsNew || reader.IsStaff);
}

internal sealed record UserTopic(string Name) : Topic;

internal sealed record DocumentTopic(DocumentName Name) : Topic;

internal sealed record DocumentMonthTopic(YearMonth Month) : Topic;
