using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>What SCs are charged, and what they owe.</summary>
internal static class BillingReports
{
    private const Filters OfAccount = Filters.Book | Filters.Sc;

    public static Report Charges =>
        Of(
            "charges",
            "Every line of the trusts' invoices",
            OfAccount | Filters.Month | Filters.From,
            ChargeLines,
            r => new InvoiceTopic(r.Invoice.Number, r.Line),
            ("trust", r => r.Invoice.Book),
            ("invoice_month", r => r.Invoice.Month),
            ("invoice_date", r => r.Invoice.Date),
            ("due_date", r => r.Invoice.DueDate),
            ("sc", r => r.Invoice.Sc),
            ("kind", r => r.Kind.Code()),
            ("for_month", r => r.ForMonth),
            ("mwh", r => r.Mwh),
            ("rate", r => r.Rate),
            (Summed("amount"), r => r.Amount),
            (Naming("invoice"), r => r.Invoice.Number),
            ("line", r => (long)r.Line)
        );

    public static Report Invoices =>
        Of(
            "invoices",
            "Each invoice and market advice, with its status and what is still open on it",
            OfAccount | Filters.Month | Filters.From | Filters.AsOf,
            scope => scope.InvoiceStandingsOf(),
            r => new InvoiceTopic(r.Invoice.Number),
            ("trust", r => r.Invoice.Book),
            (Naming("invoice"), r => r.Invoice.Number),
            ("sc", r => r.Invoice.Sc),
            ("invoice_month", r => r.Invoice.Month),
            ("invoice_date", r => r.Invoice.Date),
            ("due_date", r => r.Invoice.DueDate),
            (Summed("total"), r => r.Invoice.Total),
            (Summed("open"), r => r.Open),
            (new ReportColumn("status") { Values = [.. Codes.All<InvoiceStatus>()] }, StatusOf)
        );

    public static Report Receipts =>
        Of(
            "receipts",
            "Money received from SCs",
            OfAccount | Filters.Month | Filters.From,
            ReceiptsWithReversals,
            r => new EntryTopic(r.Receipt.Book, new Source(SourceKind.Receipt, r.Receipt.Id)),
            ("book", r => r.Receipt.Book),
            (Naming("id"), r => r.Receipt.Id),
            ("date", r => r.Receipt.Date),
            ("sc", r => r.Receipt.Sc),
            (Summed("amount"), r => r.Receipt.Amount),
            ("reversed_by", r => r.Reversal),
            ("invoice", r => r.Receipt.Invoice)
        );

    public static Report AgedReceivables =>
        Of(
            "aged-receivables",
            "What each SC owes, by days past the due date, and its credit",
            OfAccount | Filters.AsOf,
            AccountsWithBalances,
            r => new ReportTopic("invoices", OfSc(r) with { AsOf = r.Day }),
            ("book", r => r.Book),
            ("sc", r => r.Sc),
            ("as_of", r => r.Day),
            (Summed("not_due"), r => r.Overdue(int.MinValue, 0)),
            (Summed("days_1_30"), r => r.Overdue(1, 30)),
            (Summed("days_31_60"), r => r.Overdue(31, 60)),
            (Summed("days_61_90"), r => r.Overdue(61, 90)),
            (Summed("days_over_90"), r => r.Overdue(91, int.MaxValue)),
            (Summed("receivable"), r => Cell.Of(r.Owed, Topic.ScLedger(r.Book, r.Sc, r.Day))),
            (Summed("credit"), r => Cell.Of(r.Credit, Topic.ScLedger(r.Book, r.Sc, r.Day)))
        );

    /// <summary>A disputed invoice is due all the same, so the overdue ones add up to what the ageing says.</summary>
    private static Cell StatusOf(InvoiceStanding standing)
    {
        Cell status = standing.Status.Code();
        return standing.DaysOverdue > 0 ? status with { AlsoListedAs = InvoiceStatus.Overdue.Code() } : status;
    }

    /// <summary>A line's workings are left unread, since they are most of its bytes.</summary>
    private static IEnumerable<ChargeLine> ChargeLines(ReportScope scope) =>
        from line in scope.Db.InvoiceLines
        join invoice in scope.Db.InvoicesOf(scope.Filter) on line.Invoice equals invoice.Number
        where invoice.Book != Book.Market
        orderby invoice.Book, invoice.Number, line.Line
        select new ChargeLine(invoice, line.Line, line.Kind, line.ForMonth, line.Mwh, line.Rate, line.Amount);

    private static IEnumerable<(Receipt Receipt, Cell Reversal)> ReceiptsWithReversals(ReportScope scope) =>
        scope
            .Db.ReceiptsOf(scope.Filter)
            .Select(receipt => (receipt, scope.CorrectionOf(MendKind.ReverseReceipt, receipt.Id)));

    private static IEnumerable<ScAccount> AccountsWithBalances(ReportScope scope) =>
        scope
            .Books.SelectMany(book => scope.Db.Unpaid(book, scope.Filter.Sc, scope.Day))
            .Where(account => account.Owed != Money.Zero || account.Credit != Money.Zero);

    private static Filter OfSc(ScAccount account) => new() { Book = account.Book, Sc = account.Sc };

    private sealed record ChargeLine(
        Invoice Invoice,
        int Line,
        LineKind Kind,
        YearMonth ForMonth,
        Quantity? Mwh,
        Rate? Rate,
        Money Amount
    );
}
