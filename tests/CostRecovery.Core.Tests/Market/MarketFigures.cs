using NodaTime.Text;

namespace CostRecovery.Core.Tests.Market;

internal static class MarketFigures
{
    // The days on each side of every edition's date.
    public const string LastOfBase = "2001-05-28";
    public const string FirstOfMay2001 = "2001-05-29";
    public const string LastOfMay2001 = "2001-06-20";
    public const string FirstOfJune2001 = "2001-06-21";
    public const string LastOfJune2001 = "2002-10-29";
    public const string FirstOfOctober2002 = "2002-10-30";

    /// <summary>A generator of 0 to 100 MW that burns no gas, has an agreement, and need not offer.</summary>
    public static Resource Generator(string id, string sc = "A", string zone = "NORTH") =>
        new(
            id,
            Effective: null,
            Name: id,
            sc,
            Owner: $"Owner of {id}",
            zone,
            ResourceKind.Generator,
            Fuel.Other,
            MustOffer: false,
            Agreement: true,
            Pmin: Many(0),
            Pmax: Many(100),
            StartupMinutes: null,
            EnergyLimited: false,
            OmCost: null,
            HourlyOnly: false
        );

    /// <summary>It is a proxy unit once it has heat rates.</summary>
    public static Resource GasUnit(string id, string sc = "A", string zone = "NORTH") =>
        Generator(id, sc, zone) with
        {
            Fuel = Fuel.Gas,
            MustOffer = true,
        };

    public static Resource Import(string id) => Generator(id) with { Kind = ResourceKind.SystemResource };

    public static HeatRatePoint HeatRate(string unit, decimal mw, decimal btuPerKwh) =>
        new(unit, Many(mw), Effective: null, Many(btuPerKwh), NoxRate: null);

    public static GasPrice GasFrom(string date, decimal dollars) => new(Day(date), Many(dollars), NoxPrice: null);

    public static Instant Pacific(string date, string time) =>
        LocalDateTimePattern
            .CreateWithInvariantCulture("uuuu-MM-dd HH:mm")
            .Parse($"{date} {time}")
            .Value.InZoneStrictly(PacificTime.Zone)
            .ToInstant();

    public static BidPrice TakesProxy => new(Amount: null, IsProxy: true);

    public static BidPrice TakesClearing => new(Amount: null);

    /// <summary>For hour 10.</summary>
    public static BidStep Step(string date, string unit, decimal from, decimal to, decimal price) =>
        Step(date, unit, from, to, new BidPrice(Usd(price)));

    public static BidStep Step(string date, string unit, decimal from, decimal to, BidPrice price) =>
        new(
            Day(date),
            Hour: 10,
            unit,
            Many(from),
            Many(to),
            price,
            Submitted: null,
            RampRate: null,
            Lapses: false,
            HourAhead: false
        );

    /// <summary>For the whole day, not accepted, and with no components.</summary>
    public static Justification Filing(string unit, string date, string filed) =>
        new(
            Id: $"J-{filed}",
            unit,
            Day(date),
            Hour: null,
            Day(filed),
            Accepted: null,
            Fuel: null,
            Operations: null,
            PurchasedPower: null,
            Transmission: null,
            Emissions: null,
            Startup: null,
            CreditRisk: null,
            ScarcityRent: null,
            OpportunityCost: null,
            Explanation: null
        );

    public static IntervalPrice Price(this DaySettlement day, string zone = "NORTH", int hour = 10, int interval = 1) =>
        day.Priced(zone, hour, interval).Posted;

    public static PricedZone Priced(this DaySettlement day, string zone = "NORTH", int hour = 10, int interval = 1) =>
        day.Prices.Single(each =>
            each.Posted.Zone == zone && each.Posted.Hour == hour && each.Posted.Interval == interval
        );

    /// <summary>Positive is due to the ISO.</summary>
    public static Money Total(this DaySettlement day, string sc, MarketCharge charge) =>
        day.Totals.GetValueOrDefault((sc, charge));

    public static void AssertPrice(decimal dollars, PriceRule rule, IntervalPrice posted) =>
        Assert.Equal((Usd(dollars), rule), (posted.Price, posted.Rule));

    public static void AssertPrice(decimal dollars, PriceRule rule, ServicePrice posted) =>
        Assert.Equal((Usd(dollars), rule), (posted.Price, posted.Rule));

    public static void AssertWaitsFor(string missing, Func<object?> work) =>
        Assert.Equal(missing, Assert.Throws<MissingInputException>(work).Message);
}
