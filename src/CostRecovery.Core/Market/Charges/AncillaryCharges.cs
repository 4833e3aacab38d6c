namespace CostRecovery.Core.Market;

/// <summary>One service's hour (2.5.27.7): awards are paid, and obligations charged.</summary>
internal static class AncillaryCharges
{
    private static readonly (MarketCharge, MarketCharge, MarketCharge) Supply = (
        MarketCharge.Ancillary,
        MarketCharge.AncillarySurcharge,
        MarketCharge.AncillaryAbovePrice
    );

    /// <summary>Gives what each award was paid, and who bore that.</summary>
    public static List<(AncillaryAward Award, Resource Unit, Money Paid, Payers Payers)> Settle(
        HourRules rules,
        DayCharges charges,
        ServicePrice posted,
        IEnumerable<(AncillaryAward Award, Resource Unit)> awards,
        IReadOnlyList<AncillaryObligation> obligations
    )
    {
        var (price, service) = (posted.Price, posted.Service.Code());
        var sold = awards
            .Select(each =>
                (
                    each.Award,
                    each.Unit,
                    Earned: charges.PaySeller(
                        each.Unit.Sc,
                        Supply,
                        $"{service} {each.Unit.Id}",
                        each.Award.Mw,
                        price,
                        rules.BarToAncillaryBidPayment(each.Unit) is null ? each.Award.BidPrice : null,
                        rules.Surcharge
                    )
                )
            )
            .ToList();

        foreach (var (_, _, _, sc, mw) in obligations)
        {
            charges.Add(
                sc,
                MarketCharge.AncillaryCharge,
                service,
                price.Times(mw),
                charges.Keeps(sc) ? $"{mw} × {price}" : null,
                mw,
                price
            );
            charges.Add(
                sc,
                MarketCharge.AncillaryChargeSurcharge,
                service,
                rules.Surcharge.On(mw, price),
                charges.Keeps(sc) ? $"{mw} × {price} × {rules.Surcharge.Percent}%" : null,
                mw,
                price
            );
        }

        var cost = sold.Sum(sale => sale.Earned.AbovePrice);
        var bore = new Payers(
            cost,
            charges.Share(
                MarketCharge.AncillaryAbovePriceAllocation,
                service,
                cost,
                [.. obligations.Select(row => (row.Sc, row.Mw))]
            )
        );
        var buyers = Payers.Of(
            sold.Sum(sale => price.Times(sale.Award.Mw)),
            obligations.Select(row => (row.Sc, price.Times(row.Mw)))
        );
        return sold.ConvertAll(sale =>
            (sale.Award, sale.Unit, sale.Earned.Paid, sale.Earned.AbovePrice > Money.Zero ? bore : buyers)
        );
    }
}
