namespace CostRecovery.BackOffice.Verifying;

/// <summary>The records of one book, and the invariants that hold between them.</summary>
internal sealed class RecordCheck(BooksContext db, Book book)
{
    private readonly Lazy<List<Invoice>> invoices = new(() => db.WithLines(db.Invoices.Where(invoice => invoice.Book == book)));
    private readonly Lazy<List<PaymentRun>> runs = new(() => db.WithLines(db.PaymentRuns.Where(run => run.Book == book)));
    private readonly Lazy<List<Payment>> payments = new(() => [.. db.Payments.Where(payment => payment.Book == book)]);
    private readonly Lazy<List<Judgement>> claims = new(() => [.. db.FinalJudgements.Where(claim => claim.Book == book)]);
    private readonly Lazy<List<RateNotice>> notices = new(() => [.. db.RateNotices.Where(notice => notice.Book == book)]);

    public IEnumerable<IJournalled> Journalled() => new IEnumerable<IJournalled>[]
    {
        db.Receipts.Where(receipt => receipt.Book == book), db.Interest.Where(interest => interest.Book == book), db.Adjustments.Where(adjustment => adjustment.Book == book),
        notices.Value, invoices.Value, claims.Value, runs.Value, payments.Value,
    }.SelectMany(records => records);

    public IEnumerable<string> Faults() => new[] { Numbers(), Steps(), Runs(), Overpayments() }.SelectMany(faults => faults).Select(fault => $"{book.Code()}: {fault}.");

    private IEnumerable<string> Numbers()
    {
        static IEnumerable<string> Gaps(Series series, HashSet<string> used) =>
            Enumerable.Range(1, used.Count).Select(series.Number).Where(number => !used.Contains(number)).Select(number => $"{number} is missing from its series");

        return Gaps(Series.Invoices(book), [.. invoices.Value.Select(invoice => invoice.Number)])
            .Concat(Gaps(Series.PaymentRuns(book), [.. runs.Value.Select(run => run.Number)]))
            .Concat(Gaps(Series.Advices(book), [.. payments.Value.Select(payment => payment.Advice)]));
    }

    /// <summary>A marker that is lost would let its step be done again, and one with another rate would bill at that rate.</summary>
    private IEnumerable<string> Steps()
    {
        var steps = db.Steps.Where(step => step.Book == book).ToDictionary(step => (step.Kind, step.Month));
        var issued = notices.Value.Select(notice => (Kind: StepKind.RateNotice, notice.Month, Date: (LocalDate?)notice.Published, Rate: (Rate?)notice.Rate))
            .Concat(invoices.Value.Select(invoice => (Kind: StepKind.Billing, invoice.Month, Date: (LocalDate?)invoice.Date, invoice.Lines.FirstOrDefault(line => line.Kind == LineKind.Charge)?.Rate)))
            .Concat(runs.Value.Select(run => (Kind: StepKind.PaymentRun, run.Month, Date: (LocalDate?)null, Rate: (Rate?)null)));
        var unmatched = issued
            .Where(made => !steps.TryGetValue((made.Kind, made.Month), out var step) || (made.Date ?? step.Date) != step.Date || (made.Rate ?? step.Rate) != step.Rate)
            .Select(made => (made.Kind, made.Month));

        // A month without a notice of its own can only keep a rate that was published.
        var published = notices.Value.Select(notice => (Rate?)notice.Rate).ToHashSet();
        var unfounded = steps.Values.Where(step => step.Kind != StepKind.PaymentRun && !published.Contains(step.Rate)).Select(step => (step.Kind, step.Month));
        return unmatched.Union(unfounded).Select(step => $"the marker of the {step.Kind.Code()} for {step.Month.Iso()} is missing, or differs from what was issued");
    }

    private IEnumerable<string> Runs()
    {
        var approved = db.RunDecisions.Where(decision => decision.Outcome == RunOutcome.Approved).Select(decision => decision.Run).ToHashSet();
        var paid = payments.Value.ToLookup(payment => payment.Run, payment => (payment.Claim, payment.Amount));
        foreach (var run in runs.Value)
        {
            var paying = run.Lines.Where(line => line.Amount > Money.Zero).ToList();
            if (!paid[run.Number].ToHashSet().SetEquals(paying.Where(_ => approved.Contains(run.Number)).Select(line => (line.Claim, line.Amount))))
            {
                yield return $"the payments of {run.Number} are not those that were approved";
            }

            if (paying.Sum(line => line.Amount) != run.Total || run.Total > run.Funds)
            {
                yield return $"the amounts of {run.Number} do not add up to its total, or exceed its funds";
            }

            if (run.Lines.FirstOrDefault(line => line.Amount < line.Outstanding) is { } unpaid && paying.Exists(line => line.SubmissionMonth > unpaid.SubmissionMonth))
            {
                yield return $"{run.Number} pays a later month while claim {unpaid.Claim} is owed";
            }
        }
    }

    private IEnumerable<string> Overpayments()
    {
        var payable = claims.Value.ToDictionary(claim => claim.Claim, claim => claim.Payable);
        return payments.Value.SumBy(payment => payment.Claim, payment => payment.Amount)
            .Where(paid => paid.Value > payable.GetValueOrDefault(paid.Key))
            .Select(paid => $"claim {paid.Key} was paid {paid.Value}, but only {payable.GetValueOrDefault(paid.Key)} is payable");
    }
}
