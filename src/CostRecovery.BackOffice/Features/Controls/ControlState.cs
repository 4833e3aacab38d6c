namespace CostRecovery.BackOffice.Features.Controls;

/// <param name="Shown">Its value, or a mask in place of a secret.</param>
public sealed record ShownSetting(SettingKey Key, string Shown);

/// <summary>Whether controls are on, and what goes with that.</summary>
/// <param name="Latest">Null if they were never on.</param>
/// <param name="Settings">Those that are stored, or while controls are off, those that would be.</param>
/// <param name="WhoIsMissing">Why they cannot be turned on, if they cannot.</param>
public sealed record ControlState(
    ControlSwitch? Latest,
    IReadOnlyList<ShownSetting> Settings,
    string? WhoIsMissing,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>What turning them on does.</summary>
    public static IReadOnlyList<string> Effects { get; } =
    [
        "An exception holds its step until the inputs are put right, or two people release it.",
        "The thresholds, the calendar, the letterhead, the bank accounts and the mail server are kept in the books. "
            + "No setting overrides them, and two people change them.",
        "Two people change a unit's SC or owner, enter a tariff order, withdraw a row, close a month, "
            + "and enter credits and fees beyond 100.00 a month in each trust and the market account.",
        "The last administrator, clerk and Finance user cannot be disabled or given another role.",
        "Turning controls off takes two people.",
    ];

    public bool IsOn => Latest is { IsOn: true };

    public string Summary =>
        Latest switch
        {
            null => "Controls are off.",
            { IsOn: true } => $"Controls are on, turned on by {Latest.Author} at {Latest.Recorded.Iso()}.",
            _ => $"Controls are off, since {Latest.Author} approved {Latest.Proposal} at {Latest.Recorded.Iso()}.",
        };
}
