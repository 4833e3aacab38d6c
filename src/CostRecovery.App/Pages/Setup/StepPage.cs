using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

/// <summary>A step of the set-up. _StepLayout draws the list of steps around it, and what it still lacks.</summary>
internal abstract class StepPage(SetupService setup, Settings settings) : OfficePage
{
    public abstract SetupStep Step { get; }

    public StepTerms Terms => StepTerms.Of(Step);

    /// <summary>Read when it is first asked for, which <see cref="LoadView"/> does at the latest.</summary>
    public SetupProgress Progress => field ??= setup.Progress(settings.Controlled());

    public SetupStanding Standing { get; private set; } = null!;

    /// <summary>The step's own form goes on to the next, so the way on beneath it only skips.</summary>
    public virtual bool IsOneForm => false;

    protected SetupService Setup => setup;

    protected Settings Settings => settings;

    internal override void LoadView() => Standing = Progress[Step];
}
