using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.Data.Storage;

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
    private readonly Lazy<List<RevisedRate>> revisedRates = new(() => db.InBook<RevisedRate>(book));
    private readonly Lazy<Mends> corrections = new(() => db.Mends(book));
    private readonly Lazy<List<SetOff>> setOffs = new(() => InMarket<SetOff>(db, book));
    private readonly Lazy<List<Settlement>> settlements = new(() => InMarket<Settlement>(db, book));

    /// <summary>All but the receipts, which a <see cref="ReceiptQueue"/> gives.</summary>
    public IEnumerable<IJournalled> Journalled() =>
        new IEnumerable<IJournalled>[]
        {
            db.InBook<InterestCredit>(book),
            db.InBook<Adjustment>(book),
            notices.Value,
            revisedRates.Value,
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
            corrections.Value.All,
            db.InBook<WriteOffRecovery>(book),
            db.InBook<Assignment>(book),
            db.Statements(book),
            db.InBook<BankMatch>(book),
            db.InBook<UndoneMatch>(book),
            db.InBook<ClosedPeriod>(book),
            db.WithTransfers(db.Table<PaymentFile>().Where(each => each.Book == book)),
            ApprovedPayees(),
            db.ControlRecords(book),
        }.SelectMany(records => records);

    public IEnumerable<string> Faults() =>
        new[]
        {
            NumberGaps(),
            StepMarkers(),
            Runs(),
            Overpayments(),
            WriteOffs(),
            BilledMonths(),
            Approvals(),
            ClosedMonths(),
        }
            .SelectMany(faults => faults)
            .Concat(RevisedRateCheck.Faults(db, book, revisedRates.Value, corrections.Value))
            .Select(fault => $"{book.Code()}: {fault}.");

    private static List<T> InMarket<T>(BooksContext db, Book book)
        where T : class => book == Book.Market && db.HasRows(typeof(T)) ? [.. db.Table<T>()] : [];

    private IEnumerable<PayeeInForce> ApprovedPayees() =>
        db.PayeeStandings()
            .Where(each => each.Decision is { IsApproved: true })
            .Select(each => new PayeeInForce(book, each.Account, each.Decision!.Date));

    private IEnumerable<string> NumberGaps()
    {
        var issued = invoices.Value;
        var proposals = db.InBook<ProposedMend>(book);
        return
        [
            .. Gaps(Series.Invoices(book), issued.Where(each => !each.IsAdvice).Select(each => each.Number)),
            .. Gaps(Series.MarketAdvices, issued.Where(each => each.IsAdvice).Select(each => each.Number)),
            .. Gaps(Series.Settlements, settlements.Value.Select(run => run.Number)),
            .. Gaps(Series.PaymentRuns(book), runs.Value.Select(run => run.Number)),
            .. Gaps(Series.Mends(book), proposals.Select(proposal => proposal.Number)),
            .. Gaps(Series.CreditNotes(book), corrections.Value.CreditNotes.Select(note => note.Number)),
            .. Gaps(Series.Recoveries(book), corrections.Value.Recoveries.Select(recovery => recovery.Number)),
            .. Gaps(Series.Advices(book), payments.Value.Select(payment => payment.Advice)),
        ];
    }

    private static IEnumerable<string> Gaps(Series series, IEnumerable<string> numbers)
    {
        var used = numbers.ToHashSet();
        var expected = Enumerable.Range(1, used.Count).Select(series.Number);
        return expected.Except(used).Select(number => $"{number} is missing from its series");
    }

    /// <summary>A lost marker would let its step be done again, and an altered rate would be billed.</summary>
    private IEnumerable<string> StepMarkers()
    {
        var markers = db.InBook<DoneStep>(book).ToDictionary(step => (step.Kind, step.Month));
        var unmatched = IssuedSteps()
            .Where(issued => !issued.Matches(markers.GetValueOrDefault((issued.Kind, issued.Month))))
            .Select(issued => (issued.Kind, issued.Month));

        // A month without a notice of its own can only keep a rate that was published.
        var published = notices.Value.Select(notice => (Rate?)notice.Rate).ToHashSet();
        published.UnionWith(revisedRates.Value.Where(each => each.ReplacesNotice).Select(each => (Rate?)each.Rate));
        var unpublished = markers
            .Values.Where(step => book != Book.Market && step.Kind != StepKind.PaymentRun)
            .Where(step => !published.Contains(step.Rate))
            .Select(step => (step.Kind, step.Month));
        return unmatched
            .Union(unpublished)
            .Select(step =>
                $"the marker of the {step.Kind.Code()} for {step.Month.Iso()} is missing, "
                + "or differs from what was issued"
            );
    }

    private IEnumerable<IssuedStep> IssuedSteps()
    {
        foreach (var notice in notices.Value)
        {
            yield return new(StepKind.RateNotice, notice.Month, notice.Published, notice.Rate);
        }

        foreach (var invoice in invoices.Value)
        {
            var charge = invoice.Lines.FirstOrDefault(line => line.Kind == LineKind.Charge);
            yield return new(StepKind.Billing, invoice.Month, invoice.Date, charge?.Rate);
        }

        foreach (var run in runs.Value)
        {
            yield return new(StepKind.PaymentRun, run.Month, Date: null, Rate: null);
        }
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
            var toBePaid = approved.Contains(run.Number) ? paying.Select(line => (line.Claim, line.Amount)) : [];
            if (!paid[run.Number].ToHashSet().SetEquals(toBePaid))
            {
                yield return $"the payments of {run.Number} are not those that were approved";
            }

            if (paying.Sum(line => line.Amount) != run.Total || run.Total > run.Funds)
            {
                yield return $"the amounts of {run.Number} do not add up to its total, or exceed its funds";
            }

            var unpaid = run.Lines.FirstOrDefault(line => line.Amount < line.Outstanding);
            if (unpaid is not null && paying.Exists(line => line.SubmissionMonth > unpaid.SubmissionMonth))
            {
                yield return $"{run.Number} pays a later month while claim {unpaid.Claim} is owed";
            }
        }
    }

    private IEnumerable<string> Overpayments()
    {
        var advices = book == Book.Market ? db.Advices() : [];
        var payable = claims
            .Value.Select(claim => (claim.Claim, claim.Payable))
            .Concat(advices.Select(advice => (advice.Number, -advice.Total)))
            .ToDictionary();
        return PaidByClaim()
            .Where(paid => paid.Value > payable.GetValueOrDefault(paid.Key))
            .Select(paid =>
                $"{BookTerms.Of(book).Debt} {paid.Key} was paid {paid.Value}, "
                + $"but only {payable.GetValueOrDefault(paid.Key)} is payable"
            );
    }

    private Dictionary<string, Money> PaidByClaim()
    {
        var inRuns = payments.Value.Select(payment => (payment.Claim, payment.Amount));
        var setOff = setOffs.Value.Select(each => (Claim: each.Advice, each.Amount));

        // An amendment changes what may be paid, and what it leaves overpaid is a debt.
        var corrected = corrections
            .Value.Lines.Select(each => each.Line)
            .Where(line => line.About == Mended.Claim)
            .Select(line => (Claim: line.Item, Amount: -(line.Cost + line.Cash + line.Receivable)));
        var beforeCutover = db.InBook<OpeningClaim>(book).Select(claim => (Claim: claim.Id, Amount: claim.Paid));
        var all = inRuns
            .Concat(setOff)
            .Concat(corrected)
            .Concat(beforeCutover)
            .Concat(corrections.Value.OpeningPaidChanges());
        return all.SumBy(paid => paid.Claim, paid => paid.Amount);
    }

    private IEnumerable<string> WriteOffs() =>
        corrections
            .Value.WriteOffs.All.Where(each => each.Standing < Money.Zero)
            .Select(each => $"{-each.Standing} more was recovered on {each.Invoice} than was written off");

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
        var irregular = corrections.Value.All.Where(correction =>
            !WasPostedBySecondPerson(
                proposer: correction.ProposedBy,
                approver: approvers.GetValueOrDefault(correction.Number),
                postedBy: authors.GetValueOrDefault(correction.Number)
            )
        );
        var unposted = approvers.Keys.Except(authors.Keys);
        return irregular
            .Select(correction => correction.Number)
            .Union(unposted)
            .Select(number => $"{number} was not posted as a second person approved it");
    }

    private static bool WasPostedBySecondPerson(string proposer, string? approver, string? postedBy) =>
        approver is not null && approver == postedBy && SecondPerson.IsAnother(proposer, approver);

    private IEnumerable<string> ClosedMonths() => ChangedCloses().Concat(LostCloses());

    private IEnumerable<string> LostCloses() =>
        from close in db.ReopenedCloses(book)
        from name in new[] { close.Reconciliation.FileName, close.AuditPack }
        where !db.IssuedDocuments.Any(kept => kept.Name == name)
        select $"{name}, which {close.ReopenedBy} put on record, is missing";

    private IEnumerable<string> ChangedCloses() =>
        db.StandingCloses(book)
            .Where(period => db.Position(book, period.Month.LastDay()).Cash != period.Cash)
            .Select(period =>
                $"{period.Month.Iso()} was closed with cash of {period.Cash}, which its postings no longer give"
            );

    /// <summary>However often a month was corrected, what was billed is its last run, and comes to zero.</summary>
    private IEnumerable<string> BilledMonths()
    {
        if (book != Book.Market)
        {
            yield break;
        }

        var charges =
            from invoice in invoices.Value
            from line in invoice.Lines
            where line.Charge is not null
            select (invoice.Sc, Line: line);
        var byMonth = charges.ToLookup(each => each.Line.ForMonth);
        foreach (var (month, run) in db.LatestRuns())
        {
            if (byMonth[month].Sum(each => each.Line.Amount) != Money.Zero)
            {
                yield return $"the lines for {month.Iso()} do not come to zero";
            }

            var billed = byMonth[month]
                .Where(each => each.Line.Kind != LineKind.Refund)
                .SumBy(each => (each.Sc, each.Line.Charge!.Value), each => each.Line.Amount);
            if (ChargeDifference.Between(db.AmountsOf(run.Number), billed) is [var first, ..])
            {
                yield return $"{first.Sc} was billed {first.After} of {first.Charge.Code()} for {month.Iso()}, "
                    + $"but {run.Number} gives {first.Before}";
            }
        }
    }

    /// <summary>What a document says of the step that issued it. It says nothing of what is null.</summary>
    private sealed record IssuedStep(StepKind Kind, YearMonth Month, LocalDate? Date, Rate? Rate)
    {
        public bool Matches(DoneStep? marker) =>
            marker is not null && (Date is null || Date == marker.Date) && (Rate is null || Rate == marker.Rate);
    }
}
