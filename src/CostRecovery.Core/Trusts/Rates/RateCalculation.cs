namespace CostRecovery.Core.Trusts;

/// <summary>
/// The rate (2.5.23.3.6.3, 2.5.23.3.7.3) and its monthly adjustment (2.5.23.3.6.4, 2.5.23.3.7.4). The tariff names effects (a) to (c).
/// The formula is our choice, and its term (d) keeps anything from being recovered twice.
/// </summary>
public sealed class RateCalculation
{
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
        years = forecast
            .Months.GroupBy(m => m.Month.Year)
            .ToDictionary(
                year => year.Key,
                year => new Year(year.Key, year.Sum(m => m.Cost), year.Sum(m => m.Interest), year.Sum(m => m.DemandMwh))
            );
        billed = [.. forecast.Months.Where(m => actuals.BilledMwh.ContainsKey(m.Month))];
    }

    private string Section => trust.Sections.RateAdjustment;

    /// <param name="actuals">Must not change afterwards: the workings' tables are drawn from them when they are read.</param>
    public static RateNotice Publish(
        Trust trust,
        YearMonth month,
        LocalDate published,
        Forecast forecast,
        Actuals actuals,
        Tariff tariff
    ) => new RateCalculation(trust, month, forecast, actuals).Publish(published, tariff);

    private RateNotice Publish(LocalDate published, Tariff tariff)
    {
        var baseRate = BaseRate();
        var a = DemandEffect();
        var b = CostEffect(tariff.WholeNumberOn(Parameter.ClaimWaitMonths, month.FirstDay()));
        var c = InterestEffect();
        var d = AlreadyRecovered();
        var horizon = HorizonDemand(tariff.WholeNumberOn(Parameter.RecoveryMonths, month.FirstDay()));

        var unrounded = baseRate + (a + b + c - d).Exact / horizon.Exact;
        var rate = Rate.Round(Fraction.Max(Fraction.Zero, unrounded));
        steps.Add(
            new(
                $"Rate for {month.Iso()}, $/MWh",
                "base rate + (a + b + c - d) / recovery demand, to five decimals and never below zero",
                $"{PerMwh(baseRate)} + ({a} + {Term(b)} + {Term(c)} - {Term(d)}) / {horizon} = {PerMwh(unrounded)}",
                rate.ToString(),
                Section
            )
        );
        return new RateNotice(
            trust.Book,
            month,
            published,
            Rate.Round(baseRate),
            a,
            b,
            c,
            d,
            rate,
            new Workings(steps)
        );
    }

    private Fraction BaseRate()
    {
        var used = forecast.Months.Where(m => m.Month.Year <= month.Year).ToList();
        steps.Add(
            new(
                "Forecast",
                "projected cost, interest and demand for each month",
                "",
                $"{forecast.First.Iso()} to {used[^1].Month.Iso()}",
                trust.Sections.Rate,
                Terms(
                    used,
                    ("Month", m => m.Month.Iso()),
                    ("Cost", m => $"{m.Cost}"),
                    ("Interest", m => $"{m.Interest}"),
                    ("Demand, MWh", m => $"{m.DemandMwh}")
                )
            )
        );

        var year = years[month.Year];
        steps.Add(
            new(
                $"Base rate for {year.Number}, $/MWh",
                "(projected cost - projected interest) / projected demand, over the calendar year's forecast months, not rounded",
                $"({year.Cost} - {Term(year.Interest)}) / {year.DemandMwh}",
                PerMwh(year.Base),
                trust.Sections.Rate,
                Terms(
                    used.Select(m => years[m.Month.Year])
                        .DistinctBy(y => y.Number)
                        .Where(y => y.DemandMwh > Quantity.Zero),
                    ("Year", y => $"{y.Number}"),
                    ("Cost", y => $"{y.Cost}"),
                    ("Interest", y => $"{y.Interest}"),
                    ("Demand, MWh", y => $"{y.DemandMwh}"),
                    ("Base rate", y => PerMwh(y.Base))
                )
            )
        );
        return year.Base;
    }

    private Money DemandEffect()
    {
        Fraction Effect(ForecastMonth m) => Base(m) * (m.DemandMwh - actuals.BilledMwh[m.Month]).Exact;

        return AddSum(
            "(a) Demand effect",
            "sum over billed months of base rate × (projected - billed MWh)",
            billed.Sum(Effect),
            Terms(
                billed,
                ("Month", m => m.Month.Iso()),
                ("Base rate", m => PerMwh(Base(m))),
                ("Projected MWh", m => $"{m.DemandMwh}"),
                ("Billed MWh", m => $"{actuals.BilledMwh[m.Month]}"),
                ("Effect", m => Dollars(Effect(m)))
            )
        );
    }

    /// <summary>An overrun counts at once, but a saving only when slow claims have had time to arrive.</summary>
    private Money CostEffect(int claimWaitMonths)
    {
        bool IsMature(YearMonth m) =>
            actuals.IsBeforeCutover(m) || (actuals.BilledMwh.ContainsKey(m) && m.PlusMonths(claimWaitMonths) <= month);
        Money Verified(YearMonth m) => actuals.VerifiedCost.GetValueOrDefault(m);
        Money Projected(YearMonth m) => actuals.IsBeforeCutover(m) ? Money.Zero : forecast.Find(m)?.Cost ?? Money.Zero;
        Money Effect(YearMonth m) =>
            IsMature(m) ? Verified(m) - Projected(m) : Money.Max(Money.Zero, Verified(m) - Projected(m));

        // A month with neither claims nor a bill adds nothing, since no projected cost is negative.
        var months = actuals.VerifiedCost.Keys.Union(actuals.BilledMwh.Keys).Order().ToList();
        return AddSum(
            "(b) Cost effect",
            $"sum of verified - projected cost, counting a saving only in a mature month: one that is billed and at least {claimWaitMonths} months before {month.Iso()}",
            months.Sum(Effect).Exact,
            Terms(
                months,
                ("Month", m => m.Iso()),
                ("Mature", m => IsMature(m) ? "yes" : "no"),
                ("Verified cost", m => $"{Verified(m)}"),
                ("Projected cost", m => $"{Projected(m)}"),
                ("Effect", m => $"{Effect(m)}")
            )
        );
    }

    private Money InterestEffect()
    {
        Money Earned(ForecastMonth m) => actuals.Interest.GetValueOrDefault(m.Month);
        Money Effect(ForecastMonth m) => m.Interest - Earned(m);

        return AddSum(
            "(c) Interest effect",
            "sum over billed months of projected - earned interest",
            billed.Sum(Effect).Exact,
            Terms(
                billed,
                ("Month", m => m.Month.Iso()),
                ("Projected interest", m => $"{m.Interest}"),
                ("Earned interest", m => $"{Earned(m)}"),
                ("Effect", m => $"{Effect(m)}")
            )
        );
    }

    private Money AlreadyRecovered()
    {
        bool IsBilled(ForecastMonth m) => actuals.BilledMwh.ContainsKey(m.Month);
        Quantity Mwh(ForecastMonth m) => actuals.BilledMwh.GetValueOrDefault(m.Month, m.DemandMwh);
        Fraction Effect(ForecastMonth m) =>
            ((IsBilled(m) ? Fraction.Zero : actuals.Rates[m.Month].Exact) - Base(m)) * Mwh(m).Exact;

        // An unbilled month without demand adds nothing, and may have no rate.
        var unbilled = forecast
            .Months.Where(m =>
                m.Month < month && !IsBilled(m) && !actuals.IsBeforeCutover(m.Month) && m.DemandMwh > Quantity.Zero
            )
            .ToList();
        var atBase = Fraction.Zero - billed.Sum(Effect);
        var expected = unbilled.Sum(Effect);
        var opening = actuals.Opening?.Recovery;
        return AddSum(
            "(d) Already recovered",
            "all lines billed and not written off - sum over billed months of base rate × billed MWh + sum over earlier unbilled months of (rate - base rate) × projected MWh"
                + (opening is null ? "" : " + the over-recovery at cutover"),
            (actuals.BilledTotal + (opening ?? Money.Zero)).Exact - atBase + expected,
            Terms(
                billed.Concat(unbilled).OrderBy(m => m.Month),
                ("Month", m => m.Month.Iso()),
                ("Billed", m => IsBilled(m) ? "yes" : "no"),
                ("Rate", m => IsBilled(m) ? "" : $"{actuals.Rates[m.Month]}"),
                ("Base rate", m => PerMwh(Base(m))),
                ("MWh", m => $"{Mwh(m)}"),
                ("Effect", m => Dollars(Effect(m)))
            ),
            $"{actuals.BilledTotal} - {Bracket(Dollars(atBase))} + {Bracket(Dollars(expected))}{(opening is { } given ? $" + {Term(given)}" : "")}"
        );
    }

    private Quantity HorizonDemand(int recoveryMonths)
    {
        Quantity Demand(YearMonth m) => forecast.FindOrLast(m).DemandMwh;

        var months = month.Onwards().Take(recoveryMonths).ToList();
        var total = months.Sum(Demand);
        steps.Add(
            new(
                "Recovery demand, MWh",
                $"projected demand of the {recoveryMonths} months from {month.Iso()}, where a month past the forecast's end counts as its last month",
                "",
                $"{total}",
                Section,
                Terms(
                    months,
                    ("Month", m => m.Iso()),
                    ("Forecast used", m => (m > forecast.Last ? forecast.Last : m).Iso()),
                    ("Projected MWh", m => $"{Demand(m)}")
                )
            )
        );
        return total;
    }

    private Money AddSum(string label, string formula, Fraction sum, WorkingTable? terms, string? numbers = null)
    {
        var rounded = Money.Round(sum);
        numbers ??=
            terms is null ? "no month counts yet"
            : rounded.Exact == sum ? ""
            : Dollars(sum);
        steps.Add(new(label, formula, numbers, rounded.ToString(), Section, terms));
        return rounded;
    }

    private Fraction Base(ForecastMonth m) => years[m.Month.Year].Base;

    /// <summary>A projection works out two years of rates, and shows the terms of few.</summary>
    private static WorkingTable? Terms<T>(
        IEnumerable<T> terms,
        params (string Title, Func<T, string> Cell)[] columns
    ) =>
        terms.Any()
            ? new(
                [.. columns.Select(column => column.Title)],
                new DeferredList<IReadOnlyList<string>>(() => WorkingTable.Of(terms, columns)!.Rows)
            )
            : null;

    private static string PerMwh(Fraction rate) => rate.Show(5, 12);

    private static string Dollars(Fraction amount) => amount.Show(2, 4);

    private static string Term(Money amount) => Bracket(amount.ToString());

    private static string Bracket(string number) => number.StartsWith('-') ? $"({number})" : number;

    private sealed record Year(int Number, Money Cost, Money Interest, Quantity DemandMwh)
    {
        public Fraction Base => field ??= (Cost - Interest).Exact / DemandMwh.Exact;
    }
}
