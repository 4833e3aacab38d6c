namespace CostRecovery.Core.Bids;

/// <summary>In the order in which they are tried.</summary>
public enum MitigationResult
{
    Screened,
    NoConduct,
    NoImpact,
    Mitigated,
}

/// <summary>A zone's prices in an hour's test. The first and second exist only where the impact test ran.</summary>
public sealed record ZoneMitigation(
    LocalDate Date,
    int Hour,
    string Zone,
    Money? Projected,
    Money? First,
    Money? Second,
    MitigationResult Result
);

/// <summary>A piece, or with an <paramref name="Interval"/> a dispatch out of merit order, that is held to its reference level.</summary>
public sealed record CappedBid(
    LocalDate Date,
    int Hour,
    int? Interval,
    string Resource,
    int Segment,
    Quantity FromMw,
    Quantity ToMw,
    Money Bid,
    Money Reference
)
{
    public int Serial { get; init; }
}

/// <summary>Zones that clear together. With no requirement above zero, an area has no price.</summary>
public sealed record Area(IReadOnlyList<string> Zones, Quantity RequiredMw, IReadOnlyList<Piece> Pieces)
{
    /// <summary>The price of the piece in which so many MW are reached, taking the cheapest first. Null past the last.</summary>
    public IEnumerable<Money?> PricesAt(IEnumerable<Quantity> rising, Func<Piece, Money> price)
    {
        using var stack = Stack(price).GetEnumerator();
        var more = stack.MoveNext();
        foreach (var mw in rising)
        {
            while (more && stack.Current.Reached < new Fine(mw).Units)
            {
                more = stack.MoveNext();
            }

            yield return more ? stack.Current.Price : null;
        }
    }

    /// <summary>The prices of the pieces that meet the requirement, or of all if they run out.</summary>
    internal List<Money> Taken(Func<Piece, Money> price) =>
        [.. Stack(price).TakeWhile(piece => piece.Before < new Fine(RequiredMw).Units).Select(piece => piece.Price)];

    private IEnumerable<(Money Price, long Before, long Reached)> Stack(Func<Piece, Money> price)
    {
        var reached = 0L;
        foreach (var piece in Pieces.OrderBy(price))
        {
            yield return (price(piece), reached, reached += piece.To.Units - piece.From.Units);
        }
    }
}

/// <summary>The Automatic Mitigation Procedures for one hour: the price screen, the conduct test and the impact test (Appendix A 3.1.1, 3.2.1, 4.2.2).</summary>
public sealed class HourMitigation
{
    private readonly TradeHour hour;
    private readonly List<(Area Area, Money? Projected, Money? First, Money? Second)> cleared;

    public HourMitigation(MarketFacts facts, BidHour inputs, Func<string, LoadPeriod, int, Money?> reference)
    {
        hour = inputs.Hour;
        var (period, cap) = (hour.Period(), facts.Tariff.PriceOn(Parameter.MaxBidLevel, hour.Date));
        Screen = facts.Tariff.PriceOn(Parameter.MitigationScreen, hour.Date);
        var pieces = facts
            .Units.AllOn(hour.Date)
            .SelectMany(unit => Piece.Of(facts, inputs, unit, segment => reference(unit.Id, period, segment)))
            .ToList();
        Areas =
        [
            .. facts
                .Units.AllRows.Select(unit => unit.Zone)
                .Union(inputs.Requirements.Select(row => row.Zone))
                .Order(StringComparer.Ordinal)
                .GroupBy(zone => inputs.Congested.Contains(zone) ? zone : null)
                .Select(zones => new Area(
                    [.. zones],
                    inputs.Requirements.Where(row => zones.Contains(row.Zone)).Sum(row => row.Mw),
                    pieces.FindAll(piece => zones.Contains(piece.Unit.Zone))
                )),
        ];

        // A bid above the cap cannot set the projected price, but counts in the impact test (3.2.1).
        cleared =
        [
            .. Areas
                .Select(area => (Area: area, Taken: area.Taken(piece => piece.Price)))
                .Select(each =>
                    (
                        each.Area,
                        Dearest(each.Taken.Where(price => price <= cap)),
                        Dearest(each.Taken),
                        Dearest(each.Area.Taken(piece => piece.Mitigated))
                    )
                ),
        ];
        Result =
            !cleared.Exists(area => area.Projected > Screen) ? MitigationResult.Screened
            : !pieces.Exists(piece => piece.FailsConduct) ? MitigationResult.NoConduct
            : !cleared.Exists(area => area.Second is { } second && area.First > Thresholds.Impact(second))
                ? MitigationResult.NoImpact
            : MitigationResult.Mitigated;
    }

    public Money Screen { get; }

    public IReadOnlyList<Area> Areas { get; }

    public MitigationResult Result { get; }

    public IEnumerable<ZoneMitigation> Zones =>
        cleared
            .SelectMany(area =>
                area.Area.Zones.Select(zone => new ZoneMitigation(
                    hour.Date,
                    hour.Hour,
                    zone,
                    area.Projected,
                    TestedImpact ? area.First : null,
                    TestedImpact ? area.Second : null,
                    Result
                ))
            )
            .OrderBy(zone => zone.Zone, StringComparer.Ordinal);

    public IEnumerable<Piece> Failing =>
        Areas
            .SelectMany(area => area.Pieces)
            .Where(piece => piece.FailsConduct)
            .OrderBy(piece => piece.Unit.Id, StringComparer.Ordinal);

    /// <summary>Once one zone is affected, every piece that failed conduct is capped, in every zone (4.2.2).</summary>
    public IEnumerable<CappedBid> Capped =>
        Failing
            .Where(_ => Result == MitigationResult.Mitigated)
            .Select(
                (piece, index) =>
                    new CappedBid(
                        hour.Date,
                        hour.Hour,
                        null,
                        piece.Unit.Id,
                        piece.Segment,
                        piece.FromMw,
                        piece.ToMw,
                        piece.Price,
                        piece.Mitigated
                    )
                    {
                        Serial = index + 1,
                    }
            );

    private bool TestedImpact => Result >= MitigationResult.NoImpact;

    /// <summary>Appendix A came with the edition of October 2002.</summary>
    public static LocalDate Begins => Edition.October2002.Start();

    /// <summary>A bid taken out of merit order is tested in any hour, with no screen, against both its reference and its zone's price (3.2.1, 4.2.2).</summary>
    public static CappedBid? OutOfMeritOrder(Dispatch row, Resource unit, Money? reference, Money price) =>
        row is { Local: true, BidKind: BidKind.Offered, IsIncrement: true }
        && reference is { } level
        && row.BidPrice > Thresholds.Conduct(level)
        && row.BidPrice > Thresholds.Impact(price)
            ? new CappedBid(
                row.Date,
                row.Hour,
                row.Interval,
                row.Resource,
                unit.SegmentOf(row.Mw),
                row.Mw,
                row.Mw,
                row.BidPrice,
                level
            )
            : null;

    public Workings Explain()
    {
        var priced = cleared.FindAll(area => area.First is not null);
        Working[] steps =
        [
            new(
                "Price screen",
                $"is any zone's projected price above {Screen}? That price is the dearest piece taken that is not above the maximum bid level",
                "",
                Result > MitigationResult.Screened ? "yes" : "no",
                "Appendix A 4.2.2",
                WorkingTable.Of(
                    cleared,
                    ("Area", a => string.Join(", ", a.Area.Zones)),
                    ("Requirement, MW", a => $"{a.Area.RequiredMw}"),
                    ("Projected", a => $"{a.Projected}")
                )
            ),
            new(
                "Conduct test",
                "pieces above the lesser of three times their reference level and that level + 100.00",
                "",
                $"{Failing.Count()}",
                "Appendix A 3.1.1"
            ),
            new(
                "Impact test",
                "cleared again with those pieces at their reference levels, is the first price above the lesser of three times the second and the second + 50.00?",
                "",
                Result > MitigationResult.NoImpact ? "yes" : "no",
                "Appendix A 3.2.1",
                WorkingTable.Of(
                    priced,
                    ("Area", a => string.Join(", ", a.Area.Zones)),
                    ("First", a => $"{a.First}"),
                    ("Second", a => $"{a.Second}"),
                    ("Threshold", a => $"{Thresholds.Impact(a.Second!.Value)}")
                )
            ),
        ];
        return new Workings([.. steps.Take((int)Result + 1)]);
    }

    private static Money? Dearest(IEnumerable<Money> prices) => prices.Max(price => (Money?)price);
}
