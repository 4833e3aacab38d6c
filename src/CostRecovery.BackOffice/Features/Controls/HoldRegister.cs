namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>Says which exceptions hold their steps. It reads on from its context, so it lives no longer.</summary>
internal sealed class HoldRegister(BooksContext db, Office office)
{
    public bool ControlsAreOn { get; } = db.ControlsAreOn();

    public ExceptionThresholds Thresholds => field ??= office.ThresholdsIn(db);

    private ILookup<string, string> Approved => field ??= ByFigures(db.ApprovedProposals(ProposalKind.ReleaseHold));

    private ILookup<string, string> Pending => field ??= ByFigures(db.PendingProposals(ProposalKind.ReleaseHold));

    public ExceptionStanding StandingOf(ExceptionItem item)
    {
        var figures = Holds.Figures(item);
        var approved = Approved[figures].FirstOrDefault();
        var status = Holds.StatusOf(item, ControlsAreOn, isReleased: approved is not null);
        return status switch
        {
            ExceptionStatus.Released => new(item, status, approved),
            ExceptionStatus.Held => new(item, status, Pending[figures].FirstOrDefault()),
            _ => new(item, status, Release: null),
        };
    }

    /// <summary>A release stores the figures that it covers, those of one exception to a line.</summary>
    public static string[] FiguresIn(Proposal release) =>
        release.Content.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static ILookup<string, string> ByFigures(List<Proposal> releases) =>
        releases
            .SelectMany(FiguresIn, (release, figures) => (Figures: figures, release.Number))
            .ToLookup(each => each.Figures, each => each.Number);
}
