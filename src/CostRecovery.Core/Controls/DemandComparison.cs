namespace CostRecovery.Core.Controls;

/// <param name="Amount">Its charge. Null where the month has no rate yet.</param>
public sealed record MonthFigures(Quantity Mwh, int Days, Money? Amount);

/// <summary>An SC's month beside the month before, as a preview shows it.</summary>
public sealed record DemandComparison(string Sc, MonthFigures Now, MonthFigures Before)
{
    public Money? Change => Now.Amount - Before.Amount;

    /// <summary>Of the MWh, to one decimal. Null where the month before has none.</summary>
    public decimal? ChangePercent =>
        Before.Mwh == Quantity.Zero
            ? null
            : Ratios.Percent((Now.Mwh - Before.Mwh).Exact, Before.Mwh.Exact, decimals: 1).RoundToUnits(1) * 0.1m;

    /// <summary>A row for each SC that filed in either month.</summary>
    public static IReadOnlyList<DemandComparison> Of(
        DemandExceptions rules,
        (IReadOnlyList<FiledMonth> Filed, Rate? Rate) now,
        (IReadOnlyList<FiledMonth> Filed, Rate? Rate) before
    )
    {
        MonthFigures FiguresOf(string sc, (IReadOnlyList<FiledMonth> Filed, Rate? Rate) month)
        {
            var filed = month.Filed.FirstOrDefault(each => each.Sc == sc);
            var mwh = rules.Billable(filed);
            var amount = month.Rate is { } rate ? Money.Round(rate.Exact * mwh.Exact) : (Money?)null;
            return new MonthFigures(mwh, filed?.Days ?? 0, amount);
        }

        var scs = now.Filed.Concat(before.Filed).Select(each => each.Sc).Distinct().Order(StringComparer.Ordinal);
        return [.. scs.Select(sc => new DemandComparison(sc, FiguresOf(sc, now), FiguresOf(sc, before)))];
    }
}
