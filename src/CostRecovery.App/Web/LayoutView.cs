namespace CostRecovery.App.Web;

/// <summary>What the frame around every page shows.</summary>
internal sealed class LayoutView(Actor? reader, PathString path)
{
    public required string OfficeName { get; init; }

    public required LocalDate Today { get; init; }

    public required bool IsDemo { get; init; }

    /// <summary>The last verification, if it failed and the reader oversees the books.</summary>
    public required VerifyOutcome? FailedVerification { get; init; }

    /// <summary>Staff are told so on their home page.</summary>
    public required bool SaysControlsAreOff { get; init; }

    /// <summary>Of administrators whom one person has reset lately. Staff see them on their home page.</summary>
    public required IReadOnlyList<string> ResetNotices { get; init; }

    /// <summary>How many things wait for a second person.</summary>
    public required int WaitingApprovals { get; init; }

    public required int UnreadNews { get; init; }

    public required IReadOnlyList<string> Messages { get; init; }

    public Actor? Reader => reader;

    public string ReaderRole =>
        string.Join(" · ", new[] { reader?.Role.Label(), reader?.Sc, reader?.Owner }.OfType<string>());

    public IEnumerable<IGrouping<string, MenuItem>> MenuGroups => Navigation.Menu(reader).GroupBy(item => item.Group);

    public MenuItem? CurrentItem { get; } =
        Navigation.Menu(reader).Where(item => path.StartsWithSegments(item.Path)).MaxBy(item => item.Path.Length);

    /// <summary>Null for an item that has no count, or nothing to count.</summary>
    public int? CountOf(MenuItem item) =>
        item.Path switch
        {
            Links.Approvals when WaitingApprovals > 0 => WaitingApprovals,
            Links.News when UnreadNews > 0 => UnreadNews,
            _ => null,
        };
}
