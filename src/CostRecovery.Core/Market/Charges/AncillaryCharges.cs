namespace CostRecovery.Core.Market;

/// <summary>An award, with its resource as it stood on the trade date.</summary>
internal readonly record struct UnitAward(AncillaryAward Award, Resource Unit);

/// <summary>An award, all that it was paid, and who bore that.</summary>
internal readonly record struct AncillarySale(AncillaryAward Award, Resource Unit, Money Paid, Payers Payers);

/// <summary>One service's hour (2.5.27.7): awards are paid, and obligations charged.</summary>
internal sealed class AncillaryCharges(HourRules rules, DayCharges charges, ServicePrice posted)
{
    private readonly Money price = posted.Price;
    private readonly string service = posted.Service.Code();

    public List<AncillarySale> Settle(IEnumerable<UnitAward> awards, IReadOnlyList<AncillaryObligation> obligations)
    {
        var paid = awards.Select(PaySeller).ToList();
        foreach (var obligation in obligations)
        {
            Charge(obligation);
        }

        var abovePricePayers = RecoverAbovePrice(paid, obligations);
        var buyers = Buyers(paid, obligations);
        return paid.ConvertAll(each =>
        {
            var payers = each.Pay.AbovePrice > Money.Zero ? abovePricePayers : buyers;
            return new AncillarySale(each.Award, each.Unit, each.Pay.Total, payers);
        });
    }

    private PaidAward PaySeller(UnitAward awarded)
    {
        var (award, unit) = awarded;
        var item = $"{service} {unit.Id}";
        Money? bid = rules.BarToAncillaryBidPayment(unit) is null ? award.BidPrice : null;
        var pay = charges.PaySeller(unit.Sc, SellerCharges.Ancillary, item, award.Mw, price, bid, rules.Surcharge);
        return new PaidAward(award, unit, pay);
    }

    private void Charge(AncillaryObligation obligation)
    {
        var sc = obligation.Sc;
        var mw = obligation.Mw;
        var inFocus = charges.IsInFocus(sc);

        var numbers = inFocus ? $"{mw} × {price}" : null;
        charges.Add(sc, MarketCharge.AncillaryCharge, service, price.Times(mw), numbers, mw, price);

        var surcharge = rules.Surcharge.On(mw, price);
        var surchargeNumbers = inFocus ? $"{mw} × {price} × {rules.Surcharge.Percent}%" : null;
        charges.Add(sc, MarketCharge.AncillaryChargeSurcharge, service, surcharge, surchargeNumbers, mw, price);
    }

    private Payers RecoverAbovePrice(List<PaidAward> paid, IReadOnlyList<AncillaryObligation> obligations)
    {
        var cost = paid.Sum(each => each.Pay.AbovePrice);
        var weights = obligations.Select(row => new ScWeight(row.Sc, row.Mw)).ToList();
        var payers = charges.Allocate(MarketCharge.AncillaryAbovePriceAllocation, service, cost, weights);
        return new Payers(cost, payers);
    }

    private Payers Buyers(List<PaidAward> paid, IReadOnlyList<AncillaryObligation> obligations)
    {
        var sold = paid.Sum(each => price.Times(each.Award.Mw));
        var charged = obligations.Select(row => new Payer(row.Sc, price.Times(row.Mw)));
        return Payers.AtThePrice(sold, charged);
    }

    private readonly record struct PaidAward(AncillaryAward Award, Resource Unit, SellerPay Pay);
}
