namespace CostRecovery.Core.Market;

/// <summary>FERC's order that a seller refund part of what a resource was paid in a month (2.5.23.3.5). It reaches the accounts on the next market invoices.</summary>
public sealed record RefundOrder(string Id, LocalDate Date, string Resource, YearMonth Month, Money Amount, string Reason) : IJournalled
{
    public JournalEntry ToEntry() => new(
        Book.Market, Date, new Source(SourceKind.Refund, Id), $"Refund {Id} of {Amount} ordered for {Resource}, {Month.Iso()}", new Digest().Add(Resource).Add(Month).Add(Amount).Add(Reason).Finish(), []);

    /// <summary>Charges the seller, and returns the money to those who paid the cost, as they paid it.</summary>
    /// <param name="month">The month as settled, tracing this order's resource.</param>
    public IEnumerable<MarketLine> Lines(MonthSettlement month, MarketFacts facts)
    {
        // A correction since the order may have left nothing open. The order still stands, and then falls like neutrality.
        var sellers = month.Duties.Where(duty => duty.Resource == Resource && duty.OpenToRefund > Money.Zero).SumBy(duty => duty.Sc, duty => duty.OpenToRefund);
        var isOpen = sellers.Count > 0;
        sellers = isOpen ? sellers : new() { [facts.Unit(Resource, Month.LastDay()).Sc] = Amount };
        var payers = month.Traced.Where(payer => payer.Key != DutyRules.Neutrality)
            .Concat(month.ByDemand(isOpen ? month.Traced.GetValueOrDefault(DutyRules.Neutrality) : Amount).Select(sc => KeyValuePair.Create(sc.Key, sc.Value.Amount)))
            .SumBy(payer => payer.Key, payer => payer.Value);

        return Share(MarketCharge.Refund, Amount, sellers, $"the refund ordered for {Resource} on {Date.Iso()}: {Reason}")
            .Concat(Share(MarketCharge.RefundReturn, -Amount, payers, "the refund × what you paid of the amount open to refund / all of that amount"));
    }

    private IEnumerable<MarketLine> Share(MarketCharge charge, Money amount, Dictionary<string, Money> weights, string formula) =>
        Split.ByLargestRemainder(amount, weights.Select(sc => (sc.Key, sc.Value.Cents))).Where(sc => sc.Value.Amount != Money.Zero).Select(sc =>
        {
            var terms = ChargeTerms.Of(charge);
            var numbers = weights.Count == 1 ? "" : $"{amount} × {weights[sc.Key]} / {weights.Values.Sum()}{DayCharges.Spare(sc.Value)}";
            var workings = new Workings([new(terms.Title, formula, numbers, $"{sc.Value.Amount}", terms.Section)]);
            return new MarketLine(sc.Key, new InvoiceLine("", 0, LineKind.Refund, Month, null, null, sc.Value.Amount, null, $"{terms.Title}, {Id}", workings) { Charge = charge, Basis = Id }, []);
        });
}
