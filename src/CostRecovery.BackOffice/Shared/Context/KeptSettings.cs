using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>The logo and the mail server, which the books can keep with controls or without.</summary>
internal static class KeptSettings
{
    /// <summary>Its value is the hash of a stored file. Nobody can type it, or any file could be made public.</summary>
    public const string LogoKey = "Operator:Logo";

    /// <summary>Stands for the proposal of a setting that one person stored.</summary>
    public const string WithoutControls = "";

    public static IReadOnlyList<string> MailKeys { get; } =
    [.. SettingKeys.Fixed.Where(key => key.Group == SettingGroup.Mail).Select(key => key.Name)];

    /// <summary>Blank if there is no logo.</summary>
    public static string LogoHash(this BooksContext db) =>
        db.SettingHistory().FindLast(setting => setting.Key == LogoKey)?.Value ?? "";

    public static Logo? FindLogo(this BooksContext db, string hash) =>
        hash.Length > 0 && db.IntactFile(hash) is { } content ? new Logo(content) : null;

    /// <summary>The letterhead in force, with the logo, which only a document needs.</summary>
    public static Letterhead LetterheadToDraw(this BooksContext db, Office office) =>
        office.LetterheadIn(db) with
        {
            Logo = db.FindLogo(db.LogoHash()),
        };

    /// <summary>
    /// The mail server that the books keep, whole, with its password encrypted. Without controls they keep one only if
    /// it was once stored without them, and names a host. Null while the program's settings supply it.
    /// </summary>
    public static ControlledSettings? KeptMail(this BooksContext db)
    {
        var history = db.SettingHistory().FindAll(setting => MailKeys.Contains(setting.Key));
        var latest = new ControlledSettings(history.Select(each => KeyValuePair.Create(each.Key, each.Value)));
        var wasStoredAlone = history.Exists(setting => setting.Proposal == WithoutControls);
        var isKept = db.ControlsAreOn() || (wasStoredAlone && latest[SettingKeys.MailHost].Length > 0);
        return isKept ? latest : null;
    }
}
