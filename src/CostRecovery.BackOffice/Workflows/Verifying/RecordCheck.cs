using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Settling;
using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>The records of one book, and the invariants that hold between them.</summary>
internal sealed class RecordCheck(BooksContext db, Book book)
{
    private readonly Lazy<List<Invoice>> invoices = new(() =>
        db.WithLines(db.Invoices.Where(invoice => invoice.Book == book))
    );
    private readonly Lazy<List<PaymentRun>> runs = new(() =>
        db.WithLines(db.PaymentRuns.Where(run => run.Book == book))
    );
    private readonly Lazy<List<Payment>> payments = new(() => db.InBook<Payment>(book));
    private readonly Lazy<List<Judgement>> claims = new(() => db.InBook<Judgement>(book));
    private readonly Lazy<List<RateNotice>> notices = new(() => db.InBook<RateNotice>(book));
    private readonly Lazy<Mends> mends = new(() => db.Mends(book));
    private readonly Lazy<List<SetOff>> setOffs = new(() => InMarket<SetOff>(db, book));
    private readonly Lazy<List<Settlement>> settlements = new(() => InMarket<Settlement>(db, book));

    /// <summary>All but the receipts, which a <see cref="ReceiptQueue"/> gives.</summary>
    public IEnumerable<IJournalled> Journalled() =>
        new IEnumerable<IJournalled>[]
        {
            db.InBook<InterestCredit>(book),
            db.InBook<Adjustment>(book),
            notices.Value,
            invoices.Value,
            claims.Value,
            runs.Value,
            payments.Value,
            setOffs.Value,
            settlements.Value.Select(db.WithParts),
            InMarket<RefundOrder>(db, book),
            InMarket<FixedLevels>(db, book).Select(db.WithParts),
            InMarket<FixedMitigation>(db, book).Select(db.WithParts),
            db.InBook<Opening>(book),
            db.InBook<OpeningInvoice>(book),
            db.InBook<OpeningAccount>(book),
            db.InBook<OpeningClaim>(book),
            mends.Value.All,
            db.InBook<Assignment>(book),
            db.Statements(book),
            db.InBook<BankMatch>(book),
            db.InBook<UndoneMatch>(book),
            db.InBook<ClosedPeriod>(book),
            db.WithTransfers(db.Table<PaymentFile>().Where(each => each.Book == book)),
            db.PayeeStandings()
                .Where(each => each.Decision is { IsApproved: true })
                .Select(each => new PayeeInForce(book, each.Account, each.Decision!.Date)),
        }.SelectMany(records => records);

    public IEnumerable<string> Faults() =>
        new[] { Numbers(), Steps(), Runs(), Overpayments(), Settled(), Approvals(), Closed() }
            .SelectMany(faults => faults)
            .Select(fault => $"{book.Code()}: {fault}.");

    private static List<T> InMarket<T>(BooksContext db, Book book)
        where T : class => book == Book.Market && db.HasRows(typeof(T)) ? [.. db.Table<T>()] : [];

    private IEnumerable<string> Numbers()
    {
        static IEnumerable<string> Gaps(Series series, HashSet<string> used) =>
            Enumerable
                .Range(1, used.Count)
                .Select(series.Number)
                .Where(number => !used.Contains(number))
                .Select(number => $"{number} is missing from its series");

        return Gaps(
                Series.Invoices(book),
                [.. invoices.Value.Where(invoice => !invoice.IsAdvice).Select(invoice => invoice.Number)]
            )
            .Concat(
                Gaps(
                    Series.MarketAdvices,
                    [.. invoices.Value.Where(invoice => invoice.IsAdvice).Select(invoice => invoice.Number)]
                )
            )
            .Concat(Gaps(Series.Settlements, [.. settlements.Value.Select(run => run.Number)]))
            .Concat(Gaps(Series.PaymentRuns(book), [.. runs.Value.Select(run => run.Number)]))
            .Concat(Gaps(Series.Mends(book), [.. db.InBook<ProposedMend>(book).Select(proposal => proposal.Number)]))
            .Concat(Gaps(Series.Advices(book), [.. payments.Value.Select(payment => payment.Advice)]));
    }

    /// <summary>A marker that is lost would let its step be done again, and one with another rate would bill at that rate.</summary>
    private IEnumerable<string> Steps()
    {
        var steps = db.InBook<DoneStep>(book).ToDictionary(step => (step.Kind, step.Month));
        var issued = notices
            .Value.Select(notice =>
                (Kind: StepKind.RateNotice, notice.Month, Date: (LocalDate?)notice.Published, Rate: (Rate?)notice.Rate)
            )
            .Concat(
                invoices.Value.Select(invoice =>
                    (
                        Kind: StepKind.Billing,
                        invoice.Month,
                        Date: (LocalDate?)invoice.Date,
                        invoice.Lines.FirstOrDefault(line => line.Kind == LineKind.Charge)?.Rate
                    )
                )
            )
            .Concat(
                runs.Value.Select(run =>
                    (Kind: StepKind.PaymentRun, run.Month, Date: (LocalDate?)null, Rate: (Rate?)null)
                )
            );
        var unmatched = issued
            .Where(made =>
                !steps.TryGetValue((made.Kind, made.Month), out var step)
                || (made.Date ?? step.Date) != step.Date
                || (made.Rate ?? step.Rate) != step.Rate
            )
            .Select(made => (made.Kind, made.Month));

        // A month without a notice of its own can only keep a rate that was published.
        var published = notices.Value.Select(notice => (Rate?)notice.Rate).ToHashSet();
        var unfounded = steps
            .Values.Where(step =>
                book != Book.Market && step.Kind != StepKind.PaymentRun && !published.Contains(step.Rate)
            )
            .Select(step => (step.Kind, step.Month));
        return unmatched
            .Union(unfounded)
            .Select(step =>
                $"the marker of the {step.Kind.Code()} for {step.Month.Iso()} is missing, or differs from what was issued"
            );
    }

    private IEnumerable<string> Runs()
    {
        var approved = db
            .RunDecisions.Where(decision => decision.Outcome == RunOutcome.Approved)
            .Select(decision => decision.Run)
            .ToHashSet();
        var paid = payments.Value.ToLookup(payment => payment.Run, payment => (payment.Claim, payment.Amount));
        foreach (var run in runs.Value)
        {
            var paying = run.Lines.Where(line => line.Amount > Money.Zero).ToList();
            if (
                !paid[run.Number]
                    .ToHashSet()
                    .SetEquals(
                        paying.Where(_ => approved.Contains(run.Number)).Select(line => (line.Claim, line.Amount))
                    )
            )
            {
                yield return $"the payments of {run.Number} are not those that were approved";
            }

            if (paying.Sum(line => line.Amount) != run.Total || run.Total > run.Funds)
            {
                yield return $"the amounts of {run.Number} do not add up to its total, or exceed its funds";
            }

            if (
                run.Lines.FirstOrDefault(line => line.Amount < line.Outstanding) is { } unpaid
                && paying.Exists(line => line.SubmissionMonth > unpaid.SubmissionMonth)
            )
            {
                yield return $"{run.Number} pays a later month while claim {unpaid.Claim} is owed";
            }
        }
    }

    private IEnumerable<string> Overpayments()
    {
        var payable = claims
            .Value.Select(claim => (claim.Claim, claim.Payable))
            .Concat((book == Book.Market ? db.Advices() : []).Select(advice => (advice.Number, -advice.Total)))
            .ToDictionary();

        // An amendment changes what may be paid, and what it leaves overpaid is a debt.
        var mended = mends
            .Value.Lines.Where(each => each.Line.About == Mended.Claim)
            .Select(each => (Claim: each.Line.Item, Amount: -(each.Line.Cost + each.Line.Cash + each.Line.Receivable)));
        return payments
            .Value.Select(payment => (payment.Claim, payment.Amount))
            .Concat(setOffs.Value.Select(setOff => (Claim: setOff.Advice, setOff.Amount)))
            .Concat(mended)
            .Concat(db.InBook<OpeningClaim>(book).Select(claim => (Claim: claim.Id, Amount: claim.Paid)))
            .SumBy(paid => paid.Claim, paid => paid.Amount)
            .Where(paid => paid.Value > payable.GetValueOrDefault(paid.Key))
            .Select(paid =>
                $"{BookTerms.Of(book).Debt} {paid.Key} was paid {paid.Value}, but only {payable.GetValueOrDefault(paid.Key)} is payable"
            );
    }

    private IEnumerable<string> Approvals()
    {
        var approvers = (
            from decision in db.Decisions
            join proposal in db.ProposedMends on decision.Proposal equals proposal.Number
            where decision.IsApproved && proposal.Book == book
            select decision
        ).ToDictionary(decision => decision.Proposal, decision => decision.Author);
        var authors = db
            .Entries.Where(entry => entry.Book == book && entry.SourceKind == SourceKind.Mend)
            .ToDictionary(entry => entry.SourceId, entry => entry.Author);
        return mends
            .Value.All.Where(mend =>
                approvers.GetValueOrDefault(mend.Number) is not { } approver
                || approver != authors.GetValueOrDefault(mend.Number)
                || approver.Equals(mend.ProposedBy, StringComparison.OrdinalIgnoreCase)
            )
            .Select(mend => mend.Number)
            .Union(approvers.Keys.Except(authors.Keys))
            .Select(number => $"{number} was not posted as a second person approved it");
    }

    private IEnumerable<string> Closed() =>
        db.InBook<ClosedPeriod>(book)
            .Where(period => db.Position(book, period.Month.LastDay()).Cash != period.Cash)
            .Select(period =>
                $"{period.Month.Iso()} was closed with cash of {period.Cash}, which its postings no longer give"
            );

    /// <summary>However often a month was corrected, what was billed for it is its last run, and comes to zero.</summary>
    private IEnumerable<string> Settled()
    {
        var billed = invoices
            .Value.SelectMany(invoice =>
                invoice.Lines.Where(line => line.Charge is not null).Select(line => (invoice.Sc, Line: line))
            )
            .ToLookup(each => each.Line.ForMonth);
        foreach (var (month, run) in book == Book.Market ? db.LatestRuns() : [])
        {
            if (billed[month].Sum(each => each.Line.Amount) != Money.Zero)
            {
                yield return $"the lines for {month.Iso()} do not come to zero";
            }

            if (
                Differences.ByCharge(
                    db.AmountsOf(run.Number),
                    billed[month]
                        .Where(each => each.Line.Kind != LineKind.Refund)
                        .SumBy(each => (each.Sc, each.Line.Charge!.Value), each => each.Line.Amount)
                )
                is [var first, ..]
            )
            {
                yield return $"{first.Sc} was billed {first.After} of {first.Charge.Code()} for {month.Iso()}, but {run.Number} gives {first.Before}";
            }
        }
    }
}
