using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Mailing;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Workflows.Audit;

/// <summary>What was imported, done and mailed, and by whom.</summary>
internal static class AuditReports
{
    public static Report Imports =>
        Of(
            "imports",
            "Every file and form imported: who, when, and its hash",
            Filters.None,
            ImportRows,
            ("import", r => r.Import.Id),
            ("recorded", r => r.Import.Recorded.Iso()),
            ("user", r => r.Import.Author),
            ("table", r => r.Import.TableName),
            ("file", r => Cell.Of(r.Import.FileName, r.IsKept ? new OriginalTopic(r.Import.Id) : null)),
            ("new", r => (long)r.Import.Added),
            ("changed", r => (long)r.Import.Changed),
            ("sha256", r => r.Import.Sha256),
            ("read_with", r => r.Import.Reading),
            ("kept", r => r.IsKept ? "yes" : "no")
        );

    public static Report ImportProfiles =>
        Of(
            "profiles",
            "The import options that staff have saved under a name",
            Filters.None,
            scope => Profiles.All(scope.Db, actor: null),
            ("profile", r => r.Name),
            ("options", r => $"{Profiles.LayoutOf(r)}"),
            ("saved", r => r.Recorded.Iso()),
            ("user", r => r.Author)
        );

    public static Report AuditLog =>
        Of(
                "actions",
                "Every action, its author and how it came in, with old and new values, and confidential downloads",
                Filters.Month,
                Actions,
                ("number", r => r.Id),
                ("recorded", r => r.Recorded.Iso()),
                ("user", r => r.Author),
                ("action", r => r.Action),
                ("subject", r => r.Subject),
                ("door", r => r.Door),
                ("old", r => r.Before),
                ("new", r => r.After)
            )
            .For(Who.Overseers);

    public static Report Mail =>
        Of(
            "mail",
            "Each invoice, claim decision and hold queued for mail, and whether it went",
            Filters.Book,
            MailRows,
            ("queued", r => r.Letter.Queued.Iso()),
            ("trust", r => r.Letter.IsAboutAUser() || r.Letter.Matter == Matter.Approval ? null : r.Letter.Book.Code()),
            ("matter", r => r.Letter.Matter.Code()),
            ("reference", r => r.Letter.Reference),
            ("to", r => r.Letter.Recipient),
            ("status", r => r.Status),
            ("detail", r => r.Delivery?.Failure ?? r.Delivery?.Recorded.Iso())
        );

    private static IEnumerable<(Import Import, bool IsKept)> ImportRows(ReportScope scope)
    {
        var kept = KeptFiles.HashesIn(scope.Db);
        var imports = scope.Db.Imports.OrderBy(import => import.Id).AsEnumerable();
        return imports.Select(import => (import, kept.Contains(import.Sha256)));
    }

    private static IEnumerable<LoggedAction> Actions(ReportScope scope) =>
        scope
            .Db.Actions.OrderBy(action => action.Id)
            .AsEnumerable()
            .Where(action => scope.Filter.Has(action.Recorded.PacificDate().ToYearMonth()));

    private static IEnumerable<MailRow> MailRows(ReportScope scope)
    {
        var db = scope.Db;
        var now = scope.Office.Clock.GetCurrentInstant();
        var letters =
            from letter in db.Letters
            orderby letter.Id
            select new { Letter = letter, Delivery = db.Deliveries.FirstOrDefault(each => each.Letter == letter.Id) };
        return letters
            .AsEnumerable()
            .Where(each => scope.Filter.Has(each.Letter.Book))
            .Select(each => new MailRow(each.Letter, each.Delivery, IsOld: each.Letter.Queued + Outbox.Life < now));
    }

    private sealed record MailRow(Letter Letter, Delivery? Delivery, bool IsOld)
    {
        public string Status =>
            Delivery switch
            {
                null when IsOld => "expired",
                null => "waiting",
                { Failure: null } => "sent",
                _ => "refused",
            };
    }
}
