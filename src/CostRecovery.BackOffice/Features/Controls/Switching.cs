namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>Turns controls on and off, inside the caller's transaction.</summary>
internal static class Switching
{
    public static ProposalTerms TurningOff => new(ProposalKind.ControlsOff, "Turn controls off") { CarryOut = TurnOff };

    /// <summary>False if they were on already.</summary>
    public static bool TurnControlsOn(this Change change, Office office, ControlledSettings configured)
    {
        var db = change.Db;
        if (db.ControlsAreOn())
        {
            return false;
        }

        var settings = SettingsToStore(db, office, configured);
        RequireReady(db, settings);
        change.AddSettings(StoredForm(db, settings, new Vault(office, db)), proposal: null);
        change.AddSwitch(isOn: true, proposal: null);
        change.Log(
            "turn controls on",
            "the thresholds, calendar, letterhead, bank accounts and mail server are stored"
        );
        return true;
    }

    private static IReadOnlyList<string> TurnOff(Change change, Office office, Proposal proposal)
    {
        change.AddSwitch(isOn: false, proposal.Number);
        change.Log("turn controls off", proposal.Number);
        return [];
    }

    public static void RequireReady(BooksContext db, ControlledSettings settings)
    {
        if (RequiredStaff.WhoIsMissing(db) is { } missing)
        {
            throw new RefusedException($"{missing} Add each as a user ('costrecovery user add NAME --role ROLE').");
        }

        settings.Check();
    }

    /// <summary>The holidays table becomes part of the stored calendar, so that no date moves.</summary>
    public static ControlledSettings SettingsToStore(BooksContext db, Office office, ControlledSettings configured)
    {
        var holidays = db.Holidays.ToList();
        var mail = db.KeptMail() ?? configured;
        return WithLetterhead(configured, db, office)
            .With(KeptSettings.MailKeys.Select(key => KeyValuePair.Create(key, mail[key])))
            .With(
                holidays.Select(holiday =>
                    KeyValuePair.Create(configured.KeyOfHoliday(holiday.Name), holiday.Rule ?? "")
                )
            );
    }

    /// <summary>With the letterhead in force, and any bank account that the books keep already.</summary>
    public static ControlledSettings WithLetterhead(ControlledSettings settings, BooksContext db, Office office)
    {
        var keys = SettingKeys.Fixed.Where(key => key.Group == SettingGroup.Letterhead).Select(key => key.Name);
        return settings.With(db.LetterheadValues(office).IntersectBy(keys, each => each.Key)).With(db.KeptLetterhead());
    }

    /// <summary>A holiday from an earlier time under controls is blanked, or it would come back.</summary>
    private static List<KeyValuePair<string, string>> StoredForm(
        BooksContext db,
        ControlledSettings settings,
        Vault vault
    )
    {
        // The logo stays as it is, and a mail password that the books keep is encrypted already.
        var earlierKeys = db.SettingHistory().Select(setting => setting.Key).Except([KeptSettings.LogoKey]);
        var isEncrypted = db.KeptMail() is not null;
        string Stored(string key) => isEncrypted ? settings[key] : SettingSecrets.Protect(key, settings[key], vault);

        var keys = settings.Keys.Select(key => key.Name).Union(earlierKeys, StringComparer.OrdinalIgnoreCase);
        return [.. keys.Select(key => KeyValuePair.Create(key, Stored(key)))];
    }
}
