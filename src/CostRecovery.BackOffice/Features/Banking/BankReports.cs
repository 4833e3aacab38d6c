using CostRecovery.BackOffice.Banking;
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
            scope =>
                scope
                    .Filter.Books.SelectMany(book => MatchDesk.Standings(scope.Db, book))
                    .Where(r => scope.Filter.Has(r.Entry.Date.ToYearMonth())),
            r => new BankEntryTopic(r.Entry.Number),
            ("book", r => r.Entry.Book),
            (Naming("entry"), r => r.Entry.Number),
            ("date", r => r.Entry.Date),
            (Summed("amount"), r => r.Entry.Amount),
            ("status", r => r.Status),
            ("match", r => r.Detail),
            ("reference", r => r.Entry.Reference),
            ("text", r => r.Entry.Text)
        );

    public static Report BankStatements =>
        Of(
            "bank-statements",
            "The statements taken in, and any gap before each",
            Filters.Book | Filters.Month,
            scope =>
                scope
                    .Filter.Books.SelectMany(book =>
                    {
                        var history = new BankHistory(scope.Db.StandingStatements(book));
                        var gaps = history
                            .Gaps(scope.Office.CalendarIn(scope.Db))
                            .ToDictionary(gap => gap.After.Number);
                        return history
                            .Statements.OrderBy(each => each.First)
                            .Select(each => (Statement: each, Gap: gaps.GetValueOrDefault(each.Number)));
                    })
                    .Where(r => scope.Filter.Has(r.Statement.Last.ToYearMonth())),
            r => new ReportTopic(
                "bank-entries",
                new Filter { Book = r.Statement.Book, Month = r.Statement.Last.ToYearMonth() }
            ),
            ("book", r => r.Statement.Book),
            (Naming("statement"), r => r.Statement.Number),
            ("first", r => r.Statement.First),
            ("last", r => r.Statement.Last),
            ("opening", r => r.Statement.Opening),
            ("closing", r => r.Statement.Closing),
            ("new_entries", r => (long)r.Statement.Entries.Count),
            ("file", r => r.Statement.FileName),
            ("gap", r => r.Gap?.ToString())
        );

    public static Report Reconciliations =>
        Of(
            "reconciliations",
            "Each month that the bank's statements reach: closed, reconciled, or open and why",
            Filters.Book | Filters.Month,
            scope =>
                scope.Filter.Books.SelectMany(book =>
                    PeriodDesk
                        .Months(scope.Db, book)
                        .Where(scope.Filter.Has)
                        .Select(month => Period(scope, book, month))
                ),
            r => new PeriodTopic(r.Book, r.Month),
            ("book", r => r.Book),
            (Naming("month"), r => r.Month),
            ("status", r => r.Status),
            ("bank", r => r.Bank),
            ("cash", r => r.Cash),
            ("detail", r => r.Detail)
        );

    public static Report Payees =>
        Of(
                "payees",
                "Where each SC is paid, with all earlier and proposed details. Account numbers are masked",
                Filters.Sc,
                scope =>
                    BackOffice.Banking.Payees.Standings(scope.Db).Where(r => scope.Filter.HasParty(r.Account.Sc, null)),
                ("sc", r => r.Account.Sc),
                ("details", r => r.Account.Number),
                ("status", r => r.Status),
                ("holder", r => r.Account.Holder),
                ("routing_number", r => r.Account.Routing),
                ("account", r => r.Account.Masked),
                ("account_type", r => r.Account.Type.Code()),
                ("proposed_by", r => r.Account.ProposedBy),
                ("decided", r => r.Decision?.Date),
                ("decided_by", r => r.Decision?.Author)
            )
            .For(Who.AnyUser);

    /// <summary>A closed month's figures are on record, so it is not reconciled again.</summary>
    private static (Book Book, YearMonth Month, string Status, Money? Bank, Money Cash, string Detail) Period(
        ReportScope scope,
        Book book,
        YearMonth month
    )
    {
        if (scope.Db.ClosedPeriods.SingleOrDefault(closed => closed.Book == book && closed.Month == month) is { } close)
        {
            return (book, month, "closed", close.BankBalance, close.Cash, $"on {close.Date.Iso()}");
        }

        var period = PeriodDesk.Of(scope.Db, scope.Office, book, month);
        return (
            book,
            month,
            period.Status,
            period.Reconciliation.Bank,
            period.Reconciliation.Cash,
            period.Close is { } later ? $"with {later.SourceId}" : string.Join(' ', period.Reconciliation.Obstacles)
        );
    }
}
