using CostRecovery.BackOffice.Workflows.Exceptions;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Workflows.Projections;

/// <summary>Each trust's next rate and invoices, beside the ones before them.</summary>
internal static class PreviewReports
{
    public static Report NextRate =>
        Of(
            "next-rate",
            "What moves the next rate from the one before it, term by term, in $/MWh",
            Filters.Book,
            scope => scope.EachTrust(book => RateMoves(scope, book)),
            Columns(Comparisons.RateColumns)
        );

    public static Report NextInvoices =>
        Of(
            "next-invoices",
            "Each SC's demand and charge in the next month to be billed, beside the month before",
            Filters.Book,
            scope => scope.EachTrust(book => Charges(scope, book)),
            Columns(Comparisons.DemandColumns)
        );

    private static IEnumerable<Row<RateMove>> RateMoves(ReportScope scope, Book book)
    {
        var books = new ExceptionQueries(scope.Db, scope.Office).ByBook;
        if (!books.TryGetValue(book, out var trust) || trust.Checks.NextNotice() is not { } notice)
        {
            return [];
        }

        return Comparisons.RateMoves(scope.Db, notice).Select(move => new Row<RateMove>(book, notice.Month, move));
    }

    private static IEnumerable<Row<DemandComparison>> Charges(ReportScope scope, Book book)
    {
        var books = new ExceptionQueries(scope.Db, scope.Office).ByBook;
        if (!books.TryGetValue(book, out var trust) || trust.Checks.Billing.NextMonth() is not { } month)
        {
            return [];
        }

        var scs = Comparisons.Demand(trust.Agenda, trust.Checks.Billing, month);
        return scs.Select(sc => new Row<DemandComparison>(book, month, sc));
    }

    private static (ReportColumn, Func<Row<T>, Cell>)[] Columns<T>((ReportColumn Column, Func<T, Cell> Value)[] own) =>
        [
            ("trust", r => r.Book),
            ("month", r => r.Month),
            .. own.Select(each => (each.Column, (Func<Row<T>, Cell>)(r => each.Value(r.Figures)))),
        ];

    private sealed record Row<T>(Book Book, YearMonth Month, T Figures);
}
