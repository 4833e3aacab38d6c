namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The mail server that one person stores. It is stored whole, so no setting alters a part.</summary>
internal static class MailChanges
{
    private const string Password = SettingKeys.MailPassword;

    public static List<SettingChange> Of(
        BooksContext db,
        Office office,
        ControlledSettings configured,
        IEnumerable<KeyValuePair<string, string>> values
    )
    {
        var kept = db.KeptMail();
        var before = kept ?? configured;
        var typed = TypedSettings.Read(values, before);
        var after = before.With(typed);
        after.CheckMail();
        if (kept is null && after.Mail() is null)
        {
            return before.Mail() is null ? [] : throw SuppliedBySettings();
        }

        var password = PasswordToStore(typed, kept, after, new Vault(office, db));
        var stored = after.With([KeyValuePair.Create(Password, password)]);
        var changes = KeptSettings.MailKeys.Select(key => new SettingChange(key, before[key], stored[key]));
        return [.. changes.Where(change => kept is null || change.Old != change.New)];
    }

    /// <summary>A password that is kept goes to no other server, or whoever names that server would learn it.</summary>
    private static string PasswordToStore(
        Dictionary<string, string> typed,
        ControlledSettings? kept,
        ControlledSettings after,
        Vault vault
    )
    {
        if (after.Mail() is not { User.Length: > 0 } server)
        {
            return "";
        }

        if (typed.TryGetValue(Password, out var password))
        {
            return SettingSecrets.Protect(Password, password, vault);
        }

        var isSameSignIn = kept?.Mail() is { } before && before with { From = server.From } == server;
        return isSameSignIn
            ? after[Password]
            : throw new BadSettingException(Password, "is needed whenever the server or its user is new");
    }

    private static BadSettingException SuppliedBySettings() =>
        new(SettingKeys.MailHost, "cannot be blank while the program's settings name a mail server");
}
