namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The switch. One person turns controls on, and it takes two to turn them off.</summary>
public sealed class ControlService(Office office)
{
    private const string EffectsOfTurningOff =
        "Exceptions only warn, so the next run issues whatever is held now.\n"
        + "The thresholds and the calendar come from the settings again, and the mail server unless it was set up "
        + "in the browser. "
        + "One person can change them, and the letterhead and bank accounts that the books keep.";

    public bool AreOn => office.Books.Read(db => db.ControlsAreOn());

    /// <param name="configured">What the settings say.</param>
    public ControlState State(ControlledSettings configured) => office.Books.Read(db => State(db, configured));

    /// <summary>The state, or the refusal that turning them on would meet, so that nobody is asked in vain.</summary>
    public ControlState Preview(ControlledSettings configured) =>
        office.Books.Read(db =>
        {
            if (!db.ControlsAreOn())
            {
                Switching.RequireReady(db, Switching.SettingsToStore(db, office, configured));
            }

            return State(db, configured);
        });

    /// <summary>Stores the settings as they stand. False if controls were on already.</summary>
    public bool TurnOn(string user, ControlledSettings configured) =>
        office.Books.Write(user, change => change.TurnControlsOn(office, configured));

    /// <summary>Gives the proposal's number.</summary>
    public string ProposeOff(string user, string reason) => office.Books.Write(user, change =>
        {
            if (!change.Db.ControlsAreOn())
            {
                throw new ConflictException("Controls are off already.");
            }

            var request = new ProposalRequest(ProposalKind.ControlsOff, "all books", EffectsOfTurningOff, "", reason);
            return change.Propose(request).Number;
        });

    /// <summary>Refuses a change to a user that would leave controls without a role that they need.</summary>
    public void RequireStaffAfter(UserAccount changed) =>
        office.Books.Read(db =>
        {
            if (db.ControlsAreOn())
            {
                SecondPerson.Refuse(RequiredStaff.WhyNotKept(db, changed));
            }
        });

    public bool IsOnlyInvited(UserAccount user) => office.Books.Read(db => db.IsOnlyInvited(user));

    private ControlState State(BooksContext db, ControlledSettings configured)
    {
        var settings = db.StoredSettings() is { } stored
            ? Switching.WithLetterhead(stored, db, office)
            : Switching.SettingsToStore(db, office, configured);
        var shown = settings.Keys.Select(key => new ShownSetting(
            key,
            SettingSecrets.Shown(key.Name, settings[key.Name])
        ));
        return new ControlState(
            db.ControlSwitches().LastOrDefault(),
            [.. shown],
            RequiredStaff.WhoIsMissing(db),
            [.. RequiredStaff.Warnings(db), .. LetterheadService.Warnings(db)]
        );
    }
}
