namespace CostRecovery.App.Web;

/// <summary>What the frame around every page shows.</summary>
internal sealed class LayoutView(Actor? reader)
{
    public required string OfficeName { get; init; }

    /// <summary>The address of the office's logo, if it has one.</summary>
    public string? Logo { get; init; }

    /// <summary>The books have no user, so a visitor is told of the set-up's link.</summary>
    public bool SaysNobodyCanSignIn { get; init; }

    /// <summary>For an administrator who has left the set-up before its end.</summary>
    public bool LeadsBackToSetup { get; init; }

    public required LocalDate Today { get; init; }

    public required bool IsDemo { get; init; }

    /// <summary>The last verification, if it failed and the reader oversees the books.</summary>
    public required VerifyOutcome? FailedVerification { get; init; }

    /// <summary>Staff are told so on their home page.</summary>
    public required bool SaysControlsAreOff { get; init; }

    /// <summary>Of administrators whom one person has reset lately. Staff see them on their home page.</summary>
    public required IReadOnlyList<string> ResetNotices { get; init; }

    public required MenuView Menu { get; init; }

    public required int UnreadNews { get; init; }

    public required IReadOnlyList<string> Messages { get; init; }

    public Actor? Reader => reader;

    public string ReaderRole =>
        string.Join(" · ", new[] { reader?.Role.Label(), reader?.Sc, reader?.Owner }.OfType<string>());
}
