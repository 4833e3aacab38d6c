using CostRecovery.BackOffice.Features.Billing;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Corrections;

internal static class WriteOffReports
{
    public static Report WriteOffs =>
        Of(
            "write-offs",
            "Each invoice that was written off, with what has been recovered and what still stands",
            Filters.Book | Filters.Sc | Filters.AsOf,
            WrittenOffInvoices,
            r => new InvoiceTopic(r.Debt.Invoice),
            ("book", r => r.Book),
            (Naming("invoice"), r => r.Debt.Invoice),
            ("sc", r => r.Debt.Sc),
            ("date", r => r.Debt.Date),
            (Summed("written_off"), r => r.Debt.WrittenOff),
            (Summed("reversed"), r => r.Debt.Reversed),
            (Summed("recovered"), r => r.Debt.Recovered),
            (Summed("standing"), r => r.Debt.Standing)
        );

    private static IEnumerable<(Book Book, WrittenOffInvoice Debt)> WrittenOffInvoices(ReportScope scope) =>
        from book in scope.Books
        from debt in scope.Db.WriteOffs(book, scope.Filter.AsOf).All
        where scope.Filter.Sc is null || debt.Sc == scope.Filter.Sc
        select (book, debt);
}
