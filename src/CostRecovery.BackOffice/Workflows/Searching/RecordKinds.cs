using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Workflows.Searching;

/// <summary>The kinds of record that the search box finds.</summary>
internal static class RecordKinds
{
    public static RecordKind Coordinators { get; } =
        new("Scheduling Coordinators", Audience.WholeSc, sc => new CoordinatorTopic(sc.Id), AllCoordinators);

    public static RecordKind Units { get; } = new("Units", Audience.Owner, unit => new UnitTopic(unit.Id), AllUnits);

    public static RecordKind Invoices { get; } =
        new("Invoices", Audience.WholeSc, invoice => new InvoiceTopic(invoice.Id), IssuedInvoices, OtherDebts);

    public static RecordKind Claims { get; } =
        new("Claims", Audience.Owner, ToClaim, DecidedClaims, AmendedClaims, OpenClaims);

    public static RecordKind Receipts { get; } =
        new("Receipts", Audience.WholeSc, ToEntry(SourceKind.Receipt), AllReceipts);

    public static RecordKind Payments { get; } =
        new("Payments", Audience.WholeSc, payment => ToMonthOf("payments", payment), Advices, Refunds);

    public static RecordKind Runs { get; } = new("Payment runs", Audience.Staff, run => new RunTopic(run.Id), AllRuns);

    public static RecordKind Disputes { get; } =
        new("Disputes", Audience.Owner, dispute => new DisputeTopic(dispute.Id), AllDisputes);

    public static RecordKind Adjustments { get; } =
        new("Adjustments", Audience.Staff, ToEntry(SourceKind.Adjustment), AllAdjustments);

    public static RecordKind Interest { get; } =
        new("Interest and fees", Audience.Staff, ToEntry(SourceKind.Interest), AllInterest);

    public static RecordKind CreditNotes { get; } =
        new("Credit notes", Audience.WholeSc, note => new InvoiceTopic(note.Text), AllCreditNotes);

    public static RecordKind Corrections { get; } =
        new("Correcting entries", Audience.Staff, entry => new MendTopic(entry.Id), AllCorrections);

    public static RecordKind BankEntries { get; } =
        new("Bank entries", Audience.Staff, entry => new BankEntryTopic(entry.Id), AllBankEntries);

    public static IReadOnlyList<RecordKind> All { get; } =
    [
        Coordinators,
        Units,
        Invoices,
        Claims,
        Receipts,
        Payments,
        Runs,
        Disputes,
        CreditNotes,
        Adjustments,
        Interest,
        Corrections,
        BankEntries,
    ];

    public static Func<FoundRecord, Topic> ToEntry(SourceKind kind) =>
        record => new EntryTopic(record.Book!.Value, new Source(kind, record.Id));

    public static ReportTopic ToMonthOf(string report, FoundRecord record) =>
        new(
            report,
            new Filter
            {
                Book = record.Book,
                Sc = record.Sc,
                Month = record.Date?.ToYearMonth(),
            }
        );

    private static IEnumerable<Mends> AllMends(BooksContext db) =>
        Enum.GetValues<Book>().Select(book => db.Mends(book));

    private static ClaimTopic ToClaim(FoundRecord claim) => new(claim.Book!.Value, claim.Id);

    private static IEnumerable<FoundRecord> AllCoordinators(BooksContext db) =>
        from sc in db.Coordinators.ToList()
        select new FoundRecord
        {
            Id = sc.Id,
            Name = sc.Name,
            Sc = sc.Id,
            Text = "",
        };

    /// <summary>Once for each SC and owner that it has had, since each may find it only under its own name.</summary>
    private static IEnumerable<FoundRecord> AllUnits(BooksContext db) =>
        from row in db.Resources.ToList()
        group row by (row.Id, row.Sc, row.Owner) into rows
        let unit = rows.MaxBy(row => row.Effective ?? LocalDate.MinIsoValue)
        select new FoundRecord
        {
            Id = unit.Id,
            Sc = unit.Sc,
            Name = $"{unit.Name} · {unit.Id}",
            Owner = unit.Owner,
            Text = "",
        };

    private static IEnumerable<FoundRecord> IssuedInvoices(BooksContext db) => Found(db.Invoices);

    private static IEnumerable<FoundRecord> OtherDebts(BooksContext db) =>
        Found(Enum.GetValues<Book>().SelectMany(book => db.StandIns(book, db.Mends(book))).ToList().AsQueryable());

    private static IQueryable<FoundRecord> Found(IQueryable<Invoice> invoices) =>
        from invoice in invoices
        select new FoundRecord
        {
            Id = invoice.Number,
            Book = invoice.Book,
            Sc = invoice.Sc,
            Date = invoice.Date,
            Amount = invoice.Total,
            Month = invoice.Month,
            Text = "",
        };

    public static IEnumerable<FoundRecord> DecidedClaims(BooksContext db)
    {
        var amended = db.CorrectedItems(Mended.Claim);
        return Found(db.FinalJudgements.Where(claim => !amended.Contains(claim.Claim)));
    }

    public static IEnumerable<FoundRecord> AmendedClaims(BooksContext db)
    {
        var amended = db.CorrectedItems(Mended.Claim);
        var asDecided = db.FinalJudgements.Where(claim => amended.Contains(claim.Claim)).ToLookup(claim => claim.Book);
        return Found(
            asDecided.SelectMany(claims => claims.Select(db.Mends(claims.Key).Amended)).ToList().AsQueryable()
        );
    }

    private static IEnumerable<FoundRecord> OpenClaims(BooksContext db) => Found(db.JudgeOpen().AsQueryable());

    private static IQueryable<FoundRecord> Found(IQueryable<Judgement> claims) =>
        from claim in claims
        select new FoundRecord
        {
            Id = claim.Claim,
            Book = claim.Book,
            Sc = claim.Payee,
            Text = claim.Unit,
            Owner = claim.Owner,
            Date = claim.Submitted,
            Amount = claim.Payable,
            Month = claim.CostMonth,
        };

    private static IEnumerable<FoundRecord> AllReceipts(BooksContext db) =>
        from receipt in db.Receipts
        select new FoundRecord
        {
            Id = receipt.Id,
            Book = receipt.Book,
            Sc = receipt.Sc,
            Date = receipt.Date,
            Amount = receipt.Amount,
            Text = receipt.Invoice ?? "",
        };

    /// <summary>With the total that reached the payee's bank, and not each claim's share of it.</summary>
    private static IEnumerable<FoundRecord> Advices(BooksContext db) =>
        from payment in db.Payments.ToList()
        group payment by payment.Advice into advice
        let first = advice.First()
        select new FoundRecord
        {
            Id = advice.Key,
            Book = first.Book,
            Sc = first.Payee,
            Date = first.Date,
            Amount = advice.Sum(payment => payment.Amount),
            Text = first.Run,
        };

    private static IEnumerable<FoundRecord> Refunds(BooksContext db) =>
        from each in AllMends(db).SelectMany(corrections => corrections.Lines)
        where each.Line.Payout is not null
        select new FoundRecord
        {
            Id = each.Line.Payout!,
            Book = each.Mend.Book,
            Sc = each.Line.Sc,
            Date = each.Mend.Date,
            Amount = -each.Line.Cash,
            Text = each.Mend.Number,
        };

    private static IEnumerable<FoundRecord> AllRuns(BooksContext db) =>
        from run in db.PaymentRuns
        select new FoundRecord
        {
            Id = run.Number,
            Book = run.Book,
            Date = run.Date,
            Amount = run.Total,
            Sc = "",
            Text = "",
        };

    private static IEnumerable<FoundRecord> AllDisputes(BooksContext db) =>
        from dispute in db.Disputes
        select new FoundRecord
        {
            Id = dispute.Number,
            Book = dispute.Book,
            Sc = dispute.Sc,
            Owner = dispute.Owner,
            Date = dispute.Opened,
            Amount = dispute.Amount,
            Text = dispute.Reference,
        };

    private static IEnumerable<FoundRecord> AllAdjustments(BooksContext db) =>
        from adjustment in db.Adjustments
        select new FoundRecord
        {
            Id = adjustment.Id,
            Book = adjustment.Book,
            Sc = adjustment.Sc,
            Date = adjustment.Date,
            Amount = adjustment.Amount,
            Text = adjustment.Reason,
        };

    private static IEnumerable<FoundRecord> AllInterest(BooksContext db) =>
        from interest in db.Interest
        select new FoundRecord
        {
            Id = interest.Id,
            Book = interest.Book,
            Date = interest.Date,
            Amount = interest.Amount,
            Sc = "",
            Text = "",
        };

    private static IEnumerable<FoundRecord> AllCreditNotes(BooksContext db) =>
        from note in AllMends(db).SelectMany(corrections => corrections.CreditNotes)
        select new FoundRecord
        {
            Id = note.Number,
            Book = note.Book,
            Sc = note.Sc,
            Date = note.Date,
            Amount = note.Amount,
            Text = note.Invoice,
        };

    private static IEnumerable<FoundRecord> AllCorrections(BooksContext db) =>
        from entry in db.ProposedMends.ToList()
        select new FoundRecord
        {
            Id = entry.Number,
            Book = entry.Book,
            Date = entry.Recorded.PacificDate(),
            Amount = entry.Amount,
            Text = $"{MendTerms.Of(entry.Kind).Title}: {entry.Subject}",
            Sc = "",
        };

    private static IEnumerable<FoundRecord> AllBankEntries(BooksContext db) =>
        from entry in db.BankEntries
        select new FoundRecord
        {
            Id = entry.Number,
            Book = entry.Book,
            Date = entry.Date,
            Amount = entry.Amount,
            Text = entry.Text,
            Sc = "",
        };
}
