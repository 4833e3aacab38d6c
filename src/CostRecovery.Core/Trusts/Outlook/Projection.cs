namespace CostRecovery.Core.Trusts;

/// <summary>
/// Plays a trust's next months through the real rate and payment rules. It is an estimate, and binds nobody.
/// </summary>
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
    private readonly List<ExpectedReceipt> receipts;
    private readonly List<RateNotice> notices = [];
    private readonly List<ProjectedRun> runs = [];
    private Money billedTotal;
    private Money funds;

    public Projection(TrustState state, Scenario scenario, PaymentsCalendar calendar, Tariff tariff)
    {
        this.state = state;
        this.scenario = scenario;
        this.calendar = calendar;
        this.tariff = tariff;
        billedMwh = new(state.Actuals.BilledMwh);
        cost = new(state.Actuals.VerifiedCost);
        interest = new(state.Actuals.Interest);
        rates = new(state.Actuals.Rates);
        billedTotal = state.Actuals.BilledTotal;
        funds = state.Funds;
        unpaid = state.Unpaid.ToLookup(claim => claim.SubmissionMonth);
        queue = state.Unpaid.SumBy(claim => claim.SubmissionMonth, claim => claim.Outstanding);

        var notOverdue = state.Open.Where(open => open.Invoice.DueDate >= state.Day);
        receipts =
        [
            .. notOverdue.Select(open => new ExpectedReceipt(open.Invoice.DueDate, scenario.Collected(open.Open))),
        ];

        PlayThrough(state.Day.PlusMonths(Months));
    }

    public static IReadOnlyList<string> Assumptions { get; } =
    [
        "Cost, demand and interest turn out as forecast. Past the forecast's end, its last month repeats.",
        $"A month's claims arrive in the middle of the month {ClaimLagMonths} months after it, and none later. "
            + "Every claim sent is verified as it stands.",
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

    private void PlayThrough(LocalDate end)
    {
        var months = state
            .Forecast.First.Onwards()
            .SkipWhile(state.Actuals.IsBeforeCutover)
            .TakeWhile(month => month.FirstDay() <= end);
        var events = months.SelectMany(EventsOf).Where(each => each.Date <= end);
        foreach (var next in events.OrderBy(each => each.Date))
        {
            next.Play();
        }
    }

    private IEnumerable<PlannedEvent> EventsOf(YearMonth month)
    {
        if (month.LastDay() >= state.Day && !interest.ContainsKey(month))
        {
            yield return new(month.LastDay(), () => EarnInterest(month));
        }

        var claimsArrive = month.PlusMonths(ClaimLagMonths).OnDayOfMonth(ClaimDay);
        if (claimsArrive > state.Day)
        {
            yield return new(claimsArrive, () => ReceiveClaims(month, claimsArrive.ToYearMonth()));
        }

        var billing = FindDone(StepKind.Billing, month);
        if (!rates.ContainsKey(month))
        {
            yield return new(calendar.RateNoticeDate(month), () => SetRate(month, billing?.Rate));
        }

        var invoiceDate = billing?.Date ?? LocalDate.Max(state.Day, calendar.InvoiceDate(month));
        if (billing is null)
        {
            yield return new(invoiceDate, () => Bill(month, invoiceDate));
        }

        if (FindDone(StepKind.PaymentRun, month) is null || state.PendingRunMonth == month)
        {
            var runDate = LocalDate.Max(state.Day, calendar.PaymentRunDate(invoiceDate));
            yield return new(runDate, () => Pay(month, runDate));
        }
    }

    private DoneStep? FindDone(StepKind kind, YearMonth month) =>
        state.Done.FirstOrDefault(step => step.Kind == kind && step.Month == month);

    private ForecastMonth Projected(YearMonth month)
    {
        if (!projected.TryGetValue(month, out var figures))
        {
            figures = scenario.Apply(state.Forecast.FindOrLast(month));
            projected[month] = figures;
        }

        return figures;
    }

    private void EarnInterest(YearMonth month)
    {
        interest[month] = Projected(month).Interest;
        funds += interest[month];
    }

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
        var forecast = ForecastFor(month);
        var rateBefore = RateBefore(month);
        var isTooLate = rateBefore is not null && PaymentsCalendar.IsTooLateForNotice(month, state.Day);
        if (billedAt is not null || isTooLate || forecast.MissingFor(month, billedMwh.Keys) is not null)
        {
            rates[month] = billedAt ?? rateBefore ?? default;
            return;
        }

        var published = LocalDate.Max(state.Day, calendar.RateNoticeDate(month));
        var notice = RateCalculation.Publish(state.Trust, month, published, forecast, CopyActuals(), tariff);
        notices.Add(notice);
        rates[month] = notice.Rate;
    }

    /// <summary>
    /// Within the real forecast it is not lengthened, since that would move its last year's base rate.
    /// </summary>
    private Forecast ForecastFor(YearMonth month)
    {
        var last = month > state.Forecast.Last ? new YearMonth(month.Year, 12) : state.Forecast.Last;
        var months = state.Forecast.First.Onwards().TakeWhile(each => each <= last);
        return new Forecast(months.Select(Projected));
    }

    private Rate? RateBefore(YearMonth month)
    {
        var earlier = rates.Keys.Where(each => each < month).ToList();
        return earlier.Count == 0 ? null : rates[earlier.Max()];
    }

    /// <summary>
    /// A notice reads its actuals again when its workings are opened, and by then these have moved on.
    /// </summary>
    private Actuals CopyActuals() =>
        state.Actuals with
        {
            BilledMwh = billedMwh.ToDictionary(),
            BilledTotal = billedTotal,
            VerifiedCost = cost.ToDictionary(),
            Interest = interest.ToDictionary(),
            Rates = rates.ToDictionary(),
        };

    private void Bill(YearMonth month, LocalDate date)
    {
        billedMwh[month] = tariff.LeviesTrustChargesOn(month.LastDay()) ? Projected(month).DemandMwh : Quantity.Zero;
        var amount = Money.Round(rates[month].Exact * billedMwh[month].Exact);
        billedTotal += amount;
        receipts.Add(new ExpectedReceipt(calendar.DueDate(date), scenario.Collected(amount)));
    }

    private void Pay(YearMonth month, LocalDate date)
    {
        funds += receipts.Where(receipt => receipt.Date <= date).Sum(receipt => receipt.Amount);
        receipts.RemoveAll(receipt => receipt.Date <= date);

        // Claims of one month are paid off together, so each month can stand as one claim.
        var owed = queue
            .Where(submitted => submitted.Value > Money.Zero)
            .Select(submitted => new OwedClaim(submitted.Key.Iso(), Payee: "", submitted.Key, submitted.Value));
        var position = new Position(new Dictionary<Account, Money> { [Account.Cash] = funds });
        var run = PaymentRules.Prepare(state.Trust.Book, number: "", month, date, preparedBy: "", position, owed);
        var projectedRun = new ProjectedRun(month, date, run.Total, run.Owed - run.Total, run.Workings);
        runs.Add(projectedRun);
        funds -= run.Total;
        foreach (var line in run.Lines)
        {
            queue[line.SubmissionMonth] -= line.Amount;
            if (line.Amount == line.Outstanding)
            {
                paidOff.TryAdd(line.SubmissionMonth, projectedRun);
            }
        }
    }

    private readonly record struct PlannedEvent(LocalDate Date, Action Play);

    private readonly record struct ExpectedReceipt(LocalDate Date, Money Amount);
}
