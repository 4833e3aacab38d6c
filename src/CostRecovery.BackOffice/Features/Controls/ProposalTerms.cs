namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>What each kind of proposal is called, and what its approval does.</summary>
internal sealed record ProposalTerms(ProposalKind Kind, string Title)
{
    private static readonly ProposalTerms[] All =
    [
        new(ProposalKind.ControlsOff, "Turn controls off") { CarryOut = Switching.TurnOff },
        new(ProposalKind.ChangeSettings, "Change settings")
        {
            WhyStale = SettingChanges.WhyStale,
            CarryOut = SettingChanges.Store,
        },
        // The approval itself is the release: a held step looks for it.
        new(ProposalKind.ReleaseHold, "Release a hold"),
    ];

    /// <summary>Why it can no longer be approved as it stands. Null while it can.</summary>
    public Func<BooksContext, Proposal, string?> WhyStale { get; private init; } = (_, _) => null;

    /// <summary>Runs in the transaction that stores the approval.</summary>
    public Action<Change, Proposal> CarryOut { get; private init; } = (_, _) => { };

    public static ProposalTerms Of(ProposalKind kind) => All.Single(terms => terms.Kind == kind);
}
