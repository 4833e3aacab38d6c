using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class IndexPage(SetupService setup, Settings settings) : OfficePage
{
    public SetupProgress Progress { get; private set; } = null!;

    public string Lead =>
        Progress switch
        {
            { IsFinished: true } =>
                "The office is live, with controls on. A change that bears on money takes two people.",
            { IsLive: true } => "The office is live, but controls are off. The last step turns them on.",
            _ => "Each step is saved as you go, so you can leave and come back. Nothing is billed until you go live.",
        };

    public Link? Resume =>
        Progress.FirstNeeded is { } step && !Progress.IsFinished
            ? new Link(StepTerms.Of(step).Address, $"Next: {StepTerms.Of(step).Title}")
            : null;

    /// <summary>What the step has and lacks, or else what it is for.</summary>
    public static IEnumerable<string> LinesOf(SetupStanding standing)
    {
        var lines = standing.Gaps.Select(gap => gap.Text).Prepend(standing.Has).OfType<string>();
        return lines.DefaultIfEmpty(StepTerms.Of(standing.Step).Why);
    }

    public static string? StyleOf(SetupStatus status) =>
        status switch
        {
            SetupStatus.Done => "done",
            SetupStatus.Needed => "due",
            _ => null,
        };

    internal override void LoadView() => Progress = setup.Progress(settings.Controlled());
}
