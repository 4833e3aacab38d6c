using CostRecovery.BackOffice.Explaining;

namespace CostRecovery.BackOffice.Bidding;

public sealed record LevelsView(
    Resource Unit,
    LocalDate Date,
    FixedLevels? Fixing,
    IReadOnlyList<(ReferenceLevel Level, Workings Workings)> Levels
)
{
    public Explanation Explain() =>
        new(
            $"Reference levels of {Unit.Id} on {Date.Iso()}",
            [
                ("Range", $"{Unit.Pmin} to {Unit.Pmax} MW"),
                ("Fixed", Fixing?.FixedOn.Iso() ?? "not yet, so they follow today's inputs"),
            ],
            [.. Levels.Select(each => (TitleOf(each.Level), each.Workings))]
        );

    private static string TitleOf(ReferenceLevel level)
    {
        var amount = level.Level?.ToString() ?? "no level";
        return $"{level.Period.Code()}, segment {level.Segment}: {amount} ({level.Method.Code()})";
    }
}
