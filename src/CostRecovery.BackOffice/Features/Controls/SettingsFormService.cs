using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>What a form says of one group of settings.</summary>
public sealed record SettingsEntry(
    SettingGroup Group,
    IReadOnlyList<KeyValuePair<string, string>> Values,
    string Reason
)
{
    public Logo? NewLogo { get; init; }

    public bool RemovesLogo { get; init; }
}

public abstract record SettingsOutcome
{
    public sealed record Stored(IReadOnlyList<string> Warnings) : SettingsOutcome;

    public sealed record Proposed(string Number) : SettingsOutcome;

    public sealed record Unchanged : SettingsOutcome;
}

/// <summary>Stores a form's settings in the books, or under controls proposes them: all of them, or none.</summary>
public sealed class SettingsFormService(Office office)
{
    /// <summary>Blank if there is no logo.</summary>
    public string LogoHash => office.Books.Read(db => db.LogoHash());

    /// <summary>
    /// Without controls nobody approves a change. So a clerk, who enters the receipts, makes none, and the mail server,
    /// which carries the links that set passwords, is the administrator's alone.
    /// </summary>
    public static Roles WhoStoresAlone(SettingGroup group) =>
        group switch
        {
            SettingGroup.Letterhead or SettingGroup.BankAccounts => Roles.Administrator | Roles.Finance,
            SettingGroup.Mail => Roles.Administrator,
            _ => Roles.None,
        };

    public Logo? Logo() => office.Books.Read(db => db.FindLogo(db.LogoHash()));

    /// <summary>Null unless the proposal brings a logo.</summary>
    public Logo? ProposedLogo(string number) =>
        office.Books.Read(db => db.FindLogo(SettingChanges.LogoOf(db.FindProposal(number))));

    /// <param name="configured">What the program's settings say.</param>
    public SettingsOutcome Save(Actor actor, SettingsEntry entry, ControlledSettings configured) =>
        office.Books.Write(actor.Name, change =>
            change.Db.StoredSettings() is { } stored
                ? Propose(change, entry, stored)
                : StoreAlone(change, actor, entry, configured)
        );

    private SettingsOutcome Propose(Change change, SettingsEntry entry, ControlledSettings stored)
    {
        var changes = SettingsService.ChangesTo(change.Db, office, stored, entry.Values);
        changes.AddRange(ChangesToLogo(change, entry));
        return changes.Count == 0
            ? new SettingsOutcome.Unchanged()
            : new SettingsOutcome.Proposed(
                change.Propose(SettingChanges.Request(stored, changes, entry.Reason)).Number
            );
    }

    private SettingsOutcome StoreAlone(Change change, Actor actor, SettingsEntry entry, ControlledSettings configured)
    {
        if (!actor.Is(WhoStoresAlone(entry.Group)))
        {
            throw new RefusedException("Controls are off, so nothing is proposed, and your role cannot store these.");
        }

        var changes =
            entry.Group == SettingGroup.Mail
                ? MailChanges.Of(change.Db, office, configured, entry.Values)
                : LetterheadService.ChangesTo(change.Db, office, entry.Values);
        changes.AddRange(ChangesToLogo(change, entry));
        return changes.Count == 0
            ? new SettingsOutcome.Unchanged()
            : new SettingsOutcome.Stored(SettingChanges.StoreAlone(change, office, changes, entry.Reason));
    }

    private static List<SettingChange> ChangesToLogo(Change change, SettingsEntry entry)
    {
        var before = change.Db.LogoHash();
        var unlessChosen = entry.RemovesLogo ? "" : before;
        var after = entry.NewLogo is { } logo ? change.AddFile(logo.Content) : unlessChosen;
        return after == before ? [] : [new SettingChange(KeptSettings.LogoKey, before, after)];
    }
}
