namespace CostRecovery.Core.Participants;

/// <summary>What keeps a resource, a day's proxy figures or an SC's demand out of the books.</summary>
public static class ParticipantValidation
{
    public static Fault? Check(Resource unit) =>
        unit.Pmin > unit.Pmax ? new(nameof(unit.Pmin), $"{unit.Pmin} is above pmax, {unit.Pmax}") : null;

    /// <summary>Claims and trades name a unit, so it keeps at least one row.</summary>
    public static Fault? CheckWithdrawn(Resource unit, int rowsLeft) =>
        rowsLeft == 0 ? new(nameof(unit.Id), $"{unit.Id} would have no row left: enter the right one first") : null;

    /// <summary>A day without a row takes the latest figures before it (2.5.23.3.4).</summary>
    public static Fault? Check(GasPrice day) =>
        day is { Price: null, NoxPrice: null }
            ? new(nameof(day.Price), "is blank: leave out a day that has no price", IsBlank: true)
            : null;

    /// <summary>The fault of a day that has both a total and hours, and so would be charged twice.</summary>
    public static Fault DemandGivenBothWays(Demand demand) =>
        new(
            nameof(demand.Hour),
            $"{demand.Sc} would have both a daily total and hours for {demand.Date.Iso()}, counting what is stored: "
                + "a day keeps the form in which it first came"
        );
}
