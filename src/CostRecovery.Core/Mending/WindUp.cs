namespace CostRecovery.Core.Mending;

/// <summary>What a trust's agenda asks of the books once it is winding up.</summary>
/// <param name="HasLeftovers">Whether corrections or adjustments wait for an invoice of that date.</param>
/// <param name="CanPay">Whether there are both funds and claims owed on that date.</param>
public sealed record WindingUp(
    YearMonth LastMonth,
    LocalDate Since,
    Func<LocalDate, bool> HasLeftovers,
    Func<LocalDate, bool> CanPay
);

/// <summary>Ending a trust (2.5.23.3.6.2, 2.5.23.3.7.2). The tariff is silent on it, so all of this is our choice.</summary>
public static class WindUp
{
    /// <summary>From its approval no rate is published and no later month is charged.</summary>
    public static MendPlan Begin(Trust trust, YearMonth lastMonth, TrustAgenda agenda)
    {
        var unbilled = agenda
            .Forecast.First.Onwards()
            .TakeWhile(month => month <= lastMonth)
            .Where(month => !agenda.IsDone(StepKind.Billing, month))
            .Select(month => (YearMonth?)month)
            .FirstOrDefault();
        var lastBilled = agenda.Done.Where(step => step.Kind == StepKind.Billing).Max(step => (YearMonth?)step.Month);
        var obstacle =
            unbilled is { } first ? $"{first.Iso()} is not billed yet"
            : lastBilled is null ? "it has billed no month"
            : lastBilled > lastMonth ? $"it has already billed {lastBilled.Value.Iso()}"
            : null;
        var dropped = agenda
            .Done.Where(step => step.Kind == StepKind.RateNotice && step.Month > lastMonth)
            .Select(step => step.Month.Iso())
            .Order(StringComparer.Ordinal)
            .ToList();
        return obstacle is not null
            ? throw new RefusedException(
                $"The {trust.Book.Code()} trust cannot end with {lastMonth.Iso()}: {obstacle}."
            )
            : new MendPlan(
                trust.Book,
                lastMonth.Iso(),
                Money.Zero,
                $"Winding up begins, after {lastMonth.Iso()}",
                [
                    new(
                        "Last month charged",
                        $"no later month is ever billed{(dropped.Count == 0 ? "" : $", although a rate was published for {string.Join(", ", dropped)}")}",
                        "",
                        lastMonth.Iso(),
                        trust.Sections.Charge
                    ),
                ],
                []
            );
    }

    /// <summary>What must still be done before the cash can be handed back.</summary>
    public static IEnumerable<string> Obstacles(
        Position position,
        bool hasLeftovers,
        int undecidedClaims,
        int unmatchedEntries,
        Money inOtherAccounts
    ) =>
        new (bool Holds, string Remedy)[]
        {
            (hasLeftovers, "bill its last corrections and adjustments, by doing the due steps"),
            (undecidedClaims > 0, $"decide its open claims ({undecidedClaims})"),
            (position.Receivable > Money.Zero, $"collect or write off the {position.Receivable} that SCs owe"),
            (position.Payable > Money.Zero, $"pay the {position.Payable} owed on claims"),
            (
                position.Payable + position.Credits > position.Cash + position.Receivable,
                $"bill the {position.Payable + position.Credits - position.Cash - position.Receivable} that it is short, by adjustments"
            ),
            (
                position.Suspense != Money.Zero
                    || position.Commingled != Money.Zero
                    || inOtherAccounts != Money.Zero
                    || position[new Account(AccountKind.Unexplained)] != Money.Zero,
                "clear what is in suspense or commingled"
            ),
            (unmatchedEntries > 0, $"match its open bank entries ({unmatchedEntries})"),
        }
            .Where(obstacle => obstacle.Holds)
            .Select(obstacle => obstacle.Remedy);

    /// <summary>Each SC gets its credit, and a share of the rest by what it was charged. That leaves exactly 0.00.</summary>
    /// <param name="charged">All that each SC was billed, less what was written off.</param>
    public static MendPlan ReturnSurplus(Trust trust, Position position, IReadOnlyDictionary<string, Money> charged)
    {
        var surplus = position.Cash - position.Credits;
        var weights = charged.Where(sc => sc.Value > Money.Zero).ToDictionary();
        if (surplus > Money.Zero && weights.Count == 0)
        {
            throw new RefusedException(
                $"No SC was charged anything, so the surplus of {surplus} cannot be shared by charges. Credit it to SCs by adjustments."
            );
        }

        var shares =
            surplus == Money.Zero
                ? new Dictionary<string, Share>()
                : Split.ByLargestRemainder(surplus, weights.Select(sc => (sc.Key, sc.Value.Cents)));
        var lines = (
            from sc in shares
                .Keys.Union(
                    position
                        .Balances.Keys.Where(account => account.Kind == AccountKind.Receivable)
                        .Select(account => account.Party)
                )
                .Order(StringComparer.Ordinal)
            let credit = -position[Account.Receivable(sc)]
            let share = shares.GetValueOrDefault(sc).Amount
            where credit + share > Money.Zero
            select new MendLine(Mended.Account, sc, sc)
            {
                Cash = -(credit + share),
                Receivable = credit,
                Surplus = share,
            }
        ).ToList();
        var table = WorkingTable.Of(
            lines,
            ("SC", line => line.Sc),
            ("Charged", line => $"{weights.GetValueOrDefault(line.Sc)}"),
            ("Share of the surplus", line => $"{line.Surplus}"),
            ("Credit", line => $"{line.Receivable}"),
            ("Returned", line => $"{-line.Cash}")
        );
        return new MendPlan(
            trust.Book,
            trust.Book.Code(),
            position.Cash,
            "Surplus and credits returned",
            [
                new(
                    "Surplus",
                    "cash - credits held for SCs",
                    $"{position.Cash} - {position.Credits}",
                    $"{surplus}",
                    trust.Sections.Account
                ),
                new(
                    "Returned",
                    "each SC's credit + surplus × what it was charged / all charges, with spare cents to the largest remainders",
                    "",
                    $"{position.Cash}",
                    trust.Sections.Account,
                    table
                ),
            ],
            lines
        );
    }
}
