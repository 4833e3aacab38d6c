using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

/// <summary>A step of the set-up. _StepLayout draws the list of steps around it, and what it still lacks.</summary>
internal abstract class StepPage(SetupService setup, Settings settings) : OfficePage
{
    public abstract SetupStep Step { get; }

    public StepTerms Terms => StepTerms.Of(Step);

    public SetupProgress Progress { get; private set; } = null!;

    public SetupStanding Standing => Progress[Step];

    /// <summary>The step's own form goes on to the next, so the way on beneath it only skips.</summary>
    public virtual bool IsOneForm => false;

    protected SetupService Setup => setup;

    protected Settings Settings => settings;

    internal override void LoadView() => Progress = setup.Progress(settings.Controlled());
}
