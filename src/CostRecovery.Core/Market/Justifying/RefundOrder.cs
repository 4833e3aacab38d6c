namespace CostRecovery.Core.Market;

/// <summary>FERC's order that a seller refund part of what a resource was paid in a month (2.5.23.3.5). It reaches the accounts on the next market invoices.</summary>
public sealed record RefundOrder(
    string Id,
    LocalDate Date,
    string Resource,
    YearMonth Month,
    Money Amount,
    string Reason
) : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            Date,
            new Source(SourceKind.Refund, Id),
            $"Refund {Id} of {Amount} ordered for {Resource}, {Month.Iso()}",
            new Digest().Add(Resource).Add(Month).Add(Amount).Add(Reason).Finish(),
            []
        );

    /// <summary>Charges the seller, and returns the money to those who paid the cost, as they paid it. Only what differs from the lines already billed is given.</summary>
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
        var payers = month
            .Traced.Where(payer => payer.Key != DutyRules.Neutrality)
            .Concat(
                month
                    .ByDemand(month.Traced.GetValueOrDefault(DutyRules.Neutrality))
                    .Select(sc => KeyValuePair.Create(sc.Key, sc.Value.Amount))
            )
            .SumBy(payer => payer.Key, payer => payer.Value);
        var open = sellers.Values.Sum();
        foreach (var order in orders)
        {
            // What a correction has taken back since the order is not taken a second time.
            var (amount, before) = (
                Money.Min(order.Amount, open),
                billed.Where(each => each.Line.Basis == order.Id).ToList()
            );
            var what =
                $"the refund of {order.Amount} ordered for {order.Resource} on {order.Date.Iso()}{(amount < order.Amount ? $", cut to the {amount} that corrections have left open" : "")}: {order.Reason}";
            open -= amount;

            // An order is billed once even at nothing, so that its seller is told and it does not wait for ever.
            var lines =
                amount == Money.Zero && before.Count == 0
                    ?
                    [
                        order.Line(
                            facts.Unit(order.Resource, order.Month.LastDay()).Sc,
                            MarketCharge.Refund,
                            what,
                            "",
                            Money.Zero,
                            null
                        ),
                    ]
                    : order
                        .Share(MarketCharge.Refund, amount, sellers, what, before)
                        .Concat(
                            order.Share(
                                MarketCharge.RefundReturn,
                                -amount,
                                payers,
                                "the refund × what you paid of the amount open to refund / all of that amount",
                                before
                            )
                        );
            foreach (var line in lines)
            {
                yield return line;
            }
        }
    }

    private IEnumerable<DraftLine> Share(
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
        var billed = before.Where(each => each.Line.Charge == charge).SumBy(each => each.Sc, each => each.Line.Amount);
        return from sc in shares.Keys.Union(billed.Keys)
            let share = shares.GetValueOrDefault(sc)
            where share.Amount != billed.GetValueOrDefault(sc)
            let numbers = weights.Count > 1 && shares.ContainsKey(sc)
                ? $"{amount} × {weights[sc]} / {weights.Values.Sum()}{DayCharges.Spare(share)}"
                : ""
            select Line(
                sc,
                charge,
                formula,
                numbers,
                share.Amount,
                before.Count == 0 ? null : billed.GetValueOrDefault(sc)
            );
    }

    private DraftLine Line(string sc, MarketCharge charge, string formula, string numbers, Money now, Money? billed)
    {
        var (terms, due) = (ChargeTerms.Of(charge), now - (billed ?? Money.Zero));
        var total = new Working(terms.Title, formula, numbers, $"{now}", terms.Section);
        var workings = new Workings(
            billed is null
                ? [total]
                :
                [
                    total,
                    new(
                        "Correction",
                        "as it now stands - as billed before",
                        $"{now} - ({billed})",
                        $"{due}",
                        BookTerms.Settlements
                    ),
                ]
        );
        return new DraftLine(
            sc,
            new InvoiceLine("", 0, LineKind.Refund, Month, null, null, due, null, $"{terms.Title}, {Id}", workings)
            {
                Charge = charge,
                Basis = Id,
            },
            []
        );
    }
}
