using CostRecovery.App.Accounts;
using CostRecovery.App.Jobs;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mailing;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class MailPage(
    SetupService setup,
    Settings settings,
    ControlService controls,
    SettingsFormService forms,
    Office office,
    MailSender sender,
    UserService users,
    PublicAddress address
) : SettingsStepPage(setup, settings, controls, forms)
{
    private static readonly Column<string> Recipient = Columns.Required("recipient", UserFields.Address, "");

    public override SetupStep Step => SetupStep.Mail;

    public override bool IsOneForm => !HasPassed;

    /// <summary>Null while mail is off.</summary>
    public MailSettings? Server { get; private set; }

    public bool HasPassed => Standing.Status == SetupStatus.Done;

    public string PublicAddress { get; private set; } = "";

    public FieldView RecipientField => Field(Recipient, help: "An address that you can read");

    protected override SettingGroup Group => SettingGroup.Mail;

    protected override string SaveButton => "Save the mail server";

    protected override string AfterSaving => Terms.Address;

    [DoneBy(Roles.Administrator)]
    public async Task<IActionResult> OnPostTestAsync()
    {
        var recipient = new TypedValues(Texts).Only(Recipient);
        var server = Server ?? throw new RefusedException("Save a mail server first.");
        var mail = new Mail(
            recipient,
            $"A test message from {office.CurrentLetterhead.Name}",
            $"{Actor.Name} sent this to check the mail server. It works, and there is nothing to do."
        );
        var failure = await sender.TrySendAsync(mail, address.Of("/"), office.Clock.GetCurrentInstant());
        Setup.NoteMailTest(Actor, server, recipient, failure);
        return failure is null
            ? RedirectTo(Terms.Address, $"The test message was sent to {recipient}. Check that it arrives.")
            : throw new RefusedException($"The test message was not sent. {failure}");
    }

    internal override async Task LoadAsync()
    {
        Load();
        PublicAddress = address.Of("");
        Server = sender.ServerInForce;
        Texts[Recipient.Name] = (await users.FindAsync(Actor.Name)).Email ?? "";
    }
}
