using System.Globalization;

namespace CostRecovery.Core.Trusts;

/// <summary>
/// The rate (2.5.23.3.6.3, 2.5.23.3.7.3) and its monthly adjustment (2.5.23.3.6.4, 2.5.23.3.7.4). The tariff names
/// effects (a) to (c). The formula is our choice, and its term (d) keeps anything from being recovered twice.
/// </summary>
public sealed class RateCalculation
{
    private const string RecoveryDemandLabel = "Recovery demand, MWh";

    private readonly Trust trust;
    private readonly YearMonth month;
    private readonly Forecast forecast;
    private readonly Actuals actuals;
    private readonly Dictionary<int, Year> years;
    private readonly List<ForecastMonth> billed;
    private readonly List<Working> steps = [];

    private RateCalculation(Trust trust, YearMonth month, Forecast forecast, Actuals actuals)
    {
        this.trust = trust;
        this.month = month;
        this.forecast = forecast;
        this.actuals = actuals;
        years = forecast.Months.GroupBy(m => m.Month.Year).ToDictionary(year => year.Key, Year.Of);
        billed = [.. forecast.Months.Where(m => actuals.BilledMwh.ContainsKey(m.Month))];
    }

    private string Section => trust.Sections.RateAdjustment;

    /// <param name="actuals">
    /// Must not change afterwards: the workings' tables are drawn from them when they are read.
    /// </param>
    public static RateNotice Publish(
        Trust trust,
        YearMonth month,
        LocalDate published,
        Forecast forecast,
        Actuals actuals,
        Tariff tariff
    ) => new RateCalculation(trust, month, forecast, actuals).Publish(published, tariff);

    /// <summary>The MWh over which a notice spread its effects. Only its workings keep them.</summary>
    internal static Quantity RecoveryDemandOf(RateNotice notice)
    {
        var shown = notice.Workings.Steps.Last(step => step.Label == RecoveryDemandLabel).Result;
        return new Quantity((long)(decimal.Parse(shown, CultureInfo.InvariantCulture) * Quantity.Scale));
    }

    private RateNotice Publish(LocalDate published, Tariff tariff)
    {
        var claimWaitMonths = tariff.WholeNumberOn(Parameter.ClaimWaitMonths, month.FirstDay());
        var recoveryMonths = tariff.WholeNumberOn(Parameter.RecoveryMonths, month.FirstDay());

        // Each of these adds its step to the workings, so their order is that of the notice.
        var baseRate = BaseRate();
        var demand = DemandEffect();
        var cost = CostEffect(claimWaitMonths);
        var interest = InterestEffect();
        var recovered = AlreadyRecovered();
        var recoveryMwh = RecoveryDemand(recoveryMonths);

        var unrounded = baseRate + (demand + cost + interest - recovered).Exact / recoveryMwh.Exact;
        var rate = Rate.Round(Fraction.Max(Fraction.Zero, unrounded));
        var effects = $"{demand} + {Term(cost)} + {Term(interest)} - {Term(recovered)}";
        var step = new Working(
            $"Rate for {month.Iso()}, $/MWh",
            "base rate + (a + b + c - d) / recovery demand, to five decimals and never below zero",
            $"{PerMwh(baseRate)} + ({effects}) / {recoveryMwh} = {PerMwh(unrounded)}",
            rate.ToString(),
            Section
        );
        steps.Add(step);
        return new RateNotice(
            trust.Book,
            month,
            published,
            Rate.Round(baseRate),
            demand,
            cost,
            interest,
            recovered,
            rate,
            new Workings(steps)
        );
    }

    private Fraction BaseRate()
    {
        var used = forecast.Months.Where(m => m.Month.Year <= month.Year).ToList();
        var year = years[month.Year];
        steps.Add(ForecastStep(used));
        steps.Add(BaseRateStep(year, used));
        return year.Base;
    }

    private Working ForecastStep(List<ForecastMonth> used)
    {
        var table = Terms(
            used,
            ("Month", m => m.Month.Iso()),
            ("Cost", m => $"{m.Cost}"),
            ("Interest", m => $"{m.Interest}"),
            ("Demand, MWh", m => $"{m.DemandMwh}")
        );
        return new(
            "Forecast",
            "projected cost, interest and demand for each month",
            "",
            $"{forecast.First.Iso()} to {used[^1].Month.Iso()}",
            trust.Sections.Rate,
            table
        );
    }

    private Working BaseRateStep(Year year, List<ForecastMonth> used)
    {
        var usedYears = used.Select(m => years[m.Month.Year]).DistinctBy(y => y.Number);
        var table = Terms(
            usedYears.Where(y => y.DemandMwh > Quantity.Zero),
            ("Year", y => $"{y.Number}"),
            ("Cost", y => $"{y.Cost}"),
            ("Interest", y => $"{y.Interest}"),
            ("Demand, MWh", y => $"{y.DemandMwh}"),
            ("Base rate", y => PerMwh(y.Base))
        );
        return new(
            $"Base rate for {year.Number}, $/MWh",
            "(projected cost - projected interest) / projected demand, "
                + "over the calendar year's forecast months, not rounded",
            $"({year.Cost} - {Term(year.Interest)}) / {year.DemandMwh}",
            PerMwh(year.Base),
            trust.Sections.Rate,
            table
        );
    }

    private Money DemandEffect()
    {
        Fraction Effect(ForecastMonth m) => Base(m) * (m.DemandMwh - actuals.BilledMwh[m.Month]).Exact;

        var table = Terms(
            billed,
            ("Month", m => m.Month.Iso()),
            ("Base rate", m => PerMwh(Base(m))),
            ("Projected MWh", m => $"{m.DemandMwh}"),
            ("Billed MWh", m => $"{actuals.BilledMwh[m.Month]}"),
            ("Effect", m => Dollars(Effect(m)))
        );
        const string Formula = "sum over billed months of base rate × (projected - billed MWh)";
        return AddSum("(a) Demand effect", Formula, billed.Sum(Effect), table);
    }

    /// <summary>An overrun counts at once, but a saving only when slow claims have had time to arrive.</summary>
    private Money CostEffect(int claimWaitMonths)
    {
        bool IsMature(YearMonth m) =>
            actuals.IsBeforeCutover(m) || (actuals.BilledMwh.ContainsKey(m) && m.PlusMonths(claimWaitMonths) <= month);
        Money Verified(YearMonth m) => actuals.VerifiedCost.GetValueOrDefault(m);
        Money Projected(YearMonth m) => actuals.IsBeforeCutover(m) ? Money.Zero : forecast.Find(m)?.Cost ?? Money.Zero;
        Money Overrun(YearMonth m) => Verified(m) - Projected(m);
        Money Effect(YearMonth m) => IsMature(m) ? Overrun(m) : Money.Max(Money.Zero, Overrun(m));

        // A month with neither claims nor a bill adds nothing, since no projected cost is negative.
        var months = actuals.VerifiedCost.Keys.Union(actuals.BilledMwh.Keys).Order().ToList();
        var table = Terms(
            months,
            ("Month", m => m.Iso()),
            ("Mature", m => IsMature(m) ? "yes" : "no"),
            ("Verified cost", m => $"{Verified(m)}"),
            ("Projected cost", m => $"{Projected(m)}"),
            ("Effect", m => $"{Effect(m)}")
        );
        var formula =
            "sum of verified - projected cost, counting a saving only in a mature month: "
            + $"one that is billed and at least {claimWaitMonths} months before {month.Iso()}";
        return AddSum("(b) Cost effect", formula, months.Sum(Effect).Exact, table);
    }

    private Money InterestEffect()
    {
        Money Earned(ForecastMonth m) => actuals.Interest.GetValueOrDefault(m.Month);
        Money Effect(ForecastMonth m) => m.Interest - Earned(m);

        var table = Terms(
            billed,
            ("Month", m => m.Month.Iso()),
            ("Projected interest", m => $"{m.Interest}"),
            ("Earned interest", m => $"{Earned(m)}"),
            ("Effect", m => $"{Effect(m)}")
        );
        const string Formula = "sum over billed months of projected - earned interest";
        return AddSum("(c) Interest effect", Formula, billed.Sum(Effect).Exact, table);
    }

    private Money AlreadyRecovered()
    {
        bool IsBilled(ForecastMonth m) => actuals.BilledMwh.ContainsKey(m.Month);
        Quantity Mwh(ForecastMonth m) => actuals.BilledMwh.GetValueOrDefault(m.Month, m.DemandMwh);

        // What a billed month brought in is in the billed total already.
        Fraction RateToCome(ForecastMonth m) => IsBilled(m) ? Fraction.Zero : actuals.Rates[m.Month].Exact;
        Fraction Effect(ForecastMonth m) => (RateToCome(m) - Base(m)) * Mwh(m).Exact;

        // An unbilled month without demand adds nothing, and may have no rate.
        bool IsStillToBill(ForecastMonth m) =>
            !IsBilled(m) && !actuals.IsBeforeCutover(m.Month) && m.DemandMwh > Quantity.Zero;

        var unbilled = forecast.Months.Where(m => m.Month < month && IsStillToBill(m)).ToList();
        var billedAtBase = Fraction.Zero - billed.Sum(Effect);
        var expected = unbilled.Sum(Effect);
        var sum = actuals.BilledTotal.Exact - billedAtBase + expected;
        var formula =
            "all lines billed and not written off - sum over billed months of base rate × billed MWh "
            + "+ sum over earlier unbilled months of (rate - base rate) × projected MWh";
        var numbers = $"{actuals.BilledTotal} - {Term(billedAtBase)} + {Term(expected)}";
        if (actuals.DifferencesToBill != Money.Zero)
        {
            sum += actuals.DifferencesToBill.Exact;
            formula += " + the differences to corrected rates that the next invoices will bear";
            numbers += $" + {Term(actuals.DifferencesToBill)}";
        }

        if (actuals.Opening is { } opening)
        {
            sum += opening.Recovery.Exact;
            formula += " + the over-recovery at cutover";
            numbers += $" + {Term(opening.Recovery)}";
        }

        if (actuals.OpeningCorrectedBy.Count > 0)
        {
            formula += $", as corrected by {string.Join(" and ", actuals.OpeningCorrectedBy)}";
        }

        var table = Terms(
            billed.Concat(unbilled).OrderBy(m => m.Month),
            ("Month", m => m.Month.Iso()),
            ("Billed", m => IsBilled(m) ? "yes" : "no"),
            ("Rate", m => IsBilled(m) ? "" : ShowRate(m.Month)),
            ("Base rate", m => PerMwh(Base(m))),
            ("MWh", m => $"{Mwh(m)}"),
            ("Effect", m => Dollars(Effect(m)))
        );
        var rounded = Money.Round(sum);
        steps.Add(new("(d) Already recovered", formula, numbers, $"{rounded}", Section, table));
        return rounded;
    }

    private string ShowRate(YearMonth of) =>
        actuals.RatesCorrectedBy.TryGetValue(of, out var entry)
            ? $"{actuals.Rates[of]}, as corrected by {entry}"
            : $"{actuals.Rates[of]}";

    private Quantity RecoveryDemand(int recoveryMonths)
    {
        Quantity Demand(YearMonth m) => forecast.FindOrLast(m).DemandMwh;

        var months = month.Onwards().Take(recoveryMonths).ToList();
        var total = months.Sum(Demand);
        var table = Terms(
            months,
            ("Month", m => m.Iso()),
            ("Forecast used", m => (m > forecast.Last ? forecast.Last : m).Iso()),
            ("Projected MWh", m => $"{Demand(m)}")
        );
        var formula =
            $"projected demand of the {recoveryMonths} months from {month.Iso()}, "
            + "where a month past the forecast's end counts as its last month";
        steps.Add(new(RecoveryDemandLabel, formula, "", $"{total}", Section, table));
        return total;
    }

    /// <summary>
    /// Rounds an effect to the cent, and adds its step. The sum before rounding is shown where it differs.
    /// </summary>
    private Money AddSum(string label, string formula, Fraction sum, WorkingTable? terms)
    {
        var rounded = Money.Round(sum);
        var unrounded = rounded.Exact == sum ? "" : Dollars(sum);
        var numbers = terms is null ? "no month counts yet" : unrounded;
        steps.Add(new(label, formula, numbers, $"{rounded}", Section, terms));
        return rounded;
    }

    private Fraction Base(ForecastMonth m) => years[m.Month.Year].Base;

    /// <summary>A projection works out two years of rates, and shows the terms of few.</summary>
    private static WorkingTable? Terms<T>(IEnumerable<T> terms, params (string Title, Func<T, string> Cell)[] columns)
    {
        if (!terms.Any())
        {
            return null;
        }

        var rows = new DeferredList<IReadOnlyList<string>>(() => WorkingTable.Of(terms, columns)!.Rows);
        return new([.. columns.Select(column => column.Title)], rows);
    }

    private static string PerMwh(Fraction rate) => rate.Show(5, 12);

    private static string Dollars(Fraction amount) => amount.Show(2, 4);

    private static string Term(Money amount) => Bracket(amount.ToString());

    private static string Term(Fraction amount) => Bracket(Dollars(amount));

    private static string Bracket(string number) => number.StartsWith('-') ? $"({number})" : number;

    private sealed record Year(int Number, Money Cost, Money Interest, Quantity DemandMwh)
    {
        public Fraction Base => field ??= (Cost - Interest).Exact / DemandMwh.Exact;

        public static Year Of(IGrouping<int, ForecastMonth> months) =>
            new(months.Key, months.Sum(m => m.Cost), months.Sum(m => m.Interest), months.Sum(m => m.DemandMwh));
    }
}
