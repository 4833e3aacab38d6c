using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Features.Exceptions;

/// <summary>Loads what one book's billing is questioned on: its demand, and the corrections it carries.</summary>
/// <param name="today">A month that is not over by then lacks nothing yet.</param>
internal sealed class BillingChecks(
    BooksContext db,
    Book book,
    BookAgenda agenda,
    FiledDemand demand,
    HoldRegister holds,
    LocalDate today
)
{
    private readonly Dictionary<YearMonth, List<ExceptionStanding>> found = [];
    private readonly Dictionary<long, DemandExceptions> earlierRules = [];

    public DemandExceptions Rules => field ??= RulesUnder(db.TariffOrders);

    private List<Coordinator> Coordinators => field ??= [.. db.Coordinators];

    private List<Import> TariffImports => field ??= [.. db.ImportsThatChanged("tariff")];

    private Dictionary<YearMonth, Settlement> Runs => field ??= db.LatestRuns();

    /// <summary>Market months that got trades after their billing step. A later billing settles them.</summary>
    private List<YearMonth> ToSettleLate =>
        field ??=
            agenda is TrustAgenda
                ? []
                : [.. Billings.Select(step => step.Month).Except(Runs.Keys).Where(db.HasTrades).Order()];

    private List<DoneStep> Billings => field ??= [.. agenda.Done.Where(step => step.Kind == StepKind.Billing)];

    private YearMonth FirstMonth => agenda is TrustAgenda trust ? trust.Forecast.First : db.MarketMonths()[0];

    /// <summary>All that bears on billing the month now.</summary>
    public List<ExceptionStanding> Of(YearMonth month) => [.. OfItsDemand(month), .. OfCorrections(month)];

    /// <summary>Those of every month with demand that is still to be billed. Corrections go with the first.</summary>
    public List<ExceptionStanding> ToDo()
    {
        var unbilled = Unbilled().ToList();
        var exceptions = unbilled.SelectMany(OfItsDemand).ToList();
        if (Billings.Count == 0)
        {
            return exceptions;
        }

        var afterLastBilled = Billings.Max(step => step.Month).PlusMonths(1);
        var corrections = unbilled.Take(1).Append(afterLastBilled).SelectMany(OfCorrections);
        return [.. exceptions, .. corrections.DistinctBy(each => Holds.Figures(each.Item))];
    }

    public List<FiledMonth> Filed(YearMonth month) => Rules.BySc(month, demand.In(month));

    public YearMonth? NextMonth() => Unbilled().Cast<YearMonth?>().FirstOrDefault();

    /// <summary>Each month looked at costs a query, so the years that are billed are passed over.</summary>
    private IEnumerable<YearMonth> Unbilled()
    {
        var first = FirstMonth.Onwards().First(month => !agenda.IsDone(StepKind.Billing, month));
        return demand.MonthsFrom(first).Where(AwaitsBilling);
    }

    private bool AwaitsBilling(YearMonth month)
    {
        if (agenda.IsDone(StepKind.Billing, month))
        {
            return false;
        }

        if (agenda is not TrustAgenda trust)
        {
            return db.HasTrades(month);
        }

        return month >= trust.Forecast.First && (trust.LastMonth is null || month <= trust.LastMonth);
    }

    private List<ExceptionStanding> OfItsDemand(YearMonth month)
    {
        if (!found.TryGetValue(month, out var exceptions))
        {
            // A release then covers a late month's figures, whichever month's invoices carry it.
            var subject = ToSettleLate.Contains(month) ? month.Iso() : "";
            exceptions = Question(month).ConvertAll(item => holds.StandingOf(item with { Subject = subject }));
            found[month] = exceptions;
        }

        return exceptions;
    }

    /// <summary>A month with no demand at all waits for it, and so needs no hold.</summary>
    private List<ExceptionItem> Question(YearMonth month)
    {
        var isToBeBilled = AwaitsBilling(month) || ToSettleLate.Contains(month);
        if (!isToBeBilled || demand.In(month).Count == 0)
        {
            return [];
        }

        return Rules.OfMonth(month, Filed(month), Yardsticks(month), Projected(month), isOver: month.LastDay() < today);
    }

    private List<FiledMonth> Yardsticks(YearMonth month)
    {
        var before = month.PlusMonths(-1);
        var held = holds.ControlsAreOn ? OfItsDemand(before).FindAll(each => each.IsHeld) : [];
        if (held.Count == 0)
        {
            return Filed(before);
        }

        return DemandExceptions.YardsticksAfter(Filed(before), Yardsticks(before), held.Select(each => each.Item));
    }

    /// <summary>The market has no forecast of its own, and borrows a trust's.</summary>
    private Quantity? Projected(YearMonth month)
    {
        if (agenda is TrustAgenda trust)
        {
            return trust.Forecast.FindOrLast(month).DemandMwh;
        }

        return db.Forecasts.Where(each => each.Month == month).OrderBy(each => each.Book).FirstOrDefault()?.DemandMwh;
    }

    /// <summary>Those of the earlier months that the carrier's invoices would bill for.</summary>
    private IEnumerable<ExceptionStanding> OfCorrections(YearMonth carrier) =>
        [.. OfBilledMonths(carrier), .. OfLateMonths(carrier)];

    private IEnumerable<ExceptionStanding> OfLateMonths(YearMonth carrier) =>
        from month in ToSettleLate
        where month < carrier
        from standing in OfItsDemand(month)
        select standing with
        {
            Item = standing.Item with { Month = carrier },
        };

    private IEnumerable<ExceptionStanding> OfBilledMonths(YearMonth carrier) =>
        from billed in BilledVersions(carrier)
        let earlier = RulesAsOf(billed.Version)
        where demand.MayHaveChanged(billed.Month, billed.Version) || Rules.BillsOtherDaysThan(earlier, billed.Month)
        orderby billed.Month
        let asBilled = Rules.BySc(billed.Month, demand.AsOf(billed.Month, billed.Version))
        from item in Rules.OfCorrection(carrier, asBilled, Filed(billed.Month), earlier)
        select holds.StandingOf(item);

    /// <summary>Under the tariff as it stood once an import was stored.</summary>
    private DemandExceptions RulesAsOf(long version)
    {
        if (!TariffImports.Exists(import => import.Id > version))
        {
            return Rules;
        }

        if (!earlierRules.TryGetValue(version, out var rules))
        {
            rules = RulesUnder(db.TariffOrders.AtVersion(version));
            earlierRules[version] = rules;
        }

        return rules;
    }

    private DemandExceptions RulesUnder(IEnumerable<TariffOrder> orders) =>
        new(book, new Tariff(orders), Coordinators, holds.Thresholds);

    /// <summary>
    /// The months that a billing would correct, each with the inputs that it was last billed on. A trust's billing
    /// corrects every month, and the market's those before its own.
    /// </summary>
    private IEnumerable<(YearMonth Month, long Version)> BilledVersions(YearMonth carrier)
    {
        if (agenda is not TrustAgenda trust)
        {
            var runs = Runs.Values.Where(run => run.Month < carrier);
            return runs.Select(run => (run.Month, run.InputsVersion));
        }

        var lastSeen = Billings.Select(step => step.InputsVersion).DefaultIfEmpty().Max();
        var charged = Billings.Where(step => trust.LastMonth is null || step.Month <= trust.LastMonth);
        return charged.Select(step => (step.Month, lastSeen));
    }
}
