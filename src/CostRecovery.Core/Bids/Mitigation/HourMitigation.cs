namespace CostRecovery.Core.Bids;

/// <summary>
/// The Automatic Mitigation Procedures for one hour: the price screen, the conduct test and the impact test (Appendix A
/// 3.1.1, 3.2.1, 4.2.2).
/// </summary>
public sealed class HourMitigation
{
    private readonly TradeHour hour;
    private readonly List<ClearedArea> cleared;

    public HourMitigation(MarketFacts facts, BidHour inputs, Func<string, LoadPeriod, int, Money?> reference)
    {
        hour = inputs.Hour;
        var maxBidLevel = facts.Tariff.PriceOn(Parameter.MaxBidLevel, hour.Date);
        Screen = facts.Tariff.PriceOn(Parameter.MitigationScreen, hour.Date);

        var period = hour.Period();
        var units = facts.Units.AllOn(hour.Date);
        var pieces = units.SelectMany(unit =>
            Piece.Of(facts, inputs, unit, segment => reference(unit.Id, period, segment))
        );
        Areas = AreasOf(facts, inputs, [.. pieces]);
        cleared = [.. Areas.Select(area => Clear(area, maxBidLevel))];
        Result = Test();
    }

    /// <summary>Appendix A came with the edition of October 2002.</summary>
    public static LocalDate Begins => Edition.October2002.Start();

    public Money Screen { get; }

    public IReadOnlyList<Area> Areas { get; }

    public MitigationResult Result { get; }

    public IEnumerable<ZoneMitigation> Zones =>
        cleared.SelectMany(ZonesOf).OrderBy(zone => zone.Zone, StringComparer.Ordinal);

    public IEnumerable<Piece> Failing =>
        Areas
            .SelectMany(area => area.Pieces)
            .Where(piece => piece.FailsConduct)
            .OrderBy(piece => piece.Unit.Id, StringComparer.Ordinal);

    /// <summary>Once one zone is affected, every piece that failed conduct is capped, in every zone (4.2.2).</summary>
    public IEnumerable<CappedBid> Capped =>
        Result == MitigationResult.Mitigated ? Failing.Select((piece, index) => Cap(piece, serial: index + 1)) : [];

    /// <summary>
    /// A bid taken out of merit order is tested in any hour, with no screen, against both its reference and its zone's
    /// price (3.2.1, 4.2.2).
    /// </summary>
    public static CappedBid? OutOfMeritOrder(Dispatch row, Resource unit, Money? reference, Money price)
    {
        var isTested = row is { Local: true, BidKind: BidKind.Offered, IsIncrement: true };
        if (!isTested || reference is not { } level)
        {
            return null;
        }

        var fails = row.BidPrice > Thresholds.Conduct(level) && row.BidPrice > Thresholds.Impact(price);
        if (!fails)
        {
            return null;
        }

        var segment = unit.SegmentOf(row.Mw);
        return new CappedBid(
            row.Date,
            row.Hour,
            row.Interval,
            row.Resource,
            segment,
            row.Mw,
            row.Mw,
            row.BidPrice,
            level
        );
    }

    /// <summary>The tests that ran, up to the one that decided the hour.</summary>
    public Workings Explain() =>
        Result switch
        {
            MitigationResult.Screened => new([ScreenStep()]),
            MitigationResult.NoConduct => new([ScreenStep(), ConductStep()]),
            _ => new([ScreenStep(), ConductStep(), ImpactStep()]),
        };

    /// <summary>A congested zone clears alone, and all the others together.</summary>
    private static List<Area> AreasOf(MarketFacts facts, BidHour inputs, List<Piece> pieces)
    {
        var ofUnits = facts.Units.AllRows.Select(unit => unit.Zone);
        var ofRequirements = inputs.Requirements.Select(row => row.Zone);
        var allZones = ofUnits.Union(ofRequirements).Order(StringComparer.Ordinal);
        var areas = new List<Area>();
        foreach (var zones in allZones.GroupBy(zone => inputs.Congested.Contains(zone) ? zone : null))
        {
            var requiredMw = inputs.Requirements.Where(row => zones.Contains(row.Zone)).Sum(row => row.Mw);
            var offered = pieces.FindAll(piece => zones.Contains(piece.Unit.Zone));
            areas.Add(new Area([.. zones], requiredMw, offered));
        }

        return areas;
    }

    /// <summary>A bid above the cap cannot set the projected price, but counts in the impact test (3.2.1).</summary>
    private static ClearedArea Clear(Area area, Money maxBidLevel)
    {
        var asBid = area.PricesTaken(piece => piece.Price);
        var mitigated = area.PricesTaken(piece => piece.Mitigated);
        var projected = Highest(asBid.Where(price => price <= maxBidLevel));
        return new ClearedArea(area, projected, First: Highest(asBid), Second: Highest(mitigated));
    }

    private static Money? Highest(IEnumerable<Money> prices) => prices.Max(price => (Money?)price);

    private MitigationResult Test()
    {
        if (!cleared.Exists(area => area.Projected > Screen))
        {
            return MitigationResult.Screened;
        }

        if (!Failing.Any())
        {
            return MitigationResult.NoConduct;
        }

        var hasImpact = cleared.Exists(area => area.First > area.ImpactThreshold);
        return hasImpact ? MitigationResult.Mitigated : MitigationResult.NoImpact;
    }

    private IEnumerable<ZoneMitigation> ZonesOf(ClearedArea area)
    {
        var testedImpact = Result >= MitigationResult.NoImpact;
        var first = testedImpact ? area.First : null;
        var second = testedImpact ? area.Second : null;
        return area.Area.Zones.Select(zone => new ZoneMitigation(
            hour.Date,
            hour.Hour,
            zone,
            area.Projected,
            first,
            second,
            Result
        ));
    }

    private CappedBid Cap(Piece piece, int serial) =>
        new(
            hour.Date,
            hour.Hour,
            Interval: null,
            piece.Unit.Id,
            piece.Segment,
            piece.FromMw,
            piece.ToMw,
            piece.Price,
            piece.Mitigated
        )
        {
            Serial = serial,
        };

    private Working ScreenStep()
    {
        var question =
            $"is any zone's projected price above {Screen}? "
            + "That price is the dearest piece taken that is not above the maximum bid level";
        var answer = Result == MitigationResult.Screened ? "no" : "yes";
        var table = WorkingTable.Of(
            cleared,
            ("Area", area => area.Name),
            ("Requirement, MW", area => $"{area.Area.RequiredMw}"),
            ("Projected", area => $"{area.Projected}")
        );
        return new Working("Price screen", question, "", answer, "Appendix A 4.2.2", table);
    }

    private Working ConductStep() =>
        new(
            "Conduct test",
            "pieces above the lesser of three times their reference level and that level + 100.00",
            "",
            $"{Failing.Count()}",
            "Appendix A 3.1.1"
        );

    private Working ImpactStep()
    {
        const string Question =
            "cleared again with those pieces at their reference levels, "
            + "is the first price above the lesser of three times the second and the second + 50.00?";
        var answer = Result == MitigationResult.Mitigated ? "yes" : "no";
        var table = WorkingTable.Of(
            cleared.Where(area => area.First is not null),
            ("Area", area => area.Name),
            ("First", area => $"{area.First}"),
            ("Second", area => $"{area.Second}"),
            ("Threshold", area => $"{area.ImpactThreshold}")
        );
        return new Working("Impact test", Question, "", answer, "Appendix A 3.2.1", table);
    }

    /// <param name="First">The price with the pieces as bid.</param>
    /// <param name="Second">The price with those that fail conduct at their reference levels.</param>
    private sealed record ClearedArea(Area Area, Money? Projected, Money? First, Money? Second)
    {
        public string Name => string.Join(", ", Area.Zones);

        public Money? ImpactThreshold => Second is { } second ? Thresholds.Impact(second) : null;
    }
}
