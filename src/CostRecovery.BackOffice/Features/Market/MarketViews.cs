using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Market;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Settling;

/// <summary>A month's prices: as its last run posted them or, until it is billed, as today's inputs give them.</summary>
/// <param name="Missing">What an unbilled month's prices wait for.</param>
public sealed record MonthPrices(
    YearMonth Month,
    Settlement? Run,
    IReadOnlyList<IntervalPrice> Prices,
    IReadOnlyList<ServicePrice> ServicePrices,
    string? Missing
);

/// <summary>Why an interval's prices came about, and its charges, as far as the reader may see them.</summary>
public sealed record IntervalView(
    Settlement? Run,
    IReadOnlyList<(IntervalPrice Posted, Workings Workings)> Zones,
    IReadOnlyList<(StackRow Stack, bool SetsPrice)> Stack,
    IReadOnlyList<ServicePrice> ServicePrices,
    IReadOnlyList<IntervalCharge> Charges
)
{
    public Explanation Explain()
    {
        var at = Zones[0].Posted;
        var stack = WorkingTable.Of(
            Stack,
            ("Resource", r => r.Stack.Unit.Id),
            ("Zone", r => r.Stack.Unit.Zone),
            ("MWh", r => $"{r.Stack.Row.Mwh}"),
            ("Bid", r => $"{r.Stack.Row.BidPrice}"),
            ("Part in the price", r => Part(r.Stack, r.SetsPrice))
        );
        return new Explanation(
            $"Prices on {at.Date.Iso()}, hour {at.Hour}, interval {at.Interval}",
            [
                ("Settlement", Run?.Number ?? "not billed yet, so this follows today's inputs"),
                .. ServicePrices.Select(price => (price.Service.Code(), $"{price.Price} $/MW ({price.Reason})")),
            ],
            [
                ("Dispatch, cheapest first", new Workings([new("Rows", "", "", $"{Stack.Count}", "2.5.23.2", stack)])),
                .. Zones.Select(zone =>
                    ($"{zone.Posted.Zone}: {zone.Posted.Price} $/MWh ({zone.Posted.Rule.Code()})", zone.Workings)
                ),
                .. Charges
                    .GroupBy(charge => charge.Sc)
                    .Select(sc => ($"Charges of {sc.Key}", new Workings([.. sc.Select(charge => charge.Step)]))),
            ]
        );
    }

    public static string Part(StackRow row, bool setsPrice) =>
        setsPrice ? "the marginal bid"
        : row.Bar is null ? "eligible"
        : $"not eligible: {row.Bar}";
}

/// <summary>A duty to justify, and how far it is met.</summary>
public sealed record DutyStanding(Duty Duty, DutyStatus Status, Justification? By);

public sealed class MarketViews(Office office)
{
    public IReadOnlyList<YearMonth> Months() => office.Books.Read(db => db.MarketMonths().FindAll(db.HasTrades));

    public MonthPrices Prices(YearMonth month) =>
        office.Books.Read(db => Prices(db, new MarketHistory(db, office.Priced), month));

    /// <param name="actor">Null on the command line.</param>
    /// <param name="sc">Whose charges to show. A generator's user always gets its own.</param>
    public IntervalView Interval(Actor? actor, LocalDate date, int hour, int interval, string? sc) =>
        office.Books.Read(db =>
        {
            var (history, month, isStaff) = (
                new MarketHistory(db, office.Priced),
                date.ToYearMonth(),
                actor?.IsStaff != false
            );
            new Filter { Sc = isStaff ? sc : null }.Check(db);
            var number = history.Runs.GetValueOrDefault(month)?.Number;
            var (run, live) = (history.Runs.GetValueOrDefault(month), number is null ? history.Price(month) : null);
            var start = live is null
                ? db.Table<SettledDay>().SingleOrDefault(day => day.Settlement == number && day.Date == date)
                : (
                    live.Month ?? throw new RefusedException($"The prices of {month.Iso()} wait for {live.Missing}.")
                ).Days.FirstOrDefault(day => day.Date == date);
            var whose =
                isStaff ? sc
                : actor!.SeesWholeScs ? actor.Sc
                : null;
            var day = start is null
                ? null
                : (run is null ? history.Inputs : new MarketInputs(db, run.InputsVersion)).Settle(
                    start,
                    new Focus(whose ?? "", hour)
                );
            if (
                day?.Prices.Where(zone => zone.Posted.Hour == hour && zone.Posted.Interval == interval).ToList()
                is not [_, ..] zones
            )
            {
                throw new NotFoundException(
                    $"{new TradeHour(date, hour)}, interval {interval} has no dispatch or deviation, so it has no price."
                );
            }

            // Other sellers' bids and heat rates are confidential (2.5.23.3.3), so a generator gets the rule alone.
            return new IntervalView(
                run,
                [
                    .. zones.Select(zone =>
                        (
                            zone.Posted,
                            isStaff ? zone.Explain() : new Workings([zone.Explain().Steps[0], zone.Explain().Steps[^1]])
                        )
                    ),
                ],
                [
                    .. day.StackOf(hour, interval)
                        .Where(row => actor?.MaySee(row.Unit.Sc, row.Unit.Owner) != false)
                        .OrderBy(row => row.Row.BidPrice)
                        .Select(row => (row, zones.Exists(zone => zone.SetBy == row))),
                ],
                [.. day.ServicePrices.Where(price => price.Hour == hour)],
                [.. day.Charges.Where(charge => charge.Interval == interval || charge.Interval == 0)]
            );
        });

    internal static MonthPrices Prices(BooksContext db, MarketHistory history, YearMonth month)
    {
        if (history.Runs.GetValueOrDefault(month) is not { } run)
        {
            var (live, missing) = history.Price(month);
            return new MonthPrices(month, null, live?.Prices ?? [], live?.ServicePrices ?? [], missing);
        }

        return new MonthPrices(
            month,
            run,
            [
                .. db.Table<IntervalPrice>()
                    .Where(price => price.Settlement == run.Number)
                    .AsEnumerable()
                    .OrderBy(price => (price.Date, TradeHour.Order(price.Hour), price.Interval))
                    .ThenBy(price => price.Zone, StringComparer.Ordinal),
            ],
            [
                .. db.Table<ServicePrice>()
                    .Where(price => price.Settlement == run.Number)
                    .AsEnumerable()
                    .OrderBy(price => (price.Date, TradeHour.Order(price.Hour), price.Service)),
            ],
            null
        );
    }

    /// <summary>A justification is due long before its month is billed, so duties follow today's inputs wherever no run does.</summary>
    internal static IEnumerable<DutyStanding> Duties(
        BooksContext db,
        MarketHistory history,
        Filter filter,
        LocalDate today
    )
    {
        var (first, end) = (Edition.May2001.Start(), Edition.October2002.Start());
        var withBids = db.Table<BidStep>()
            .Where(step => step.Date >= first && step.Date < end)
            .Select(step => step.Date)
            .Distinct()
            .AsEnumerable()
            .Select(date => date.ToYearMonth())
            .ToHashSet();
        IEnumerable<Duty> Of(YearMonth month)
        {
            var number = history.Runs.GetValueOrDefault(month)?.Number;
            return (
                history.CurrentRun(month) is null && (withBids.Contains(month) || db.HasTrades(month))
                    ? history.Price(month).Month?.Duties
                    : null
            ) ?? [.. db.Table<Duty>().Where(duty => duty.Settlement == number)];
        }

        var filings = db.Justifications.ToLookup(filing => (filing.Resource, filing.Date));
        return history
            .Months.Union(withBids)
            .Where(filter.Has)
            .SelectMany(Of)
            .Where(duty => filter.HasParty(duty.Sc, duty.Owner))
            .OrderBy(duty => (duty.Date, TradeHour.Order(duty.Hour)))
            .ThenBy(duty => duty.Resource, StringComparer.Ordinal)
            .ThenBy(duty => duty.Product, StringComparer.Ordinal)
            .Select(duty => (Duty: duty, Standing: duty.Standing(filings[(duty.Resource, duty.Date)], today)))
            .Select(each => new DutyStanding(each.Duty, each.Standing.Status, each.Standing.By));
    }
}
