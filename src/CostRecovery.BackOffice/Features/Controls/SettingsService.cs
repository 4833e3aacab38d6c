namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The settings that the books keep under controls: those in force, and proposals to change them.</summary>
public sealed class SettingsService(Office office)
{
    /// <param name="configured">What the settings say. It applies unless the books keep a mail server.</param>
    public MailSettings? Mail(ControlledSettings configured) =>
        office.Books.Read(db => (db.KeptMail() ?? configured).Mail());

    public string MailPassword(ControlledSettings configured) =>
        office.Books.Read(db =>
        {
            const string Key = SettingKeys.MailPassword;
            return db.KeptMail() is { } stored
                ? SettingSecrets.Reveal(Key, stored[Key], new Vault(office, db))
                : configured[Key];
        });

    /// <summary>A warning for each of these settings that says something other than the books do.</summary>
    public IReadOnlyList<string> Ignored(IReadOnlyDictionary<string, string> given) =>
        office.Books.Read(db =>
        {
            var kept = db.KeptLetterhead();
            if (db.StoredSettings() is not { } stored)
            {
                return [.. LetterheadService.Ignored(given, kept), .. IgnoredMail(given, db)];
            }

            var stillSupplied = LetterheadSettings.Keys.Except(kept.Keys);
            return Ignored(given.ExceptBy(stillSupplied, each => each.Key), stored, new Vault(office, db));
        });

    /// <summary>Gives the proposal's number. A value that is stored already is left out of it.</summary>
    public string Propose(string user, IEnumerable<KeyValuePair<string, string>> values, string reason) =>
        office.Books.Write(user, change =>
        {
            var stored = change.Db.StoredSettings() ?? throw ControlsAreOff();
            var changes = ChangesTo(change.Db, office, stored, values);
            if (changes.Count == 0)
            {
                throw new RefusedException("The books have those values already, so there is nothing to propose.");
            }

            return change.Propose(SettingChanges.Request(stored, changes, reason)).Number;
        });

    private static List<string> Ignored(
        IEnumerable<KeyValuePair<string, string>> given,
        ControlledSettings stored,
        Vault vault
    )
    {
        string Warning(string key)
        {
            var kept = stored[key].Length == 0 ? "it blank" : SettingChanges.OnOneLine(key, stored[key]);
            return $"The setting {key} is ignored: controls are on, and the books have {kept}. "
                + "Two people change it with 'costrecovery controls set'.";
        }

        var differing = given.Where(each => !SettingSecrets.Matches(each.Key, stored[each.Key], each.Value, vault));
        return [.. differing.Select(each => Warning(each.Key))];
    }

    private static IEnumerable<string> IgnoredMail(IReadOnlyDictionary<string, string> given, BooksContext db)
    {
        if (KeptSettings.MailKeys.Any(given.ContainsKey) && db.KeptMail() is { } kept)
        {
            yield return $"The Smtp settings are ignored: the books have the mail server {kept[SettingKeys.MailHost]}. "
                + "An administrator changes it in the set-up.";
        }
    }

    internal static List<SettingChange> ChangesTo(
        BooksContext db,
        Office office,
        ControlledSettings stored,
        IEnumerable<KeyValuePair<string, string>> typed
    )
    {
        var values = LetterheadSettings.InWholeParts(TypedSettings.Read(typed, stored), db.LetterheadValues(office));
        var vault = new Vault(office, db);
        var pending = db.PendingProposals(ProposalKind.ChangeSettings).SelectMany(SettingChanges.Of).ToList();

        // A secret is encrypted differently each time, so a repeat would not be known as one.
        string StoredForm(string key, string value) =>
            pending.Find(other => other.Key == key && SettingSecrets.Matches(key, other.New, value, vault))?.New
            ?? SettingSecrets.Protect(key, value, vault);

        return
        [
            .. values
                .Where(each => !SettingSecrets.Matches(each.Key, stored[each.Key], each.Value, vault))
                .OrderBy(each => each.Key, StringComparer.Ordinal)
                .Select(each => new SettingChange(each.Key, stored[each.Key], StoredForm(each.Key, each.Value))),
        ];
    }

    private static RefusedException ControlsAreOff() =>
        new(
            "Controls are off, so nothing is proposed. Store the letterhead or a bank account with "
                + "'costrecovery letterhead set'. For the rest change appsettings.json, or turn controls on."
        );
}
