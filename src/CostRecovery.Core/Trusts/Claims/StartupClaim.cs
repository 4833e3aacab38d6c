namespace CostRecovery.Core.Trusts;

/// <summary>
/// A Start-Up Fuel Cost Invoice (2.5.23.3.7.6). <paramref name="FuelMmbtu"/> is all that was burnt from first fire to
/// synchronization.
/// </summary>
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

    private Instant WindowOpens
    {
        get
        {
            var firedAndInstructed = Instant.Max(FirstFireAt, InstructionAt ?? Instant.MinValue);
            return Instant.Max(firedAndInstructed, LastSynchronizedAt ?? Instant.MinValue);
        }
    }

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

        var gasDay = GasDay;
        if (facts.ProxyOn(gasDay) is not { Price: { } proxy, Date: var proxyDate })
        {
            return Assessment.Hold($"a gas price on or before {gasDay.Iso()}", Section);
        }

        var gasMonth = gasDay.ToYearMonth();
        var portfolio = facts.Portfolio(unit, gasMonth);
        if (GasPrice is { } claimed && claimed > proxy && portfolio.Count == 0)
        {
            var why =
                $"the price of {Price(claimed.Exact)} is above the proxy of {Price(proxy.Exact)}, "
                + $"and {unit.Owner} has filed no gas portfolio for {gasMonth.Iso()}; "
                + "it can be sent again at the proxy";
            return Assessment.Reject(Rejection.NoPortfolio, why, Section);
        }

        List<Working> steps = [WindowStep(instruction)];
        var eligibleMinutes = EligibleMinutes(unit.StartupMinutes, steps);
        steps.Add(ProxyStep(gasDay, proxyDate, proxy));
        var price = AllowedPrice(proxy, portfolio, steps);
        var fuelCost = FuelCost(price, eligibleMinutes, steps);
        var payable = LessRmrCost(fuelCost, steps);
        return Assessment.Pay(payable, steps);
    }

    private Working WindowStep(Instant instruction)
    {
        var lastSynchronization = LastSynchronizedAt is { } last ? $", {last.Iso()}" : "";
        return new(
            "Window opens",
            "the latest of first fire, the ISO's instruction and any last synchronization",
            $"latest of {FirstFireAt.Iso()}, {instruction.Iso()}{lastSynchronization}",
            WindowOpens.Iso(),
            "Master Definitions"
        );
    }

    private Fraction EligibleMinutes(Quantity? startupMinutes, List<Working> steps)
    {
        var window = MinutesToSynchronization(WindowOpens);
        var eligible = window;
        var formula = $"minutes from then to synchronization at {SynchronizedAt.Iso()}";
        var numbers = "";
        if (startupMinutes is { } most)
        {
            eligible = Fraction.Min(window, most.Exact);
            formula += ", at most the unit's start-up time";
            numbers = $"lesser of {window} and {most}";
        }

        steps.Add(new("Eligible minutes", formula, numbers, $"{eligible}", Section));
        return eligible;
    }

    private static Working ProxyStep(LocalDate gasDay, LocalDate proxyDate, Quantity proxy) =>
        new(
            "Gas proxy, $/MMBtu",
            $"the latest price on or before the gas day {gasDay.Iso()}, which is that of {proxyDate.Iso()}",
            "",
            Price(proxy.Exact),
            "2.5.23.3.4"
        );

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

        if (claimed.Millionths <= proxy.Millionths)
        {
            return Allow(claimed.Exact, "as claimed, since that is not above the proxy");
        }

        var average = PortfolioAverage(portfolio, steps);
        var ceiling = Fraction.Max(proxy.Exact, average);
        return Allow(
            Fraction.Min(claimed.Exact, ceiling),
            "as claimed, but no more than the greater of the proxy and the portfolio average",
            $"lesser of {Price(claimed.Exact)} and (greater of {Price(proxy.Exact)} and {Price(average)})"
        );
    }

    private Fraction PortfolioAverage(IReadOnlyList<GasTransaction> portfolio, List<Working> steps)
    {
        var spent = portfolio.Sum(deal => deal.Mmbtu.Exact * deal.Price.Exact);
        var volume = portfolio.Sum(deal => deal.Mmbtu.Exact);
        var average = spent / volume;
        var step = new Working(
            "Portfolio average, $/MMBtu",
            "cost / MMBtu over the owner's gas transactions in the gas day's month, not rounded",
            $"{Price(spent)} / {volume}",
            Price(average),
            Section
        );
        steps.Add(step);
        return average;
    }

    /// <summary>Fuel is taken to burn evenly from first fire to synchronization.</summary>
    private Money FuelCost(Fraction price, Fraction eligibleMinutes, List<Working> steps)
    {
        var burningMinutes = MinutesToSynchronization(FirstFireAt);
        var exact = FuelMmbtu.Exact * price * eligibleMinutes / burningMinutes;
        var step = Working.Rounding(
            "Start-Up Fuel Costs",
            "MMBtu burnt × price × eligible minutes / minutes from first fire to synchronization",
            $"{FuelMmbtu} × {Price(price)} × {eligibleMinutes} / {burningMinutes}",
            exact,
            Section
        );
        steps.Add(step);
        return Money.Round(exact);
    }

    private Money LessRmrCost(Money fuelCost, List<Working> steps)
    {
        var payable = Money.Max(Money.Zero, fuelCost - RmrCost);
        var step = new Working(
            "Payable",
            "Start-Up Fuel Costs - costs in an RMR Contract, never below zero",
            $"{fuelCost} - {RmrCost}",
            $"{payable}",
            Trust.Sections.Payment
        );
        steps.Add(step);
        return payable;
    }

    private Fraction MinutesToSynchronization(Instant from) =>
        new((SynchronizedAt - from).BclCompatibleTicks, NodaConstants.TicksPerMinute);

    private static string Price(Fraction price) => price.Show(2, 10);
}
