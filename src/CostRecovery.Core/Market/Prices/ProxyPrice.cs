namespace CostRecovery.Core.Market;

/// <summary>
/// A proxy unit's price at an operating level (2.5.23.3.4). Its workings hold the heat rate, so they are confidential.
/// </summary>
public sealed record ProxyPrice(Money Price, IReadOnlyList<Working> Steps)
{
    /// <summary>Null for any resource that is not a proxy unit.</summary>
    public static ProxyPrice? Of(MarketFacts facts, Resource unit, LocalDate date, Quantity mw)
    {
        if (facts.ProxyCurve(unit, date) is not { } curve)
        {
            return null;
        }

        var (rate, upper, heatRateStep) = curve.At(mw.Exact);
        var gas = facts.GasOn(date);
        var adder = facts.Tariff.PriceOn(Parameter.OmAdder, date);
        var exact = HeatRateCurve.FuelCost(rate, gas) + adder.Exact;
        var formula = "incremental heat rate / 1,000 × gas price + O&M adder";
        var numbers = $"{rate} / 1,000 × {gas} + {adder}";

        // From 21 June 2001, emissions are paid through the trust instead.
        var includesNox = Editions.On(date) == Edition.May2001;
        if (includesNox && upper.NoxRate is { } noxRate)
        {
            var nox = facts.NoxOn(date);
            exact += noxRate.Exact * nox.Exact;
            formula += " + NOx rate × NOx price";
            numbers += $" + {noxRate} × {nox}";
        }
        else if (includesNox)
        {
            formula += ", with no NOx cost since no NOx rate is filed";
        }

        var priceStep = Working.Rounding($"Proxy Price of {unit.Id}, $/MWh", formula, numbers, exact, "2.5.23.3.4");
        return new ProxyPrice(Money.Round(exact), [heatRateStep, priceStep]);
    }
}
