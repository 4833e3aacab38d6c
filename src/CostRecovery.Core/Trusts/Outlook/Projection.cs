namespace CostRecovery.Core.Trusts;

/// <summary>Plays a trust's next months through the real rate and payment rules. It is an estimate, and binds nobody.</summary>
public sealed class Projection
{
    public const int Months = 24;

    private const int ClaimLagMonths = 2;
    private const int ClaimDay = 15;

    private readonly TrustState state;
    private readonly Scenario scenario;
    private readonly PaymentsCalendar calendar;
    private readonly Tariff tariff;
    private readonly Dictionary<YearMonth, Quantity> billedMwh;
    private readonly Dictionary<YearMonth, Money> cost;
    private readonly Dictionary<YearMonth, Money> interest;
    private readonly Dictionary<YearMonth, Rate> rates;
    private readonly Dictionary<YearMonth, Money> queue;
    private readonly Dictionary<YearMonth, ProjectedRun> paidOff = [];
    private readonly Dictionary<YearMonth, ForecastMonth> projected = [];
    private readonly ILookup<YearMonth, OwedClaim> unpaid;
    private readonly List<(LocalDate Date, Money Amount)> comingIn;
    private readonly List<RateNotice> notices = [];
    private readonly List<ProjectedRun> runs = [];
    private Money billedTotal;
    private Money funds;

    public Projection(TrustState state, Scenario scenario, PaymentsCalendar calendar, Tariff tariff)
    {
        (this.state, this.scenario, this.calendar, this.tariff) = (state, scenario, calendar, tariff);
        var actuals = state.Actuals;
        (billedMwh, cost, interest, rates) = (
            new(actuals.BilledMwh),
            new(actuals.VerifiedCost),
            new(actuals.Interest),
            new(actuals.Rates)
        );
        (billedTotal, funds) = (actuals.BilledTotal, state.Funds);
        unpaid = state.Unpaid.ToLookup(claim => claim.SubmissionMonth);
        queue = state.Unpaid.SumBy(claim => claim.SubmissionMonth, claim => claim.Outstanding);
        comingIn =
        [
            .. state
                .Open.Where(open => open.Invoice.DueDate >= state.Day)
                .Select(open => (open.Invoice.DueDate, scenario.Collected(open.Open))),
        ];

        var end = state.Day.PlusMonths(Months);
        foreach (
            var (_, happen) in state
                .Forecast.First.Onwards()
                .SkipWhile(actuals.IsBeforeCutover)
                .TakeWhile(month => month.FirstDay() <= end)
                .SelectMany(Events)
                .Where(each => each.Date <= end)
                .OrderBy(each => each.Date)
        )
        {
            happen();
        }
    }

    public static IReadOnlyList<string> Assumptions { get; } =
    [
        "Cost, demand and interest turn out as forecast. Past the forecast's end, its last month repeats.",
        $"A month's claims arrive in the middle of the month {ClaimLagMonths} months after it, and none later. Every claim sent is verified as it stands.",
        "Invoices are paid on their due dates. What is overdue today is not counted on.",
    ];

    public LocalDate Day => state.Day;

    public IReadOnlyList<RateNotice> Notices => notices;

    public IReadOnlyList<ProjectedRun> Runs => runs;

    /// <summary>What is outstanding today on all claims sent.</summary>
    public Money Backlog => state.Unpaid.Sum(claim => claim.Outstanding);

    /// <summary>The run that pays off the last of today's claims.</summary>
    public ProjectedRun? BacklogClears =>
        unpaid.Count == 0 ? null : paidOff.GetValueOrDefault(unpaid.Max(month => month.Key));

    public QueuePlace PlaceOf(YearMonth submitted)
    {
        var ahead = unpaid.Where(month => month.Key < submitted).SelectMany(claims => claims).ToList();
        return new QueuePlace(
            ahead.Count,
            ahead.Sum(claim => claim.Outstanding),
            unpaid[submitted].Count(),
            unpaid[submitted].Sum(claim => claim.Outstanding),
            paidOff.GetValueOrDefault(submitted)
        );
    }

    private IEnumerable<(LocalDate Date, Action Happen)> Events(YearMonth month)
    {
        DoneStep? Done(StepKind kind) => state.Done.FirstOrDefault(step => step.Kind == kind && step.Month == month);

        if (month.LastDay() >= state.Day && !interest.ContainsKey(month))
        {
            yield return (month.LastDay(), () => funds += interest[month] = Projected(month).Interest);
        }

        if (month.PlusMonths(ClaimLagMonths).OnDayOfMonth(ClaimDay) is var arrival && arrival > state.Day)
        {
            yield return (arrival, () => ReceiveClaims(month, arrival.ToYearMonth()));
        }

        if (!rates.ContainsKey(month))
        {
            yield return (calendar.RateNoticeDate(month), () => SetRate(month, Done(StepKind.Billing)?.Rate));
        }

        var invoiceDate = Done(StepKind.Billing)?.Date ?? LocalDate.Max(state.Day, calendar.InvoiceDate(month));
        if (Done(StepKind.Billing) is null)
        {
            yield return (invoiceDate, () => Bill(month, invoiceDate));
        }

        if (Done(StepKind.PaymentRun) is null || state.PendingRunMonth == month)
        {
            var payday = LocalDate.Max(state.Day, calendar.PaymentRunDate(invoiceDate));
            yield return (payday, () => Pay(month, payday));
        }
    }

    private ForecastMonth Projected(YearMonth month) =>
        projected.TryGetValue(month, out var known)
            ? known
            : projected[month] = scenario.Apply(state.Forecast.FindOrLast(month));

    private void ReceiveClaims(YearMonth month, YearMonth submitted)
    {
        var rest = Projected(month).Cost - cost.GetValueOrDefault(month);
        if (rest > Money.Zero)
        {
            cost[month] = Projected(month).Cost;
            queue[submitted] = queue.GetValueOrDefault(submitted) + rest;
        }
    }

    private void SetRate(YearMonth month, Rate? billedAt)
    {
        // Within the real forecast it is not lengthened, since that would move its last year's base rate.
        var last = month > state.Forecast.Last ? new YearMonth(month.Year, 12) : state.Forecast.Last;
        var forecast = new Forecast(state.Forecast.First.Onwards().TakeWhile(each => each <= last).Select(Projected));
        var before = rates
            .Where(rate => rate.Key < month)
            .OrderBy(rate => rate.Key)
            .Select(rate => (Rate?)rate.Value)
            .LastOrDefault();
        if (
            billedAt is not null
            || (before is not null && PaymentsCalendar.IsTooLateForNotice(month, state.Day))
            || forecast.MissingFor(month, billedMwh.Keys) is not null
        )
        {
            rates[month] = billedAt ?? before ?? default;
            return;
        }

        var published = LocalDate.Max(state.Day, calendar.RateNoticeDate(month));
        notices.Add(
            RateCalculation.Publish(
                state.Trust,
                month,
                published,
                forecast,
                new Actuals(
                    billedMwh.ToDictionary(),
                    billedTotal,
                    cost.ToDictionary(),
                    interest.ToDictionary(),
                    rates.ToDictionary(),
                    state.Actuals.Opening
                ),
                tariff
            )
        );
        rates[month] = notices[^1].Rate;
    }

    private void Bill(YearMonth month, LocalDate date)
    {
        billedMwh[month] = tariff.LeviesTrustChargesOn(month.LastDay()) ? Projected(month).DemandMwh : Quantity.Zero;
        var amount = Money.Round(rates[month].Exact * billedMwh[month].Exact);
        billedTotal += amount;
        comingIn.Add((calendar.DueDate(date), scenario.Collected(amount)));
    }

    private void Pay(YearMonth month, LocalDate date)
    {
        funds += comingIn.Where(receipt => receipt.Date <= date).Sum(receipt => receipt.Amount);
        comingIn.RemoveAll(receipt => receipt.Date <= date);

        // Claims of one month are paid off together, so each month can stand as one claim.
        var run = PaymentRules.Prepare(
            state.Trust.Book,
            "",
            month,
            date,
            "",
            new Position(new Dictionary<Account, Money> { [Account.Cash] = funds }),
            queue
                .Where(owed => owed.Value > Money.Zero)
                .Select(owed => new OwedClaim(owed.Key.Iso(), "", owed.Key, owed.Value))
        );
        funds -= run.Total;
        runs.Add(new ProjectedRun(month, date, run.Total, run.Owed - run.Total, run.Workings));
        foreach (var line in run.Lines)
        {
            queue[line.SubmissionMonth] -= line.Amount;
            if (line.Amount == line.Outstanding)
            {
                paidOff.TryAdd(line.SubmissionMonth, runs[^1]);
            }
        }
    }
}
