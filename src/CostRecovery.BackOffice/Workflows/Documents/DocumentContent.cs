using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Documents;

/// <summary>Loads what each document shows.</summary>
internal sealed class DocumentContent(BooksContext db, Office office)
{
    private readonly Letterhead letterhead = db.LetterheadToDraw(office);
    private readonly Lazy<LocalDate?> booksDate = new(() => db.BooksDate(office.Today));

    public Document Of(DocumentName name) =>
        name.Kind switch
        {
            DocumentKind.Invoice => Invoice(name),
            DocumentKind.CreditNote => CreditNote(name),
            DocumentKind.Advice when IsMarketAdvice(name) => Invoice(name),
            DocumentKind.Advice => Advice(name),
            DocumentKind.RateNotice => RateNotice(name),
            DocumentKind.Statement => ScStatement(name, name.Sc!),
            DocumentKind.Reconciliation => Reconciliation(name),
            _ => TrustStatement(name),
        };

    private static bool IsMarketAdvice(DocumentName name) =>
        name.Number!.StartsWith(Series.MarketAdvices.Prefix, StringComparison.Ordinal);

    private Document Invoice(DocumentName name)
    {
        var invoice = db.FindInvoice(Actor.Unrestricted, name.Number!);
        var sc = Addressee(invoice.Sc, invoice.Book, StepKind.Billing, invoice.Month);
        return invoice.Book == Book.Market
            ? MarketInvoiceDocument.Of(invoice, sc, letterhead)
            : InvoiceDocument.Of(invoice, sc, letterhead);
    }

    private Document CreditNote(DocumentName name)
    {
        var note = db.FindCreditNote(name.Book, name.Number!);
        var invoice = db.FindInvoice(Actor.Unrestricted, note.Invoice);
        var sc = Addressee(invoice.Sc, invoice.Book, StepKind.Billing, invoice.Month);
        return CreditNoteDocument.Of(note, invoice, sc, letterhead);
    }

    private Document Advice(DocumentName name)
    {
        var payment = db
            .Payments.Where(each => each.Book == name.Book && each.Advice == name.Number)
            .OrderBy(each => each.Claim)
            .First();
        var run = db.FindPaymentRun(payment.Run);
        var payeesLines = db.RunLines.Where(line => line.Run == run.Number && line.Payee == payment.Payee);
        var claims = db
            .FinalJudgements.Where(claim =>
                claim.Book == run.Book && payeesLines.Any(line => line.Claim == claim.Claim)
            )
            .ToDictionary(claim => claim.Claim);
        var payee = Addressee(payment.Payee, run.Book, StepKind.PaymentRun, run.Month);
        return AdviceDocument.Of(payment.Advice, payment.Date, run, claims, payee, letterhead);
    }

    private Document RateNotice(DocumentName name)
    {
        var notices = db.PostedRateOf(name.Book, name.Month)!.Notices;
        var notice = notices.Single(each => each.Number == name.Number).Notice;
        var previous = NoticeBefore(notice);
        return notices.TakeWhile(each => each.Number != name.Number).LastOrDefault() is { } replaced
            ? RateNoticeDocument.Replacing(replaced.Notice, notice, previous, letterhead)
            : RateNoticeDocument.Of(notice, previous, letterhead);
    }

    /// <summary>The earlier month's as it stood then, so that a later replacement leaves the document alone.</summary>
    private RateNotice? NoticeBefore(RateNotice notice)
    {
        var earlier = db.RateNotices.Where(each => each.Book == notice.Book && each.Month < notice.Month);
        if (earlier.OrderByDescending(each => each.Month).FirstOrDefault() is not { } first)
        {
            return null;
        }

        var notices = db.RevisionsOf(notice.Book).Posted(first).Notices.Select(each => each.Notice);
        return notices.LastOrDefault(each => each.Published <= notice.Published) ?? first;
    }

    private Document ScStatement(DocumentName name, string sc)
    {
        var accounts = db.ScAccounts(name.Book, sc, name.Month.LastDay());
        var openInvoices = accounts.SelectMany(account => account.Invoices).Where(each => each.Open > Money.Zero);
        var period = Period(name);
        var statement = StatementDocuments.OfSc(
            period,
            db.Coordinators.Single(coordinator => coordinator.Id == sc),
            Activity(name, Account.Receivable(sc)),
            Activity(name, Account.Payable(name.Book, sc)),
            [.. openInvoices],
            letterhead
        );
        return Signed(statement, name.Book, period.Head);
    }

    private Document TrustStatement(DocumentName name)
    {
        var position = db.Position(name.Book, name.Month.LastDay());
        var period = Period(name);
        var statement = StatementDocuments.OfTrust(period, Activity(name, Account.Cash), position, letterhead);
        return Signed(statement, name.Book, period.Head);
    }

    private Document Reconciliation(DocumentName name)
    {
        var period = db.Reconcile(office, name.Book, name.Month);
        var close = period.Close;
        var closedBy = close is null ? null : $"{close.Date.Iso()}, by {close.Author}";
        var head = close is null ? db.Head(name.Book) : new ChainHead(close.Sequence, close.Hash);
        return Signed(ReconciliationDocument.Of(period.Reconciliation, closedBy, head, letterhead), name.Book, head);
    }

    /// <summary>The signature goes under the journal seal that it signs.</summary>
    private Document Signed(Document document, Book book, ChainHead head)
    {
        var signature = office.Books.Signer.SignatureOf(head.SealOf(book));
        return document with { Footnote = $"{document.Footnote} \nSignature {signature}" };
    }

    /// <summary>The SC as it stood at the step, so that a later change of name leaves the document alone.</summary>
    private Coordinator Addressee(string sc, Book book, StepKind kind, YearMonth month)
    {
        var step = db.Steps.Single(each => each.Book == book && each.Kind == kind && each.Month == month);
        return db.Coordinators.AtVersion(step.InputsVersion).SingleOrDefault(coordinator => coordinator.Id == sc)
            ?? db.Coordinators.Single(coordinator => coordinator.Id == sc);
    }

    private StatementPeriod Period(DocumentName name)
    {
        var through = LocalDate.Min(name.Month.LastDay(), booksDate.Value ?? LocalDate.MaxIsoValue);
        return new StatementPeriod(name.Book, name.Month, through, db.Head(name.Book));
    }

    private AccountActivity Activity(DocumentName name, Account account) =>
        db.Activity(name.Book, account, name.Month.FirstDay(), name.Month.LastDay());
}
