using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What ties the books to the bank.</summary>
internal static class BankReports
{
    public static Report BankEntries =>
        Of(
            "bank-entries",
            "Every entry of the bank's statements, with what it is matched to or is proposed to be",
            Filters.Book | Filters.Month,
            Entries,
            r => new BankEntryTopic(r.Entry.Number),
            ("book", r => r.Entry.Book),
            (Naming("entry"), r => r.Entry.Number),
            ("date", r => r.Entry.Date),
            (Summed("amount"), r => r.Entry.Amount),
            ("status", r => r.Status),
            ("match", r => r.Detail),
            ("reference", r => r.Entry.Reference),
            ("text", r => r.Entry.Text),
            ("labels", r => r.Labels),
            ("certainty", r => r.IsProposed ? r.Proposal!.Certainty.Code() : null)
        );

    public static Report BankStatements =>
        Of(
            "bank-statements",
            "The statements imported, and any gap before each",
            Filters.Book | Filters.Month,
            scope => scope.Filter.Books.SelectMany(book => Statements(scope, book)),
            r => EntriesOf(r.Statement),
            ("book", r => r.Statement.Book),
            (Naming("statement"), r => r.Statement.Number),
            ("first", r => r.Statement.First),
            ("last", r => r.Statement.Last),
            ("opening", r => r.Statement.Page > 0 ? null : (Money?)r.Statement.Opening),
            ("closing", r => r.Statement.Page > 0 ? null : (Money?)r.Statement.Closing),
            ("new_entries", r => (long)r.Statement.Entries.Count),
            ("file", r => r.Statement.FileName),
            ("gap", r => r.Gap?.ToString()),
            ("status", r => r.Status),
            ("dropped", r => r.Statement.Dropped)
        );

    public static Report Reconciliations =>
        Of(
            "reconciliations",
            "Each month that the bank's statements reach: closed, reconciled, or open and why",
            Filters.Book | Filters.Month,
            Periods,
            r => new PeriodTopic(r.Book, r.Month),
            ("book", r => r.Book),
            (Naming("month"), r => r.Month),
            ("status", r => r.Status),
            ("bank", r => r.Bank),
            ("cash", r => r.Cash),
            ("detail", r => r.Detail),
            ("reopened_by", r => r.ReopenedBy is { } number ? Cell.Of(number, new MendTopic(number)) : default)
        );

    public static Report Payees =>
        Of(
                "payees",
                "Where each SC is paid, with all earlier and proposed details. Account numbers are masked",
                Filters.Sc,
                scope => scope.Db.PayeeStandings().Where(r => scope.Filter.HasParty(r.Account.Sc, owner: null)),
                ("sc", r => r.Account.Sc),
                ("details", r => r.Account.Number),
                ("status", r => r.Status),
                ("holder", r => r.Account.Holder),
                ("routing_number", r => r.Account.Routing),
                ("account", r => r.Account.Masked),
                ("account_type", r => r.Account.Type.Code()),
                ("proposed_by", r => r.Account.ProposedBy),
                ("decided", r => r.Decision?.Date),
                ("decided_by", r => r.Decision?.Author),
                ("method", r => r.Account.Method.Code()),
                ("address", r => r.Account.Address)
            )
            .For(Who.AnyUser);

    private static IEnumerable<EntryStanding> Entries(ReportScope scope) =>
        scope
            .Filter.Books.SelectMany(scope.Db.EntryStandings)
            .Where(each => scope.Filter.Has(each.Entry.Date.ToYearMonth()));

    private static IEnumerable<StatementRow> Statements(ReportScope scope, Book book)
    {
        var history = new BankHistory(scope.Db.StandingStatements(book));
        var gapBefore = history.Gaps(scope.Office.CalendarIn(scope.Db)).ToDictionary(gap => gap.After.Number);
        return history
            .Statements.Where(statement => scope.Filter.Has(statement.Last.ToYearMonth()))
            .OrderBy(statement => statement.First)
            .Select(statement => new StatementRow(
                statement,
                gapBefore.GetValueOrDefault(statement.Number),
                StatusOf(statement, history)
            ));
    }

    private static string StatusOf(BankStatement statement, BankHistory history) =>
        statement switch
        {
            { Page: > 0 } when history.IsReplaced(statement) => $"page {statement.Page}",
            { Page: > 0 } => $"page {statement.Page}, waiting",
            { IsInterim: true } when history.IsReplaced(statement) => "interim, replaced",
            { IsInterim: true } => "interim",
            { IsClosingInferred: true } => "closing not stated",
            _ => "final",
        };

    private static ReportTopic EntriesOf(BankStatement statement) =>
        new("bank-entries", new Filter { Book = statement.Book, Month = statement.Last.ToYearMonth() });

    private static IEnumerable<PeriodRow> Periods(ReportScope scope) =>
        from book in scope.Filter.Books
        let closes = scope.Db.StandingCloses(book)
        let reopened = scope.Db.ReopenedCloses(book)
        from month in scope.Db.StatementMonths(book)
        where scope.Filter.Has(month)
        select Period(scope, book, month, closes) with
        {
            ReopenedBy = reopened.FindLast(each => each.Close.Month == month)?.ReopenedBy,
        };

    /// <summary>A closed month's figures are on record, so it is not reconciled again.</summary>
    private static PeriodRow Period(ReportScope scope, Book book, YearMonth month, List<ClosedPeriod> closes)
    {
        if (closes.Find(each => each.Month == month) is { } close)
        {
            return new PeriodRow(book, month, "closed", close.BankBalance, close.Cash, $"on {close.Date.Iso()}");
        }

        var period = scope.Db.Reconcile(scope.Office, book, month);
        var reconciliation = period.Reconciliation;
        var detail = closes.Find(each => each.Month > month) is { } later
            ? $"with {later.Month.Iso()}"
            : string.Join(' ', reconciliation.Obstacles);
        return new PeriodRow(book, month, period.Status, reconciliation.Bank, reconciliation.Cash, detail);
    }

    private sealed record StatementRow(BankStatement Statement, Gap? Gap, string Status);

    private sealed record PeriodRow(Book Book, YearMonth Month, string Status, Money? Bank, Money Cash, string Detail)
    {
        public string? ReopenedBy { get; init; }
    }
}
