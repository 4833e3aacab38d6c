using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Disputes;

namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>The records that each kind of correcting entry can be about.</summary>
internal static class CorrectionSubjects
{
    private static readonly RecordKind RefundOrders = new(
        "Refund orders",
        Audience.Staff,
        RecordKinds.ToEntry(SourceKind.Refund),
        AllRefundOrders
    );

    private static readonly RecordKind WriteOffs = new(
        "Write-offs",
        Audience.Staff,
        entry => new MendTopic(entry.Id),
        StandingWriteOffs
    );

    private static readonly RecordKind Statements = new(
        "Bank statements",
        Audience.Staff,
        each => RecordKinds.ToMonthOf("bank-statements", each),
        StandingStatements
    );

    private static readonly RecordKind Rates = new(
        "Rates",
        Audience.Staff,
        rate => new RateTopic(rate.Book!.Value, Values.Month(rate.Id)),
        AllRates
    );

    private static readonly RecordKind Closes = new(
        "Closed months",
        Audience.Staff,
        close => new PeriodTopic(close.Book!.Value, Values.Month(close.Id)),
        LatestCloses
    );

    /// <summary>Null where the subject is an SC, a trust or any month, which a plain field asks for.</summary>
    public static RecordKind? Of(MendKind kind) =>
        kind switch
        {
            MendKind.ReverseReceipt => NotTakenBack(RecordKinds.Receipts, kind),
            MendKind.ReverseInterest => NotTakenBack(RecordKinds.Interest, kind),
            MendKind.CancelAdjustment => NotTakenBack(RecordKinds.Adjustments, kind).Where(NotBilled),
            MendKind.CancelRefundOrder => NotTakenBack(RefundOrders, kind),
            MendKind.ReturnPayment => NotTakenBack(RecordKinds.Payments, kind),
            MendKind.AmendClaim => RecordKinds.Claims with
            {
                Sources = [RecordKinds.DecidedClaims, RecordKinds.AmendedClaims],
            },
            MendKind.CreditNote => RecordKinds.Invoices,
            MendKind.ReverseCreditNote => RecordKinds.CreditNotes,
            MendKind.WriteOff => Among(RecordKinds.Invoices, UnpaidInvoices),
            MendKind.ReverseWriteOff => WriteOffs,
            MendKind.DisputeOutcome => Among(RecordKinds.Disputes, OpenDisputes),
            MendKind.ReopenMonth => Closes,
            MendKind.WithdrawStatement => Statements,
            MendKind.ReplaceRate or MendKind.CorrectRate => Rates,
            MendKind.CorrectOpeningInvoice => Among(RecordKinds.Invoices, OpeningInvoices),
            MendKind.ReturnEarlierPayment or MendKind.CorrectOpeningClaim or MendKind.CorrectOpeningPaid => Among(
                RecordKinds.Claims,
                db => db.OpeningClaims.Select(claim => claim.Id)
            ),
            _ => null,
        };

    private static RecordKind Among(RecordKind kind, Func<BooksContext, IEnumerable<string>> allowed) =>
        kind.Where(
            (db, records) =>
            {
                var ids = allowed(db).ToHashSet();
                return records.Where(record => ids.Contains(record.Id));
            }
        );

    private static RecordKind NotTakenBack(RecordKind kind, MendKind by) =>
        kind.Where(
            (db, records) =>
            {
                var takenBack = db.Table<Mend>()
                    .Where(entry => entry.Kind == by)
                    .Select(entry => entry.Subject)
                    .ToList();
                return records.Where(record => !takenBack.Contains(record.Id));
            }
        );

    private static IQueryable<FoundRecord> NotBilled(BooksContext db, IQueryable<FoundRecord> adjustments) =>
        adjustments.Where(adjustment => !db.InvoiceLines.Any(line => line.AdjustmentId == adjustment.Id));

    private static IEnumerable<string> UnpaidInvoices(BooksContext db) =>
        Enum.GetValues<Book>().SelectMany(db.UnpaidInvoices).Select(open => open.Invoice.Number);

    private static IEnumerable<string> OpeningInvoices(BooksContext db) =>
        db.Table<OpeningInvoice>().Select(invoice => invoice.Id);

    private static IEnumerable<string> OpenDisputes(BooksContext db) =>
        db.StillOpen(db.Disputes).Select(dispute => dispute.Number);

    private static IEnumerable<FoundRecord> AllRefundOrders(BooksContext db) =>
        from order in db.RefundOrders.ToList()
        select new FoundRecord
        {
            Id = order.Id,
            Book = Book.Market,
            Sc = "",
            Date = order.Date,
            Amount = order.Amount,
            Month = order.Month,
            Text = order.Resource,
        };

    private static IEnumerable<FoundRecord> StandingWriteOffs(BooksContext db) =>
        from book in Enum.GetValues<Book>()
        let corrections = db.Mends(book)
        from each in corrections.Lines
        where each.Mend.Kind == MendKind.WriteOff && corrections.WriteOffs.StandingOn(each.Line.Item) > Money.Zero
        select new FoundRecord
        {
            Id = each.Mend.Number,
            Book = book,
            Sc = each.Line.Sc,
            Date = each.Mend.Date,
            Amount = each.Line.WrittenOff,
            Text = each.Line.Item,
        };

    private static IEnumerable<FoundRecord> StandingStatements(BooksContext db) =>
        from statement in db.Table<BankStatement>()
        where !db.WithdrawnStatements().Contains(statement.Number)
        select new FoundRecord
        {
            Id = statement.Number,
            Book = statement.Book,
            Sc = "",
            Date = statement.Last,
            Amount = statement.Closing,
            Text = statement.FileName,
        };

    private static IEnumerable<FoundRecord> AllRates(BooksContext db) =>
        from notice in db.RateNotices.ToList()
        select new FoundRecord
        {
            Id = notice.Month.Iso(),
            Book = notice.Book,
            Sc = "",
            Date = notice.Published,
            Name = notice.Month.InWords(),
            Text = $"{notice.Rate} $/MWh, {notice.Month.InWords()}",
        };

    private static IEnumerable<FoundRecord> LatestCloses(BooksContext db) =>
        from book in Enum.GetValues<Book>()
        from close in db.StandingCloses(book).TakeLast(1)
        select new FoundRecord
        {
            Id = close.Month.Iso(),
            Book = book,
            Sc = "",
            Date = close.Date,
            Amount = close.Cash,
            Name = close.Month.InWords(),
            Text = $"Closed through {close.Month.InWords()}",
        };
}
