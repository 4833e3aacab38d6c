namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The settings that the books keep under controls: those in force, and proposals to change them.</summary>
public sealed class SettingsService(Office office)
{
    /// <param name="configured">What the settings say. It applies while controls are off.</param>
    public MailSettings? Mail(ControlledSettings configured) =>
        office.Books.Read(db => (db.StoredSettings() ?? configured).Mail());

    public string MailPassword(ControlledSettings configured) =>
        office.Books.Read(db =>
        {
            const string Key = SettingKeys.MailPassword;
            return db.StoredSettings() is { } stored
                ? SettingSecrets.Reveal(Key, stored[Key], new Vault(office, db))
                : configured[Key];
        });

    /// <summary>A warning for each of these settings that says something other than the books do.</summary>
    public IReadOnlyList<string> Ignored(IReadOnlyDictionary<string, string> given) =>
        office.Books.Read(db => db.StoredSettings() is { } stored ? Ignored(given, stored, new Vault(office, db)) : []);

    /// <summary>Gives the proposal's number. A value that is stored already is left out of it.</summary>
    public string Propose(string user, IEnumerable<KeyValuePair<string, string>> values, string reason) =>
        office.Books.Write(user, change =>
        {
            var stored = change.Db.StoredSettings() ?? throw ControlsAreOff();
            var changes = Changes(change.Db, stored, Read(values, stored));
            if (changes.Count == 0)
            {
                throw new RefusedException("The books have those values already, so there is nothing to propose.");
            }

            return change.Propose(SettingChanges.Request(stored, changes, reason)).Number;
        });

    private static List<string> Ignored(
        IReadOnlyDictionary<string, string> given,
        ControlledSettings stored,
        Vault vault
    )
    {
        string Warning(string key)
        {
            var kept = stored[key].Length == 0 ? "it blank" : SettingSecrets.Shown(key, stored[key]);
            return $"The setting {key} is ignored: controls are on, and the books have {kept}. "
                + "Two people change it with 'costrecovery controls set'.";
        }

        var differing = given.Where(each => !SettingSecrets.Matches(each.Key, stored[each.Key], each.Value, vault));
        return [.. differing.Select(each => Warning(each.Key))];
    }

    private List<SettingChange> Changes(BooksContext db, ControlledSettings stored, Dictionary<string, string> values)
    {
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

    private static Dictionary<string, string> Read(
        IEnumerable<KeyValuePair<string, string>> values,
        ControlledSettings stored
    )
    {
        var read = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (typedKey, text) in values)
        {
            var key = KeyOf(typedKey.Trim(), stored);
            var value = key == SettingKeys.MailPassword ? text : OneLine(key, text.Trim());
            if (!read.TryAdd(key, value))
            {
                throw new BadSettingException(key, "is given twice");
            }
        }

        return read;
    }

    private static string KeyOf(string typed, ControlledSettings stored)
    {
        var holiday = SettingKeys.IsHoliday(typed) ? typed[(SettingKeys.Holidays.Length + 1)..].Trim() : "";
        if (Holiday.KeyOf(holiday).Length > 0)
        {
            return stored.KeyOfHoliday(OneLine(SettingKeys.Holidays, holiday));
        }

        return SettingKeys.Fixed.FirstOrDefault(key => key.Name.Equals(typed, StringComparison.OrdinalIgnoreCase))?.Name
            ?? throw new BadSettingException(
                typed,
                "is not one that the books keep. 'costrecovery controls' lists them"
            );
    }

    /// <summary>A line break would let a value pose as another line of what the approver reads.</summary>
    private static string OneLine(string key, string text)
    {
        try
        {
            return text.Length == 0 ? text : Values.Line(text);
        }
        catch (FormatException error)
        {
            throw new BadSettingException(key, error.Message);
        }
    }

    private static RefusedException ControlsAreOff() =>
        new("Controls are off, so the books keep no settings. Change appsettings.json, or turn controls on.");
}
