namespace CostRecovery.Core.Market;

/// <summary>In the order in which an invoice lists them.</summary>
public enum MarketCharge
{
    Energy,
    EnergySurcharge,
    AbovePrice,
    Deviation,
    DeviationSurcharge,
    AbovePriceAllocation,
    AbovePriceDemand,
    Ancillary,
    AncillarySurcharge,
    AncillaryAbovePrice,
    AncillaryCharge,
    AncillaryChargeSurcharge,
    AncillaryAbovePriceAllocation,
    Neutrality,
    Refund,
    RefundReturn,
}

/// <summary>
/// How a charge is named and worked. <paramref name="Type"/> is the ISO's charge type number, where we know one.
/// </summary>
public sealed record ChargeTerms(string Title, int? Type, string Formula, string Section)
{
    public static ChargeTerms Of(MarketCharge charge) =>
        charge switch
        {
            MarketCharge.Energy => new(
                "Instructed energy",
                Type: 401,
                "-MWh dispatched × the zone's price",
                "11.2.4.1"
            ),
            MarketCharge.EnergySurcharge => new(
                "Creditworthiness surcharge on instructed energy",
                Type: null,
                "-MWh incremented × price × surcharge",
                "11.2.12"
            ),
            MarketCharge.AbovePrice => new(
                "Energy bids above the price",
                Type: 481,
                "-MWh incremented × (bid - price with its surcharge), where the bid is the greater",
                "2.5.23.3.1"
            ),
            MarketCharge.Deviation => new(
                "Uninstructed energy",
                Type: 407,
                "-MWh of deviation × the zone's price",
                "11.2.4.1"
            ),
            MarketCharge.DeviationSurcharge => new(
                "Creditworthiness surcharge on uninstructed energy",
                Type: null,
                "surcharge × the interval's deviation charges, when net short",
                "11.2.12"
            ),
            MarketCharge.AbovePriceAllocation => new(
                "Share of above-price costs, by shortfall",
                Type: 487,
                "the interval's above-price cost, shared by shortfall",
                "2.5.23.3.2, 11.2.4.2.2"
            ),
            MarketCharge.AbovePriceDemand => new(
                "Share of above-price costs, by demand",
                Type: null,
                "the above-price cost that short SCs do not bear, shared by the hour's demand",
                "11.2.4.2.2"
            ),
            MarketCharge.Ancillary => new(
                "Ancillary services supplied",
                Type: null,
                "-MW awarded × the service's price",
                "2.5.27.7"
            ),
            MarketCharge.AncillarySurcharge => new(
                "Creditworthiness surcharge on services supplied",
                Type: null,
                "-MW awarded × price × surcharge",
                "11.2.12"
            ),
            MarketCharge.AncillaryAbovePrice => new(
                "Ancillary bids above the price",
                Type: null,
                "-MW awarded × (bid - price with its surcharge), where the bid is the greater",
                "2.5.27.7"
            ),
            MarketCharge.AncillaryCharge => new(
                "Ancillary service obligations",
                Type: null,
                "MW of obligation × the service's price",
                "2.5.27.7"
            ),
            MarketCharge.AncillaryChargeSurcharge => new(
                "Creditworthiness surcharge on obligations",
                Type: null,
                "MW of obligation × price × surcharge",
                "11.2.12"
            ),
            MarketCharge.AncillaryAbovePriceAllocation => new(
                "Share of ancillary above-price costs",
                Type: null,
                "the hour's above-price cost for the service, shared by obligation",
                "2.5.27.7"
            ),
            MarketCharge.Neutrality => new(
                "Neutrality",
                Type: 1010,
                "what brings the month's charges to zero, shared by the month's demand",
                BookTerms.Settlements
            ),
            MarketCharge.Refund => new("Refund ordered", Type: null, "the amount that FERC ordered", "2.5.23.3.5"),
            _ => new("Refund returned", Type: null, "the refund, shared as the cost was paid", "2.5.23.3.5"),
        };
}
