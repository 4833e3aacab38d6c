namespace CostRecovery.Core.Trusts;

/// <summary>A Start-Up Fuel Cost Invoice (2.5.23.3.7.6). <paramref name="FuelMmbtu"/> is all that was burnt from first fire to synchronization.</summary>
public sealed record StartupClaim(
    string Id,
    string Unit,
    LocalDate Submitted,
    LocalDate? Verified,
    Instant? InstructionAt,
    Instant FirstFireAt,
    Instant? LastSynchronizedAt,
    Instant SynchronizedAt,
    Quantity FuelMmbtu,
    Quantity? GasPrice,
    Money RmrCost
) : Claim(Id, Unit, Submitted, Verified)
{
    public override Trust Trust => Trust.Startup;

    public override YearMonth CostMonth => CostDate.ToYearMonth();

    public override bool IsSubmittedBeforeItsCost => Submitted < CostDate;

    public override LocalDate CostDate => SynchronizedAt.PacificDate();

    /// <summary>The day whose proxy, and whose month's portfolio, price the fuel.</summary>
    public LocalDate GasDay => WindowOpens.PacificDate();

    internal override string DuplicateKey => KeyOf(Unit, SynchronizedAt);

    internal static string KeyOf(string unit, Instant synchronizedAt) => $"{unit}\n{synchronizedAt.Iso()}";

    private Instant WindowOpens =>
        Instant.Max(
            Instant.Max(FirstFireAt, InstructionAt ?? Instant.MinValue),
            LastSynchronizedAt ?? Instant.MinValue
        );

    private string Section => Trust.Sections.Submission;

    internal override bool IsBefore(LocalDate trustsBegin) => CostDate < trustsBegin;

    internal override Assessment Assess(Resource unit, ClaimFacts facts)
    {
        if (InstructionAt is not { } instruction || instruction >= SynchronizedAt)
        {
            return Assessment.Reject(
                Rejection.NoDispatch,
                "no ISO Dispatch instruction came before the unit synchronized",
                Section
            );
        }

        var (opens, gasDay) = (WindowOpens, GasDay);
        if (facts.ProxyOn(gasDay) is not { Price: { } proxy, Date: var proxyDate })
        {
            return Assessment.Hold($"a gas price on or before {gasDay.Iso()}", Section);
        }

        var portfolio = facts.Portfolio(unit.Owner, gasDay.ToYearMonth());
        if (GasPrice > proxy && portfolio.Count == 0)
        {
            return Assessment.Reject(
                Rejection.NoPortfolio,
                $"the price of {Price(GasPrice.Value.Exact)} is above the proxy of {Price(proxy.Exact)}, and {unit.Owner} has filed no gas portfolio for {gasDay.ToYearMonth().Iso()}; it can be sent again at the proxy",
                Section
            );
        }

        var steps = new List<Working>();
        var eligible = EligibleMinutes(opens, instruction, unit.StartupMinutes, steps);
        steps.Add(
            new(
                "Gas proxy, $/MMBtu",
                $"the latest price on or before the gas day {gasDay.Iso()}, which is that of {proxyDate.Iso()}",
                "",
                Price(proxy.Exact),
                "2.5.23.3.4"
            )
        );
        var price = AllowedPrice(proxy, portfolio, steps);

        // Fuel is taken to burn evenly from first fire to synchronization.
        var burning = MinutesToSynchronization(FirstFireAt);
        var exact = FuelMmbtu.Exact * price * eligible / burning;
        steps.Add(
            Working.Rounding(
                "Start-Up Fuel Costs",
                "MMBtu burnt × price × eligible minutes / minutes from first fire to synchronization",
                $"{FuelMmbtu} × {Price(price)} × {eligible} / {burning}",
                exact,
                Section
            )
        );

        var payable = Money.Max(Money.Zero, Money.Round(exact) - RmrCost);
        steps.Add(
            new(
                "Payable",
                "Start-Up Fuel Costs - costs in an RMR Contract, never below zero",
                $"{Money.Round(exact)} - {RmrCost}",
                $"{payable}",
                Trust.Sections.Payment
            )
        );
        return Assessment.Pay(payable, steps);
    }

    private Fraction EligibleMinutes(Instant opens, Instant instruction, Quantity? startupMinutes, List<Working> steps)
    {
        steps.Add(
            new(
                "Window opens",
                "the latest of first fire, the ISO's instruction and any last synchronization",
                $"latest of {FirstFireAt.Iso()}, {instruction.Iso()}{(LastSynchronizedAt is { } last ? $", {last.Iso()}" : "")}",
                opens.Iso(),
                "Master Definitions"
            )
        );

        var window = MinutesToSynchronization(opens);
        var eligible = startupMinutes is { } most ? Fraction.Min(window, most.Exact) : window;
        steps.Add(
            new(
                "Eligible minutes",
                $"minutes from then to synchronization at {SynchronizedAt.Iso()}{(startupMinutes is null ? "" : ", at most the unit's start-up time")}",
                startupMinutes is null ? "" : $"lesser of {window} and {startupMinutes}",
                $"{eligible}",
                Section
            )
        );
        return eligible;
    }

    /// <summary>A price above the proxy is allowed as far as the owner's whole portfolio bears it out.</summary>
    private Fraction AllowedPrice(Quantity proxy, IReadOnlyList<GasTransaction> portfolio, List<Working> steps)
    {
        Fraction Allow(Fraction price, string formula, string numbers = "")
        {
            steps.Add(new("Price, $/MMBtu", formula, numbers, Price(price), Section));
            return price;
        }

        if (GasPrice is not { } claimed)
        {
            return Allow(proxy.Exact, "the proxy, since the claim names no price");
        }

        if (!(claimed > proxy))
        {
            return Allow(claimed.Exact, "as claimed, since that is not above the proxy");
        }

        var spent = portfolio.Sum(deal => deal.Mmbtu.Exact * deal.Price.Exact);
        var volume = portfolio.Sum(deal => deal.Mmbtu);
        var average = spent / volume.Exact;
        steps.Add(
            new(
                "Portfolio average, $/MMBtu",
                "cost / MMBtu over the owner's gas transactions in the gas day's month, not rounded",
                $"{Price(spent)} / {volume}",
                Price(average),
                Section
            )
        );
        return Allow(
            Fraction.Min(claimed.Exact, Fraction.Max(proxy.Exact, average)),
            "as claimed, but no more than the greater of the proxy and the portfolio average",
            $"lesser of {Price(claimed.Exact)} and (greater of {Price(proxy.Exact)} and {Price(average)})"
        );
    }

    private Fraction MinutesToSynchronization(Instant from) =>
        new((SynchronizedAt - from).BclCompatibleTicks, NodaConstants.TicksPerMinute);

    private static string Price(Fraction price) => price.Show(2, 10);
}
