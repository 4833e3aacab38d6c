using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Controls;

[Allow(Who.Staff)]
internal sealed class IndexPage(
    ControlService controls,
    ProposalService proposals,
    SetupService setup,
    Settings settings
) : OfficePage
{
    private IReadOnlyList<ProposalDetails> pending = [];

    public static IReadOnlyList<string> Effects => ControlState.Effects;

    public static IReadOnlyList<SettingGroup[]> Columns { get; } =
    [
        [SettingGroup.Letterhead, SettingGroup.BankAccounts],
        [SettingGroup.Mail, SettingGroup.Calendar, SettingGroup.Thresholds],
    ];

    public ControlState State { get; private set; } = null!;

    public string Lead =>
        State.Latest switch
        {
            null => "Controls are off, so an exception only warns, and one person can change the settings.",
            { IsOn: true } on =>
                $"Controls are on. {on.Author} turned them on, on {on.Recorded.PacificDate().InWords()}.",
            var off =>
                $"Controls are off. {off.Author} approved {off.Proposal}, on {off.Recorded.PacificDate().InWords()}.",
        };

    public IEnumerable<string> Notes => State.Warnings.Prepend(State.WhoIsMissing).OfType<string>();

    public bool CanTurnOn => !State.IsOn && State.WhoIsMissing is null && Actor.Is(Who.Switchers);

    public bool CanPropose => State.IsOn && Actor.Is(Who.Proposers);

    public bool HasPending => pending.Count > 0;

    public GridView Pending =>
        GridView.Of(
            "Awaiting approval",
            pending,
            ("proposal", each => Cell.Of(each.Proposal.Number, new ProposalTopic(each.Proposal.Number))),
            ("what", each => each.Title),
            ("subject", each => Prose.Subject(each.Proposal.Subject)),
            ("proposed_by", each => each.Proposal.ProposedBy)
        );

    public bool IsBeingSetUp { get; private set; }

    public string AdviceOnTurningOn =>
        IsBeingSetUp
            ? "The set-up's last step does this as the office goes live. Load any history before either."
            : "The settings below are stored as they stand, so check them first.";

    public bool CanChange(SettingGroup group) =>
        State.IsOn ? CanPropose : Actor.Is(SettingsFormService.WhoStoresAlone(group));

    /// <summary>A group's settings under their subheadings.</summary>
    public IEnumerable<IGrouping<string, ShownSetting>> PartsOf(SettingGroup group) =>
        State
            .Settings.Where(setting => setting.Key.Group == group)
            .Where(setting => setting.Shown.Length > 0 || !setting.Key.IsSeldomSet)
            .GroupBy(setting => SubheadingOf(setting.Key));

    public static string ValueOf(ShownSetting setting) =>
        setting switch
        {
            { Shown: "" } => "Not set",
            { Key.Name: SettingKeys.MailPassword } => "Set, and never shown",
            _ => SettingsForm.InWords(setting.Key, setting.Shown),
        };

    [DoneBy(Who.Switchers)]
    public IActionResult OnPostOn()
    {
        controls.TurnOn(Actor.Name, settings.Controlled());
        return RedirectTo("/controls", "Controls are on.");
    }

    [DoneBy(Who.Proposers)]
    public IActionResult OnPostOff()
    {
        var number = controls.ProposeOff(Actor.Name, new TypedValues(Texts).Only(SettingsForm.Reason));
        return RedirectTo(Links.To(new ProposalTopic(number)), $"{number} is proposed, and awaits approval.");
    }

    internal override void LoadView()
    {
        State = controls.State(settings.Controlled());
        IsBeingSetUp = setup.IsUnderWay;
        pending = proposals.Pending();
    }

    private static string SubheadingOf(SettingKey key) =>
        key switch
        {
            { Group: SettingGroup.BankAccounts } => BookTerms.Of(SettingsForm.BookOf(key)).AccountName,
            _ when SettingKeys.IsHoliday(key.Name) => "Holidays",
            _ => "",
        };
}
