namespace CostRecovery.Core.Market;

/// <summary>
/// FERC's order that a seller refund part of what a resource was paid in a month (2.5.23.3.5). It reaches the accounts
/// on the next market invoices.
/// </summary>
public sealed record RefundOrder(
    string Id,
    LocalDate Date,
    string Resource,
    YearMonth Month,
    Money Amount,
    string Reason
) : IJournalled
{
    private const string ReturnFormula = "the refund × what you paid of the amount open to refund / all of that amount";

    public JournalEntry ToEntry()
    {
        var source = new Source(SourceKind.Refund, Id);
        var description = $"Refund {Id} of {Amount} ordered for {Resource}, {Month.Iso()}";
        var digest = new Digest().Add(Resource).Add(Month).Add(Amount).Add(Reason).Finish();
        return new JournalEntry(Book.Market, Date, source, description, digest, Postings: []);
    }

    /// <summary>
    /// Charges the seller, and returns the money to those who paid the cost, as they paid it. Only what differs from
    /// the lines already billed is given.
    /// </summary>
    /// <param name="orders">Those of one resource and month, oldest first.</param>
    /// <param name="month">The month as settled, tracing that resource.</param>
    public static IEnumerable<DraftLine> Lines(
        IReadOnlyList<RefundOrder> orders,
        MonthSettlement month,
        MarketFacts facts,
        IReadOnlyList<DraftLine> billed
    )
    {
        var sellers = month
            .Duties.Where(duty => duty.Resource == orders[0].Resource && duty.OpenToRefund > Money.Zero)
            .SumBy(duty => duty.Sc, duty => duty.OpenToRefund);
        var payers = PaidBySc(month);
        var open = sellers.Values.Sum();
        foreach (var order in orders)
        {
            // What a correction has taken back since the order is not taken a second time.
            var amount = Money.Min(order.Amount, open);
            open -= amount;

            var before = billed.Where(each => each.Line.Basis == order.Id).ToList();
            if (amount == Money.Zero && before.Count == 0)
            {
                yield return order.NothingToRefund(facts);
                continue;
            }

            var refunds = order.Allocate(MarketCharge.Refund, amount, sellers, order.RefundFormula(amount), before);
            var returns = order.Allocate(MarketCharge.RefundReturn, -amount, payers, ReturnFormula, before);
            foreach (var line in refunds.Concat(returns))
            {
                yield return line;
            }
        }
    }

    /// <summary>The opposite of all that stands billed for this order, once it is cancelled.</summary>
    public IEnumerable<DraftLine> TakeBack(IReadOnlyList<DraftLine> billed)
    {
        var formula = $"nothing, since the order of {Date.Iso()} for {Resource} is cancelled";
        MarketCharge[] charges = [MarketCharge.Refund, MarketCharge.RefundReturn];
        return charges.SelectMany(charge => Allocate(charge, Money.Zero, weights: [], formula, [.. billed]));
    }

    /// <summary>What each SC paid of the amount open to refund, directly or through neutrality.</summary>
    private static Dictionary<string, Money> PaidBySc(MonthSettlement month)
    {
        var paid = month.Traced.Where(payer => payer.Key != DutyRules.Neutrality).ToDictionary();
        var throughNeutrality = month.Traced.GetValueOrDefault(DutyRules.Neutrality);
        foreach (var (sc, share) in month.SplitByDemand(throughNeutrality))
        {
            paid[sc] = paid.GetValueOrDefault(sc) + share.Amount;
        }

        return paid;
    }

    private static Working TotalStep(MarketCharge charge, string formula, string numbers, Money total)
    {
        var terms = ChargeTerms.Of(charge);
        return new Working(terms.Title, formula, numbers, $"{total}", terms.Section);
    }

    private string RefundFormula(Money refunded)
    {
        var cut = refunded < Amount ? $", cut to the {refunded} that corrections have left open" : "";
        return $"the refund of {Amount} ordered for {Resource} on {Date.Iso()}{cut}: {Reason}";
    }

    /// <summary>
    /// An order is billed once even at nothing, so that its seller is told and it does not wait for ever.
    /// </summary>
    private DraftLine NothingToRefund(MarketFacts facts)
    {
        var seller = facts.Unit(Resource, Month.LastDay()).Sc;
        var total = TotalStep(MarketCharge.Refund, RefundFormula(Money.Zero), numbers: "", Money.Zero);
        return Line(seller, MarketCharge.Refund, Money.Zero, [total]);
    }

    /// <param name="before">The lines already billed for this order.</param>
    private IEnumerable<DraftLine> Allocate(
        MarketCharge charge,
        Money amount,
        Dictionary<string, Money> weights,
        string formula,
        List<DraftLine> before
    )
    {
        var shares =
            amount == Money.Zero
                ? new Dictionary<string, Share>()
                : Split.ByLargestRemainder(amount, weights.Select(sc => (sc.Key, sc.Value.Cents)));
        var billedBySc = before
            .Where(each => each.Line.Charge == charge)
            .SumBy(each => each.Sc, each => each.Line.Amount);
        foreach (var sc in shares.Keys.Union(billedBySc.Keys))
        {
            var share = shares.GetValueOrDefault(sc);
            var billed = billedBySc.GetValueOrDefault(sc);
            if (share.Amount == billed)
            {
                continue;
            }

            var numbers =
                weights.Count > 1 && shares.ContainsKey(sc)
                    ? $"{amount} × {weights[sc]} / {weights.Values.Sum()}{DayCharges.SpareCentNote(share)}"
                    : "";
            var total = TotalStep(charge, formula, numbers, share.Amount);
            var correction = MarketLine.CorrectionStep("as it now stands - as billed before", share.Amount, billed);
            Working[] steps = before.Count == 0 ? [total] : [total, correction];
            yield return Line(sc, charge, share.Amount - billed, steps);
        }
    }

    private DraftLine Line(string sc, MarketCharge charge, Money amount, Working[] steps)
    {
        var description = $"{ChargeTerms.Of(charge).Title}, {Id}";
        var line = MarketLine.Draft(LineKind.Refund, Month, charge, Id, description, amount, steps);
        return new DraftLine(sc, line, Days: []);
    }
}
