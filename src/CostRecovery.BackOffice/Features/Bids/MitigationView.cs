using CostRecovery.BackOffice.Explaining;

namespace CostRecovery.BackOffice.Bidding;

/// <param name="Fixing">Null while the hour follows today's inputs.</param>
public sealed record MitigationView(
    TradeHour Hour,
    FixedMitigation? Fixing,
    HourMitigation Test,
    IReadOnlyList<DispatchReview> ForReview,
    string? ReviewWaits
)
{
    public Explanation Explain() =>
        new(
            $"Mitigation of {Hour}",
            [
                ("Result", Test.Result.Code()),
                ("Fixed", Fixing?.FixedOn.Iso() ?? "not yet, so this follows today's inputs"),
                ("Period", Hour.Period().Code()),
            ],
            [("Workings", Test.Explain())]
        );
}
