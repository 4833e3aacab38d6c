using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Payments;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Documents;

/// <summary>Loads what each document shows.</summary>
internal sealed class DocumentContent(BooksContext db, Office office)
{
    private readonly Letterhead letterhead = office.Letterhead;
    private readonly Lazy<LocalDate?> booksDate = new(() => db.BooksDate(office.Today));

    public Document Of(DocumentName name) =>
        name.Kind switch
        {
            DocumentKind.Invoice => Invoice(name),
            DocumentKind.Advice when name.Number!.StartsWith(Series.MarketAdvices.Prefix, StringComparison.Ordinal) =>
                Invoice(name),
            DocumentKind.Advice => Advice(name),
            DocumentKind.RateNotice => RateNoticeDocument.Of(
                db.RateNotices.Single(notice => notice.Book == name.Book && notice.Month == name.Month),
                Previous(name),
                letterhead
            ),
            DocumentKind.Statement => Statement(name, name.Sc!),
            DocumentKind.Reconciliation => Reconciliation(PeriodDesk.Of(db, office, name.Book, name.Month)),
            _ => StatementDocuments.OfTrust(
                Period(name),
                Activity(name, Account.Cash),
                db.Position(name.Book, name.Month.LastDay()),
                letterhead
            ),
        };

    private Document Invoice(DocumentName name)
    {
        var invoice = db.WithLines(db.Invoices.Where(invoice => invoice.Number == name.Number)).Single();
        var sc = Addressee(invoice.Sc, invoice.Book, StepKind.Billing, invoice.Month);
        return invoice.Book == Book.Market
            ? MarketInvoiceDocument.Of(invoice, sc, letterhead)
            : InvoiceDocument.Of(invoice, sc, letterhead);
    }

    private Document Advice(DocumentName name)
    {
        var payment = db
            .Payments.Where(payment => payment.Book == name.Book && payment.Advice == name.Number)
            .OrderBy(payment => payment.Claim)
            .First();
        var run = PaymentRuns.Find(db, payment.Run);
        var claims = db.FinalJudgements.Where(claim =>
            claim.Book == run.Book
            && db.RunLines.Any(line =>
                line.Run == run.Number && line.Claim == claim.Claim && line.Payee == payment.Payee
            )
        );
        return AdviceDocument.Of(
            payment.Advice,
            payment.Date,
            run,
            claims.ToDictionary(claim => claim.Claim),
            Addressee(payment.Payee, run.Book, StepKind.PaymentRun, run.Month),
            letterhead
        );
    }

    private Document Statement(DocumentName name, string sc) =>
        StatementDocuments.OfSc(
            Period(name),
            db.Coordinators.Single(coordinator => coordinator.Id == sc),
            Activity(name, Account.Receivable(sc)),
            Activity(name, Account.Payable(name.Book, sc)),
            [
                .. db.ScAccounts(name.Book, sc, name.Month.LastDay())
                    .SelectMany(account => account.Invoices)
                    .Where(invoice => invoice.Open > Money.Zero),
            ],
            letterhead
        );

    private Document Reconciliation(PeriodFile period) =>
        ReconciliationDocument.Of(
            period.Reconciliation,
            period.Close is { } close ? $"{close.Date.Iso()}, by {close.Author}" : null,
            period.Close is { } seal ? new ChainHead(seal.Sequence, seal.Hash) : db.Head(period.Reconciliation.Book),
            letterhead
        );

    private RateNotice? Previous(DocumentName name) =>
        db
            .RateNotices.Where(notice => notice.Book == name.Book && notice.Month < name.Month)
            .OrderByDescending(notice => notice.Month)
            .FirstOrDefault();

    /// <summary>The SC as it stood at the step, so that a later change of name leaves the document as it was issued.</summary>
    private Coordinator Addressee(string sc, Book book, StepKind kind, YearMonth month)
    {
        var version = db
            .Steps.Single(step => step.Book == book && step.Kind == kind && step.Month == month)
            .InputsVersion;
        return db.Coordinators.AtVersion(version).SingleOrDefault(coordinator => coordinator.Id == sc)
            ?? db.Coordinators.Single(coordinator => coordinator.Id == sc);
    }

    private StatementPeriod Period(DocumentName name) =>
        new(
            name.Book,
            name.Month,
            LocalDate.Min(name.Month.LastDay(), booksDate.Value ?? LocalDate.MaxIsoValue),
            db.Head(name.Book)
        );

    private AccountActivity Activity(DocumentName name, Account account) =>
        db.Activity(name.Book, account, name.Month.FirstDay(), name.Month.LastDay());
}
