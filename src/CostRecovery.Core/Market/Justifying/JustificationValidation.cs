namespace CostRecovery.Core.Market;

/// <summary>What keeps a cost justification out of the books (2.5.23.3.5).</summary>
public static class JustificationValidation
{
    public static IEnumerable<Fault> CheckFromStaff(Justification justification)
    {
        if (justification.Filed < justification.Date)
        {
            yield return new(nameof(justification.Filed), $"{justification.Filed.Iso()} is before the trade date");
        }

        if (CheckAcceptance(justification) is { } early)
        {
            yield return early;
        }

        foreach (var (component, why) in justification.Barred())
        {
            yield return new(component, why);
        }
    }

    /// <summary>The ISO has filled in the day of filing, which is today.</summary>
    public static IEnumerable<Fault> CheckFromGenerator(Justification justification)
    {
        if (justification.Filed < justification.Date)
        {
            yield return new(nameof(justification.Date), "is still to come");
        }

        if (justification.Accepted is not null)
        {
            yield return Fault.ForStaffOnly(nameof(justification.Accepted));
        }

        if (CheckAcceptance(justification) is { } early)
        {
            yield return early;
        }

        if (!justification.HasComponents)
        {
            yield return new(
                nameof(justification.Fuel),
                "or another component is needed: a justification breaks the bid's cost down"
            );
        }

        foreach (var (component, why) in justification.Barred())
        {
            yield return new(component, why);
        }
    }

    /// <summary>A Must-Offer Generator's components rest on its gas portfolio for the month (2.5.23.3.5).</summary>
    public static Fault? CheckPortfolio(Justification justification, Units units, GasPortfolios portfolios)
    {
        if (!justification.HasComponents || units.On(justification.Resource, justification.Date) is not { } unit)
        {
            return null;
        }

        var month = justification.Date.ToYearMonth();
        if (!justification.NeedsGasPortfolio(unit) || portfolios.Of(unit.Owner, unit.Sc, month).Any())
        {
            return null;
        }

        return new(
            nameof(justification.Resource),
            $"is a Must-Offer Generator's, so {unit.Owner}'s gas portfolio for {month.Iso()} must be filed first "
                + "(2.5.23.3.5)"
        );
    }

    /// <summary>
    /// What stands when a stored justification comes again. A list of dates, as an office keeps it, must not wipe out
    /// the components that came on the form.
    /// </summary>
    public static Justification Merge(Justification stored, Justification later) =>
        later.HasComponents
            ? later
            : stored with
            {
                Resource = later.Resource,
                Date = later.Date,
                Hour = later.Hour,
                Filed = later.Filed,
                Accepted = later.Accepted,
            };

    private static Fault? CheckAcceptance(Justification justification) =>
        justification.Accepted is { } accepted && accepted < justification.Filed
            ? new(
                nameof(justification.Accepted),
                $"{accepted.Iso()} is before it was filed, on {justification.Filed.Iso()}"
            )
            : null;
}
