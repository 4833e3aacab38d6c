using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>Gathers the checklist from every feature.</summary>
internal sealed class ChecklistQueries(BooksContext db, Office office)
{
    private readonly Book[] books = Enum.GetValues<Book>();
    private readonly LocalDate day = db.WorkingDay(office);
    private readonly MarketHistory market = new(db, office.Priced);

    public Checklist Load()
    {
        var openClaims = db.JudgeOpen();
        var approvals = Approvals.Of(db);
        var batches = new ProgressQueries(db).All();
        return new Checklist(
            day,
            db.IsLive(),
            StepsAroundToday(),
            ClaimsToVerify: openClaims.Count(claim => claim.HeldFor is null),
            PendingRuns: approvals.Runs,
            OverdueInvoices: books.SelectMany(db.UnpaidInvoices).Count(open => open.Invoice.DueDate < day),
            OpenDisputes(),
            OverdueJustifications(),
            PendingMends: approvals.Mends,
            PendingPayees: approvals.Payees,
            UnmatchedEntries: db.CountUnmatched(),
            Notes:
            [
                .. ClaimQueries.HeldNotes(openClaims),
                .. CommingledMoney(),
                .. StaleRuns(approvals.Runs),
                .. books.SelectMany(book => db.OnLatestRun(book, day)),
                .. books.SelectMany(book => db.BookNotes(office, book, day)),
                .. WaitingPrices(),
            ]
        )
        {
            PendingProposals = approvals.Proposals,
            DeclinedRuns = [.. books.SelectMany(db.DeclinedRuns)],
            Exceptions = new ExceptionQueries(db, office).Open(),
            Unsent = [.. db.Unsent(batches)],
            Alarms = db.DoublePaymentWarnings(batches),
        };
    }

    private List<AgendaLine> StepsAroundToday()
    {
        var monthBegan = day.ToYearMonth().FirstDay();
        var steps = db.AgendaLines(office, books, day);
        return [.. steps.Where(step => step.Status != StepStatus.Done || step.Date >= monthBegan)];
    }

    public int OpenDisputes() => db.StillOpen(db.Disputes).Count;

    /// <summary>What is worth knowing, and is no step of the month's work.</summary>
    public IEnumerable<string> StandingNotes() =>
        [.. CommingledMoney(), .. books.SelectMany(book => db.BookNotes(office, book, day)), .. WaitingPrices()];

    public int? OverdueJustifications()
    {
        if (market.Months.Count == 0)
        {
            return null;
        }

        var duties = db.Duties(market, new Filter(), day);
        return duties.Count(duty => duty.Status == DutyStatus.Overdue);
    }

    private IEnumerable<string> CommingledMoney() =>
        db.HeldParts()
            .Where(held => held is { IsOpen: true, Match.Kind: MatchKind.Commingled })
            .Select(held => $"{held.Match.Entry}. {held}.");

    private IEnumerable<string> StaleRuns(IEnumerable<PaymentRun> pending)
    {
        foreach (var run in pending)
        {
            if (PaymentStep.WhyStale(db, run, day) is { } why)
            {
                yield return $"{run.Number} cannot be paid as it stands: {why}. "
                    + "A clerk has it prepared again from Home.";
            }
        }
    }

    private IEnumerable<string> WaitingPrices()
    {
        var unsettled = market.Months.Where(month => !market.Runs.ContainsKey(month) && db.HasTrades(month));
        foreach (var month in unsettled)
        {
            if (market.Price(month).Missing is { } missing)
            {
                yield return $"The market's prices for {month.Iso()} wait for {missing}.";
            }
        }
    }
}
