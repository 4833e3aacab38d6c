using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>Where each thing is shown.</summary>
public static class Links
{
    public static string Address(string path, params IEnumerable<(string Name, string? Value)> query) =>
        path
        + QueryString.Create(
            query
                .Where(pair => !string.IsNullOrEmpty(pair.Value))
                .Select(pair => KeyValuePair.Create(pair.Name, pair.Value))
        );

    /// <summary>Ids that people choose go in the query, where any character is safe.</summary>
    public static string To(Topic topic) =>
        topic switch
        {
            ClaimTopic claim => Address($"/claims/{claim.Book.Code()}", ("id", claim.Id)),
            InvoiceTopic invoice =>
                $"/invoices/{invoice.Number}{(invoice.Line is null ? "" : $"#line-{invoice.Line}")}",
            RunTopic run => $"/runs/{run.Number}",
            RateTopic rate => $"/rates/{rate.Book.Code()}/{rate.Month.Iso()}",
            EntryTopic entry => Address(
                $"/entries/{entry.Book.Code()}/{entry.Source.Kind.Code()}",
                ("id", entry.Source.Id)
            ),
            DisputeTopic dispute => $"/disputes/{dispute.Number}",
            MendTopic mend => $"/mends/{Uri.EscapeDataString(mend.Number)}",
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
            ReportTopic { Filter: var filter } report => Address(
                $"/reports/{report.Name}",
                ("book", filter.Book?.Code()),
                ("sc", filter.Sc),
                ("owner", filter.Owner),
                ("month", filter.Month?.Iso()),
                ("date", filter.Date?.Iso()),
                ("account", filter.Account),
                ("from", filter.From?.Iso()),
                ("as-of", filter.AsOf?.Iso()),
                // A figure must open all that it adds up, and not only the latest year.
                (
                    "all",
                    Report.Named(report.Name).Filters.HasFlag(Filters.From)
                    && filter is { Sc: null, Month: null, From: null, AsOf: null }
                        ? "yes"
                        : null
                )
            ),
            UserTopic user => Address("/users/edit", ("name", user.Name)),
            DocumentTopic document => To(document.Name),
            DocumentMonthTopic documents => $"/documents?month={documents.Month.Iso()}",
            _ => throw new ArgumentOutOfRangeException(nameof(topic)),
        };

    /// <summary>Null where the reader could not follow it, so that no link leads to a refusal.</summary>
    public static string? To(Topic? topic, Actor? reader) =>
        topic switch
        {
            RateTopic => true,
            _ when topic is null || reader is null => false,
            RunTopic or EntryTopic or MitigationTopic or MendTopic or BankEntryTopic or PeriodTopic => reader.IsStaff,
            InvoiceTopic or ComparisonTopic => reader.SeesWholeScs,
            ReportTopic report => Report.Named(report.Name).IsFor(reader),
            RowTopic row => Tables.Named(row.Table) is { HasForm: true } table
                && reader.Is(table.Writers)
                && (row.IsNew || reader.IsStaff),
            UserTopic => reader.Is(Roles.Administrator),
            _ => true,
        }
            ? To(topic!)
            : null;

    public static string To(DocumentName document) =>
        document.Kind == DocumentKind.RateNotice
            ? $"/rates/{document.FileName}"
            : Address("/documents/pdf", ("name", document.FileName));

    public static string To(Evidence file) =>
        Address($"/claims/{file.Book.Code()}/files/{file.Sha256}", ("id", file.Claim));

    public static string ToReport(string name, Filter? filter = null) =>
        To(new ReportTopic(name, filter ?? new Filter()));

    public static string ToNewMend(MendKind kind, string? subject = null, Book? book = null) =>
        Address(
            $"/mends/new/{kind.Code()}",
            (MendTerms.Of(kind).Subject.Name, subject),
            ("book", MendTerms.Of(kind).AsksForBook ? book?.Code() : null)
        );

    public static string ToNewRow(Table table) =>
        table.ClaimsOf is { } trust ? $"/claims/{trust.Book.Code()}/new"
        : table.HasForm ? $"/tables/{table.Name}/new"
        : "/bids";
}

public sealed record UserTopic(string Name) : Topic;

public sealed record DocumentTopic(DocumentName Name) : Topic;

public sealed record DocumentMonthTopic(YearMonth Month) : Topic;
