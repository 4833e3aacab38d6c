namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>In the order in which they are best done.</summary>
public enum SetupStep
{
    Letterhead,
    BankAccounts,
    Mail,
    Staff,
    Coordinators,
    Units,
    Payees,
    Forecast,
    History,
    SampleInvoice,
    GoLive,
}

public enum SetupStatus
{
    Done,
    Needed,
    Advised,

    /// <summary>There is nothing to do, or nothing that the books would show.</summary>
    Optional,
}

/// <summary>Something that is missing, in a sentence that says what follows from that.</summary>
public sealed record SetupGap(SetupStep Step, string Text, bool StopsGoingLive)
{
    /// <summary>It concerns what the office does not use yet, and so leaves its step done.</summary>
    public bool IsForLater { get; init; }
}

/// <param name="Has">What the books hold for the step, in a few words. Null if nothing.</param>
public sealed record SetupStanding(SetupStep Step, string? Has, IReadOnlyList<SetupGap> Gaps)
{
    public SetupStatus Status =>
        this switch
        {
            _ when Gaps.Any(gap => gap.StopsGoingLive) => SetupStatus.Needed,
            _ when Gaps.Any(gap => !gap.IsForLater) => SetupStatus.Advised,
            { Has: not null } => SetupStatus.Done,
            { Step: SetupStep.GoLive } => SetupStatus.Needed,
            _ => SetupStatus.Optional,
        };
}

/// <summary>How far the set-up has come. It is worked out from the books, so work done by any door counts.</summary>
public sealed record SetupProgress(bool IsLive, bool AreControlsOn, IReadOnlyList<SetupStanding> Steps)
{
    public IReadOnlyList<SetupGap> Obstacles => [.. Gaps.Where(gap => gap.StopsGoingLive)];

    public IReadOnlyList<SetupGap> Advice => [.. Gaps.Where(gap => !gap.StopsGoingLive)];

    public bool IsFinished => IsLive && AreControlsOn;

    /// <summary>Where to resume. Null once nothing is needed.</summary>
    public SetupStep? FirstNeeded => Steps.FirstOrDefault(each => each.Status == SetupStatus.Needed)?.Step;

    private IEnumerable<SetupGap> Gaps => Steps.SelectMany(each => each.Gaps);

    public SetupStanding this[SetupStep step] => Steps.Single(each => each.Step == step);
}
